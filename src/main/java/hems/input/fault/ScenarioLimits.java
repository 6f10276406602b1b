package hems.input.fault;

import java.util.Locale;

/** The most that a scenario may hold. Each is far above real use, and fits a 256 MB heap. */
public final class ScenarioLimits {
  public static final int FILE_BYTES = 4 << 20;
  public static final int LINE_LENGTH = 1 << 20;

  /** Values in a scenario and its houses, with each alias counted as all that it stands for. */
  public static final int VALUES = 250_000;

  public static final int NESTING = 32;
  public static final int ALIASES = 10_000;
  public static final int HOUSES = 16;
  public static final int DAYS = 1100;
  public static final int SLOTS = 120_000;
  public static final int DEVICES = 500;

  /** Slots times series. */
  public static final int SERIES_VALUES = 5_000_000;

  /** Uses, runs, trips and tariff periods, with each repeat counted. */
  public static final int OCCURRENCES = 200_000;

  /** Errors, and warnings, that are listed for one scenario. */
  public static final int PROBLEMS = 100;

  private ScenarioLimits() {}

  /** The message for input that is over a limit. */
  public static String exceeded(int limit, String things) {
    return String.format(Locale.ROOT, "more than the limit of %,d %s", limit, things);
  }
}
