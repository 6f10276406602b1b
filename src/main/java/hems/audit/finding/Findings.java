package hems.audit.finding;

import hems.plan.Rule;
import hems.plan.Violation;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Collects one device's violations, and words them alike: "device, time: what is wrong". */
public record Findings(TimeGrid time, String device, List<Violation> list) {
  /** Says what is wrong, given the amount in words and the slot in which it is worst. */
  @FunctionalInterface
  public interface Wording {
    String of(String amount, int worstSlot);
  }

  public void add(Rule rule, Span when, double amount, Quantity unit, String what) {
    String moment = when.isEmpty() ? time.describe(when.from()) : time.describe(when);
    String message = device + ", " + moment + ": " + what;
    list.add(new Violation(rule, device, when, amount, unit.symbol(), message));
  }

  /** Checks a value that one cell holds, in every slot. */
  public void eachSlot(Rule rule, Quantity unit, IntToDoubleFunction excess, Wording wording) {
    eachSlot(rule, unit, Tolerance.CELL, excess, wording);
  }

  /** Adds a violation for each stretch of slots whose excess is above the tolerance. */
  public void eachSlot(
      Rule rule, Quantity unit, double tolerance, IntToDoubleFunction excess, Wording wording) {
    for (Span stretch : stretches(time.all(), tolerance, excess)) {
      addWorst(rule, unit, stretch, excess, wording);
    }
  }

  public void addWorst(
      Rule rule, Quantity unit, Span stretch, IntToDoubleFunction excess, Wording wording) {
    int worst = stretch.from();
    double least = Double.POSITIVE_INFINITY;
    for (int slot = stretch.from(); slot < stretch.to(); slot++) {
      least = Math.min(least, excess.applyAsDouble(slot));
      if (excess.applyAsDouble(slot) > excess.applyAsDouble(worst)) {
        worst = slot;
      }
    }
    double amount = excess.applyAsDouble(worst);
    String words = (amount - least > Tolerance.CELL ? "up to " : "") + unit.of(amount);
    add(rule, stretch, amount, unit, wording.of(words, worst));
  }

  /** The longest stretches in which the excess is above the tolerance, or is not a number. */
  public static List<Span> stretches(Span within, double tolerance, IntToDoubleFunction excess) {
    List<Span> stretches = new ArrayList<>();
    int from = within.from();
    for (int slot = within.from(); slot <= within.to(); slot++) {
      if (slot == within.to() || excess.applyAsDouble(slot) <= tolerance) {
        if (from < slot) {
          stretches.add(new Span(from, slot));
        }
        from = slot + 1;
      }
    }
    return stretches;
  }
}
