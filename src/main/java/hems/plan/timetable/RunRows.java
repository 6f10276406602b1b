package hems.plan.timetable;

import hems.plan.PlannedRun;
import hems.scenario.Run;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rows of an appliance's run: its start, and each pause and resumption. */
final class RunRows {
  private RunRows() {}

  static List<Timetable.Row> of(PlannedRun run, TimeGrid time) {
    List<Timetable.Row> rows = new ArrayList<>();
    if (run.isLeftOut()) {
      return rows;
    }
    Optional<Run.Progress> progress = run.run().progress();
    DeviceAction next =
        progress
            .map(done -> done.paused() ? DeviceAction.RESUME : DeviceAction.RUN)
            .orElse(DeviceAction.START);
    int from = progress.isPresent() ? 0 : run.startSlot();
    for (Span pause : run.pauses()) {
      if (from < pause.from()) {
        rows.add(row(run, next, time.moment(from), time.moment(pause.from())));
      }
      rows.add(row(run, DeviceAction.PAUSE, time.moment(pause.from()), time.moment(pause.to())));
      next = DeviceAction.RESUME;
      from = pause.to();
    }
    rows.add(row(run, next, time.moment(from), run.finish(time)));
    return rows;
  }

  private static Timetable.Row row(
      PlannedRun run, DeviceAction action, ZonedDateTime from, ZonedDateTime to) {
    return new Timetable.Row(
        run.device(), from, to, Instruction.to(action).inMode(run.run().mode().name()));
  }
}
