package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Request;
import hems.optimise.model.Balance;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.scenario.Device;
import hems.scenario.Link;
import hems.scenario.Scenario;
import hems.scenario.Switching;
import hems.text.Lists;
import java.util.List;

/** The rules between the appliances of a house under full control. */
public record LinkFormulation(Scenario scenario, List<Formulation> devices) {
  public void markEdges(Edges edges) {
    if (!scenario.links(Link.OneAtATime.class).isEmpty()) {
      edges.aroundEverySlot();
    }
  }

  public void addTo(Site site) {
    scenario.links(Link.Order.class).forEach(order -> keepOrder(site, order));
    scenario.links(Link.OneAtATime.class).forEach(group -> takeTurns(site, group));
  }

  /**
   * In every slot t: "then" has started by t ≤ "first" has finished by t, and that ≤ "then" has
   * started by t + gap, unless it is left out.
   */
  private void keepOrder(Site site, Link.Order order) {
    RunFormulation first = run(order.first(), order.firstRun());
    RunFormulation then = run(order.then(), order.thenRun());
    Request after = Request.removable("devices." + order.then() + ".after", order.then());
    Request soon = Request.removable("devices." + order.then() + ".max_gap", order.then());
    Linear anyOrder = site.slacks().of(after, then.reach(), 1, 1);
    for (int slot = then.reach().from(); slot < then.reach().to(); slot++) {
      site.model()
          .atMost(after.key(), then.startedBy(slot), Sum.of(first.finishedBy(slot), anyOrder));
    }
    if (order.maxGapSeconds() < Switching.LONG) {
      Sum excused =
          Sum.of(Linear.ONE, anyOrder, site.slacks().of(soon, then.reach(), 1, 1))
              .minus(then.happens());
      int gap = (int) (order.maxGapSeconds() / site.time().slotSeconds());
      for (int slot = first.reach().from(); slot <= first.reach().to(); slot++) {
        site.model()
            .atMost(
                soon.key(), first.finishedBy(slot), Sum.of(then.startedBy(slot + gap), excused));
      }
    }
  }

  private void takeTurns(Site site, Link.OneAtATime group) {
    Request request =
        Request.missable(
            "one_at_a_time." + group.name(),
            group.name(),
            Lists.listed(group.devices()) + " may not run together",
            new Adjustment.Switch("null", "devices"),
            Goal.of(Goal.Rank.LIMITS));
    for (Period period : site.periods()) {
      Sum busy = new Sum();
      group.devices().forEach(name -> busy.plus(isBusy(site, site.balance(period), name)));
      site.slacks().atMost(request, period.span(), period.hours(), busy, 1);
    }
  }

  /** A device without a switch of its own gets one. */
  private Linear isBusy(Site site, Balance balance, String name) {
    Sum power = balance.power(List.of(name));
    double mostKw = site.model().upperBound(power);
    if (power.isConstant() || mostKw <= 0) {
      return mostKw > 0 ? Linear.ONE : Linear.ZERO;
    }
    if (formulationOf(name).isSwitched()) {
      return balance.running(name);
    }
    Variable busy = site.model().binary(name + " has its turn");
    site.model().atMost(name + " has its turn", power, Sum.of(mostKw, busy));
    return busy;
  }

  private RunFormulation run(String appliance, int index) {
    return ((ControllableFormulation) formulationOf(appliance)).run(index);
  }

  private Formulation formulationOf(String name) {
    return devices.get(scenario.devices().stream().map(Device::name).toList().indexOf(name));
  }
}
