package hems.milp;

/** The solver could not be loaded, or failed. The message is written for users. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SolverException(String message) {
    super(message);
  }

  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
