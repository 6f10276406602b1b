package hems.audit;

import static hems.audit.finding.Quantity.KW;
import static hems.audit.finding.Quantity.MINUTES;

import hems.audit.finding.Findings;
import hems.audit.finding.Quantity;
import hems.plan.Rule;
import hems.scenario.Rating;
import hems.scenario.Switching;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The rating and the switching rules of anything that runs at a power of {@code kw}. */
record MachineRules(Findings findings, TimeGrid time, Series kw) {
  void rating(Rating rating, double tolerance) {
    rating(slot -> rating, tolerance);
  }

  void rating(IntFunction<Rating> rating, double tolerance) {
    findings.eachSlot(
        Rule.POWER_RATING,
        KW,
        tolerance,
        slot -> Math.max(-kw.at(slot), kw.at(slot) - rating.apply(slot).maxKw()),
        (amount, slot) ->
            kw.at(slot) < 0
                ? "runs backwards at " + amount
                : "runs " + amount + " above its power of " + KW.of(rating.apply(slot).maxKw()));
    leastPower(slot -> rating.apply(slot).minKw(), tolerance);
  }

  void leastPower(IntToDoubleFunction leastKw, double tolerance) {
    findings.eachSlot(
        Rule.LEAST_POWER,
        KW,
        tolerance,
        slot -> Math.min(kw.at(slot), leastKw.applyAsDouble(slot) - kw.at(slot)),
        (amount, slot) ->
            "runs at "
                + KW.of(kw.at(slot))
                + ", but cannot run below "
                + KW.of(leastKw.applyAsDouble(slot)));
  }

  /** Goes through the runs and rests. The first may have begun before the plan, or end with it. */
  void switching(Switching rules) {
    boolean on = rules.initial().on();
    long before = rules.initial().seconds();
    int from = 0;
    int starts = 0;
    for (int slot = 0; slot <= time.slots(); slot++) {
      if (slot == time.slots() || isOn(slot) != on) {
        Span stretch = new Span(from, slot);
        judge(rules, on, stretch, before + time.seconds(stretch));
        starts += !on && slot < time.slots() ? 1 : 0;
        on = !on;
        before = 0;
        from = slot;
      }
    }
    if (starts > rules.maxStarts()) {
      String what =
          "has "
              + (starts == 1 ? "1 start" : Quantity.STARTS.of(starts))
              + ", but may have "
              + rules.maxStarts();
      findings.add(Rule.MAX_STARTS, time.all(), starts - rules.maxStarts(), Quantity.STARTS, what);
    }
  }

  boolean isOn(int slot) {
    return kw.at(slot) > Switching.ON_ABOVE_KW;
  }

  private void judge(Switching rules, boolean on, Span stretch, long seconds) {
    long least = on ? rules.minOnSeconds() : rules.minOffSeconds();
    if (seconds < least && stretch.to() < time.slots()) {
      lasts(on ? Rule.MIN_ON_TIME : Rule.MIN_OFF_TIME, on, stretch, seconds, least);
    }
    if (on && seconds > rules.maxOnSeconds() && !stretch.isEmpty()) {
      lasts(Rule.MAX_ON_TIME, on, stretch, seconds, rules.maxOnSeconds());
    }
  }

  private void lasts(Rule rule, boolean on, Span stretch, long seconds, long limit) {
    String what =
        "%s for %s, but %s is %s"
            .formatted(
                on ? "runs" : "rests",
                MINUTES.of(seconds / 60.0),
                rule.label().replace('-', '_'),
                MINUTES.of(limit / 60.0));
    findings.add(rule, stretch, Math.abs(seconds - limit) / 60.0, MINUTES, what);
  }
}
