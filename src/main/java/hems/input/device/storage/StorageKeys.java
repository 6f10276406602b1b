package hems.input.device.storage;

import hems.input.device.common.ReachKeys;
import hems.input.device.common.SwitchKeys;
import hems.input.device.common.Varying;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Rate;
import hems.input.keys.Section;
import hems.numeric.Epsilon;
import hems.scenario.Rating;
import hems.scenario.Reach;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.Switching;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What batteries and vehicles have in common. */
public final class StorageKeys {
  private static final Map<String, Double> HOURS = Map.of("day", 24.0, "month", 730.0);

  static final Key<Varying> CHARGE_POWER =
      Key.required(
          "charge_power", Varying.kind(Measure.POWER), "the most that it takes from the house");
  private static final Key<Double> MIN_CHARGE_POWER =
      Key.withDefault(
          "min_charge_power",
          Measure.POWER.kind(),
          "0",
          "it charges with at least this, or not at all");
  private static final Key<Double> MIN_DISCHARGE_POWER =
      Key.withDefault("min_discharge_power", Measure.POWER.kind(), "0", "the same for discharging");
  private static final Key<Boolean> FIXED_RATES =
      Key.withDefault(
          "fixed_rates",
          Kinds.FLAG,
          "false",
          "it charges and discharges at full power or not at all");
  private static final Key<Double> CHARGE_EFFICIENCY =
      Key.withDefault(
          "charge_efficiency", Kinds.EFFICIENCY, "100%", "the share of the charge that is stored");
  private static final Key<Double> DISCHARGE_EFFICIENCY =
      Key.withDefault(
          "discharge_efficiency", Kinds.EFFICIENCY, "100%", "the share that reaches the house");
  private static final Key<Storage.Source> CHARGE_FROM =
      Key.withDefault(
          "charge_from",
          Kinds.choice(Storage.Source.values()),
          "any",
          "where charge may come from");
  private static final Key<Storage.Sink> DISCHARGE_TO =
      Key.withDefault(
          "discharge_to", Kinds.choice(Storage.Sink.values()), "any", "where discharge may go");
  public static final Key<Double> SELF_DISCHARGE =
      Key.withDefault(
          "self_discharge",
          Rate.ofShare("2%/month", "h", "hour", "day", "month")
              .where(rate -> rate.amount() < 1, "less than 100%")
              .map(StorageKeys::hourlyLoss),
          "0",
          "the share of its level that it loses by itself");
  private static final Key<Double> WEAR_COST =
      Key.withDefault("wear_cost", Measure.COST.kind(), "0", "spent for each kWh discharged");

  private static final Key<Double> RUNNING_LOSS =
      Key.withDefault(
          "running_loss",
          Measure.POWER.kind(),
          "0",
          "taken from its level in each slot in which it charges or discharges");
  private static final Key<Level> LEVEL =
      Key.required("level", Level.KIND, "the least that it must hold");
  private static final Key<List<Section>> REACH = ReachKeys.key("level to reach", LEVEL);
  public static final Key<List<String>> NEVER_FEEDS =
      Key.optional(
          "never_feeds", Kinds.TEXT.list(), "the devices that its discharge may not serve");

  static final Kind<Storage.Habit> HABIT =
      Kinds.choice(Storage.Habit.SELF_CONSUMPTION, Storage.Habit.IDLE);

  private StorageKeys() {}

  static Key<Varying> dischargePower(String whenAbsent) {
    return Key.optional(
            "discharge_power", Varying.kind(Measure.POWER), "the most that it gives the house")
        .whenAbsent(whenAbsent);
  }

  static List<Key<?>> keys(Key<Varying> dischargePower) {
    List<Key<?>> keys = new ArrayList<>(LevelKeys.KEYS);
    keys.addAll(List.of(CHARGE_POWER, dischargePower, MIN_CHARGE_POWER, MIN_DISCHARGE_POWER));
    keys.addAll(List.of(FIXED_RATES, CHARGE_EFFICIENCY, DISCHARGE_EFFICIENCY, CHARGE_FROM));
    keys.addAll(List.of(DISCHARGE_TO, SELF_DISCHARGE, WEAR_COST));
    keys.addAll(ChargerKeys.KEYS);
    keys.addAll(List.of(RUNNING_LOSS, REACH, NEVER_FEEDS));
    return keys;
  }

  private static double hourlyLoss(Rate rate) {
    double hours = HOURS.getOrDefault(rate.per(), 1.0);
    return hours == 1 ? rate.amount() : 1 - Math.pow(1 - rate.amount(), 1 / hours);
  }

  static Storage build(
      Section store,
      Varying dischargeKw,
      Storage.Habit habit,
      List<Storage.Trip> trips,
      Storage.Control control) {
    LevelKeys.Band band = LevelKeys.read(store, control);
    Varying chargeKw = store.get(CHARGE_POWER);
    Map<StoreRules.Bound, Series> varying = new EnumMap<>(StoreRules.Bound.class);
    band.minKwh().series().ifPresent(kwh -> varying.put(StoreRules.Bound.MIN_LEVEL, kwh));
    band.maxKwh().series().ifPresent(kwh -> varying.put(StoreRules.Bound.MAX_LEVEL, kwh));
    chargeKw.series().ifPresent(kw -> varying.put(StoreRules.Bound.CHARGE_POWER, kw));
    dischargeKw.series().ifPresent(kw -> varying.put(StoreRules.Bound.DISCHARGE_POWER, kw));
    List<Rating> steps = ChargerKeys.steps(store, chargeKw.most());
    if (store.get(FIXED_RATES)) {
      store.notWith(FIXED_RATES, ChargerKeys.STEPS);
    }
    double lossKw = store.get(RUNNING_LOSS);
    // A store with a running loss is on or off, and a charge that only pays that loss is none.
    double runsKw = lossKw > 0 ? Epsilon.MATERIAL : 0;
    double leastKw =
        Math.max(
            steps.isEmpty() ? 0 : steps.get(0).minKw(),
            runsKw + lossKw / store.get(CHARGE_EFFICIENCY));
    StoreRules.Charger charger =
        new StoreRules.Charger(
            ChargerKeys.curve(store),
            steps,
            store.get(ChargerKeys.KEEP),
            habit == Storage.Habit.CHARGE_ON_ARRIVAL ? SwitchKeys.rules(store) : Switching.FREE);
    return new Storage(
        store.self().name(),
        band.levels(),
        flow(store, MIN_CHARGE_POWER, new Rating(leastKw, chargeKw.most()), CHARGE_EFFICIENCY),
        flow(
            store,
            MIN_DISCHARGE_POWER,
            new Rating(runsKw, dischargeKw.most()),
            DISCHARGE_EFFICIENCY),
        store.get(CHARGE_FROM),
        store.get(DISCHARGE_TO),
        store.get(SELF_DISCHARGE),
        store.get(WEAR_COST),
        habit,
        trips,
        control,
        new StoreRules(
            varying,
            charger,
            reach(store),
            store.list(NEVER_FEEDS).stream().distinct().toList(),
            lossKw,
            false));
  }

  private static List<Reach> reach(Section store) {
    double capacityKwh = store.get(LevelKeys.CAPACITY);
    return store
        .context()
        .all(
            store.list(REACH),
            item -> ReachKeys.read(item, item.get(LEVEL).within(capacityKwh, item.at(LEVEL))))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static Storage.Flow flow(
      Section store, Key<Double> least, Rating rating, Key<Double> efficiency) {
    double maxKw = rating.maxKw();
    if (store.get(least) > maxKw) {
      store.at(least).report("this is above the most, which is " + Measure.POWER.show(maxKw));
    }
    double minKw =
        store.get(FIXED_RATES)
            ? maxKw
            : Math.max(store.get(least), Math.min(maxKw, rating.minKw()));
    return new Storage.Flow(minKw, maxKw, store.get(efficiency));
  }
}
