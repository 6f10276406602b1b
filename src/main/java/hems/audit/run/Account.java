package hems.audit.run;

import hems.plan.Violation;
import hems.scenario.Run;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An explanation of an appliance's columns up to some slot, as a chain of steps.
 *
 * @param reached the first slot that is not explained yet
 * @param freeFrom where the last run so far ends
 * @param placed the runs so far, by their index; never changed
 * @param strayed whether the last step put the power of the slot before {@code reached} down to no
 *     run
 * @param place of the run that the last step laid, if it laid one
 * @param violations what the last step breaks
 * @param doubt how much all steps together break; the least doubtful account is believed
 */
record Account(
    @Nullable Account before,
    int reached,
    int freeFrom,
    BitSet placed,
    boolean strayed,
    Optional<Place> place,
    List<Violation> violations,
    double doubt) {
  /** Where a run lies, from its start to its end. */
  record Place(Run run, Span slots) {}

  // Each weight outweighs any likely number of the next, so that a right plan is never accused.
  private static final double WRONG_POWER_IN_A_SLOT = 1e9;
  private static final double WRONG_TIMING = 1e7;
  private static final double MISSED_REQUEST = 1e4;
  private static final double OPTIONAL_RUN = 1;

  static Account start() {
    return new Account(null, 0, 0, new BitSet(), false, Optional.empty(), List.of(), 0);
  }

  /** A run comes next; {@code hint} adds to the doubt. */
  Account withRun(int index, Place where, List<Violation> broken, double hint) {
    int end = where.slots().to();
    BitSet more = (BitSet) placed.clone();
    more.set(index);
    return new Account(
        this, end, end, more, false, Optional.of(where), broken, doubt + hint + weight(broken));
  }

  /** No run is at work in a slot, though a mode cell or some power says so. */
  Account skipping(int slot, boolean hasPower) {
    double added = hasPower ? WRONG_POWER_IN_A_SLOT : MISSED_REQUEST;
    return new Account(
        this, slot + 1, freeFrom, placed, hasPower, Optional.empty(), List.of(), doubt + added);
  }

  /** The runs that are still missing are left out. */
  Account closed(List<Violation> leftOut, double hint) {
    double total = doubt + hint + weight(leftOut);
    return new Account(
        this, Integer.MAX_VALUE, freeFrom, placed, false, Optional.empty(), leftOut, total);
  }

  boolean isClosed() {
    return reached == Integer.MAX_VALUE;
  }

  /** All steps, from the last to the first. */
  List<Account> steps() {
    List<Account> steps = new ArrayList<>();
    for (Account step = this; step != null; step = step.before) {
      steps.add(step);
    }
    return steps;
  }

  private static double weight(List<Violation> violations) {
    return violations.stream().mapToDouble(Account::weight).sum();
  }

  private static double weight(Violation violation) {
    return switch (violation.rule()) {
      case PROGRAM_SHAPE -> WRONG_POWER_IN_A_SLOT * violation.when().length();
      case OPTIONAL_RUN_LEFT_OUT -> OPTIONAL_RUN;
      default -> violation.isRequest() ? MISSED_REQUEST : WRONG_TIMING;
    };
  }
}
