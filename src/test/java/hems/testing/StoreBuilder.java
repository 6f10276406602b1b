package hems.testing;

import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Builds a store: lossless, with its whole capacity in use and a free final level, by default. */
public final class StoreBuilder {
  private final String name;
  private final double capacityKwh;
  private final double initialKwh;
  private final double chargeKw;
  private final List<Storage.Trip> trips = new ArrayList<>();
  private Storage.Habit habit = Storage.Habit.SELF_CONSUMPTION;
  private Storage.Source source = Storage.Source.ANY;
  private Storage.Sink sink = Storage.Sink.ANY;
  private OptionalDouble finalKwh = OptionalDouble.empty();
  private double dischargeKw;
  private double minKwh;
  private double maxKwh;
  private double finalValue;
  private double leastChargeKw;
  private double leastDischargeKw;
  private double chargeEfficiency = 1;
  private double dischargeEfficiency = 1;
  private double selfDischarge;
  private double wearCost;

  private StoreBuilder(String name, double capacityKwh, double initialKwh, double chargeKw) {
    this.name = name;
    this.capacityKwh = capacityKwh;
    this.initialKwh = initialKwh;
    this.chargeKw = chargeKw;
    this.maxKwh = capacityKwh;
  }

  public static StoreBuilder battery(
      String name, double capacityKwh, double initialKwh, double kw) {
    return new StoreBuilder(name, capacityKwh, initialKwh, kw).dischargeKw(kw);
  }

  public static StoreBuilder vehicle(
      String name, double capacityKwh, double initialKwh, double chargeKw) {
    StoreBuilder vehicle = new StoreBuilder(name, capacityKwh, initialKwh, chargeKw);
    vehicle.habit = Storage.Habit.CHARGE_ON_ARRIVAL;
    return vehicle;
  }

  public StoreBuilder idle() {
    habit = Storage.Habit.IDLE;
    return this;
  }

  public StoreBuilder dischargeKw(double kw) {
    dischargeKw = kw;
    return this;
  }

  public StoreBuilder band(double lowKwh, double highKwh) {
    minKwh = lowKwh;
    maxKwh = highKwh;
    return this;
  }

  public StoreBuilder finalLevel(double kwh) {
    finalKwh = OptionalDouble.of(kwh);
    return this;
  }

  public StoreBuilder finalValue(double perKwh) {
    finalValue = perKwh;
    return this;
  }

  public StoreBuilder leastKw(double charging, double discharging) {
    leastChargeKw = charging;
    leastDischargeKw = discharging;
    return this;
  }

  public StoreBuilder efficiency(double charging, double discharging) {
    chargeEfficiency = charging;
    dischargeEfficiency = discharging;
    return this;
  }

  public StoreBuilder selfDischarge(double perHour) {
    selfDischarge = perHour;
    return this;
  }

  public StoreBuilder wearCost(double perKwh) {
    wearCost = perKwh;
    return this;
  }

  public StoreBuilder chargeFrom(Storage.Source value) {
    source = value;
    return this;
  }

  public StoreBuilder dischargeTo(Storage.Sink value) {
    sink = value;
    return this;
  }

  public StoreBuilder trip(int fromSlot, int toSlot, double energyKwh, double leaveWithKwh) {
    String key = "devices." + name + ".trips." + trips.size();
    trips.add(new Storage.Trip(key, new Span(fromSlot, toSlot), energyKwh, leaveWithKwh));
    return this;
  }

  public Storage build() {
    return new Storage(
        name,
        new Storage.Levels(capacityKwh, initialKwh, minKwh, maxKwh, finalKwh, finalValue),
        new Storage.Flow(leastChargeKw, chargeKw, chargeEfficiency),
        new Storage.Flow(leastDischargeKw, dischargeKw, dischargeEfficiency),
        source,
        sink,
        selfDischarge,
        wearCost,
        habit,
        trips,
        Storage.Control.SCHEDULE,
        StoreRules.NONE);
  }
}
