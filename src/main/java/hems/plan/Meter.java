package hems.plan;

import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;

/** Sums of power over time. They are plain loops, since a simulation bills very many days. */
record Meter(TimeGrid time) {
  double kwh(Series kw) {
    return kwh(kw, time.all());
  }

  double kwh(Series kw, Span span) {
    return time.kwh(kw, span);
  }

  /** Σ power × rate × h, for a rate per kWh such as a price. */
  double weighted(Series kw, Series perKwh) {
    double sum = 0;
    for (int slot = 0; slot < kw.size(); slot++) {
      sum += kw.at(slot) * perKwh.at(slot) * time.shareLeft(slot);
    }
    return sum * time.slotHours();
  }

  double kwhAbove(Series kw, Series limitKw) {
    double sum = 0;
    for (int slot = 0; slot < kw.size(); slot++) {
      sum += Math.max(0, kw.at(slot) - limitKw.at(slot)) * time.shareLeft(slot);
    }
    return sum * time.slotHours();
  }
}
