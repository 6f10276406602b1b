package hems.optimise.stochastic;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.grid.GridFormulation;
import hems.optimise.model.Balance;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.plan.DeviceSchedule;
import hems.plan.Risk;
import hems.plan.SlotTariff;
import hems.scenario.Generator;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A second stage without rows for the samples, for houses in which each slot can be billed alone. A
 * group's mean bill for a period is one polyline of the planned net power, thinned so that the
 * model does not grow with the samples. Hard limits and the stores' sources hold in every sample if
 * they hold in the hardest.
 */
final class CompactRecourse extends Recourse {
  /** What rounding leaves of a straight line. */
  private static final double LEAST_TOLERANCE = 1e-11;

  private final Resolution resolution;
  private final double[] overratings;

  CompactRecourse(List<Sample> samples, Risk risk, Resolution resolution) {
    super(samples, risk);
    this.resolution = resolution;
    overratings = new double[resolution.groups().size()];
  }

  @Override
  List<Group> close(Site site) {
    double standing = new SlotTariff(site.grid()).standingAmount();
    List<Sum> costs = resolution.groups().stream().map(group -> new Sum().plus(standing)).toList();
    for (Period period : site.periods()) {
      List<SlotBill> bills =
          samples().stream().map(sample -> new SlotBill(sample, period.slot())).toList();
      Variable planned = planned(site, period, bills);
      for (int group = 0; group < costs.size(); group++) {
        costs.get(group).plus(bill(site, period, planned, bills, group));
      }
    }
    List<Group> groups = new ArrayList<>();
    for (int group = 0; group < costs.size(); group++) {
      groups.add(new Group(resolution.groups().get(group).size(), costs.get(group)));
    }
    return groups;
  }

  private Linear bill(Site site, Period period, Variable planned, List<SlotBill> bills, int group) {
    LinearModel model = site.model();
    double fromKw = -model.upperBound(Sum.of(-1, planned));
    double toKw = model.upperBound(planned);
    List<Integer> members = resolution.groups().get(group);
    Polyline sum =
        Polyline.sum(members.stream().map(i -> bills.get(i).over(fromKw, toKw)).toList());
    double perHour = Math.max(LEAST_TOLERANCE, resolution.tolerance() / site.time().hours());
    Polyline.Thinned thinned = sum.thinned(perHour * members.size());
    double weight = period.hours() / members.size();
    overratings[group] += weight * thinned.mostAbove();
    return Sum.of(
        weight,
        new PolylineFormulation(site, thinned.line())
            .addTo(site.balance(period), planned, "bill of group " + group));
  }

  /** The net power of all that is decided ahead, within what every sample's limits allow. */
  private Variable planned(Site site, Period period, List<SlotBill> bills) {
    LinearModel model = site.model();
    Balance balance = site.balance(period);
    double leastKw =
        balance.fixedKw() - balance.given().stream().mapToDouble(model::upperBound).sum();
    Variable planned = model.variable("planned", leastKw, balance.mostImport(model));
    Grid grid = site.grid();
    if (!grid.importLimit().isSoft()) {
      double roomKw = bills.stream().mapToDouble(SlotBill::mostKw).min().orElseThrow();
      site.slacks()
          .atMost(
              GridFormulation.importRequest(grid), period.span(), period.hours(), planned, roomKw);
    }
    if (!grid.exportLimit().isSoft()) {
      double roomKw = -bills.stream().mapToDouble(SlotBill::leastKw).max().orElseThrow();
      Sum spare = Sum.of(-1, planned);
      site.slacks()
          .atMost(
              GridFormulation.exportRequest(grid), period.span(), period.hours(), spare, roomKw);
    }
    Linear exported = leanExport(site, period, planned);
    balance.close(model, Sum.of(planned, exported), exported);
    return planned;
  }

  /** The export with the least demand and the least generation, which bind the stores most. */
  private Linear leanExport(Site site, Period period, Variable planned) {
    if (!site.balance(period).sources().limitsExport()) {
      return Linear.ZERO;
    }
    int slot = period.slot();
    double demandKw =
        samples().stream().mapToDouble(each -> each.demandKw().at(slot)).min().orElseThrow();
    Sum surplus = Sum.of(-1, planned).plus(sureGenerationKw(slot) - demandKw);

    Linear exported = site.model().upTo("lean export", site.model().upperBound(surplus));
    site.model().atMost("lean export", surplus, exported);
    return exported;
  }

  @Override
  double overrating() {
    return Arrays.stream(overratings).max().orElseThrow();
  }

  @Override
  List<Response> responses(Site site, Solution solution) {
    double[] plannedKw =
        site.periods().stream()
            .mapToDouble(each -> solution.value(site.balance(each).net()))
            .toArray();
    return samples().stream().map(sample -> response(sample, site, plannedKw)).toList();
  }

  private static Response response(Sample sample, Site site, double[] plannedKw) {
    List<Generator> generators = sample.generators();
    double[][] powerKw = new double[generators.size()][site.time().slots()];
    double cost = sample.tariff().standingAmount();
    for (Period period : site.periods()) {
      SlotBill bill = new SlotBill(sample, period.slot());
      double kw = plannedKw[period.index()];
      cost += period.hours() * bill.cost(kw);
      Span span = period.span();
      for (int i = 0; i < powerKw.length; i++) {
        Arrays.fill(powerKw[i], span.from(), span.to(), 0 - bill.outputKw(generators.get(i), kw));
      }
    }
    List<DeviceSchedule> schedules = new ArrayList<>();
    for (int i = 0; i < powerKw.length; i++) {
      schedules.add(DeviceSchedule.ofPower(generators.get(i).name(), Series.of(powerKw[i])));
    }
    return new Response(schedules, cost);
  }
}
