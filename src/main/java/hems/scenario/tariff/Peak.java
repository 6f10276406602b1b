package hems.scenario.tariff;

import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The highest power of some intervals, and at least that of those which ended before the plan. */
public record Peak(List<DemandInterval> intervals, double soFarKw) {
  public Peak {
    intervals = List.copyOf(intervals);
  }

  /** Its height, given the energy that is imported in each stretch of slots. */
  public double kw(ToDoubleFunction<Span> importKwh, TimeGrid time) {
    double kw = soFarKw;
    for (DemandInterval interval : intervals) {
      kw = Math.max(kw, interval.countedKw(importKwh.applyAsDouble(interval.slots()), time));
    }
    return kw;
  }
}
