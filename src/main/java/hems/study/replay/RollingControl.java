package hems.study.replay;

import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Preference;
import hems.scenario.Scenario;
import hems.scenario.time.Span;
import hems.simulate.Following;
import hems.simulate.Policy;
import hems.simulate.Uncontrolled;
import hems.study.adaptive.CasePlanner;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One optimised case of a replay: plan on what is known, live by that plan, and plan again. */
final class RollingControl {
  private final Scenario whole;
  private final Case planCase;
  private final ReplayOptions options;
  private final SolveOptions solve;
  private final History history;
  private final Map<Status, Integer> plans = new EnumMap<>(Status.class);

  /** A house cannot stand still for want of a perfect plan, so every plan is a best effort. */
  RollingControl(
      Scenario whole, Case planCase, Plan uncontrolled, ReplayOptions options, SolveOptions solve) {
    this.whole = whole;
    this.planCase = planCase;
    this.options = options;
    this.solve = solve.withBestEffort();
    history = new History(uncontrolled);
  }

  /** Lives through the slots from one plan to the next. */
  void live(Span leg) {
    Plan past = history.plan();
    int notice = ReplayCalendar.slots(whole.time(), options.notice());
    List<PendingRun> open = PendingRun.open(past.runs(), whole.time(), leg.from(), notice);
    Span ahead = ahead(leg, open);
    List<PendingRun> requests =
        new OrdersAhead(whole)
            .released(open.stream().filter(request -> request.fits(ahead)).toList(), past.runs());
    Resumption house = new Resumption(whole, past, ahead, requests, notice, planCase);
    Knowledge known = new Knowledge(whole, options, ahead);
    // Putting off the storing costs the same on paper, but each new plan would put it off again.
    Preference prefer = whole.prefer().orElse(Preference.SELF_USE);
    Scenario expected = house.seenThrough(known).withOutlook(known).preferring(prefer);
    if (prefer != Preference.LOW_PEAK
        && ahead.to() < whole.time().slots()
        && !options.forecast().equals(Forecast.PERFECT)) {
      expected = OpenEnd.valued(expected);
    }
    Policy policy = new Following(expected, planCase, plan(expected), Following.Response.BALANCING);
    history.add(leg, policy.run(house.actual()), requests);
  }

  /** A plan reaches at least to the next, and far enough to hold the runs that may start before. */
  private Span ahead(Span leg, List<PendingRun> open) {
    int end =
        Math.max(leg.to(), leg.from() + ReplayCalendar.slots(whole.time(), options.lookAhead()));
    List<PendingRun> due =
        open.stream().filter(request -> request.run().window().from() < leg.to()).toList();
    for (PendingRun request : due) {
      int queue =
          due.stream()
              .filter(other -> other.device().equals(request.device()))
              .mapToInt(PendingRun::length)
              .sum();
      end = Math.max(end, Math.min(request.run().window().to(), leg.to() + queue));
    }
    return new Span(leg.from(), end).intersect(whole.time().all());
  }

  /** Where the optimiser gives no plan, the rules' plan stands in. */
  private Plan plan(Scenario expected) {
    Plan byRule = Uncontrolled.plan(expected);
    Outcome outcome = new CasePlanner(expected, planCase, byRule, solve).planToFollow();
    plans.merge(outcome.status(), 1, Integer::sum);
    return outcome instanceof Outcome.Planned planned ? planned.plan() : byRule;
  }

  Plan history() {
    return history.plan();
  }

  /** How many plans ended with each status. */
  Map<Status, Integer> plans() {
    return plans;
  }
}
