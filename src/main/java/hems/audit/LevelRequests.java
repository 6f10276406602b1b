package hems.audit;

import static hems.audit.finding.Quantity.KWH;

import hems.audit.finding.Findings;
import hems.audit.finding.Tolerance;
import hems.plan.Rule;
import hems.scenario.Storage;
import hems.scenario.time.Span;

/** The levels that a scenario asks of a store: its band, its departures and its end. */
record LevelRequests(StoreColumns store, Findings findings) {
  private static final int ABOVE = 1;
  private static final int BELOW = -1;

  void check() {
    Storage.Levels levels = store.storage().levels();
    double[] belowKwh = beyond(levels.minKwh(), BELOW, homeFrom());
    findings.eachSlot(
        Rule.MIN_LEVEL,
        KWH,
        slot -> belowKwh[slot],
        (amount, slot) -> "is " + amount + " below its min_level of " + KWH.of(levels.minKwh()));
    double[] aboveKwh = beyond(levels.maxKwh(), ABOVE, 0);
    findings.eachSlot(
        Rule.MAX_LEVEL,
        KWH,
        slot -> aboveKwh[slot],
        (amount, slot) -> "is " + amount + " above its max_level of " + KWH.of(levels.maxKwh()));
    for (Storage.Trip trip : store.storage().trips()) {
      double leastKwh = Math.max(trip.leaveWithKwh(), levels.minKwh() + trip.energyKwh());
      atLeast(Rule.LEAVE_WITH, trip.away().from(), leastKwh, "leaves", "that the trip asks for");
    }
    int end = store.time().slots();
    levels
        .finalKwh()
        .ifPresent(kwh -> atLeast(Rule.FINAL_LEVEL, end, kwh, "ends", "that final_level asks for"));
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
  private double[] beyond(double edgeKwh, int side, int first) {
    double[] beyondKwh = new double[store.time().slots()];
    double marginKwh = first == 0 ? 0 : Tolerance.CELL;
    boolean beenInside = side * (store.levelAt(first) - edgeKwh) <= -marginKwh;
    for (int slot = first; slot < beyondKwh.length; slot++) {
      double kwh = side * (store.levelAfter(slot) - edgeKwh);
      if (beenInside || side * store.kw(slot) > Tolerance.CELL) {
        beyondKwh[slot] = kwh;
      }
      beenInside |= kwh <= -Tolerance.CELL;
    }
    return beyondKwh;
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
