package hems.input.fault;

/** Text that does not mean what it should. The message says what was expected. */
public final class BadText extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public BadText(String message) {
    super(message);
  }

  public static BadText expected(String what, String found) {
    return new BadText("expected " + what + ", but found " + quote(found));
  }

  public static BadText ambiguous(String text, Object one, Object other) {
    return new BadText(
        text + " could mean " + one + " or " + other + "; write the one that is meant");
  }

  /** A user's text as a message shows it: on one line, and not at any length. */
  public static String quote(String text) {
    String line = text.strip().replaceAll("\\p{Cc}", " ");
    return "`" + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + "`";
  }
}
