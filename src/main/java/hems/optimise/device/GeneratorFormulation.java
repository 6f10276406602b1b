package hems.optimise.device;

import hems.milp.Linear;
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
import hems.scenario.Generator;
import hems.scenario.Scenario;

/** Generation in use = available − curtailed. Each kWh in use earns its payment and costs wear. */
public record GeneratorFormulation(Generator generator, Scenario scenario) implements Formulation {
  @Override
  public void markEdges(Edges edges) {
    edges.atChangesOf(generator.availableKw());
    edges.atChangesOf(generator.payment());
  }

  @Override
  public void addTo(Site site) {
    Request uncurtailed =
        Request.property(
            generator.key() + ".curtailable",
            generator.name(),
            new Adjustment.Switch("true", "kW"));
    for (Period period : site.periods()) {
      double available = generator.availableKw().at(period.slot());
      double clipped = InverterFormulation.clippedKw(scenario, generator, period.slot());
      boolean mayCurtail = generator.curtailable() || site.slacks().mayGive(uncurtailed);
      Linear curtailed =
          site.model()
              .upTo(
                  generator.name() + " curtailed",
                  mayCurtail ? available : Math.min(available, clipped));
      if (!generator.curtailable() && available > 0) {
        Linear allowed = site.slacks().of(uncurtailed, period, available);
        site.model().atMost(uncurtailed.key(), Sum.of(curtailed).plus(-clipped), allowed);
      }
      Sum inUse = Sum.of(-1, curtailed).plus(available);
      Balance balance = site.balance(period);
      balance.fix(generator, -available);
      balance.take(generator, curtailed);
      balance.sources().generate(inUse);
      site.goals()
          .addCost(
              (generator.wearCost() - generator.payment().at(period.slot())) * period.hours(),
              inUse);
      site.goals().add(Goal.of(Goal.Rank.SMOOTHING), period.hours(), curtailed);
    }
  }

  @Override
  public DeviceSchedule schedule(Site site, Solution solution) {
    return DeviceSchedule.ofPower(generator.name(), site.powerOf(generator, solution));
  }
}
