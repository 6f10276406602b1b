package hems.input.device.common;

import hems.input.keys.Kind;
import hems.input.keys.Measure;
import hems.input.keys.Shape;
import hems.input.series.SeriesKind;
import hems.input.yaml.Node;
import hems.scenario.time.Series;
import java.util.Optional;

/**
 * A limit that is usually one value, and may be a series.
 *
 * @param series empty if it is the same throughout
 */
public record Varying(double least, double most, Optional<Series> series) {
  public static Varying of(double value) {
    return new Varying(value, value, Optional.empty());
  }

  public static Varying of(Series values) {
    return values.isSteady()
        ? of(values.at(0))
        : new Varying(values.stream().min().orElseThrow(), values.max(), Optional.of(values));
  }

  /** One value is not listed among the scenario's series. */
  public static Kind<Varying> kind(Measure measure) {
    Kind<Series> series = SeriesKind.of(measure);
    return new Kind<>(
        series.shape(),
        value ->
            value.node() instanceof Node.Scalar
                ? of(measure.kind().read(value))
                : of(series.read(value)));
  }

  /** Money for each of something, as {@code one} reads it, or a series of plain numbers. */
  public static Kind<Varying> ofRate(Kind<Double> one) {
    Kind<Series> numbers = SeriesKind.of(HeatMeasures.COUNT);
    return new Kind<>(
        SeriesKind.shapeOf((Shape.Single) one.shape()),
        value ->
            value.node() instanceof Node.Scalar ? of(one.read(value)) : of(numbers.read(value)));
  }

  public Series over(int slots) {
    return series.orElseGet(() -> Series.constant(slots, most));
  }

  public double at(int slot) {
    return series.map(values -> values.at(slot)).orElse(most);
  }
}
