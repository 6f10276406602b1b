package hems.study.state;

import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Edges;
import hems.optimise.model.Period;
import hems.optimise.model.Settlement;
import hems.optimise.model.Site;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Settles a model as usual, but before its cost makes least Σ |power − earlier power| × hours for
 * some devices. So their decisions stand wherever they still work.
 *
 * @param earlierKw by device, for the first slots of the plan
 */
record LeastChange(Settlement usual, Map<String, Series> earlierKw) implements Settlement {
  /** Every request matters more. */
  private static final Goal GOAL = new Goal(Goal.Rank.RECOVERY, Integer.MIN_VALUE);

  @Override
  public void markEdges(Edges edges) {
    usual.markEdges(edges);
    for (Series kw : earlierKw.values()) {
      IntStream.range(0, kw.size())
          .filter(slot -> slot + 1 == kw.size() || kw.at(slot) != kw.at(slot + 1))
          .forEach(slot -> edges.atEndsOf(new Span(0, slot + 1)));
    }
  }

  @Override
  public void open(Site site) {
    usual.open(site);
  }

  @Override
  public void addTo(Site site) {
    usual.addTo(site);
    earlierKw.forEach(
        (device, kw) -> {
          String name = "change of " + device;
          for (Period period : site.periodsIn(new Span(0, kw.size()))) {
            Sum power = site.balance(period).power(List.of(device));
            Variable changeKw = site.model().variable(name, 0, Double.POSITIVE_INFINITY);
            site.model().atMost(name, Sum.of(power).minus(changeKw), kw.at(period.slot()));
            site.model().atLeast(name, Sum.of(power).plus(changeKw), kw.at(period.slot()));
            site.goals().add(GOAL, period.hours(), changeKw);
          }
        });
  }
}
