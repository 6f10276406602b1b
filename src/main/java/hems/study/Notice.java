package hems.study;

import hems.input.InputException;
import hems.input.Problem;
import hems.milp.SolverException;
import hems.scenario.Origin;
import java.util.List;
import java.util.Optional;

/** An error or a warning, with its place where it has one. */
public record Notice(Optional<Origin> origin, String message) {
  public static Notice of(String message) {
    return new Notice(Optional.empty(), message);
  }

  public static List<Notice> of(List<Problem> problems) {
    return problems.stream()
        .map(problem -> new Notice(Optional.of(problem.origin()), problem.message()))
        .toList();
  }

  /** What a user needs to know of a failure. */
  public static List<Notice> of(Throwable failure) {
    if (failure instanceof InputException input) {
      return of(input.problems());
    }
    if (failure instanceof SolverException) {
      return List.of(of(String.valueOf(failure.getMessage())));
    }
    if (failure instanceof OutOfMemoryError) {
      return List.of(
          of(
              "out of memory, with "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MB allowed. Allow more, as with HEMS_JAVA_OPTS=-Xmx4g, or use a longer step,"
                  + " a shorter horizon or fewer --jobs."));
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String place =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    return List.of(of("a fault of the program, not of your files: " + failure + place));
  }

  @Override
  public String toString() {
    return origin.map(place -> new Problem(place, message).toString()).orElse(message);
  }
}
