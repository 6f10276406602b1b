package hems.optimise.stochastic;

/** A two-stage model would be too large to solve. The message is fit for users. */
public final class TooManySamplesException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooManySamplesException(String message) {
    super(message);
  }
}
