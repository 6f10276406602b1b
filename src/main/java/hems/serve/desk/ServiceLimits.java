package hems.serve.desk;

import java.time.Duration;

/**
 * What the service takes on.
 *
 * @param bodyBytes of one request, and of a home's files together
 * @param queuedPerUser plans that have not ended
 * @param timeLimit the longest that a request may ask for
 * @param keptFor after a plan has ended
 */
public record ServiceLimits(
    int bodyBytes,
    int queuedPerUser,
    int queued,
    Duration timeLimit,
    Duration keptFor,
    long keptBytesPerUser,
    int homesPerUser) {
  public static final ServiceLimits USUAL =
      new ServiceLimits(
          32_000_000,
          1_000,
          10_000,
          Duration.ofMinutes(5),
          Duration.ofDays(30),
          2_000_000_000L,
          100);

  public static final int FILES = 100;
  public static final Duration WAIT = Duration.ofMinutes(5);
  static final int SAMPLES = 10_000;
  static final int PLANS_PER_HOME = 24;
  static final int AMENDED_CHARACTERS = 1_000_000;

  /** A plan that the service has died of so often is not tried again. */
  static final int STARTS = 5;

  /** The longest that all the searches of one plan may take together. */
  Duration allSearches() {
    return timeLimit.multipliedBy(3);
  }
}
