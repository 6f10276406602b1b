package hems.study.fit;

import hems.input.data.FileSamples.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A device's logged columns, each on its own time steps. */
record Log(
    List<Sample> temperatureC,
    List<Sample> power,
    Optional<List<Sample>> outdoorC,
    Optional<List<Sample>> use) {
  /** Over shorter times, a thermometer's last digit hides the change. */
  private static final long SHORTEST_SECONDS = 600;

  /**
   * A stretch is left out if the power, outdoor or use column covers less than this share of it.
   */
  private static final double LEAST_COVER = 0.9;

  /** From one reading of the temperature to a later one, with the means in between. */
  record Stretch(
      long from, long to, double fromC, double toC, double power, double outdoorC, double use) {
    double hours() {
      return (to - from) / 3600.0;
    }
  }

  /** With {@code powerLeads}, a row's power acted before its temperature was read, not after. */
  List<Stretch> stretches(boolean powerLeads) {
    Means powers = new Means(powerLeads ? power.stream().map(Log::oneRowEarlier).toList() : power);
    Optional<Means> uses =
        use.map(
            rows -> new Means(powerLeads ? rows.stream().map(Log::oneRowEarlier).toList() : rows));
    Optional<Means> weather = outdoorC.map(Means::new);
    List<Stretch> stretches = new ArrayList<>();
    int first = 0;
    for (int last = 1; last < temperatureC.size(); last++) {
      Sample from = temperatureC.get(first);
      Sample to = temperatureC.get(last);
      if (to.start() - from.start() >= SHORTEST_SECONDS) {
        double mean = powers.over(from.start(), to.start());
        double outside = weather.map(means -> means.over(from.start(), to.start())).orElse(0.0);
        double used = uses.map(means -> means.over(from.start(), to.start())).orElse(0.0);
        if (!Double.isNaN(mean + outside + used)) {
          stretches.add(
              new Stretch(from.start(), to.start(), from.value(), to.value(), mean, outside, used));
        }
        first = last;
      }
    }
    return stretches;
  }

  private static Sample oneRowEarlier(Sample sample) {
    return new Sample(sample.start() - sample.seconds(), sample.seconds(), sample.value());
  }

  /** Time-weighted means of a column, over stretches that are asked for in order. */
  private static final class Means {
    private final List<Sample> samples;
    private int next;

    Means(List<Sample> samples) {
      this.samples = samples;
    }

    /** Not a number where the column has a gap. */
    double over(long from, long to) {
      while (next < samples.size() && end(samples.get(next)) <= from) {
        next++;
      }
      double sum = 0;
      long covered = 0;
      for (int i = next; i < samples.size() && samples.get(i).start() < to; i++) {
        Sample sample = samples.get(i);
        long seconds = Math.max(0, Math.min(to, end(sample)) - Math.max(from, sample.start()));
        sum += sample.value() * (double) seconds;
        covered += seconds;
      }
      return (double) covered < LEAST_COVER * (double) (to - from)
          ? Double.NaN
          : sum / (double) covered;
    }

    private static long end(Sample sample) {
      return sample.start() + sample.seconds();
    }
  }
}
