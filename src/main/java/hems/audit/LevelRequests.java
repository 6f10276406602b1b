package hems.audit;

import static hems.audit.finding.Quantity.KWH;

import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.Rule;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Span;
import java.util.function.IntToDoubleFunction;

/** The levels that a scenario asks of a store: its band, its departures and its end. */
record LevelRequests(Subject subject, StoreColumns store, Findings findings) {
  private static final int ABOVE = 1;
  private static final int BELOW = -1;

  void check() {
    Storage.Levels levels = store.storage().levels();
    double[] belowKwh = beyond(store.storage()::minKwhIn, BELOW, homeFrom());
    findings.eachSlot(
        Rule.MIN_LEVEL,
        KWH,
        slot -> belowKwh[slot],
        (amount, slot) ->
            "is "
                + amount
                + " below its min_level of "
                + KWH.of(store.levelAfter(slot) + belowKwh[slot]));
    double[] aboveKwh = beyond(store.storage()::maxKwhIn, ABOVE, 0);
    findings.eachSlot(
        Rule.MAX_LEVEL,
        KWH,
        slot -> aboveKwh[slot],
        (amount, slot) ->
            "is "
                + amount
                + " above its max_level of "
                + KWH.of(store.levelAfter(slot) - aboveKwh[slot]));
    for (Storage.Trip trip : store.storage().trips()) {
      double leastKwh = Math.max(trip.leaveWithKwh(), levels.minKwh() + trip.energyKwh());
      atLeast(Rule.LEAVE_WITH, trip.away().from(), leastKwh, "leaves", "that the trip asks for");
    }
    store
        .storage()
        .rules()
        .reach()
        .forEach(new ReachCheck(findings, Rule.REACH, KWH, store::levelAt)::check);
    levels.finalKwh().ifPresent(this::end);
  }

  /** A final level that nobody asked for holds only as far as it can be reached. */
  private void end(double finalKwh) {
    int end = store.time().slots();
    if (store.storage().levels().finalByDefault()
        && store.levelAt(end) > surelyReachableKwh(finalKwh) - Tolerance.ofCells(2)) {
      atLeast(Rule.DEFAULT_FINAL_LEVEL, end, finalKwh, "ends", "that it would end with by default");
    } else {
      atLeast(Rule.FINAL_LEVEL, end, finalKwh, "ends", "that final_level asks for");
    }
  }

  /**
   * By charging at full power throughout; 0 where the house or its charger may stand in the way.
   */
  private double surelyReachableKwh(double finalKwh) {
    Storage storage = store.storage();
    Scenario house = subject.scenario();
    Grid.Limit limit = house.grid().importLimit();
    if (!storage.isPlain()
        || storage.chargeFrom() != Storage.Source.ANY
        || storage.charge().minKw() > 0
        || house.isSharedLimitOn(storage)
        || (!limit.isSoft() && limit.kw().stream().anyMatch(Double::isFinite))) {
      return 0;
    }
    double kwh = store.levelAt(0);
    for (int slot = 0; slot < store.time().slots(); slot++) {
      double hours = store.time().hours(slot);
      kwh *= Math.pow(1 - storage.selfDischarge(), hours);
      double roomKwh = Math.max(0, storage.levels().maxKwh() - kwh);
      kwh +=
          store.isAway(slot)
              ? -store.tripKwh(slot)
              : Math.min(roomKwh, storage.charge().maxKw() * storage.charge().efficiency() * hours);
    }
    return Math.min(finalKwh, kwh);
  }

  /** The first slot after the trip that is under way at the start, or 0. */
  private int homeFrom() {
    return store.storage().trips().stream()
        .filter(trip -> trip.away().from() < 0)
        .mapToInt(trip -> Math.max(0, Math.min(trip.away().to(), store.time().slots())))
        .max()
        .orElse(0);
  }

  /**
   * How far the level is beyond one edge of the band, from {@code first} on. A store that starts
   * beyond it is excused until it has been inside, except where its own power drives it outwards.
   */
  private double[] beyond(IntToDoubleFunction boundKwh, int side, int first) {
    double[] beyondKwh = new double[store.time().slots()];
    double marginKwh = first == 0 ? 0 : Tolerance.CELL;
    boolean beenInside = side * (store.levelAt(first) - boundKwh.applyAsDouble(0)) <= -marginKwh;
    for (int slot = first; slot < beyondKwh.length; slot++) {
      double kwh =
          Math.max(
              side * (store.levelAfter(slot) - boundKwh.applyAsDouble(slot)),
              side * (store.levelAfter(slot) - boundKwh.applyAsDouble(slot + 1)));
      boolean drivenOut = side * store.kw(slot) > Tolerance.CELL;
      if (drivenOut || (beenInside && !(side == BELOW && hasOnlyLeaked(slot, kwh)))) {
        beyondKwh[slot] = kwh;
      }
      // Above its ceiling, a store is excused until it first charges.
      beenInside |=
          side == ABOVE
              ? store.kw(slot) > Tolerance.CELL && kwh <= Tolerance.CELL
              : kwh <= -Tolerance.CELL;
    }
    return beyondKwh;
  }

  /** Self-discharge may take a resting store below its floor. */
  private boolean hasOnlyLeaked(int slot, double belowKwh) {
    double lostShare =
        1
            - Math.pow(
                1 - store.storage().selfDischarge(), store.time().hours(new Span(0, slot + 1)));
    return belowKwh <= lostShare * (store.levelAfter(slot) + belowKwh) + Tolerance.CELL;
  }

  private void atLeast(Rule rule, int edge, double leastKwh, String verb, String reason) {
    if (edge < 0 || edge > store.time().slots()) {
      return;
    }
    double shortKwh = leastKwh - store.levelAt(edge);
    if (shortKwh > Tolerance.CELL) {
      String what =
          verb + " " + KWH.of(shortKwh) + " short of the " + KWH.of(leastKwh) + " " + reason;
      findings.add(rule, new Span(edge, edge), shortKwh, KWH, what);
    }
  }
}
