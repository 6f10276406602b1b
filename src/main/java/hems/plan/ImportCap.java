package hems.plan;

import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import java.util.OptionalDouble;

/** The import that an adaptive battery keeps the house to. */
public final class ImportCap {
  private ImportCap() {}

  /** The grid's limit; under a demand charge also the peak that a plan pays for anyway. */
  public static Series of(Grid grid, Plan plan) {
    OptionalDouble paidKw =
        grid.charges().stream()
            .filter(Charge.Demand.class::isInstance)
            .mapToDouble(demand -> ((Charge.Demand) demand).freeKw())
            .min();
    double peakKw = Math.max(paidKw.orElse(Double.POSITIVE_INFINITY), plan.importKw().max());
    return grid.importLimit().kw().map(kw -> Math.min(kw, peakKw));
  }
}
