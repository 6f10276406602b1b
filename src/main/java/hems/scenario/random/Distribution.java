package hems.scenario.random;

import hems.scenario.time.Series;
import java.util.List;
import java.util.SortedMap;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** The values that a series may take. */
public sealed interface Distribution {
  Series draw(Noise noise);

  /** A bell around the mean; {@code spread} is its standard deviation. */
  record Normal(Series mean, Series spread) implements Distribution {
    @Override
    public Series draw(Noise noise) {
      double[] scores = noise.normals();
      return Series.of(scores.length, slot -> mean.at(slot) + spread.at(slot) * scores[slot]);
    }
  }

  /** Even within √3 standard deviations of the mean. */
  record Uniform(Series mean, Series spread) implements Distribution {
    private static final double WIDTH = Math.sqrt(12);

    @Override
    public Series draw(Noise noise) {
      double[] ranks = noise.ranks();
      return Series.of(
          ranks.length, slot -> mean.at(slot) + WIDTH * spread.at(slot) * (ranks[slot] - 0.5));
    }
  }

  /** A Weibull distribution whose scale gives it this mean. */
  record Weibull(Series mean, double shape) implements Distribution {
    private static final double HIGHEST_RANK = Math.nextDown(1.0);

    @Override
    public Series draw(Noise noise) {
      WeibullDistribution unscaled = WeibullDistribution.of(shape, 1);
      double scale = 1 / unscaled.getMean();
      double[] ranks = noise.ranks();
      return Series.of(
          ranks.length,
          slot ->
              mean.at(slot)
                  * scale
                  * unscaled.inverseCumulativeProbability(Math.min(HIGHEST_RANK, ranks[slot])));
    }
  }

  /** Spells of one part or another, such as of clear and of overcast sky. */
  record Mix(List<Part> parts) implements Distribution {
    public Mix {
      parts = List.copyOf(parts);
    }

    /** The shares of all parts add up to 1. */
    public record Part(double share, Distribution distribution) {}

    @Override
    public Series draw(Noise noise) {
      double[] ranks = noise.ranks();
      List<Series> drawn = parts.stream().map(part -> part.distribution().draw(noise)).toList();
      return Series.of(ranks.length, slot -> drawn.get(partAt(ranks[slot])).at(slot));
    }

    private int partAt(double rank) {
      int part = 0;
      double reached = parts.get(0).share();
      while (rank > reached && part < parts.size() - 1) {
        reached += parts.get(++part).share();
      }
      return part;
    }
  }

  /**
   * A forecast's quantiles. Between and beyond them the value is linear in the normal score, so
   * those of a normal distribution give that distribution back.
   *
   * @param scores ascending; at least two
   */
  record Quantiles(Series scores, List<Series> values) implements Distribution {
    public Quantiles {
      values = List.copyOf(values);
    }

    /** From each probability to the values that are not exceeded with it. */
    public static Quantiles of(SortedMap<Double, Series> byProbability) {
      double[] scores =
          byProbability.keySet().stream()
              .mapToDouble(Noise.STANDARD_NORMAL::inverseCumulativeProbability)
              .toArray();
      return new Quantiles(Series.of(scores), List.copyOf(byProbability.values()));
    }

    @Override
    public Series draw(Noise noise) {
      double[] drawn = noise.normals();
      return Series.of(drawn.length, slot -> valueAt(slot, drawn[slot]));
    }

    private double valueAt(int slot, double score) {
      int upper = 1;
      while (upper < scores.size() - 1 && score > scores.at(upper)) {
        upper++;
      }
      double low = values.get(upper - 1).at(slot);
      double share = (score - scores.at(upper - 1)) / (scores.at(upper) - scores.at(upper - 1));
      return low + share * (values.get(upper).at(slot) - low);
    }
  }

  /** One of some past days, whole. */
  record History(List<Series> days) implements Distribution {
    public History {
      days = List.copyOf(days);
    }

    public Series mean() {
      return Series.of(
          days.get(0).size(),
          slot -> days.stream().mapToDouble(day -> day.at(slot)).sum() / days.size());
    }

    @Override
    public Series draw(Noise noise) {
      return days.get(noise.choice(days.size()));
    }
  }
}
