package hems.input.device.storage;

import hems.input.device.common.DeviceType;
import hems.input.device.common.Occurrence;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.input.keys.Value;
import hems.input.time.Times;
import hems.scenario.Device;
import hems.scenario.Storage;
import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;

/** A battery that goes on trips. */
public final class VehicleKeys {
  private static final Key<Times> AWAY =
      Key.required("away", Kinds.TIMES, "from leaving until it is plugged in again");
  private static final Key<Level> ENERGY =
      Key.withDefault("energy", Level.KIND, "0", "what the trip takes from the battery");
  private static final Key<Level> LEAVE_WITH =
      Key.optional("leave_with", Level.KIND, "the least level on leaving")
          .whenAbsent("`min_level` + `energy`");

  private static final Key<Double> DISCHARGE_POWER = StorageKeys.dischargePower("0");
  private static final Key<List<Section>> TRIPS =
      Key.optional(
          "trips", Form.of("trip", AWAY, ENERGY, LEAVE_WITH).kind().list(), "when it is away");
  private static final Key<Storage.Habit> UNCONTROLLED =
      Key.optional("uncontrolled", StorageKeys.HABIT, "no effect: a vehicle charges on arrival");

  public static final DeviceType TYPE =
      DeviceType.of("vehicle", VehicleKeys::build)
          .with(StorageKeys.keys(DISCHARGE_POWER))
          .with(TRIPS, UNCONTROLLED);

  private VehicleKeys() {}

  private static Device build(Section vehicle) {
    if (vehicle.has(UNCONTROLLED)) {
      vehicle
          .at(UNCONTROLLED)
          .warn("this has no effect: uncontrolled, a vehicle charges on arrival");
    }
    // A fault in the trips is recorded, and must not hide one in the levels.
    List<Storage.Trip> trips = vehicle.context().attempt(() -> trips(vehicle)).orElse(List.of());
    return StorageKeys.build(
        vehicle,
        vehicle.find(DISCHARGE_POWER).orElse(0.0),
        Storage.Habit.CHARGE_ON_ARRIVAL,
        trips,
        Storage.Control.SCHEDULE);
  }

  private static List<Storage.Trip> trips(Section vehicle) {
    List<List<Occurrence<Section>>> each =
        vehicle.context().all(vehicle.list(TRIPS), VehicleKeys::occurrences);
    List<Storage.Trip> trips = new ArrayList<>();
    int back = Integer.MIN_VALUE;
    for (Occurrence<Section> trip : Occurrence.inOrder(each, "it makes one trip at a time")) {
      // Two trips that grow into one slot do not share it: the later begins after it.
      Span grown = vehicle.context().calendar().outward(trip.time());
      Span away = new Span(Math.max(back, grown.from()), grown.to());
      if (away.isEmpty()) {
        throw trip.where()
            .error(
                "this lies in the last slot of the trip before; join them or use a finer `step`");
      }
      trips.add(trip(trip.what(), away, vehicle.get(LevelKeys.CAPACITY)));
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

  private static Storage.Trip trip(Section keys, Span away, double capacityKwh) {
    double energy = keys.get(ENERGY).kwh(capacityKwh);
    double leaveWith =
        keys.find(LEAVE_WITH)
            .map(level -> level.within(capacityKwh, keys.at(LEAVE_WITH)))
            .orElse(0.0);
    String key = keys.self().path();
    if (keys.get(AWAY).startsNow()) {
      // It has left already, so the trip reaches back a slot; `energy` is what is still to come.
      Span begun = new Span(-1, away.to());
      return new Storage.Trip(key, begun, energy * begun.length() / away.length(), leaveWith);
    }
    return new Storage.Trip(key, away, energy, leaveWith);
  }
}
