package hems.input.device.storage;

import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.keys.Value;
import hems.input.yaml.Node;
import hems.scenario.Rating;
import hems.scenario.StoreRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Which charging powers a store has, and at which levels. */
final class ChargerKeys {
  private static final Key<Level> ABOVE =
      Key.required("above", Level.KIND, "the level from which it holds");
  private static final Key<Double> POWER =
      Key.required("power", Measure.POWER.positive(), "the most charging power above that level");
  private static final Key<List<Section>> CURVE =
      Key.optional(
          "charge_curve",
          Form.of("charge curve", ABOVE, POWER).kind().list(),
          "how its charging power tapers as it fills");
  static final Key<List<Rating>> STEPS =
      Key.optional(
              "charge_steps",
              new Kind<>(
                      new Shape.Single("power or range", "1.4 kW..3.7 kW", Shape.Bare.ZERO),
                      ChargerKeys::range)
                  .list(),
              "the charging powers that exist")
          .whenAbsent("any");
  static final Key<Double> KEEP =
      Key.withDefault(
          "keep_charging",
          Measure.POWER.kind(),
          "0",
          "the least power whenever it is plugged in and not full");

  static final List<Key<?>> KEYS = List.of(CURVE, STEPS);

  private ChargerKeys() {}

  private static Rating range(Value value) {
    String expected = "a power, or a range such as 1.4 kW..3.7 kW";
    String[] ends = value.text(expected).split("\\.\\.+|\\p{Pd}| to ", -1);
    if (ends.length > 2) {
      throw value.unexpected(expected);
    }
    String last = ends[ends.length - 1];
    // In 1.4..3.7 kW the unit stands once.
    String first =
        ends[0].strip().matches("[\\d.,]+")
            ? ends[0] + last.replaceFirst("^[\\d.,\\s]*", " ")
            : ends[0];
    Rating range = new Rating(power(value, first), power(value, last));
    if (range.minKw() > range.maxKw()) {
      throw value.error("this range ends below its start");
    }
    return range;
  }

  private static double power(Value whole, String text) {
    return Measure.POWER.kind().read(whole.holding(new Node.Scalar(whole.node().place(), text)));
  }

  /** By rising power, with those that overlap joined. */
  static List<Rating> steps(Section store, double mostKw) {
    List<Rating> steps = new ArrayList<>();
    for (Rating step :
        store.list(STEPS).stream()
            .filter(each -> each.maxKw() > 0)
            .sorted(Comparator.comparingDouble(Rating::minKw))
            .toList()) {
      int last = steps.size() - 1;
      if (last >= 0 && step.minKw() <= steps.get(last).maxKw()) {
        steps.set(
            last,
            new Rating(steps.get(last).minKw(), Math.max(step.maxKw(), steps.get(last).maxKw())));
      } else {
        steps.add(step);
      }
    }
    if (store.has(STEPS) && steps.stream().noneMatch(step -> step.minKw() <= mostKw)) {
      throw store
          .at(STEPS)
          .error("none of these is within `charge_power`, which is " + Measure.POWER.show(mostKw));
    }
    return steps;
  }

  static List<StoreRules.Taper> curve(Section store) {
    double capacityKwh = store.get(LevelKeys.CAPACITY);
    SortedMap<Double, Double> byLevel = new TreeMap<>();
    for (Section point : store.list(CURVE)) {
      if (byLevel.put(point.get(ABOVE).within(capacityKwh, point.at(ABOVE)), point.get(POWER))
          != null) {
        throw point.at(ABOVE).error("the curve has this level twice");
      }
    }
    return byLevel.entrySet().stream()
        .map(point -> new StoreRules.Taper(point.getKey(), point.getValue()))
        .toList();
  }
}
