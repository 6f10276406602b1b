package hems.input.device.storage;

import hems.input.device.common.DeviceType;
import hems.input.device.common.Occurrence;
import hems.input.device.common.SwitchKeys;
import hems.input.device.common.Varying;
import hems.input.keys.Context;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Value;
import hems.input.time.PlanCalendar;
import hems.input.time.Times;
import hems.scenario.Device;
import hems.scenario.EndValue;
import hems.scenario.NeededLevels;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A battery that goes on trips. */
public final class VehicleKeys {
  private static final Key<Times> AWAY =
      Key.required("away", Kinds.TIMES, "from leaving until it is plugged in again");
  private static final Key<Level> ENERGY =
      Key.withDefault("energy", Level.KIND, "0", "what the trip takes from the battery");
  private static final Key<Level> LEAVE_WITH =
      Key.optional("leave_with", Level.KIND, "the least level on leaving")
          .whenAbsent("`min_level` + `energy`");

  private static final Key<Varying> DISCHARGE_POWER = StorageKeys.dischargePower("0");
  private static final Key<List<Section>> TRIPS =
      Key.optional(
          "trips", Form.of("trip", AWAY, ENERGY, LEAVE_WITH).kind().list(), "when it is away");
  private static final Key<Storage.Habit> UNCONTROLLED =
      Key.optional("uncontrolled", StorageKeys.HABIT, "no effect: a vehicle charges on arrival");

  private static final Key<List<Interval>> TIMER =
      Key.optional(
              "timer",
              Kinds.PERIODS,
              "in the uncontrolled case it charges only in these ranges; a plan ignores them")
          .whenAbsent("it charges on arrival");

  public static final DeviceType TYPE =
      DeviceType.of("vehicle", VehicleKeys::build)
          .with(StorageKeys.keys(DISCHARGE_POWER))
          .with(TRIPS, UNCONTROLLED, TIMER, ChargerKeys.KEEP)
          .with(SwitchKeys.RULES);

  /** How far past the plan's end a repeating trip is looked for. */
  private static final int DAYS_AHEAD = 7;

  private VehicleKeys() {}

  private static Device build(Section vehicle) {
    if (vehicle.has(UNCONTROLLED)) {
      vehicle
          .at(UNCONTROLLED)
          .warn("this has no effect: uncontrolled, a vehicle charges on arrival");
    }
    // A fault in the trips is recorded, and must not hide one in the levels.
    List<Storage.Trip> trips =
        vehicle
            .context()
            .attempt(
                () ->
                    trips(vehicle.list(TRIPS), vehicle.context(), vehicle.get(LevelKeys.CAPACITY)))
            .orElse(List.of());
    Storage built =
        StorageKeys.build(
            vehicle,
            vehicle.find(DISCHARGE_POWER).orElse(Varying.of(0)),
            Storage.Habit.CHARGE_ON_ARRIVAL,
            trips,
            Storage.Control.SCHEDULE);
    checkCharger(vehicle, built.charge());
    Storage ready = built.levels().finalByDefault() ? readyForNextTrip(vehicle, built) : built;
    return vehicle.has(TIMER) ? ready.onTimer(timer(vehicle)) : ready;
  }

  /** A slot counts if it begins in one of the ranges. */
  private static Series timer(Section vehicle) {
    PlanCalendar calendar = vehicle.context().calendar();
    vehicle.context().countSeries(vehicle.at(TIMER));
    double[] on = new double[calendar.grid().slots()];
    for (Interval time : vehicle.get(TIMER)) {
      new Span(calendar.inward(time).from(), calendar.outward(time).to())
          .intersect(calendar.grid().all())
          .slots()
          .forEach(slot -> on[slot] = 1);
    }
    return Series.of(on);
  }

  private static void checkCharger(Section vehicle, Storage.Flow charge) {
    for (Key<?> rule : SwitchKeys.RULES) {
      if (charge.minKw() == 0 && vehicle.has(rule)) {
        vehicle
            .at(rule)
            .report(
                "this has a meaning only with `min_charge_power`, `charge_steps` or `fixed_rates`");
      }
    }
    if (vehicle.get(ChargerKeys.KEEP) > charge.maxKw()) {
      vehicle
          .at(ChargerKeys.KEEP)
          .report("this is above `charge_power`, which is " + Measure.POWER.show(charge.maxKw()));
    }
  }

  /**
   * It ends with what its repeating trips after the plan need, if it then charges at full power.
   */
  private static Storage readyForNextTrip(Section keys, Storage vehicle) {
    TimeGrid time = keys.context().time();
    TimeGrid after =
        time.during(new Span(time.slots(), time.slots() + DAYS_AHEAD * time.slotsADay()));
    Context later = keys.context().during(after);
    Value trips = keys.at(TRIPS);
    List<Section> routines =
        !keys.has(TRIPS)
            ? List.of()
            : later
                .attempt(
                    () ->
                        TRIPS
                            .kind()
                            .read(new Value(trips.node(), trips.path(), trips.name(), later)))
                .orElse(List.of());
    Storage.Levels levels = vehicle.levels();
    List<Storage.Trip> next =
        later
            .attempt(
                () ->
                    trips(
                        routines.stream().filter(trip -> trip.get(AWAY).isRoutine()).toList(),
                        later,
                        levels.capacityKwh()))
            .orElse(List.of());
    if (next.isEmpty()) {
      return vehicle;
    }
    StoreRules rules = vehicle.rules();
    Storage steady =
        vehicle
            .with(levels.ending(OptionalDouble.empty(), EndValue.NONE), next)
            .with(
                new StoreRules(
                    Map.of(), rules.charger(), List.of(), List.of(), rules.runningLossKw(), false));
    double neededKwh =
        Math.min(NeededLevels.of(steady, after).at(0), vehicle.highestAfter(time.slots() - 1));
    return neededKwh > levels.finalKwh().orElse(levels.minKwh())
        ? vehicle.with(
            levels.ending(OptionalDouble.of(neededKwh), levels.endValue()), vehicle.trips())
        : vehicle;
  }

  private static List<Storage.Trip> trips(List<Section> keys, Context context, double capacityKwh) {
    List<List<Occurrence<Section>>> each = context.all(keys, VehicleKeys::occurrences);
    List<Storage.Trip> trips = new ArrayList<>();
    int back = Integer.MIN_VALUE;
    for (Occurrence<Section> trip : Occurrence.inOrder(each, "it makes one trip at a time")) {
      // Two trips that grow into one slot do not share it: the later begins after it.
      Span grown = context.calendar().outward(trip.time());
      Span away = new Span(Math.max(back, grown.from()), grown.to());
      if (away.isEmpty()) {
        throw trip.where()
            .error(
                "this lies in the last slot of the trip before; join them or use a finer `step`");
      }
      trips.add(trip(trip.what(), away, capacityKwh, context.time()));
      back = away.to();
    }
    return trips;
  }

  private static List<Occurrence<Section>> occurrences(Section trip) {
    Value where = trip.at(AWAY);
    Times times = trip.get(AWAY);
    List<Interval> requests = where.expand(times::requests);
    if (requests.isEmpty() && !times.isRoutine()) {
      where.warn(
          "this trip is left out: it lies outside " + trip.context().calendar().describeHorizon());
    }
    return requests.stream().map(time -> new Occurrence<>(trip, time, where)).toList();
  }

  private static Storage.Trip trip(Section keys, Span away, double capacityKwh, TimeGrid time) {
    double energy = keys.get(ENERGY).kwh(capacityKwh);
    double leaveWith =
        keys.find(LEAVE_WITH)
            .map(level -> level.within(capacityKwh, keys.at(LEAVE_WITH)))
            .orElse(0.0);
    String key = keys.self().path();
    boolean startsNow = keys.get(AWAY).startsNow();
    if (startsNow || (away.from() == 0 && time.hasBegun())) {
      // It has left already, so the trip reaches back a slot. From `now`, `energy` is all to come.
      Span begun = new Span(-1, away.to());
      double slots = startsNow ? time.wholeSlots(away) : away.length();
      return new Storage.Trip(key, begun, energy * begun.length() / slots, leaveWith);
    }
    return new Storage.Trip(key, away, energy, leaveWith);
  }
}
