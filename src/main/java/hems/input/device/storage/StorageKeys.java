package hems.input.device.storage;

import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Rate;
import hems.input.keys.Section;
import hems.scenario.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What batteries and vehicles have in common. */
public final class StorageKeys {
  private static final Map<String, Double> HOURS = Map.of("day", 24.0, "month", 730.0);

  static final Key<Double> CHARGE_POWER =
      Key.required("charge_power", Measure.POWER.kind(), "the most that it takes from the house");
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

  static final Kind<Storage.Habit> HABIT =
      Kinds.choice(Storage.Habit.SELF_CONSUMPTION, Storage.Habit.IDLE);

  private StorageKeys() {}

  static Key<Double> dischargePower(String whenAbsent) {
    return Key.optional("discharge_power", Measure.POWER.kind(), "the most that it gives the house")
        .whenAbsent(whenAbsent);
  }

  static List<Key<?>> keys(Key<Double> dischargePower) {
    List<Key<?>> keys = new ArrayList<>(LevelKeys.KEYS);
    keys.addAll(List.of(CHARGE_POWER, dischargePower, MIN_CHARGE_POWER, MIN_DISCHARGE_POWER));
    keys.addAll(List.of(FIXED_RATES, CHARGE_EFFICIENCY, DISCHARGE_EFFICIENCY, CHARGE_FROM));
    keys.addAll(List.of(DISCHARGE_TO, SELF_DISCHARGE, WEAR_COST));
    return keys;
  }

  private static double hourlyLoss(Rate rate) {
    double hours = HOURS.getOrDefault(rate.per(), 1.0);
    return hours == 1 ? rate.amount() : 1 - Math.pow(1 - rate.amount(), 1 / hours);
  }

  static Storage build(
      Section store,
      double dischargeKw,
      Storage.Habit habit,
      List<Storage.Trip> trips,
      Storage.Control control) {
    return new Storage(
        store.self().name(),
        LevelKeys.read(store, control),
        flow(store, MIN_CHARGE_POWER, store.get(CHARGE_POWER), CHARGE_EFFICIENCY),
        flow(store, MIN_DISCHARGE_POWER, dischargeKw, DISCHARGE_EFFICIENCY),
        store.get(CHARGE_FROM),
        store.get(DISCHARGE_TO),
        store.get(SELF_DISCHARGE),
        store.get(WEAR_COST),
        habit,
        trips,
        control);
  }

  private static Storage.Flow flow(
      Section store, Key<Double> least, double maxKw, Key<Double> efficiency) {
    if (store.get(least) > maxKw) {
      store.at(least).report("this is above the most, which is " + Measure.POWER.show(maxKw));
    }
    double minKw = store.get(FIXED_RATES) ? maxKw : store.get(least);
    return new Storage.Flow(minKw, maxKw, store.get(efficiency));
  }
}
