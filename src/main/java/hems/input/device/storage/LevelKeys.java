package hems.input.device.storage;

import hems.input.device.common.Varying;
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
import hems.scenario.time.Series;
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
  private static final Key<Value> MIN =
      Key.withDefault("min_level", LevelSeries.KIND, "0%", "the plan does not go below it");
  private static final Key<Value> MAX =
      Key.withDefault("max_level", LevelSeries.KIND, "100%", "the plan does not go above it");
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
          .whenAbsent("as it began, if it can; `auto` if it is adaptive");
  private static final Key<Double> FINAL_VALUE =
      Key.withDefault(
          "final_value",
          Measure.COST.kind(),
          "0",
          "what each kWh left at the end is worth; it steers the plan but is not billed");

  static final List<Key<?>> KEYS = List.of(CAPACITY, INITIAL, MIN, MAX, FINAL_OR_AUTO, FINAL_VALUE);

  /** A store's levels, with its band as it may vary. */
  record Band(Storage.Levels levels, Varying minKwh, Varying maxKwh) {}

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
    return read(store, Optional.of(store.get(FINAL))).levels();
  }

  static Band read(Section store, Storage.Control control) {
    Optional<Ending<Level>> byDefault =
        control == Storage.Control.ADAPTIVE
            ? Optional.empty()
            : Optional.of(new Ending<>(false, Optional.empty()));
    return read(store, store.find(FINAL_OR_AUTO).orElse(byDefault));
  }

  private static Band read(Section store, Optional<Ending<Level>> ending) {
    double capacity = store.get(CAPACITY);
    Varying min = LevelSeries.read(store.get(MIN), capacity);
    Varying max = LevelSeries.read(store.get(MAX), capacity);
    int last = min.series().or(max::series).map(Series::size).orElse(1) - 1;
    requireRoom(store, min, max, last);
    double initial =
        snapped(store.get(INITIAL).within(capacity, store.at(INITIAL)), min.at(0), max.at(0));
    if (initial < min.at(0)) {
      store
          .at(INITIAL)
          .warn(
              "%s is below `min_level` (%s); the plan charges it back up at once, at any price"
                  .formatted(Measure.ENERGY.show(initial), Measure.ENERGY.show(min.at(0))));
    } else if (initial > max.at(0)) {
      store
          .at(INITIAL)
          .warn(
              "%s is above `max_level` (%s); it does not charge until it is below that"
                  .formatted(Measure.ENERGY.show(initial), Measure.ENERGY.show(max.at(0))));
    }
    double least =
        ending
            .flatMap(Ending::target)
            .map(
                level ->
                    snapped(level.within(capacity, store.at(FINAL)), min.at(last), max.at(last)))
            .orElse(Math.min(initial, max.at(last)));
    OptionalDouble end =
        ending.map(Ending::free).orElse(true) ? OptionalDouble.empty() : OptionalDouble.of(least);
    return new Band(
        new Storage.Levels(
            capacity,
            initial,
            min.least(),
            max.most(),
            end,
            store.get(FINAL_VALUE),
            ending.isEmpty() ? EndValue.AUTO : EndValue.NONE,
            ending.isEmpty() || !store.has(FINAL)),
        min,
        max);
  }

  /** Where two slots meet, the bounds of both hold. */
  private static void requireRoom(Section store, Varying min, Varying max, int last) {
    for (int slot = 0; slot <= last; slot++) {
      int before = Math.max(0, slot - 1);
      double low = Math.max(min.at(before), min.at(slot));
      double high = Math.min(max.at(before), max.at(slot));
      if (low > high + Epsilon.ZERO) {
        String when = last > 0 ? " at " + store.context().time().describe(slot) : "";
        throw store
            .at(MIN)
            .error(
                "%s is above `max_level`, which is %s%s"
                    .formatted(Measure.ENERGY.show(low), Measure.ENERGY.show(high), when));
      }
    }
  }

  /** 30% of 16 kWh and 4.8 kWh are one level, though they may differ in the last bit. */
  private static double snapped(double kwh, double min, double max) {
    double inBand = Math.max(min, Math.min(max, kwh));
    return Math.abs(inBand - kwh) < Epsilon.ZERO ? inBand : kwh;
  }
}
