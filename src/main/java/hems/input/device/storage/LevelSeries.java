package hems.input.device.storage;

import hems.input.device.common.Varying;
import hems.input.keys.Kind;
import hems.input.keys.Measure;
import hems.input.keys.Shape;
import hems.input.keys.Value;
import hems.input.series.SeriesKind;
import hems.input.unit.Dimension;
import hems.input.yaml.Node;
import hems.numeric.Epsilon;
import hems.scenario.time.Series;
import hems.text.Decimals;
import java.util.LinkedHashMap;
import java.util.Map;

/** A level that may vary in time. Its values may be shares of the capacity, energies, or both. */
final class LevelSeries {
  private static final Measure ENERGY =
      new Measure(Dimension.ENERGY, (Shape.Single) Level.KIND.shape(), 0, Measure.ENERGY.max());

  /** It is read once the capacity is known; one value is checked at once. */
  static final Kind<Value> KIND =
      new Kind<>(
          SeriesKind.of(ENERGY).shape(),
          value -> {
            if (value.node() instanceof Node.Scalar) {
              Level.KIND.read(value);
            }
            return value;
          });

  private LevelSeries() {}

  static Varying read(Value value, double capacityKwh) {
    if (value.node() instanceof Node.Scalar) {
      return Varying.of(Level.KIND.read(value).within(capacityKwh, value));
    }
    Series kwh =
        namesEnergy(value.node())
            ? SeriesKind.of(ENERGY).read(value.holding(inKwh(value, value.node(), capacityKwh)))
            : SeriesKind.of(Measure.SHARE).read(value).map(share -> share * capacityKwh);
    new Level(kwh.max(), false).within(capacityKwh + Epsilon.ZERO, value);
    return Varying.of(kwh.map(each -> Math.min(each, capacityKwh)));
  }

  private static boolean namesEnergy(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().values().stream().anyMatch(LevelSeries::namesEnergy);
    }
    if (node instanceof Node.Sequence list) {
      return list.items().stream().anyMatch(LevelSeries::namesEnergy);
    }
    return node instanceof Node.Scalar scalar && scalar.text().matches("(?i)[\\d.,\\s]*[km]?wh");
  }

  private static Node inKwh(Value whole, Node node, double capacityKwh) {
    if (node instanceof Node.Mapping mapping) {
      Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
      entries.replaceAll((key, child) -> inKwh(whole, child, capacityKwh));
      return new Node.Mapping(node.place(), entries);
    }
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(
          node.place(),
          list.items().stream().map(item -> inKwh(whole, item, capacityKwh)).toList());
    }
    if (node instanceof Node.Scalar scalar && scalar.text().matches(".*\\d\\s*%")) {
      return new Node.Scalar(
          node.place(),
          Decimals.fixed(Level.KIND.read(whole.holding(node)).kwh(capacityKwh), 9) + " kWh");
    }
    return node;
  }
}
