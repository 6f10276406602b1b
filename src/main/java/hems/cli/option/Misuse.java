package hems.cli.option;

/** Options that each could be read, but that make no sense as they stand. */
public final class Misuse extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Misuse(String message) {
    super(message);
  }

  public static int unlessAtLeast(int least, String option, int value) {
    if (value < least) {
      throw new Misuse(option + " needs " + least + " or more, but found " + value);
    }
    return value;
  }
}
