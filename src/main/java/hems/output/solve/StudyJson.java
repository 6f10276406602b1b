package hems.output.solve;

import hems.output.format.Json;
import hems.plan.Conflict;
import hems.plan.PlannedRun;
import hems.plan.Violation;
import hems.plan.timetable.Timetable;
import hems.scenario.Scenario;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.study.CaseResult;
import hems.study.StudyResult;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A study as JSON: all that its files and its terminal text hold. */
public final class StudyJson {
  private final StudyResult study;
  private final Timetables timetables;
  private final TimeGrid time;
  private final Json json;

  private StudyJson(StudyResult study, Timetables timetables, Json json) {
    this.timetables = timetables;
    this.study = study;
    this.time = study.scenario().time();
    this.json = json;
  }

  /** The fields of a study that was saved in {@code folder}. */
  public static Json.Fields of(StudyResult study, Timetables timetables, Path folder) {
    return json -> {
      Scenario scenario = study.scenario();
      json.text(SummaryRow.SCENARIO, scenario.name());
      json.text("currency", scenario.currency());
      json.number("step_min", scenario.time().slotSeconds() / 60.0);
      json.text("folder", folder.toString());
      json.objects("cases", study.cases(), new StudyJson(study, timetables, json)::result);
      Optional<SampledOutput> sampled = SampledOutput.of(study);
      if (sampled.isPresent()) {
        sampled.get().writeTo(json);
      }
    };
  }

  public static void summary(Json json, SummaryRow row) throws IOException {
    json.text(SummaryRow.CASE, row.caseLabel());
    json.text(SummaryRow.STATUS, row.status().label());
    for (Figure figure : Figure.ALL) {
      json.number(figure.label(), row.get(figure).orElse(Double.NaN));
    }
    json.text("message", row.message());
  }

  public static void violations(Json json, String name, List<Violation> violations, TimeGrid time)
      throws IOException {
    json.objects(
        name,
        violations,
        violation -> {
          json.text("message", violation.message());
          json.text("rule", violation.rule().label());
          json.text("device", violation.device());
          span(json, violation.when(), time);
          json.number("amount", violation.amount());
          json.text("unit", violation.unit());
        });
  }

  private static void span(Json json, Span span, TimeGrid time) throws IOException {
    json.text("from", time.stamp(time.moment(span.from())));
    json.text("to", time.stamp(time.moment(span.to())));
  }

  private void result(CaseResult result) throws IOException {
    summary(json, SummaryRow.of(study, result));
    if (result instanceof CaseResult.Audited audited) {
      json.cells(
          "advice", Timetable.advice(study.scenario(), audited.planCase(), audited.plan()), false);
      json.objects("runs", audited.plan().runs(), this::run);
      violations(json, "shortfalls", audited.shortfalls(), time);
      json.objects(
          "discomfort_by_device",
          audited.figures().discomfort().temperatures(),
          each -> {
            json.text("device", each.device());
            json.number("discomfort", each.points());
            json.number("outside_band_degree_hours", each.degreeHoursOutsideBand());
          });
      json.object("schedule", SlotTable.of(study.scenario(), audited)::writeTo);
      timetables.of(audited.planCase()).writeTo(json);
      json.text("search_ended", audited.end().reason().label());
      json.number("gap_cost", audited.end().above().orElse(Double.NaN));
    } else if (result instanceof CaseResult.Unplanned unplanned) {
      json.objects("conflicts", unplanned.conflicts(), this::conflict);
    }
  }

  private void run(PlannedRun run) throws IOException {
    json.fields(RunTable.fields(time), run);
    json.objects("paused", run.pauses(), pause -> span(json, pause, time));
  }

  private void conflict(Conflict conflict) throws IOException {
    json.text("message", conflict.summary());
    span(json, conflict.when(), time);
    json.number("short_by", conflict.shortBy());
    json.text("unit", conflict.unit());
    json.objects("requests", conflict.requests(), json::origin);
    json.objects("remedies", conflict.remedies(), this::remedy);
  }

  private void remedy(Conflict.Remedy remedy) throws IOException {
    json.text("advice", remedy.advice());
    json.objects(
        "changes",
        remedy.changes(),
        change -> {
          json.origin(change.origin());
          json.text("value", change.value());
        });
  }
}
