package hems.input.device.storage;

import hems.input.keys.Ending;
import hems.input.keys.Key;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.numeric.Epsilon;
import hems.scenario.Storage;
import java.util.List;
import java.util.OptionalDouble;

/** How much a store holds: now, at least, at most and at the end. */
public final class LevelKeys {

  static final Key<Double> CAPACITY =
      Key.required("capacity", Measure.ENERGY.kind(), "the energy that it holds when full");
  public static final Key<Level> INITIAL =
      Key.required("initial_level", Level.KIND, "its level when the plan starts");
  private static final Key<Level> MIN =
      Key.withDefault("min_level", Level.KIND, "0%", "the plan does not go below it");
  private static final Key<Level> MAX =
      Key.withDefault("max_level", Level.KIND, "100%", "the plan does not go above it");
  public static final Key<Ending<Level>> FINAL =
      Key.withDefault(
          "final_level", Ending.of(Level.KIND), "initial", "the least level at the end");
  private static final Key<Double> FINAL_VALUE =
      Key.withDefault(
          "final_value",
          Measure.COST.kind(),
          "0",
          "what each kWh left at the end is worth; it steers the plan but is not billed");

  static final List<Key<?>> KEYS = List.of(CAPACITY, INITIAL, MIN, MAX, FINAL, FINAL_VALUE);

  private LevelKeys() {}

  public static Storage.Levels read(Section store) {
    double capacity = store.get(CAPACITY);
    double min = store.get(MIN).within(capacity, store.at(MIN));
    double max = store.get(MAX).within(capacity, store.at(MAX));
    if (min > max) {
      throw store
          .at(MIN)
          .error(
              "%s is above `max_level`, which is %s"
                  .formatted(Measure.ENERGY.show(min), Measure.ENERGY.show(max)));
    }
    double initial = snapped(store.get(INITIAL).within(capacity, store.at(INITIAL)), min, max);
    if (initial < min || initial > max) {
      store
          .at(INITIAL)
          .warn(
              "%s is %s (%s); the plan starts from there and goes no further out"
                  .formatted(
                      Measure.ENERGY.show(initial),
                      initial < min ? "below `min_level`" : "above `max_level`",
                      Measure.ENERGY.show(initial < min ? min : max)));
    }
    Ending<Level> ending = store.get(FINAL);
    double least =
        ending
            .target()
            .map(level -> snapped(level.within(capacity, store.at(FINAL)), min, max))
            .orElse(Math.min(initial, max));
    OptionalDouble end = ending.free() ? OptionalDouble.empty() : OptionalDouble.of(least);
    return new Storage.Levels(capacity, initial, min, max, end, store.get(FINAL_VALUE));
  }

  /** 30% of 16 kWh and 4.8 kWh are one level, though they may differ in the last bit. */
  private static double snapped(double kwh, double min, double max) {
    double inBand = Math.max(min, Math.min(max, kwh));
    return Math.abs(inBand - kwh) < Epsilon.ZERO ? inBand : kwh;
  }
}
