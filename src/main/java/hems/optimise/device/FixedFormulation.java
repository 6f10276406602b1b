package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.Solution;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.PlannedRun;
import hems.scenario.Device;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Optional;

/** A device whose schedule is settled before the optimiser starts. */
public record FixedFormulation(Device device, DeviceSchedule fixed, List<PlannedRun> fixedRuns)
    implements Formulation {
  @Override
  public void markEdges(Edges edges) {
    edges.atChangesOf(fixed.powerKw());
    heatKw().ifPresent(edges::atChangesOf);
  }

  @Override
  public void addTo(Site site) {
    fixedRuns.forEach(planned -> RunRequests.holdTo(site, planned));
    for (Period period : site.periods()) {
      site.balance(period).fix(device, fixed.powerKw().at(period.slot()));
      site.balance(period)
          .sources()
          .supplyOtherwise(Math.max(0, -fixed.powerKw().at(period.slot())));
      heatKw().ifPresent(kw -> site.heat().take(period, new Linear.Constant(kw.at(period.slot()))));
    }
  }

  private Optional<Series> heatKw() {
    return Optional.ofNullable(fixed.columns().get(Column.HEAT_KW));
  }

  @Override
  public DeviceSchedule schedule(Site site, Solution solution) {
    return fixed;
  }

  @Override
  public List<PlannedRun> runs(Solution solution) {
    return fixedRuns;
  }
}
