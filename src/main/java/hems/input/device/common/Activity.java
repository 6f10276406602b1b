package hems.input.device.common;

import hems.input.data.query.Role;
import hems.input.keys.Key;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.series.SeriesKind;
import hems.scenario.time.Series;

/** How busy a household is, estimated from its load as Hassen (2010) does. Each has a mean of 1. */
public final class Activity {
  public static final Key<Series> KEY =
      Key.optional(
              "activity",
              SeriesKind.of(Measure.POWER, Role.LOAD),
              "the house's load on a like day, which shows when people are busy")
          .whenAbsent("steady");

  private Activity() {}

  public static Series inProportion(Section keys) {
    return relative(load(keys));
  }

  public static Series aboveBase(Section keys) {
    return aboveBase(load(keys));
  }

  /** Load below half the mean goes on while people sleep or are out, and opens no door. */
  public static Series aboveBase(Series loadKw) {
    double baseKw = loadKw.mean() / 2;
    return relative(loadKw.map(kw -> Math.max(0, kw - baseKw)));
  }

  private static Series load(Section keys) {
    return keys.find(KEY).orElseGet(() -> HeatMeasures.steady(keys, 1));
  }

  private static Series relative(Series series) {
    double mean = series.mean();
    return series.map(value -> mean > 0 ? value / mean : 0);
  }
}
