package hems.output.solve;

import hems.output.format.Content;
import hems.output.format.Csv;
import hems.plan.Case;
import hems.plan.PlannedRun;
import hems.scenario.Span;
import hems.scenario.TimeGrid;
import hems.study.StudyResult;
import hems.text.Decimals;
import java.time.LocalTime;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The table with a row for each run and case. */
final class RunTable {
  static final List<Field> FIELDS =
      List.of(
          new Field("device", false, (run, time) -> run.device()),
          new Field("mode", false, (run, time) -> run.run().mode().name()),
          ifRun("start", false, (run, time) -> time.stamp(run.startSlot())),
          ifRun("finish", false, RunTable::finish),
          ifRun("pauses", true, (run, time) -> String.valueOf(run.pauses().size())),
          ifRun("paused_min", true, (run, time) -> minutes(pausedSlots(run), time)),
          ifRun("delay_min", true, (run, time) -> minutes(delaySlots(run), time)),
          new Field("energy_kwh", true, RunTable::energyKwh));

  private RunTable() {}

  record Field(String name, boolean numeric, BiFunction<PlannedRun, TimeGrid, String> value) {}

  static Content csv(StudyResult study) {
    TimeGrid time = study.scenario().time();
    return Csv.of(
        Stream.concat(Stream.of("case"), FIELDS.stream().map(Field::name)).toList(),
        study.audited().stream()
            .flatMap(
                result ->
                    result.plan().runs().stream().map(run -> row(result.planCase(), run, time))));
  }

  private static List<String> row(Case planCase, PlannedRun run, TimeGrid time) {
    return Stream.concat(
            Stream.of(planCase.label()),
            FIELDS.stream().map(field -> field.value().apply(run, time)))
        .toList();
  }

  /** A field that is empty for a run that is left out. */
  private static Field ifRun(
      String name, boolean numeric, BiFunction<PlannedRun, TimeGrid, String> value) {
    return new Field(name, numeric, (run, time) -> run.isLeftOut() ? "" : value.apply(run, time));
  }

  /** An undated run that ends at midnight ends at 24:00, as in a scenario. */
  private static String finish(PlannedRun run, TimeGrid time) {
    boolean endsTheDay = !time.dated() && run.finish(time).toLocalTime().equals(LocalTime.MIDNIGHT);
    return endsTheDay ? "24:00" : time.stamp(run.finish(time));
  }

  private static int pausedSlots(PlannedRun run) {
    return run.pauses().stream().mapToInt(Span::length).sum();
  }

  private static int delaySlots(PlannedRun run) {
    return run.run().progress().isPresent() ? 0 : run.startSlot() - run.run().window().from();
  }

  private static String minutes(int slots, TimeGrid time) {
    return Decimals.atMost(slots * time.slotSeconds() / 60.0, 2);
  }

  private static String energyKwh(PlannedRun run, TimeGrid time) {
    double kw = run.run().profileKw(time).stream().limit(run.slots().size()).sum();
    return Decimals.fixed(kw * time.slotHours(), Decimals.IN_FILES);
  }
}
