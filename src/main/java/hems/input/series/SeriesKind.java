package hems.input.series;

import hems.input.data.query.Role;
import hems.input.keys.Kind;
import hems.input.keys.Measure;
import hems.input.keys.Shape;
import hems.input.keys.Value;
import hems.input.reading.NamedSeries;
import hems.input.yaml.Node;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.Optional;

/** The kind of every key that takes a series. Each series of a scenario is read through here. */
public final class SeriesKind {
  private SeriesKind() {}

  public static Kind<Series> of(Measure measure) {
    return of(measure, Role.OTHER);
  }

  /** A series whose {@code role} helps to find its column in a file. */
  public static Kind<Series> of(Measure measure, Role role) {
    return new Kind<>(
        shapeOf(measure.shape()),
        value -> value.context().settled(value).orElseGet(() -> read(value, measure, role)));
  }

  /** A single value is not listed among the scenario's series. */
  public static Kind<Series> usuallySteady(Measure measure) {
    Kind<Series> series = of(measure);
    return new Kind<>(
        series.shape(),
        value ->
            value.node() instanceof Node.Scalar
                ? Series.constant(value.context().time().slots(), measure.kind().read(value))
                : series.read(value));
  }

  public static Shape shapeOf(Shape.Single each) {
    return new Shape.Varying(each, SeriesReader.KEYS, SeriesReader.SOURCES);
  }

  private static Series read(Value value, Measure measure, Role role) {
    Resampled resampled =
        UncertaintyKeys.read(value, new SeriesReader(measure, role, Optional.empty()));
    TimeGrid time = value.context().time();
    value.context().countSeries(value);
    Series series = Series.of(time.slots(), resampled.slots());
    for (int slot = 0; slot < series.size(); slot++) {
      if (!measure.allows(series.at(slot))) {
        boolean varies = !(value.node() instanceof Node.Scalar);
        measure.inRange(series.at(slot), value, varies ? " at " + time.describe(slot) : "");
      }
    }
    String unit = measure.dimension().baseUnit();
    value
        .context()
        .addSeries(
            new NamedSeries(
                value.path(), unit, series, resampled.understood(), resampled.spread()));
    return series;
  }
}
