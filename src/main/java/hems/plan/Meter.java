package hems.plan;

import hems.scenario.Series;
import hems.scenario.Span;
import hems.scenario.TimeGrid;

/** Sums of power over time. */
record Meter(TimeGrid time) {
  double kwh(Series kw) {
    return kwh(kw, time.all());
  }

  double kwh(Series kw, Span span) {
    return span.intersect(time.all()).slots().mapToDouble(kw::at).sum() * time.slotHours();
  }

  double meanKw(Series kw, Span span) {
    return span.isEmpty() ? 0 : kwh(kw, span) / (span.length() * time.slotHours());
  }

  /** Σ power × rate × h, for a rate per kWh such as a price. */
  double weighted(Series kw, Series perKwh) {
    return kwh(Series.of(kw.size(), slot -> kw.at(slot) * perKwh.at(slot)));
  }

  double kwhAbove(Series kw, Series limitKw) {
    return kwh(Series.of(kw.size(), slot -> Math.max(0, kw.at(slot) - limitKw.at(slot))));
  }
}
