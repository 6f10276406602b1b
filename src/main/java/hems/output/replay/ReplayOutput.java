package hems.output.replay;

import hems.output.batch.BatchOutput;
import hems.output.batch.BatchPage;
import hems.output.files.FileNames;
import hems.output.format.Content;
import hems.output.format.Csv;
import hems.output.format.Json;
import hems.output.format.TextPage;
import hems.output.format.Words;
import hems.output.solve.CaseTable;
import hems.output.solve.ResultFolder;
import hems.output.solve.StudyJson;
import hems.output.solve.SummaryTable;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.scenario.TimeGrid;
import hems.study.Setting;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.replay.ReplayResult;
import hems.study.summary.SummaryRow;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The replays of a scenario's variants, as files, text and JSON. */
public record ReplayOutput(Path folder, List<String> variedPaths, List<Variant> variants)
    implements Json.Fields {

  /** What is kept of a variant once its files are written. */
  public record Variant(
      JobResult total, String currency, long days, ReplayResult.Breakdown breakdown) {}

  /** Writes one variant's files, as {@code solve} does, and its days and months. */
  public static Variant save(Path folder, Job job, List<Setting> settings, ReplayResult result) {
    JobResult total = new JobResult(job, SummaryRow.of(result.total()));
    Map<String, Content> own =
        Map.of(
            FileNames.DAYS,
            csv("day", result.breakdown().days()),
            FileNames.MONTHS,
            csv("month", result.breakdown().months()),
            FileNames.REPORT,
            ReplayPage.of(result, settings));
    new ResultFolder(folder.resolve(job.folder())).write(result.total(), settings, total, own);
    Scenario scenario = result.total().scenario();
    return new Variant(total, scenario.currency(), days(scenario.time()), result.breakdown());
  }

  /** A week from noon to noon is seven days, though it touches eight of the calendar. */
  private static long days(TimeGrid time) {
    return 1 + ChronoUnit.DAYS.between(time.start(), time.at(time.slots()).minusSeconds(1));
  }

  private static Content csv(String heading, List<ReplayResult.Period> periods) {
    return Csv.of(
        Stream.concat(Stream.of(heading), SummaryRow.header().stream()).toList(),
        periods.stream()
            .flatMap(
                period ->
                    period.rows().stream()
                        .map(row -> Stream.concat(Stream.of(period.label()), row.cells().stream()))
                        .map(Stream::toList)));
  }

  /**
   * A sweep also has a summary and an index of all its variants, in place of any single run's
   * files.
   */
  public void saveSummary() {
    if (!variedPaths.isEmpty()) {
      List<JobResult> totals = variants.stream().map(Variant::total).toList();
      BatchOutput batch = new BatchOutput(folder, variedPaths, totals, List.of());
      new ResultFolder(folder)
          .writeSweep(SummaryTable.csv(variedPaths, totals), new BatchPage(batch, job -> true));
    }
  }

  /** The page to open first. */
  public String page() {
    return variedPaths.isEmpty() ? FileNames.REPORT : FileNames.INDEX;
  }

  public void printOn(TextPage page) {
    Variant first = variants.get(0);

    page.line(
        TextPage.Tone.HEADING,
        first.total().job().scenario() + ": " + Words.count(first.days(), "day") + " replayed");
    page.line("");
    CaseTable totals = new CaseTable(variedPaths, first.currency());
    for (Variant variant : variants) {
      List<String> values = variant.total().job().values();
      variant.total().rows().forEach(row -> totals.add(values, row));
    }
    totals.printOn(page);
    if (variants.size() == 1 && first.breakdown().months().size() > 1) {
      page.line("");
      MonthTable.print(page, first.breakdown().months());
    }
    page.section(TextPage.Tone.WARNING, "Missed", lines(ReplayOutput::missed));
    page.section(
        TextPage.Tone.PLAIN, "Plans that were not optimal", lines(ReplayOutput::notOptimal));
  }

  private List<String> lines(Function<Variant, Stream<String>> ofVariant) {
    List<String> lines = new ArrayList<>();
    for (Variant variant : variants) {
      String prefix =
          variant.total().job().varied().stream()
              .map(setting -> setting + ", ")
              .collect(Collectors.joining());
      ofVariant.apply(variant).forEach(line -> lines.add(prefix + line));
    }
    return Words.atMost(12, lines);
  }

  private static Stream<String> missed(Variant variant) {
    return variant.total().rows().stream()
        .filter(row -> !row.message().isEmpty())
        .map(row -> row.caseLabel() + ": " + row.message());
  }

  private static Stream<String> notOptimal(Variant variant) {
    return variant.breakdown().plans().stream()
        .filter(plans -> plans.status() != Status.OPTIMAL)
        .map(
            plans ->
                plans.planCase().label() + ": " + plans.count() + " " + plans.status().label());
  }

  @Override
  public void writeTo(Json json) throws IOException {
    json.text(SummaryRow.SCENARIO, variants.get(0).total().job().scenario());
    json.text("folder", folder.toString());
    json.objects("variants", variants, variant -> variant(json, variant));
  }

  private void variant(Json json, Variant variant) throws IOException {
    Job job = variant.total().job();
    BatchOutput.varied(json, job);
    json.text("currency", variant.currency());
    json.text("folder", folder.resolve(job.folder()).toString());
    json.objects("cases", variant.total().rows(), row -> StudyJson.summary(json, row));
    json.objects(
        "plans",
        variant.breakdown().plans(),
        plans -> {
          json.text(SummaryRow.CASE, plans.planCase().label());
          json.text(SummaryRow.STATUS, plans.status().label());
          json.number("count", plans.count());
        });
    json.objects("months", variant.breakdown().months(), month -> period(json, "month", month));
    json.objects("days", variant.breakdown().days(), day -> period(json, "day", day));
  }

  private static void period(Json json, String name, ReplayResult.Period period)
      throws IOException {
    json.text(name, period.label());
    json.objects("cases", period.rows(), row -> StudyJson.summary(json, row));
  }
}
