package hems.optimise.search;

import hems.milp.Solution;
import hems.optimise.device.InverterFormulation;
import hems.optimise.device.LinkFormulation;
import hems.optimise.device.StorageFormulation;
import hems.optimise.elastic.Elasticity;
import hems.optimise.model.Detail;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Settlement;
import hems.optimise.model.Site;
import hems.plan.Case;
import hems.plan.Plan;
import hems.scenario.Link;
import hems.scenario.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The whole MILP of one problem, and the way back from its answer to a plan. */
public final class HouseModel {
  private final Site site;
  private final List<Formulation> devices;
  private final Settlement settlement;

  public HouseModel(Problem problem, Elasticity leeway, Detail detail) {
    Scenario scenario = problem.scenario();
    devices = scenario.devices().stream().map(new Formulations(problem, leeway)::of).toList();
    settlement = problem.settlement().get();
    Edges edges = new Edges(scenario.time());
    devices.forEach(device -> device.markEdges(edges));
    Optional<LinkFormulation> links =
        problem.planCase() == Case.FULL_CONTROL
            ? Optional.of(new LinkFormulation(scenario, devices))
            : Optional.empty();
    links.ifPresent(rules -> rules.markEdges(edges));
    settlement.markEdges(edges);
    detail.markEdges(edges);
    site = new Site(scenario, edges.periods(), leeway, detail);
    settlement.open(site);
    // Stores come last: what they can take from generation depends on the other devices.
    devices.stream()
        .sorted(Comparator.comparing(device -> device instanceof StorageFormulation))
        .forEach(device -> device.addTo(site));
    scenario
        .links(Link.Inverter.class)
        .forEach(inverter -> InverterFormulation.addTo(site, inverter));
    links.ifPresent(rules -> rules.addTo(site));
    site.heat().close(site.model());
    settlement.addTo(site);
    site.disjunctions().roundCountsTogether();
  }

  public Settlement settlement() {
    return settlement;
  }

  public Site site() {
    return site;
  }

  Plan plan(Solution solution) {
    return Plan.balanced(
        site.time().slots(),
        devices.stream().map(device -> device.schedule(site, solution)).toList(),
        devices.stream().flatMap(device -> device.runs(solution).stream()).toList());
  }
}
