package hems.scenario;

import hems.scenario.time.SeriesMap;
import hems.scenario.time.Span;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A battery, or a vehicle's. Power is on the house side. Its level follows {@link StorePhysics},
 * less what trips drain.
 *
 * @param selfDischarge the share of the level that is lost in an hour
 * @param wearCost per kWh discharged
 * @param trips in time order and without overlap; none for a battery
 */
public record Storage(
    String name,
    Levels levels,
    Flow charge,
    Flow discharge,
    Source chargeFrom,
    Sink dischargeTo,
    double selfDischarge,
    double wearCost,
    Habit uncontrolled,
    List<Trip> trips,
    Control control)
    implements EnergyStore {
  public Storage {
    trips = List.copyOf(trips);
  }

  /**
   * Stored energy. The initial level may lie outside the band from min to max.
   *
   * @param finalKwh the least level at the end; empty if that is free
   * @param finalValue what each kWh at the end is worth; it steers the plan but is not billed
   */
  public record Levels(
      double capacityKwh,
      double initialKwh,
      double minKwh,
      double maxKwh,
      OptionalDouble finalKwh,
      double finalValue,
      EndValue endValue) {
    public Levels(
        double capacityKwh,
        double initialKwh,
        double minKwh,
        double maxKwh,
        OptionalDouble finalKwh,
        double finalValue) {
      this(capacityKwh, initialKwh, minKwh, maxKwh, finalKwh, finalValue, EndValue.NONE);
    }

    public Levels from(double kwh) {
      return new Levels(capacityKwh, kwh, minKwh, maxKwh, finalKwh, finalValue, endValue);
    }

    public Levels ending(OptionalDouble leastKwh, EndValue worth) {
      return new Levels(capacityKwh, initialKwh, minKwh, maxKwh, leastKwh, finalValue, worth);
    }

    /** What ending at a level is worth, against ending where it began. */
    public double gainOfEndingAt(double kwh) {
      return finalValue * (kwh - initialKwh) + endValue.at(kwh) - endValue.at(initialKwh);
    }
  }

  /** What a plan tells a battery. */
  public enum Control {
    /** A power for each slot. */
    SCHEDULE,
    /** Four levels for each slot, between which it follows the meter. */
    ADAPTIVE
  }

  /** One direction of flow: in each slot its power is 0, or from {@code minKw} to {@code maxKw}. */
  public record Flow(double minKw, double maxKw, double efficiency) {}

  /** Where charge may come from. */
  public enum Source {
    ANY,
    GENERATION,
    GRID
  }

  /** Where discharge may go. */
  public enum Sink {
    ANY,
    HOME
  }

  /** What the store does in the uncontrolled case. Every vehicle charges on arrival. */
  public enum Habit {
    SELF_CONSUMPTION,
    IDLE,
    CHARGE_ON_ARRIVAL
  }

  /**
   * A time away.
   *
   * @param key its dotted path in the file
   * @param away grown to slot edges and not cut to the horizon. It begins before slot 0 if the
   *     vehicle has already left; then nothing is asked of its departure.
   * @param energyKwh drains evenly over all of {@code away}
   */
  public record Trip(String key, Span away, double energyKwh, double leaveWithKwh) {}

  @Override
  public StorePhysics physics(double hours) {
    return StorePhysics.of(selfDischarge, charge.efficiency(), discharge.efficiency(), hours);
  }

  public boolean isVehicle() {
    return uncontrolled == Habit.CHARGE_ON_ARRIVAL;
  }

  public Storage with(Levels otherLevels, List<Trip> otherTrips) {
    return new Storage(
        name,
        otherLevels,
        charge,
        discharge,
        chargeFrom,
        dischargeTo,
        selfDischarge,
        wearCost,
        uncontrolled,
        otherTrips,
        control);
  }

  public Storage under(Control other) {
    return new Storage(
        name,
        levels,
        charge,
        discharge,
        chargeFrom,
        dischargeTo,
        selfDischarge,
        wearCost,
        uncontrolled,
        trips,
        other);
  }

  public boolean isAdaptive() {
    return control == Control.ADAPTIVE;
  }

  @Override
  public Storage map(SeriesMap change) {
    return this;
  }

  @Override
  public Family family() {
    return Family.STORAGE;
  }
}
