package hems.output.solve;

import hems.numeric.Epsilon;
import hems.output.format.Words;
import hems.output.html.Chart.Band;
import hems.output.html.Gantt.Bar;
import hems.output.html.Gantt.Kind;
import hems.output.html.Trace;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.plan.Thresholds;
import hems.scenario.Device;
import hems.scenario.EnergyStore;
import hems.scenario.Flexible;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** What the charts show of a device besides its columns. A type that is not named here has none. */
final class DeviceMarks {
  private DeviceMarks() {}

  /** A state's value at the plan's start; NaN if it is not known. */
  static double initial(Device device, Column column) {
    if (device instanceof EnergyStore store) {
      return store.levels().initialKwh();
    }
    if (device instanceof Thermal thermal) {
      for (int mass = 0; mass < thermal.masses().size(); mass++) {
        if (Column.temperatureOf(mass) == column) {
          return thermal.masses().get(mass).initialC();
        }
      }
    }
    return Double.NaN;
  }

  static List<Band> bands(Device device, DeviceSchedule schedule) {
    if (device instanceof EnergyStore store) {
      int slots = schedule.powerKw().size();
      Series least = Series.of(slots, store::minKwhIn);
      Series most = Series.of(slots, store::maxKwhIn);
      List<Band> allowed = List.of(Band.allowed(least, most));
      return Thresholds.areIn(schedule)
          ? Lists.followedBy(allowed, thresholds(schedule, least, most))
          : allowed;
    }
    if (device instanceof Thermal thermal) {
      return List.of(Band.allowed(thermal.comfort().minC(), thermal.comfort().maxC()));
    }
    return List.of();
  }

  /** The levels at which an adaptive battery departs from self-use. */
  private static List<Band> thresholds(DeviceSchedule schedule, Series least, Series most) {
    Series buyTo = schedule.column(Column.BUY_TO_KWH);
    Series sellTo = schedule.column(Column.SELL_TO_KWH);
    return List.of(
        new Band("buys", OptionalInt.of(Trace.BLUE), least, buyTo),
        new Band(
            "keeps in reserve",
            OptionalInt.of(Trace.YELLOW),
            buyTo,
            schedule.column(Column.RESERVE_KWH)),
        new Band(
            "stores no surplus",
            OptionalInt.of(Trace.WINE),
            schedule.column(Column.STORE_TO_KWH),
            sellTo),
        new Band("sells", OptionalInt.of(Trace.ORANGE), sellTo, most));
  }

  static List<Bar> bars(Device device, Plan plan) {
    if (device instanceof Storage storage) {
      return storage.trips().stream()
          .map(trip -> new Bar(Kind.AWAY, trip.away(), "away, " + Words.kwh(trip.energyKwh())))
          .toList();
    }
    if (device instanceof Flexible flexible) {
      return needs(flexible, plan.of(flexible).powerKw());
    }
    return runs(plan.runs().stream().filter(run -> run.device().equals(device.name())).toList());
  }

  private static List<Bar> needs(Flexible flexible, Series kw) {
    List<Bar> bars = new ArrayList<>();
    flexible.needs().forEach(need -> bars.add(new Bar(Kind.WINDOW, need.window(), "")));
    new Span(0, kw.size())
        .stretches(slot -> kw.at(slot) > Epsilon.MATERIAL)
        .forEach(on -> bars.add(new Bar(Kind.ON, on, "")));
    return bars;
  }

  private static List<Bar> runs(List<PlannedRun> runs) {
    List<Bar> bars = new ArrayList<>();
    for (PlannedRun run : runs) {
      bars.add(new Bar(Kind.WINDOW, run.run().window(), run.isLeftOut() ? "left out" : ""));
    }
    for (PlannedRun run : runs) {
      if (!run.isLeftOut()) {
        Span whole = new Span(run.startSlot(), run.endSlot());
        bars.add(new Bar(Kind.ON, whole, run.run().mode().name()));
        run.pauses().forEach(pause -> bars.add(new Bar(Kind.PAUSED, pause, "")));
      }
    }
    return bars;
  }
}
