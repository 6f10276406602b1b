package hems.input.fault;

import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with every problem that was found in it. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> problems;

  public InputException(List<Diagnostic> problems) {
    super(problems.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public InputException(Origin origin, String message) {
    this(List.of(new Diagnostic(origin, message)));
  }

  public List<Diagnostic> problems() {
    return problems;
  }
}
