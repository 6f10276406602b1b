package hems.study;

import hems.input.fault.InputException;
import hems.milp.SolverException;
import hems.scenario.origin.Diagnostic;
import java.util.List;

/** Tells a user what there is to know of a failure. */
public final class Failures {
  private Failures() {}

  public static List<Diagnostic> explain(Throwable failure) {
    return failure instanceof InputException input
        ? input.problems()
        : List.of(Diagnostic.of(message(failure)));
  }

  private static String message(Throwable failure) {
    if (failure instanceof SolverException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory, with "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB allowed. Allow more, as with HEMS_JAVA_OPTS=-Xmx4g, or use a longer step,"
          + " a shorter horizon or fewer --jobs.";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String place =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    return "a fault of the program, not of your files: " + failure + place;
  }
}
