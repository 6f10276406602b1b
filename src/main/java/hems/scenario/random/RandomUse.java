package hems.scenario.random;

import static hems.scenario.random.Noise.STANDARD_NORMAL;

import hems.scenario.Appliance;
import hems.scenario.time.Interval;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * One use of an appliance whose start or length varies, by whole minutes.
 *
 * @param window it stays inside; without a spread of the start, every start there is as likely
 * @param startSpreadSeconds the standard deviation of its start; so too for its length
 */
public record RandomUse(
    String device,
    Appliance.Use usual,
    Optional<Interval> window,
    long startSpreadSeconds,
    long lengthSpreadSeconds) {
  private static final long MINUTE = 60;

  Appliance.Use draw(UniformRandomProvider random) {
    long length = length(ZigguratSampler.NormalizedGaussian.of(random).sample());
    long start = start(random.nextDouble(), length);
    return new Appliance.Use(usual.mode(), new Interval(start, start + length));
  }

  private long length(double score) {
    long usualSeconds = usual.time().toSecond() - usual.time().fromSecond();
    long most = window.map(time -> time.toSecond() - time.fromSecond()).orElse(Long.MAX_VALUE);
    return Math.max(0, Math.min(most, usualSeconds + inMinutes(lengthSpreadSeconds * score)));
  }

  private long start(double rank, long length) {
    long usualStart = usual.time().fromSecond();
    if (startSpreadSeconds == 0) {
      return window.map(time -> evenStart(rank, time, length)).orElse(usualStart);
    }
    double earliest = window.map(time -> rankOf(time.fromSecond())).orElse(0.0);
    double latest = window.map(time -> rankOf(time.toSecond() - length)).orElse(1.0);
    double within = Math.max(Double.MIN_NORMAL, earliest + rank * (latest - earliest));
    long start =
        usualStart
            + inMinutes(startSpreadSeconds * STANDARD_NORMAL.inverseCumulativeProbability(within));
    return window
        .map(time -> Math.max(time.fromSecond(), Math.min(time.toSecond() - length, start)))
        .orElse(start);
  }

  private static long evenStart(double rank, Interval time, long length) {
    long starts = (time.toSecond() - length - time.fromSecond()) / MINUTE + 1;
    return time.fromSecond() + MINUTE * (long) (rank * starts);
  }

  private double rankOf(long start) {
    return STANDARD_NORMAL.cumulativeProbability(
        (double) (start - usual.time().fromSecond()) / startSpreadSeconds);
  }

  private static long inMinutes(double seconds) {
    return MINUTE * Math.round(seconds / MINUTE);
  }
}
