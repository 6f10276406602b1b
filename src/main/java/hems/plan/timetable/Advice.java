package hems.plan.timetable;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.scenario.Drive;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.text.Decimals;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.List;

/** A device's part in a plan, summed up in plain words. */
record Advice(TimeGrid time, Plan plan) {
  private static final int MOST_TIMES = 4;
  private static final long SHORT_BREAK_SECONDS = 30 * 60;

  List<String> mode(String name, List<Span> spans) {
    return spans.isEmpty() ? List.of() : List.of("mode " + name + " " + times(spans));
  }

  List<String> bothWays(Series kw) {
    return Lists.followedBy(flow("charge", kw), flow("discharge", kw.map(each -> -each)));
  }

  List<String> storage(Storage storage) {
    List<String> lines = new ArrayList<>(bothWays(plan.of(storage).powerKw()));
    if (lines.isEmpty()) {
      return List.of("stay idle");
    }
    String first = kwh(storage.levels().initialKwh());
    String last = kwh(plan.of(storage).column(Column.LEVEL_KWH).at(time.slots() - 1));
    String change = first.equals(last) ? "end with the same " : "go from " + first + " to ";
    lines.add(change + last + " stored");
    return lines;
  }

  List<String> thermal(Thermal thermal) {
    DeviceSchedule schedule = plan.of(thermal);
    List<String> lines = new ArrayList<>();
    for (Drive drive : thermal.drives()) {
      Series movedKw = schedule.column(Column.outputOf(drive));
      Series takenKw = Series.of(time.slots(), slot -> movedKw.at(slot) / drive.cop().at(slot));
      lines.addAll(
          flow(
              drive.isBooster() ? "boost with" : drive.heats() ? "heat with" : "cool with",
              takenKw));
    }
    Series degrees = schedule.column(Column.TEMPERATURE_C);
    String least = Decimals.fixed(degrees.stream().min().orElseThrow(), 1);
    String most = Decimals.fixed(degrees.max(), 1);
    lines.add((least.equals(most) ? "steady at " : "between " + least + " and ") + most + " °C");
    return lines;
  }

  String run(PlannedRun run) {
    String mode = " (" + run.run().mode().name() + ")";
    if (run.isLeftOut()) {
      return "leave out the run of " + time.describe(run.run().window()) + mode;
    }
    return (run.run().progress().isPresent() ? "go on " : "start ")
        + time.describe(run.startSlot())
        + ", finish "
        + time.describeEnd(run.startSlot(), run.finish(time))
        + (run.pauses().isEmpty() ? "" : ", pause " + times(run.pauses()))
        + mode;
  }

  /** How much flows, and when, in the slots where {@code kw} is positive. */
  List<String> flow(String verb, Series kw) {
    List<Span> stretches = time.all().stretches(slot -> kw.at(slot) > Epsilon.MATERIAL);
    if (stretches.isEmpty()) {
      return List.of();
    }
    String amount = kwh(time.kwh(kw.map(value -> Math.max(0, value)), time.all()));
    List<Span> shown = stretches.size() > MOST_TIMES ? withoutShortBreaks(stretches) : stretches;
    String manner = shown.size() < stretches.size() ? ", on and off " : ", ";
    return List.of(verb + " " + amount + manner + times(shown));
  }

  private List<Span> withoutShortBreaks(List<Span> stretches) {
    return Span.joined(stretches.stream(), SHORT_BREAK_SECONDS / time.slotSeconds());
  }

  private String times(List<Span> spans) {
    return String.join(", ", Lists.atMost(MOST_TIMES, time.describe(spans)));
  }

  private static String kwh(double energy) {
    return Decimals.atMost(energy, 2) + " kWh";
  }
}
