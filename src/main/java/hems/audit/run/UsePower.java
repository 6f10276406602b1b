package hems.audit.run;

import hems.scenario.Appliance;
import hems.scenario.Mode;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;

/** The power of an appliance that people switch, worked out from its uses. */
public final class UsePower {
  private UsePower() {}

  public static Series of(Appliance appliance, boolean withSaving, TimeGrid time) {
    PhaseTrace trace = new PhaseTrace(time.slots(), time.slotSeconds(), time.goneSeconds());
    for (Appliance.Use use : appliance.uses()) {
      long from = use.time().fromSecond();
      long end = use.time().toSecond();
      if (withSaving && appliance.saving().isPresent()) {
        from = traceThroughLastSaving(trace, use, appliance.saving().get());
      }
      trace.add(use.mode(), from, end);
    }
    return Series.of(trace.meanKw());
  }

  /** Traces a use as far as the end of its last saving time, and returns that second. */
  private static long traceThroughLastSaving(
      PhaseTrace trace, Appliance.Use use, Appliance.Saving saving) {
    Mode usual = use.mode();
    long reached = use.time().fromSecond();
    if (usual.equals(saving.mode())) {
      return reached;
    }
    for (Interval time : saving.times()) {
      long on = Math.max(time.fromSecond(), use.time().fromSecond());
      long off = Math.min(time.toSecond(), use.time().toSecond());
      if (on < off) {
        trace.add(usual, reached, on);
        trace.add(saving.mode(), on, off);
        reached = off;
      }
    }
    return reached;
  }
}
