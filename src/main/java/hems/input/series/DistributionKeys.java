package hems.input.series;

import hems.input.data.query.Role;
import hems.input.keys.Amount;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Value;
import hems.input.unit.Dimension;
import hems.input.unit.Unit;
import hems.input.yaml.Node;
import hems.numeric.Epsilon;
import hems.scenario.random.Distribution;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The distribution of a series around its forecast.
 *
 * @param measure its range is that of the drawn values
 */
record DistributionKeys(Measure measure, Series forecast) {
  private enum Family {
    NORMAL,
    UNIFORM,
    WEIBULL
  }

  private static final double MEDIAN = 0.5;

  /** Shares that are written as 33% three times still add up. */
  private static final double SHARE_ROUNDING = 0.011;

  private static final Key<Family> DISTRIBUTION =
      Key.withDefault(
          "distribution", Kinds.choice(Family.values()), "normal", "around the series' value");
  private static final Key<Value> SPREAD =
      Key.optional(
          "spread",
          Kinds.open("share or series"),
          "the standard deviation: a share of the value, or in the series' own unit");
  private static final Key<Double> SHAPE =
      Key.withDefault(
          "shape",
          Kinds.NUMBER.where(shape -> shape >= 0.5 && shape <= 100, "a shape from 0.5 to 100"),
          "2",
          "of a Weibull distribution; a higher one is narrower");

  private static final Key<Double> SHARE =
      Key.required("share", Measure.SHARE.positive(), "of the time in which this part holds");
  private static final Key<Double> MEAN =
      Key.withDefault(
          "mean",
          Kinds.NUMBER.where(mean -> mean >= 0 && mean <= 100, "a share such as 120%"),
          "100%",
          "as a share of the series' value");
  private static final Key<List<Section>> MIX =
      Key.optional(
          "mix",
          Form.of("part of a mix", SHARE, MEAN, DISTRIBUTION, SPREAD, SHAPE).kind().list(),
          "distributions that take turns, such as for clear and for overcast sky");
  private static final Key<Map<String, Value>> QUANTILES =
      Key.optional(
          "quantiles",
          Kinds.open("series").named(),
          "a series under each probability, such as `10%` and `90%`; the value is the median");

  static final List<Key<?>> KEYS = List.of(DISTRIBUTION, SPREAD, SHAPE, MIX, QUANTILES);

  Distribution read(Section keys) {
    if (!keys.has(MIX) && !keys.has(QUANTILES)) {
      return family(keys, forecast);
    }
    Key<?> kind = keys.oneOf(MIX, QUANTILES);
    List.of(DISTRIBUTION, SPREAD, SHAPE).forEach(other -> keys.oneOf(kind, other));
    requireFinite(keys);
    return kind.equals(MIX) ? mix(keys) : quantiles(keys);
  }

  private Distribution family(Section keys, Series mean) {
    Family family = keys.get(DISTRIBUTION);
    if (family == Family.WEIBULL) {
      if (keys.has(SPREAD)) {
        throw keys.at(SPREAD).error("the spread of a Weibull distribution follows from `shape`");
      }
      requireFinite(keys);
      return new Distribution.Weibull(mean, keys.get(SHAPE));
    }
    if (keys.has(SHAPE)) {
      throw keys.at(SHAPE).error("this has a meaning only with `distribution: weibull`");
    }
    Series spread = spread(keys.get(SPREAD), mean);
    return family == Family.NORMAL
        ? new Distribution.Normal(mean, spread)
        : new Distribution.Uniform(mean, spread);
  }

  /** There is no spread where a limit is lifted, or where the value rests at 0, as sun at night. */
  private Series spread(Value value, Series mean) {
    Series given = isShare(value) ? shareOf(mean, value) : amount(value);
    return Series.of(
        mean.size(),
        slot -> Double.isInfinite(mean.at(slot)) || isAtRest(mean.at(slot)) ? 0 : given.at(slot));
  }

  private boolean isAtRest(double value) {
    return measure.min() == 0 && value <= 0;
  }

  private static boolean isShare(Value value) {
    return value.node() instanceof Node.Scalar scalar && scalar.text().strip().endsWith("%");
  }

  private Series shareOf(Series mean, Value value) {
    if (measure.dimension() == Dimension.TEMPERATURE) {
      throw value.unexpected("a difference of temperature, such as 2 °C");
    }
    double share = Measure.SHARE.between(0, 10).kind().read(value);
    return mean.map(each -> share * Math.abs(each));
  }

  /** A difference in °F or K has no offset. */
  private Series amount(Value value) {
    Measure difference = measure.between(0, Math.min(measure.max(), Measure.POWER.max()));
    if (measure.dimension() == Dimension.TEMPERATURE && value.node() instanceof Node.Scalar text) {
      double celsius = measure.read(value, Optional.empty());
      Unit unit = measure.unit(Amount.parse(text.text().strip(), "a temperature").unit());
      return Series.constant(
          forecast.size(), difference.inRange(celsius - unit.toBase(0), value, ""));
    }
    return series(value, difference);
  }

  private Distribution mix(Section keys) {
    List<Section> parts = keys.get(MIX);
    double total = parts.stream().mapToDouble(part -> part.get(SHARE)).sum();
    if (Math.abs(total - 1) > SHARE_ROUNDING) {
      throw keys.at(MIX).error("the shares add up to " + Measure.SHARE.show(total) + ", not 100%");
    }
    double mean = parts.stream().mapToDouble(part -> part.get(SHARE) * part.get(MEAN)).sum();
    if (Math.abs(mean / total - 1) > SHARE_ROUNDING) {
      keys.at(MIX)
          .warn(
              "the mean of this mix is %s of the series' value, so drawn days lean away from it"
                  .formatted(Measure.SHARE.show(mean / total)));
    }
    return new Distribution.Mix(keys.context().all(parts, part -> part(part, total)));
  }

  private Distribution.Mix.Part part(Section part, double total) {
    double factor = part.get(MEAN);
    return new Distribution.Mix.Part(
        part.get(SHARE) / total, family(part, forecast.map(value -> factor * value)));
  }

  private Distribution quantiles(Section keys) {
    TreeMap<Double, Value> given = new TreeMap<>();
    for (Value quantile : keys.get(QUANTILES).values()) {
      if (given.put(probability(quantile), quantile) != null) {
        throw quantile.error("this probability is given twice");
      }
    }
    if (given.headMap(MEDIAN).isEmpty() || given.tailMap(MEDIAN).isEmpty()) {
      throw keys.at(QUANTILES)
          .error("give a quantile below 50% and one above, such as 10% and 90%");
    }
    TreeMap<Double, Series> values = new TreeMap<>(Map.of(MEDIAN, forecast));
    given.forEach((level, quantile) -> values.put(level, series(quantile, measure.signed())));
    given.forEach((level, quantile) -> requireInOrder(values, level, quantile));
    return Distribution.Quantiles.of(values);
  }

  private static double probability(Value quantile) {
    Node name = new Node.Scalar(quantile.node().place(), quantile.name());
    return Measure.SHARE
        .kind()
        .where(
            share -> share > 0 && share < 1 && share != MEDIAN,
            "a probability between 0% and 100%, other than the 50% of the series itself")
        .read(quantile.holding(name));
  }

  /** Each quantile is held against its neighbour on the side of the median. */
  private void requireInOrder(TreeMap<Double, Series> values, double level, Value quantile) {
    boolean low = level < MEDIAN;
    Series own = values.floorEntry(level).getValue();
    Series inner = (low ? values.higherEntry(level) : values.lowerEntry(level)).getValue();
    for (int slot = 0; slot < own.size(); slot++) {
      if ((low ? 1 : -1) * (own.at(slot) - inner.at(slot)) > Epsilon.ZERO) {
        throw quantile.error(
            "quantiles must rise with their probability, but at %s this is %s and the next %s %s"
                .formatted(
                    quantile.context().time().describe(slot),
                    measure.show(own.at(slot)),
                    low ? "higher one" : "lower one",
                    measure.show(inner.at(slot))));
      }
    }
  }

  private Series series(Value value, Measure range) {
    Resampled read = new SeriesReader(range, Role.OTHER, Optional.empty()).read(value);
    value.context().countSeries(value);
    return Series.of(forecast.size(), read.slots()).map(each -> range.inRange(each, value, ""));
  }

  private void requireFinite(Section keys) {
    if (!forecast.stream().allMatch(Double::isFinite)) {
      throw keys.self().error("a limit that is lifted at times can only be normal or uniform");
    }
  }
}
