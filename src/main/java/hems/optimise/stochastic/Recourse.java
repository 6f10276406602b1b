package hems.optimise.stochastic;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.device.WiringFormulation;
import hems.optimise.elastic.Goal;
import hems.optimise.grid.GridFormulation;
import hems.optimise.model.Edges;
import hems.optimise.model.Period;
import hems.optimise.model.Settlement;
import hems.optimise.model.Site;
import hems.plan.DeviceSchedule;
import hems.plan.Risk;
import java.util.List;

/**
 * The second stage: given the planned net power, each sample imports, exports and curtails as suits
 * it. The samples are billed in groups, each at its mean cost c and with its share p of them:
 *
 * <pre>(1 − weight) × Σ p × c + weight × (η + Σ p × max(0, c − η) ÷ worst share)</pre>
 *
 * The least over η is the risk measure of the groups (Rockafellar and Uryasev, 2000). It is never
 * above that of the samples, and equal to it once no group has both dear and other days.
 */
abstract sealed class Recourse implements Settlement permits CompactRecourse, ExtensiveForm {
  /** The mean cost of so many samples. */
  record Group(int size, Linear cost) {}

  /** What the generators do in one sample, and what its second stage then costs. */
  record Response(List<DeviceSchedule> generators, double cost) {}

  private final List<Sample> samples;
  private final Risk risk;
  private final Sum modelledCost = new Sum();

  Recourse(List<Sample> samples, Risk risk) {
    this.samples = samples;
    this.risk = risk;
  }

  /** Closes the balances for all samples. */
  abstract List<Group> close(Site site);

  /** For each sample. */
  abstract List<Response> responses(Site site, Solution solution);

  /** By how much the model may overrate the cost of any plan. */
  abstract double overrating();

  List<Sample> samples() {
    return samples;
  }

  /** This stage's part of the model's objective. */
  Linear modelledCost() {
    return modelledCost;
  }

  @Override
  public void markEdges(Edges edges) {
    for (Sample sample : samples) {
      new GridFormulation(sample.day()).markEdges(edges);
      new WiringFormulation(sample.day()).markEdges(edges);
      sample.formulations().forEach(device -> device.markEdges(edges));
    }
  }

  /** A store that charges from generation can count only on what every sample offers. */
  @Override
  public void open(Site site) {
    for (Period period : site.periods()) {
      site.balance(period).sources().generate(new Linear.Constant(sureGenerationKw(period.slot())));
    }
  }

  double sureGenerationKw(int slot) {
    return samples.stream().mapToDouble(each -> each.offeredKw(slot)).min().orElseThrow();
  }

  @Override
  public void addTo(Site site) {
    List<Group> groups = close(site);
    for (Group group : groups) {
      modelledCost.plus((1 - risk.weight()) * share(group), group.cost());
    }
    if (risk.weight() > 0) {
      modelledCost.plus(risk.weight(), worstMean(site.model(), groups));
    }
    site.goals().addCost(1, modelledCost);
    site.goals().addLater(Goal.Rank.PEAK, () -> highestImport(site));
  }

  private Linear worstMean(LinearModel model, List<Group> groups) {
    if (groups.size() == 1) {
      return groups.get(0).cost();
    }
    Variable threshold =
        model.variable("dear from", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    Sum mean = Sum.of(threshold);
    for (Group group : groups) {
      Variable above = model.variable("dearer by", 0, Double.POSITIVE_INFINITY);
      model.atMost("dear days", group.cost(), Sum.of(threshold, above));
      mean.plus(share(group) / risk.worstShare(), above);
    }
    return mean;
  }

  private double share(Group group) {
    return (double) group.size() / samples.size();
  }

  /** Over all samples, with nothing curtailed. */
  private Linear highestImport(Site site) {
    Variable peak = site.model().variable("peak", 0, Double.POSITIVE_INFINITY);
    for (Period period : site.periods()) {
      int slot = period.slot();
      double mostKw =
          samples.stream()
              .mapToDouble(each -> each.demandKw().at(slot) - each.offeredKw(slot))
              .max()
              .orElseThrow();
      site.model().atMost("peak", site.balance(period).net().plus(mostKw), peak);
    }
    return peak;
  }
}
