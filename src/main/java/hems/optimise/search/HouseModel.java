package hems.optimise.search;

import hems.milp.Solution;
import hems.optimise.device.LinkFormulation;
import hems.optimise.device.MeterRules;
import hems.optimise.device.PreferenceFormulation;
import hems.optimise.device.WiringFormulation;
import hems.optimise.elastic.Elasticity;
import hems.optimise.model.Detail;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Settlement;
import hems.optimise.model.Site;
import hems.plan.Case;
import hems.plan.Plan;
import hems.scenario.Scenario;
import java.util.List;
import java.util.function.Predicate;

/** The whole MILP of one problem, and the way back from its answer to a plan. */
public final class HouseModel {
  private final Site site;
  private final List<Formulation> devices;
  private final Settlement settlement;

  public HouseModel(Problem problem, Elasticity elasticity, Detail detail) {
    Scenario scenario = problem.scenario();
    devices = scenario.devices().stream().map(new Formulations(problem, elasticity)::of).toList();
    settlement = problem.settlement().get();
    Edges edges = new Edges(scenario.time());
    devices.forEach(device -> device.markEdges(edges));
    // Resource-only keeps the appliances' uncontrolled schedules, so their links do not apply.
    boolean linked = problem.planCase() == Case.FULL_CONTROL;
    LinkFormulation links =
        new LinkFormulation(linked ? scenario : scenario.withLinks(List.of()), devices);
    links.markEdges(edges);
    WiringFormulation wiring = new WiringFormulation(scenario);
    wiring.markEdges(edges);
    settlement.markEdges(edges);
    detail.markEdges(edges);
    PreferenceFormulation preference = new PreferenceFormulation(scenario);
    preference.markEdges(edges);
    site = new Site(scenario, edges.periods(), elasticity, detail);
    settlement.open(site);
    Predicate<Formulation> second = Formulation::dependsOnGeneration;
    devices.stream().filter(second.negate()).forEach(device -> device.addTo(site));
    devices.stream().filter(second).forEach(device -> device.addTo(site));
    wiring.addTo(site, link -> true);
    links.addTo(site);
    site.heat().close(site.model());
    settlement.addTo(site);
    MeterRules.addTo(site);
    preference.addTo(site);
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
