package hems.output.solve;

import hems.output.format.Content;
import hems.output.format.Csv;
import hems.output.format.Field;
import hems.plan.PlannedRun;
import hems.scenario.time.TimeGrid;
import hems.study.CaseResult;
import hems.study.StudyResult;
import hems.text.Decimals;
import hems.text.Lists;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The table with a row for each run and case. */
final class RunTable {
  private RunTable() {}

  static List<Field<PlannedRun>> fields(TimeGrid time) {
    return List.of(
        Field.text("device", PlannedRun::device),
        Field.text("mode", run -> run.run().mode().name()),
        ifRun("start", false, run -> time.stamp(time.moment(run.startSlot()))),
        ifRun("finish", false, run -> finish(run, time)),
        ifRun("pauses", true, run -> String.valueOf(run.pauses().size())),
        ifRun(
            "paused_min",
            true,
            run -> minutes(run.pauses().stream().mapToLong(time::seconds).sum())),
        ifRun("delay_min", true, run -> minutes(delaySlots(run) * time.slotSeconds())),
        new Field<>("energy_kwh", true, run -> energyKwh(run, time)));
  }

  static Content csv(StudyResult study) {
    List<Field<PlannedRun>> fields = fields(study.scenario().time());
    List<List<String>> rows = new ArrayList<>();
    for (CaseResult.Audited result : study.audited()) {
      for (PlannedRun run : result.plan().runs()) {
        rows.add(Lists.followedBy(result.planCase().label(), Field.cells(fields, run)));
      }
    }
    return Csv.of(Lists.followedBy("case", Field.names(fields)), rows.stream());
  }

  /** A field that is empty for a run that is left out. */
  private static Field<PlannedRun> ifRun(
      String name, boolean numeric, Function<PlannedRun, String> cell) {
    return new Field<>(name, numeric, run -> run.isLeftOut() ? "" : cell.apply(run));
  }

  /** An undated run that ends at midnight ends at 24:00, as in a scenario. */
  private static String finish(PlannedRun run, TimeGrid time) {
    boolean endsTheDay = !time.dated() && run.finish(time).toLocalTime().equals(LocalTime.MIDNIGHT);
    return endsTheDay ? "24:00" : time.stamp(run.finish(time));
  }

  private static int delaySlots(PlannedRun run) {
    return run.run().progress().isPresent() ? 0 : run.startSlot() - run.run().window().from();
  }

  private static String minutes(long seconds) {
    return Decimals.atMost(seconds / 60.0, 2);
  }

  private static String energyKwh(PlannedRun run, TimeGrid time) {
    return Decimals.cell(run.run().kwhIn(run.slots().size(), time));
  }
}
