package hems.optimise.stochastic;

import hems.milp.Linear;
import hems.milp.Solution;
import hems.optimise.device.MeterRules;
import hems.optimise.device.WiringFormulation;
import hems.optimise.elastic.Goal;
import hems.optimise.grid.GridFormulation;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.plan.DeviceSchedule;
import hems.plan.Risk;
import hems.scenario.Device;
import hems.scenario.Link;
import hems.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A second stage in which each sample has its own generators, balances and tariff. It grows with
 * the samples, but takes any house.
 */
final class ExtensiveForm extends Recourse {
  private final List<Site> branches = new ArrayList<>();

  ExtensiveForm(List<Sample> samples, Risk risk) {
    super(samples, risk);
  }

  /** Whether a link's power may depend on the day. */
  static boolean isShared(Link link, Scenario scenario) {
    return link instanceof Link.Circuit
        || (link instanceof Link.Inverter inverter
            && scenario.devices().stream()
                .anyMatch(
                    device ->
                        device.has(Device.Trait.FOLLOWS_THE_DAY)
                            && inverter.devices().contains(device.name())));
  }

  @Override
  List<Group> close(Site site) {
    double[] sureKw =
        site.periods().stream().mapToDouble(p -> sureGenerationKw(p.slot())).toArray();
    Goal calm = Goal.of(Goal.Rank.SMOOTHING);
    List<Group> groups = new ArrayList<>();
    for (Sample sample : samples()) {
      Site branch = site.branch(sample.day());
      for (Period period : site.periods()) {
        // The sample's own generators take the place of what all have in common.
        branch.balance(period).sources().generate(new Linear.Constant(-sureKw[period.index()]));
      }
      fill(branch, sample);
      site.goals().add(calm, 1.0 / samples().size(), branch.goals().expression(calm));
      groups.add(new Group(1, branch.goals().expression(Goal.COST)));
      branches.add(branch);
    }
    return groups;
  }

  private static void fill(Site branch, Sample sample) {
    sample.formulations().forEach(device -> device.addTo(branch));
    new WiringFormulation(sample.day()).addTo(branch, link -> isShared(link, sample.day()));
    new GridFormulation(sample.day()).addTo(branch);
    MeterRules.addTo(branch);
  }

  @Override
  double overrating() {
    return 0;
  }

  @Override
  List<Response> responses(Site site, Solution solution) {
    return IntStream.range(0, branches.size())
        .mapToObj(sample -> response(sample, solution))
        .toList();
  }

  private Response response(int sample, Solution solution) {
    Site branch = branches.get(sample);
    return new Response(
        samples().get(sample).day().devices().stream()
            .filter(each -> each.isResource() && each.has(Device.Trait.FOLLOWS_THE_DAY))
            .map(each -> DeviceSchedule.ofPower(each.name(), branch.powerOf(each, solution)))
            .toList(),
        solution.value(branch.goals().expression(Goal.COST)));
  }
}
