package hems.output.solve;

import hems.output.format.Field;
import hems.output.format.Json;
import hems.output.format.TextPage;
import hems.output.format.Words;
import hems.output.html.Html;
import hems.plan.Case;
import hems.plan.timetable.Instruction;
import hems.plan.timetable.Timetable;
import hems.scenario.Scenario;
import hems.scenario.time.TimeGrid;
import hems.study.CaseResult;
import hems.text.Decimals;
import hems.text.Lists;
import java.io.IOException;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A timetable as a file's rows, and for a person on the terminal and on a page. */
record TimetableOutput(TimeGrid time, Timetable timetable) {
  static final List<String> HEADER =
      List.of("case", "from", "to", "device", "action", "power_kw", "level_pct", "temperature_c");

  /** More than any day has. A plan of many weeks is read from its file. */
  private static final int MOST_ROWS_SHOWN = 500;

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

  static TimetableOutput of(Scenario scenario, CaseResult.Audited result) {
    return new TimetableOutput(
        scenario.time(), Timetable.of(scenario, result.planCase(), result.plan()));
  }

  static String heading(Case planCase) {
    return planCase == Case.UNCONTROLLED ? "What happens" : "What to do";
  }

  Stream<List<String>> cells(Case planCase) {
    List<Field<Timetable.Row>> fields = fields();
    return timetable.rows().stream()
        .map(row -> Lists.followedBy(planCase.label(), Field.cells(fields, row)));
  }

  void writeTo(Json json) throws IOException {
    List<Field<Timetable.Row>> fields =
        Lists.followedBy(fields(), List.of(Field.text("mode", row -> row.instruction().mode())));
    json.objects("timetable", timetable.rows(), row -> json.fields(fields, row));
  }

  private List<Field<Timetable.Row>> fields() {
    return List.of(
        Field.text("from", row -> stamp(row.from())),
        Field.text("to", row -> stamp(row.to())),
        Field.text("device", Timetable.Row::device),
        Field.text("action", row -> row.instruction().action().label()),
        Field.number("power_kw", row -> row.instruction().powerKw().orElse(Double.NaN)),
        Field.number("level_pct", row -> row.instruction().levelPct().orElse(Double.NaN)),
        Field.number("temperature_c", row -> row.instruction().temperatureC().orElse(Double.NaN)));
  }

  void printOn(TextPage page, String heading) {
    List<Line> lines = lines();
    int times = lines.stream().mapToInt(line -> line.times().length()).max().orElse(0);
    int days = lines.stream().mapToInt(line -> line.day().length()).max().orElse(0);
    int devices = lines.stream().mapToInt(line -> line.device().length()).max().orElse(0);
    String layout = "%-" + days + "s  %-" + times + "s  %-" + devices + "s  %s";
    List<String> texts =
        lines.stream()
            .map(
                line ->
                    String.format(layout, line.day(), line.times(), line.device(), line.words()))
            .toList();
    page.section(TextPage.Tone.HEADING, heading, Lists.followedBy(texts, rest().stream().toList()));
  }

  /** Nothing if there are no rows. */
  Html html() {
    Html days = Html.each(Lists.grouped(lines(), Line::day), TimetableOutput::html);
    return timetable.rows().isEmpty()
        ? Html.NONE
        : Html.of(days.styled("div", "timetable"), Html.note(rest().orElse("")));
  }

  private static Html html(List<Line> day) {
    Html rows =
        Html.each(
            day,
            line ->
                Html.of(
                        Html.text(line.times()).in("span"),
                        Html.text(line.device()).in("b"),
                        Html.text(line.words()).in("span"))
                    .in("li"));
    return Html.of(Html.text(Words.capitalised(day.get(0).day())).in("h3"), rows.in("ol"));
  }

  private record Line(String day, String times, String device, String words) {}

  private List<Line> lines() {
    return timetable.rows().stream()
        .limit(MOST_ROWS_SHOWN)
        .map(row -> new Line(day(row.from()), times(row), row.device(), words(row.instruction())))
        .toList();
  }

  private Optional<String> rest() {
    int more = timetable.rows().size() - MOST_ROWS_SHOWN;
    return more > 0
        ? Optional.of("The timetable's file has " + Words.count(more, "more row") + ".")
        : Optional.empty();
  }

  private String stamp(ZonedDateTime moment) {
    return (time.dated() ? "" : day(moment) + " ") + time.stamp(moment);
  }

  private String day(ZonedDateTime moment) {
    long days = ChronoUnit.DAYS.between(time.start().toLocalDate(), moment.toLocalDate());
    return time.dated() ? DAY.format(moment) : "day " + (days + 1);
  }

  /** An end on a later day is marked as in a railway's timetable: "22:00-06:00 +1". */
  private String times(Timetable.Row row) {
    long days =
        ChronoUnit.DAYS.between(row.from().toLocalDate(), row.to().minusSeconds(1).toLocalDate());
    String end =
        row.to().toLocalTime().equals(LocalTime.MIDNIGHT) ? "24:00" : TimeGrid.clock(row.to());
    return TimeGrid.clock(row.from()) + "-" + end + (days > 0 ? " +" + days : "");
  }

  private static String words(Instruction instruction) {
    String level = amount(instruction.levelPct(), "%");
    String power = amount(instruction.powerKw(), " kW");
    String values =
        switch (instruction.action()) {
          case HOLD -> " " + level + " (no discharge below)";
          case NO_CHARGE -> " above " + level;
          case CHARGE, EXPORT, DISCHARGE -> " to " + level + " at " + power;
          case SETPOINT ->
              " "
                  + amount(instruction.temperatureC(), " °C")
                  + (power.isEmpty() ? "" : ", at most " + power);
          case LIMIT -> " to " + power;
          case SELF_USE, WAIT, START, PAUSE, RESUME, RUN, OFF ->
              power.isEmpty() ? "" : " at " + power;
        };
    String mode = instruction.mode().isEmpty() ? "" : " (" + instruction.mode() + ")";
    return instruction.action().label() + values + mode;
  }

  private static String amount(OptionalDouble value, String unit) {
    return value.isPresent() ? Decimals.atMost(value.getAsDouble(), 3) + unit : "";
  }
}
