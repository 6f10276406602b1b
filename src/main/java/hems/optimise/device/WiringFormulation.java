package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Request;
import hems.optimise.model.Balance;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.plan.DeviceSchedule;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.InverterLoss;
import hems.scenario.Link;
import hems.scenario.Outage;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import java.util.List;
import java.util.function.Predicate;

/**
 * What lies between the devices and the meter, stated once all of them are on the balances. With x
 * the net power behind a DC-coupled inverter, a its intake from the house and s what they supply
 * it:
 *
 * <pre>
 * inverter: x = η × a − s, not both a and s, loss = (1 − η) × (a + s)
 * circuit:  −limit ≤ Σ share × power ≤ limit
 * outage:   the devices' net power = load not served − generation lost
 * </pre>
 */
public record WiringFormulation(Scenario scenario) {
  /** Serving the house comes before any optional run. */
  private static final Goal SERVING = new Goal(Goal.Rank.OPTIONAL_RUNS, Integer.MAX_VALUE);

  /** The formulation of a device whose power these rows settle. */
  public record Settled(Device device) implements Formulation {
    @Override
    public void markEdges(Edges edges) {}

    @Override
    public void addTo(Site site) {}

    @Override
    public DeviceSchedule schedule(Site site, Solution solution) {
      return DeviceSchedule.ofPower(device.name(), site.powerOf(device, solution));
    }
  }

  public void markEdges(Edges edges) {
    scenario.links(Link.Circuit.class).forEach(circuit -> edges.atChangesOf(circuit.limitKw()));
    scenario.outage().ifPresent(outage -> edges.atChangesOf(outage.isOut()));
    if (!scenario.devices(InverterLoss.class).isEmpty()) {
      scenario.time().all().slots().filter(this::paysToWaste).forEach(edges::aroundSlot);
    }
  }

  /**
   * Called before the balances are closed, with those of the inverters that belong to this site.
   */
  public void addTo(Site site, Predicate<Link> isHere) {
    scenario
        .devices(InverterLoss.class)
        .forEach(loss -> site.periods().forEach(period -> convert(site, period, loss)));
    scenario.links(Link.Inverter.class).stream()
        .filter(isHere)
        .forEach(inverter -> InverterFormulation.addTo(site, inverter));
    scenario.links(Link.Circuit.class).stream()
        .filter(isHere)
        .forEach(circuit -> limit(site, circuit));
    scenario
        .outage()
        .ifPresent(
            outage ->
                site.periods().stream()
                    .filter(period -> outage.covers(period.slot()))
                    .forEach(period -> island(site, period, outage)));
  }

  private void convert(Site site, Period period, InverterLoss loss) {
    LinearModel model = site.model();
    Sum behind = site.balance(period).power(loss.devices());
    Linear intake = model.upTo(loss.name() + " in", model.upperBound(behind) / loss.efficiency());
    Linear supply = model.upTo(loss.name() + " out", model.upperBound(Sum.of(-1, behind)));
    model.equal(loss.name() + " net", behind, Sum.of(loss.efficiency(), intake).minus(supply));
    site.disjunctions()
        .notBoth(loss.name() + " takes", period, paysToWaste(period.slot()), intake, supply);
    Sum lostKw = Sum.of(1 - loss.efficiency(), Sum.of(intake, supply));
    site.balance(period).take(loss, lostKw.isConstant() ? Linear.ZERO : lostKw);
    site.goals().add(Goal.of(Goal.Rank.SMOOTHING), period.hours(), Sum.of(2, lostKw));
  }

  private boolean paysToWaste(int slot) {
    return scenario.grid().buy().at(slot) < 0;
  }

  private static void limit(Site site, Link.Circuit circuit) {
    Request request =
        Request.missable(
                circuit.limitKey(),
                circuit.name(),
                "the circuit " + circuit.name() + " must keep to its limit",
                new Adjustment.Raise(circuit.limitKw(), "kW"),
                Goal.of(Goal.Rank.LIMITS))
            .as(Request.Kind.GRID_LIMIT);
    for (Period period : site.periods()) {
      Sum kw = new Sum();
      circuit
          .shares()
          .forEach((device, share) -> kw.plus(share, site.balance(period).power(List.of(device))));
      double mostKw = circuit.limitKw().at(period.slot());
      site.slacks().atMost(request, period.span(), period.hours(), kw, mostKw);
      site.slacks().atMost(request, period.span(), period.hours(), Sum.of(-1, kw), mostKw);
    }
  }

  /** Only load can go unserved, and only what cannot be turned down can be lost. */
  private void island(Site site, Period period, Outage outage) {
    LinearModel model = site.model();
    Balance balance = site.balance(period);
    Sum loadKw = new Sum();
    double firmKw = 0;
    for (Device device : scenario.devices()) {
      Sum kw = balance.power(List.of(device.name()));
      if (device.has(Device.Trait.CONSUMES) && model.upperBound(kw) > 0) {
        loadKw.plus(kw);
      }
      if (!(device instanceof Storage
          || (device instanceof Generator generator && generator.curtailable()))) {
        firmKw += Math.max(0, model.upperBound(Sum.of(-1, kw)));
      }
    }
    Linear unserved = model.upTo("not served", model.upperBound(loadKw));
    Linear lost = model.upTo("generation lost", firmKw);
    model.atMost("not served", unserved, loadKw);
    balance.give(outage, unserved);
    balance.take(outage, lost);
    model.between("outage", 0, balance.net(), 0);
    site.goals().add(SERVING, period.hours(), unserved);
    site.goals().add(Goal.of(Goal.Rank.SMOOTHING), 2 * period.hours(), lost);
  }
}
