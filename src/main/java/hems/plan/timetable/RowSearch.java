package hems.plan.timetable;

import hems.numeric.Epsilon;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Finds few instructions that take a device through its plan. Each is the one that reaches furthest
 * and still leaves the device where the plan has it, at the plan's cost and within its limits.
 */
final class RowSearch {
  /** So many changes of regime, and so many of power, are tried as a row's end. */
  private static final int MOST_ENDS = 16;

  private static final int MOST_ENDS_PAST_A_DAY = 3;

  /** Energy that may not shift can still be off by the rounding of a level and of a power. */
  private static final double ROUNDING_KWH = 0.01;

  private static final double ROUNDING_KW = 0.005;

  /** A shorter return to the usual mode is not worth two changes. */
  private static final long LEAST_USUAL_SECONDS = 3600;

  private final Follower follower;
  private final MeterTrack meter;
  private final boolean mayShift;
  private final TimeGrid time;
  private final double[] off;
  private final List<Instruction> bySlot = new ArrayList<>();

  RowSearch(Follower follower, MeterTrack meter, boolean mayShift, TimeGrid time) {
    this.follower = follower;
    this.meter = meter;
    this.mayShift = mayShift;
    this.time = time;
    off = follower.onPlan();
  }

  /** The instruction of each slot. The meter then has the device following them. */
  List<Instruction> bySlot() {
    while (bySlot.size() < time.slots()) {
      addRow(bySlot.size());
    }
    return bySlot;
  }

  private void addRow(int from) {
    Map<Instruction, Trial> tried = new HashMap<>();
    Function<Instruction, Trial> trials =
        instruction ->
            tried.computeIfAbsent(instruction, each -> new Trial(follower, each, from, off));
    for (int to : ends(from).descendingSet()) {
      Span span = new Span(from, to);
      Optional<Instruction> fitting = plainestThatFits(span, trials);
      if (fitting.isPresent()) {
        take(fitting.get(), span);
        return;
      }
    }
    Span slot = new Span(from, from + 1);
    take(
        Collections.min(
            follower.candidates(slot, off, trials),
            Comparator.comparingDouble(each -> miss(trials.apply(each), from))),
        slot);
  }

  /** The usual mode is the first candidate, and often spares the search for the others. */
  private Optional<Instruction> plainestThatFits(Span span, Function<Instruction, Trial> trials) {
    Optional<Instruction> usual = follower.usual();
    if (usual.isPresent() && fits(trials.apply(usual.get()), span)) {
      return usual;
    }
    return follower.candidates(span, off, trials).stream()
        .filter(each -> !usual.equals(Optional.of(each)) && fits(trials.apply(each), span))
        .findFirst();
  }

  private NavigableSet<Integer> ends(int from) {
    NavigableSet<Integer> ends = new TreeSet<>(List.of(from + 1));
    int regimes = 0;
    int powers = 0;
    for (int to = from + 1; regimes < mostEnds(to - from) && to <= time.slots(); to++) {
      if (to == time.slots() || follower.regime(to) != follower.regime(to - 1)) {
        regimes++;
        ends.add(to);
      } else if (powers < MOST_ENDS && (powerChangesAt(to) || meter.changesAt(to))) {
        powers++;
        ends.add(to);
      }
    }
    return ends;
  }

  /** A trial costs time with its length, and a row seldom spans many changes and over a day. */
  private int mostEnds(int slots) {
    return slots > time.slotsADay() ? MOST_ENDS_PAST_A_DAY : MOST_ENDS;
  }

  private boolean powerChangesAt(int slot) {
    return Math.abs(follower.plannedKw(slot) - follower.plannedKw(slot - 1)) > Epsilon.MATERIAL;
  }

  /** The slots are checked only as far as needed to see a trial fail. */
  private boolean fits(Trial trial, Span span) {
    double nearEnough = Math.max(meter.leeway().share, Math.min(1, follower.distance(off)));
    if (trial.reaches(span.to() - 1)
        && follower.distance(trial.offAfter(span.to() - 1)) > nearEnough) {
      return false;
    }
    double wear = 0;
    double shiftedKwh = 0;
    double share = Math.max(Leeway.NARROW.share, meter.leeway().share);
    for (int slot = span.from(); slot < span.to(); slot++) {
      double moreKw = trial.moreKw(slot);
      shiftedKwh += Math.max(0, Math.abs(moreKw) - share * ROUNDING_KW) * time.hours(slot);
      if ((!mayShift && shiftedKwh > share * ROUNDING_KWH)
          || !follower.allows(trial.instruction(), slot, moreKw, trial.offAfter(slot))
          || !meter.hasRoom(slot, follower.sign() * moreKw)) {
        return false;
      }
      wear += follower.wearPerHour(slot, moreKw) * time.hours(slot);
    }
    if (follower.distance(trial.offAfter(span.to() - 1)) > nearEnough) {
      return false;
    }
    double[] meterKw =
        span.slots().mapToDouble(slot -> follower.sign() * trial.moreKw(slot)).toArray();
    return meter.canAfford(meter.cost(span, meterKw) + wear);
  }

  /** Where nothing fits, the plan's own power is the safest. The rounding favours plain modes. */
  private static double miss(Trial trial, int slot) {
    return Precision.FINEST.amount(Math.abs(trial.moreKw(slot)));
  }

  /** Where the row's start or end makes no difference, the device stays in its usual mode. */
  private void take(Instruction instruction, Span span) {
    Instruction usual = follower.usual().orElse(instruction);
    double[] meterKw = new double[span.length()];
    double wear = 0;
    int first = span.to();
    int last = span.from();
    for (int slot = span.from(); slot < span.to(); slot++) {
      double usualKw = follower.obey(usual, slot, off.clone());
      double moreKw = follower.obey(instruction, slot, off);
      meterKw[slot - span.from()] = follower.sign() * moreKw;
      wear += follower.wearPerHour(slot, moreKw) * time.hours(slot);
      if (Math.abs(moreKw - usualKw) > Epsilon.PLAN_NOISE) {
        first = Math.min(first, slot);
        last = slot + 1;
      }
    }
    meter.add(span, meterKw, wear);
    long least = time.slotsFor(LEAST_USUAL_SECONDS);
    boolean wasUsual = span.from() > 0 && bySlot.get(span.from() - 1).equals(usual);
    Span needed =
        new Span(
            wasUsual || first - span.from() >= least ? first : span.from(),
            span.to() - last >= least ? last : span.to());
    span.slots().forEach(slot -> bySlot.add(needed.contains(slot) ? instruction : usual));
  }
}
