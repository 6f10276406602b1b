package hems.input.device.storage;

import hems.input.keys.Ending;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.keys.Value;
import hems.numeric.Epsilon;
import hems.scenario.EndValue;
import hems.scenario.Storage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** How much a store holds: now, at least, at most and at the end. */
public final class LevelKeys {
  private static final String ENDINGS = "initial, free, auto, or a level such as 50%";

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
  private static final Key<Optional<Ending<Level>>> FINAL_OR_AUTO =
      Key.optional(
              FINAL.name(),
              new Kind<>(
                  new Shape.Single("`initial`, `free`, `auto` or a level", "50%", Shape.Bare.ZERO),
                  LevelKeys::endingOrAuto),
              "the least level at the end; `auto` values what is left instead")
          .whenAbsent("`initial`, or `auto` if it is adaptive");
  private static final Key<Double> FINAL_VALUE =
      Key.withDefault(
          "final_value",
          Measure.COST.kind(),
          "0",
          "what each kWh left at the end is worth; it steers the plan but is not billed");

  static final List<Key<?>> KEYS = List.of(CAPACITY, INITIAL, MIN, MAX, FINAL_OR_AUTO, FINAL_VALUE);

  private LevelKeys() {}

  /** Empty for {@code auto}. */
  private static Optional<Ending<Level>> endingOrAuto(Value value) {
    String word = Kinds.asWord(value.text(ENDINGS));
    if (word.equals("auto")) {
      return Optional.empty();
    }
    if (!word.matches("initial|free|.*\\d.*")) {
      throw value.unexpected(ENDINGS);
    }
    return Optional.of(FINAL.kind().read(value));
  }

  /** Of a store that has no {@code auto}. */
  public static Storage.Levels read(Section store) {
    return read(store, Optional.of(store.get(FINAL)));
  }

  static Storage.Levels read(Section store, Storage.Control control) {
    Optional<Ending<Level>> byDefault =
        control == Storage.Control.ADAPTIVE
            ? Optional.empty()
            : Optional.of(new Ending<>(false, Optional.empty()));
    return read(store, store.find(FINAL_OR_AUTO).orElse(byDefault));
  }

  private static Storage.Levels read(Section store, Optional<Ending<Level>> ending) {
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
    double least =
        ending
            .flatMap(Ending::target)
            .map(level -> snapped(level.within(capacity, store.at(FINAL)), min, max))
            .orElse(Math.min(initial, max));
    OptionalDouble end =
        ending.map(Ending::free).orElse(true) ? OptionalDouble.empty() : OptionalDouble.of(least);
    return new Storage.Levels(
        capacity,
        initial,
        min,
        max,
        end,
        store.get(FINAL_VALUE),
        ending.isEmpty() ? EndValue.AUTO : EndValue.NONE);
  }

  /** 30% of 16 kWh and 4.8 kWh are one level, though they may differ in the last bit. */
  private static double snapped(double kwh, double min, double max) {
    double inBand = Math.max(min, Math.min(max, kwh));
    return Math.abs(inBand - kwh) < Epsilon.ZERO ? inBand : kwh;
  }
}
