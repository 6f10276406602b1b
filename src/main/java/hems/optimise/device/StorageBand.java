package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Amounts;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Request;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.scenario.EnergyStore;
import hems.scenario.Reach;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** What is asked of a store's level: its band, its trips and its end. */
final class StorageBand {
  /** Any run or trip matters more than the level at the end. */
  private static final Goal LEAST_URGENT = new Goal(Goal.Rank.UNMET, Integer.MIN_VALUE);

  /** The last goal before the cost. */
  static final Goal AS_NEAR_AS_IT_CAN = new Goal(Goal.Rank.RECOVERY, -1);

  private final Storage store;
  private final Storage.Levels levels;
  private final TimeGrid time;
  private final Request floor;
  private final Request ceiling;
  private final Optional<Recovery> recovery;
  private final List<Linear> tripEnergies = new ArrayList<>();

  StorageBand(Storage store, TimeGrid time) {
    this.store = store;
    this.time = time;
    levels = store.levels();
    Goal band = Goal.of(store.isVehicle() ? Goal.Rank.VEHICLE_BAND : Goal.Rank.BATTERY_BAND);
    Series floors = store.rules().varying().get(StoreRules.Bound.MIN_LEVEL);
    floor =
        floors == null
            ? least(store.key() + ".min_level", "must keep", levels.minKwh(), band)
            : Request.missable(
                store.key() + ".min_level",
                store.name(),
                store.name() + " must keep its min_level",
                new Adjustment.Shift(floors, -1, "kWh", 0),
                band);
    Series ceilings = store.rules().varying().get(StoreRules.Bound.MAX_LEVEL);
    // A ceiling that falls can be missed; one that holds still is never in the way of physics.
    ceiling =
        ceilings == null
            ? Request.rating(store.key() + ".max_level", store.name(), levels.maxKwh(), "kWh")
            : Request.missable(
                store.key() + ".max_level",
                store.name(),
                store.name() + " must keep to its max_level",
                new Adjustment.Shift(ceilings, 1, "kWh", 0),
                band);
    recovery = Recovery.ifNeeded(store, time);
  }

  boolean startsOutside() {
    return recovery.isPresent();
  }

  /** The energy that driving takes in each period away. */
  Map<Period, Sum> addTrips(Site site) {
    Map<Period, Sum> drains = new HashMap<>();
    for (Storage.Trip trip : store.trips()) {
      Request delivered =
          Request.missable(
              trip.key() + ".energy",
              store.name(),
              store.name() + " needs " + Amounts.about(trip.energyKwh()) + " kWh for its trip",
              new Adjustment.Lower(trip.energyKwh(), "kWh", 0),
              Goal.of(Goal.Rank.TRIP_ENERGY));
      Span away = trip.away().intersect(time.all());
      Sum energy =
          Sum.of(-1, site.slacks().of(delivered, away, trip.energyKwh(), 1)).plus(trip.energyKwh());
      tripEnergies.add(energy);
      for (Period period : site.periodsIn(away)) {
        drains.put(period, Sum.of(time.wholeSlots(period.span()) / trip.away().length(), energy));
      }
    }
    return drains;
  }

  /** min ≤ level ≤ max, from the time that a store which starts outside has got back. */
  void keep(Site site, Period period, Variable level, Linear charge, Linear discharge) {
    Linear outside =
        recovery.map(way -> way.outside(site, period, charge, discharge)).orElse(Linear.ZERO);
    boolean fromAbove = recovery.filter(Recovery::isFromAbove).isPresent();
    int last = period.span().to() - 1;
    Sum lifted = Sum.of(level, fromAbove ? Linear.ZERO : outside, leaked(site, period, discharge));
    Sum lowered = Sum.of(level).minus(fromAbove ? outside : Linear.ZERO);
    site.slacks().atLeast(floor, period.span(), period.hours(), lifted, store.lowestAfter(last), 0);
    site.slacks().atMost(ceiling, period.span(), period.hours(), lowered, store.highestAfter(last));
  }

  /**
   * How far below its floor a store may have leaked by a period's end, if it does not discharge.
   */
  private Linear leaked(Site site, Period period, Linear discharge) {
    if (!store.rules().eased()) {
      return Linear.ZERO;
    }
    double lostShare = 1 - store.physics(time.hours(new Span(0, period.span().to()))).retention();
    Linear kwh =
        site.model().upTo(store.name() + " leaked", lostShare * store.lowestAfter(period.slot()));
    site.disjunctions().notBoth(store.name() + " rests", period, false, kwh, discharge);
    return kwh;
  }

  /** At each departure, level ≥ leave_with and level ≥ min + trip energy; at the end, ≥ final. */
  void addTargets(Site site, List<Linear> levelAfter) {
    Goal unmet = Goal.of(Goal.Rank.UNMET);
    IntFunction<Linear> atEdge =
        edge ->
            edge == 0
                ? new Linear.Constant(levels.initialKwh())
                : levelAfter.get(site.periodOf(edge - 1).index());
    for (Reach reach : store.rules().reach()) {
      ReachRows.add(
          site, reach, least(reach.key() + ".level", "needs", reach.least(), unmet), atEdge, 0);
    }
    for (int i = 0; i < store.trips().size(); i++) {
      Storage.Trip trip = store.trips().get(i);
      int leaves = trip.away().from();
      if (leaves >= 0 && leaves <= time.slots()) {
        Span moment = new Span(leaves, leaves);
        Linear level = atEdge.apply(leaves);
        Request full = least(trip.key() + ".leave_with", "needs", trip.leaveWithKwh(), unmet);
        site.slacks().atLeast(full, moment, 1, level, trip.leaveWithKwh(), 0);
        Sum spare = Sum.of(level).minus(tripEnergies.get(i));
        site.model().atLeast(trip.key(), spare, 0);
        site.slacks().atLeast(floor, moment, 1, spare, levels.minKwh(), 0);
      }
    }
    levels.finalKwh().ifPresent(kwh -> endWith(site, levelAfter.get(levelAfter.size() - 1), kwh));
  }

  private void endWith(Site site, Linear level, double kwh) {
    if (levels.finalByDefault() && store.rules().eased()) {
      endAsNearAsItCan(site, store, level, kwh);
      return;
    }
    Request request = least(store.key() + ".final_level", "must end with", kwh, LEAST_URGENT);
    site.slacks().atLeast(request, new Span(time.slots(), time.slots()), 1, level, kwh, 0);
  }

  static void endAsNearAsItCan(Site site, EnergyStore store, Linear level, double kwh) {
    Linear shortKwh = site.model().upTo(store.name() + " ends short", kwh);
    site.goals().add(AS_NEAR_AS_IT_CAN, 1, shortKwh);
    site.model().atLeast(store.name() + " ends", Sum.of(level, shortKwh), kwh);
  }

  private Request least(String key, String verb, double kwh, Goal goal) {
    return Request.missable(
        key,
        store.name(),
        store.name() + " " + verb + " " + Amounts.about(kwh) + " kWh",
        new Adjustment.Lower(kwh, "kWh", levels.capacityKwh()),
        goal);
  }
}
