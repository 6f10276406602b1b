package hems.optimise.switching;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Request;
import hems.optimise.model.Rises;
import hems.optimise.model.Site;
import hems.scenario.Switching;
import hems.scenario.time.Span;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * A machine's binaries, one for each slot in which it may run, and its switching rules. With S the
 * number of starts up to and including a slot:
 *
 * <pre>
 * S(t) − S(t − 1)         ≥ on(t) − on(t − 1)
 * S(t) − S(t − least on)  ≤ on(t)
 * S(t) − S(t − least off) ≤ 1 − on(t − least off)
 * S(t) − S(t − longest)   ≥ on(t)
 * </pre>
 */
public final class OnOff {
  private final Site site;
  private final String subject;
  private final String key;
  private final Switching rules;
  private final List<Linear> on = new ArrayList<>();
  private final List<Linear> startsBy = new ArrayList<>();
  private boolean firm = true;

  /** {@code key} is the dotted path of the mapping that holds the rules. */
  public OnOff(Site site, String subject, String key, Switching rules, IntPredicate mayRun) {
    this.site = site;
    this.subject = subject;
    this.key = key;
    this.rules = rules;
    for (int slot = 0; slot < site.time().slots(); slot++) {
      on.add(
          mayRun.test(slot)
              ? site.model()
                  .timeline()
                  .at(slot * site.time().slotHours(), site.model().binary(key + " on"))
              : Linear.ZERO);
    }

    if (!rules.isFree()) {
      site.time().all().slots().forEach(this::addSlot);
      finishWhatIsUnderWay();
      limitStarts();
    }
    site.goals()
        .addLater(
            Goal.Rank.STARTS,
            () -> rules.isFree() ? Rises.of(site.model(), key + " starts", on(-1), on) : starts());
  }

  /**
   * Counts the slots on so far, hour by hour. Slots of like price are interchangeable, so branching
   * on one hardly moves the bound. How many there are before a peak or before sunset does.
   */
  void countSlots() {
    LinearModel model = site.model();
    int every = (int) Math.max(1, site.time().slotsFor(Duration.ofHours(1).toSeconds()));
    Sum soFar = new Sum();
    for (int slot = 0; slot < on.size(); slot++) {
      soFar.plus(on.get(slot));
      if (soFar.size() > every || (slot == on.size() - 1 && soFar.size() > 1)) {
        Variable count = model.integer(key + " count", 0, model.upperBound(soFar));
        model.equal(key + " count", count, soFar);
        model.timeline().milestone(count);
        soFar = Sum.of(count);
      }
    }
  }

  Switching rules() {
    return rules;
  }

  public Linear on(int slot) {
    if (slot >= 0) {
      return on.get(slot);
    }
    return rules.initial().on() ? Linear.ONE : Linear.ZERO;
  }

  /** Counted only where there are rules. */
  Linear starts() {
    return startsBy(startsBy.size() - 1);
  }

  /** Whether every rule holds as it is written. */
  boolean isFirm() {
    return firm;
  }

  private Linear startsBy(int slot) {
    return slot < 0 ? Linear.ZERO : startsBy.get(slot);
  }

  private void addSlot(int slot) {
    if (on(slot).equals(Linear.ZERO)) {
      startsBy.add(startsBy(slot - 1));
    } else {
      startsBy.add(site.model().variable(key + " starts", 0, slot + 1));
      site.model().atLeast(key + " starts", startsWithin(slot, 1), 0);
      site.model().atMost(key + " starts", on(slot), startsWithin(slot, 1).plus(on(slot - 1)));
    }
    // With a least time of one slot, the two rows say that a start is a change from off to on.
    keepLeast(
        "min_on_time",
        rules.minOnSeconds(),
        slot,
        length -> startsWithin(slot, length).minus(on(slot)));
    keepLeast(
        "min_off_time",
        rules.minOffSeconds(),
        slot,
        length -> startsWithin(slot, length).plus(on(slot - length)).plus(-1));
    long planned = site.time().seconds(new Span(0, slot + 1));
    long ranBefore = rules.initial().on() ? rules.initial().seconds() : 0;
    if (rules.maxOnSeconds() < Switching.LONG && ranBefore + planned > rules.maxOnSeconds()) {
      int longest =
          planned <= rules.maxOnSeconds()
              ? slot + 1
              : (int) (rules.maxOnSeconds() / site.time().slotSeconds());
      notAboveZero("max_on_time", slot, Sum.of(on(slot)).minus(startsWithin(slot, longest)));
    }
  }

  private void keepLeast(String rule, long seconds, int slot, IntFunction<Sum> excess) {
    int length = (int) site.time().slotsFor(seconds);
    // What began in a slot that had begun may need one slot more.
    length += slot == length && site.time().firstSlotsFor(seconds) > length ? 1 : 0;
    if (length > 1) {
      notAboveZero(rule, slot, excess.apply(length));
    }
    if (length <= 1 || site.slacks().mayGive(removal(rule))) {
      site.model().atMost(key + " starts", excess.apply(1), 0);
    }
  }

  private Sum startsWithin(int slot, int length) {
    return Sum.of(startsBy(slot)).minus(startsBy(slot - length));
  }

  /** A run or a rest that began before the plan lasts its least time. */
  private void finishWhatIsUnderWay() {
    Switching.State state = rules.initial();
    long least = state.on() ? rules.minOnSeconds() : rules.minOffSeconds();
    long left = Math.min(on.size(), site.time().firstSlotsFor(least - state.seconds()));
    Request goesOn =
        Request.missable(
            key + ".on_for",
            subject,
            subject + " must finish its least running time",
            new Adjustment.Switch("null", "min"),
            Goal.of(Goal.Rank.UNMET));
    for (int slot = 0; slot < left; slot++) {
      double minutes = site.time().seconds(slot) / 60.0;
      if (state.on()) {
        firm &= !site.slacks().mayGive(goesOn);
        site.slacks()
            .atLeast(goesOn, new Span(slot, slot + 1), 1, Sum.of(minutes, on(slot)), minutes, 0);
      } else {
        notAboveZero("min_off_time", slot, on(slot));
      }
    }
  }

  private void limitStarts() {
    site.goals().addCost(rules.startCost(), starts());
    if (rules.maxStarts() < on.size()) {
      Request request = removal("max_starts");
      site.slacks().atMost(request, site.time().all(), 1, starts(), rules.maxStarts());
    }
  }

  /** A row that an explanation may suggest dropping. */
  private void notAboveZero(String rule, int slot, Linear excess) {
    Linear give = site.slacks().of(removal(rule), new Span(slot, slot + 1), on.size(), 1);
    firm &= give.equals(Linear.ZERO);
    site.model().atMost(key + " " + rule, excess, give);
  }

  private Request removal(String rule) {
    return Request.removable(key + "." + rule, subject);
  }
}
