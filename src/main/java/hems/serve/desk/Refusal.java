package hems.serve.desk;

import hems.input.fault.BadText;

/**
 * A request that is not carried out, for a reason other than a fault in its scenario or options.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Reason reason;

  /** Each with its HTTP status. */
  public enum Reason {
    BAD_REQUEST(400),
    NO_TOKEN(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    CONFLICT(409),
    TOO_LARGE(413),
    TOO_MANY(429);

    private final int status;

    Reason(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  public Refusal(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public static Refusal badRequest(String message) {
    return new Refusal(Reason.BAD_REQUEST, message);
  }

  /** What belongs to another user is missing in just the same way. */
  public static Refusal missing(String thing, String name) {
    return new Refusal(Reason.NOT_FOUND, "there is no " + thing + " " + BadText.quote(name));
  }

  public Reason reason() {
    return reason;
  }
}
