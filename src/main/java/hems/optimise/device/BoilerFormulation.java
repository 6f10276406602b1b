package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Request;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.optimise.switching.OnOff;
import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.Boiler;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.List;

/** Heat from least × on to its most, for heat ÷ efficiency of gas or electricity. */
public final class BoilerFormulation implements Formulation {
  private final Boiler boiler;
  private final List<Linear> heat = new ArrayList<>();

  public BoilerFormulation(Boiler boiler) {
    this.boiler = boiler;
  }

  @Override
  public void markEdges(Edges edges) {
    edges.atChangesOf(boiler.maxHeatKw());
    edges.atChangesOf(boiler.efficiency());
    boiler.gasPrice().ifPresent(edges::atChangesOf);
    if (boiler.isSwitched()) {
      edges.aroundEverySlot();
    }
  }

  @Override
  public void addTo(Site site) {
    // A boiler's rating is the heat that it gives, and a heat pump's the power that it takes.
    Series heatPerKw = boiler.burnsGas() ? boiler.efficiency().map(any -> 1) : boiler.efficiency();
    Request rated =
        Request.rating(
            boiler.key() + ".power",
            boiler.name(),
            boiler.maxHeatKw().at(0) / heatPerKw.at(0),
            "kW");
    for (Period period : site.periods()) {
      int slot = period.slot();
      double mostKw = boiler.maxHeatKw().at(slot);
      Sum extra = Sum.of(heatPerKw.at(slot), site.slacks().of(rated, period, 9 * mostKw));
      Linear kw =
          site.model().upTo(boiler.name() + " heat", mostKw + site.model().upperBound(extra));
      site.model().atMost(rated.key(), Sum.of(kw).minus(extra), mostKw);
      Sum taken = Sum.of(1 / boiler.efficiency().at(slot), kw);
      boiler
          .gasPrice()
          .ifPresentOrElse(
              price -> site.goals().addCost(price.at(slot) * period.hours(), taken),
              () -> site.balance(period).take(boiler, taken));
      site.goals().addCost(boiler.upkeepCost() * period.hours(), kw);
      site.heat().give(period, kw);
      heat.add(kw);
    }
    if (boiler.isSwitched()) {
      keepLeast(site);
    }
  }

  private void keepLeast(Site site) {
    LinearModel model = site.model();
    OnOff switches = new OnOff(site, boiler.name(), boiler.key(), boiler.switching(), slot -> true);
    double leastKw = boiler.minHeatKw();
    Request least =
        Request.property(
            boiler.key() + ".min_power", boiler.name(), new Adjustment.Lower(leastKw, "kW", 0));
    for (Period period : site.periods()) {
      Linear on = switches.on(period.slot());
      Linear kw = heat.get(period.index());
      model.atMost(least.key(), kw, Sum.of(model.upperBound(kw), on));
      model.atMost(
          least.key(), Sum.of(leastKw, on), Sum.of(kw, site.slacks().of(least, period, leastKw)));
    }
  }

  @Override
  public DeviceSchedule schedule(Site site, Solution solution) {
    return Schedules.ofBoiler(boiler, site.bySlot(heat, solution));
  }
}
