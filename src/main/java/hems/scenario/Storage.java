package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.Span;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A battery, or a vehicle's. Power is on the house side. Its level follows {@link StorePhysics},
 * less what trips drain.
 *
 * @param selfDischarge the share of the level that is lost in an hour
 * @param wearCost per kWh discharged
 * @param trips in time order and without overlap; none for a battery
 * @param timer 1 in the slots in which an uncontrolled vehicle may charge, and 0 in the others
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
    Control control,
    StoreRules rules,
    Optional<Series> timer)
    implements EnergyStore {
  public Storage {
    trips = List.copyOf(trips);
  }

  /** Without a timer. */
  public Storage(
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
      Control control,
      StoreRules rules) {
    this(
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
        control,
        rules,
        Optional.empty());
  }

  /**
   * Stored energy. The initial level may lie outside the band from min to max. Where the band
   * varies in time, these are its lowest and its highest.
   *
   * @param finalKwh the least level at the end; empty if that is free
   * @param finalValue what each kWh at the end is worth; it steers the plan but is not billed
   * @param finalByDefault nobody asked for the final level, so it never makes a day impossible
   */
  public record Levels(
      double capacityKwh,
      double initialKwh,
      double minKwh,
      double maxKwh,
      OptionalDouble finalKwh,
      double finalValue,
      EndValue endValue,
      boolean finalByDefault) {
    public Levels(
        double capacityKwh,
        double initialKwh,
        double minKwh,
        double maxKwh,
        OptionalDouble finalKwh,
        double finalValue) {
      this(capacityKwh, initialKwh, minKwh, maxKwh, finalKwh, finalValue, EndValue.NONE, false);
    }

    public Levels from(double kwh) {
      return new Levels(
          capacityKwh, kwh, minKwh, maxKwh, finalKwh, finalValue, endValue, finalByDefault);
    }

    public Levels ending(OptionalDouble leastKwh, EndValue worth) {
      return new Levels(
          capacityKwh, initialKwh, minKwh, maxKwh, leastKwh, finalValue, worth, finalByDefault);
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
    GRID,
    /** Only in slots without import. */
    SURPLUS
  }

  /** Where discharge may go. */
  public enum Sink {
    ANY,
    HOME,
    /** Only in slots without export. */
    DEFICIT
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
    return StorePhysics.of(
        selfDischarge, charge.efficiency(), discharge.efficiency(), rules.runningLossKw(), hours);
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
        control,
        rules,
        timer);
  }

  public Storage with(StoreRules other) {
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
        control,
        other,
        timer);
  }

  /** Whether its ratings, its band and its sources' shares are all that bind it. */
  public boolean isPlain() {
    return rules.equals(StoreRules.NONE) && !hasMeterRules();
  }

  /** Whether what it may do depends on the meter, or on which other devices take power. */
  public boolean hasMeterRules() {
    return chargeFrom == Source.SURPLUS
        || dischargeTo == Sink.DEFICIT
        || !rules.neverFeeds().isEmpty();
  }

  /** Whether {@link StoreRules#eased} would let it do more. */
  boolean hasAllowances() {
    return selfDischarge > 0
        || charge.minKw > 0
        || !rules.charger().steps().isEmpty()
        || (levels.finalByDefault && levels.finalKwh.isPresent());
  }

  @Override
  public double minKwhIn(int slot) {
    return rules.in(slot, StoreRules.Bound.MIN_LEVEL, levels.minKwh);
  }

  @Override
  public double maxKwhIn(int slot) {
    return rules.in(slot, StoreRules.Bound.MAX_LEVEL, levels.maxKwh);
  }

  /** A slot's band holds at both of its edges. */
  public double lowestAfter(int slot) {
    return Math.max(minKwhIn(slot), minKwhIn(slot + 1));
  }

  public double highestAfter(int slot) {
    return Math.min(maxKwhIn(slot), maxKwhIn(slot + 1));
  }

  public double mostChargeKw(int slot) {
    return rules.in(slot, StoreRules.Bound.CHARGE_POWER, charge.maxKw);
  }

  public double mostDischargeKw(int slot) {
    return rules.in(slot, StoreRules.Bound.DISCHARGE_POWER, discharge.maxKw);
  }

  /** The ranges of charging power in a slot, by rising power; none while it is locked. */
  public List<Rating> chargeRanges(int slot) {
    double mostKw = mostChargeKw(slot);
    List<Rating> steps =
        rules.charger().steps().isEmpty()
            ? List.of(new Rating(0, mostKw))
            : rules.charger().steps();
    double leastKw = leastKw(charge, mostKw);
    return steps.stream()
        .map(step -> new Rating(Math.max(leastKw, step.minKw()), Math.min(mostKw, step.maxKw())))
        .filter(step -> step.maxKw() > 0 && step.minKw() <= step.maxKw())
        .toList();
  }

  public double leastDischargeKw(int slot) {
    return leastKw(discharge, mostDischargeKw(slot));
  }

  /** A fixed rate is whatever the slot's rating is. */
  private static double leastKw(Flow flow, double mostKw) {
    return flow.minKw >= flow.maxKw ? mostKw : flow.minKw;
  }

  /** What {@code keep_charging} asks in a slot: a power that exists, as far as its curve allows. */
  public double keepKw(int slot) {
    return rules.charger().curve().stream()
        .mapToDouble(StoreRules.Taper::kw)
        .reduce(keepStepKw(slot), Math::min);
  }

  /** The charger's step that meets {@code keep_charging}. So much may come from any source. */
  public double keepStepKw(int slot) {
    double keepKw = rules.charger().keepKw();
    return keepKw == 0 ? 0 : Rating.nextUp(chargeRanges(slot), keepKw).orElse(0);
  }

  /** The level above which its curve, and no longer its charger's steps, sets the power. */
  public double tapersAboveKwh() {
    return rules.charger().curve().stream()
        .filter(taper -> taper.kw() < charge.minKw)
        .mapToDouble(StoreRules.Taper::aboveKwh)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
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
        other,
        rules,
        timer);
  }

  public Storage onTimer(Series on) {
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
        control,
        rules,
        Optional.of(on));
  }

  public boolean timerAllows(int slot) {
    return timer.isEmpty() || timer.get().at(slot) > 0;
  }

  public boolean isAdaptive() {
    return control == Control.ADAPTIVE;
  }

  @Override
  public Storage map(SeriesMap change) {
    Storage changed = rules.varying().isEmpty() ? this : with(rules.map(key(), change));
    return timer.isEmpty()
        ? changed
        : changed.onTimer(change.apply(key() + ".timer", SeriesMap.Nature.SETTING, timer.get()));
  }

  @Override
  public Family family() {
    return Family.STORAGE;
  }

  @Override
  public Storage eased() {
    return hasAllowances() ? with(rules.withAllowances()) : this;
  }
}
