package hems.input;

import hems.scenario.Origin;
import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with every problem that was found in it. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public InputException(Origin origin, String message) {
    this(List.of(new Problem(origin, message)));
  }

  public List<Problem> problems() {
    return problems;
  }
}
