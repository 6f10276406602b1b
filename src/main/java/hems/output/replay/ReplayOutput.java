package hems.output.replay;

import hems.output.batch.BatchOutput;
import hems.output.batch.BatchPage;
import hems.output.files.FileNames;
import hems.output.format.Content;
import hems.output.format.Json;
import hems.output.format.TextPage;
import hems.output.format.Words;
import hems.output.solve.CaseTable;
import hems.output.solve.ExtraTable;
import hems.output.solve.ResultFolder;
import hems.output.solve.StudyJson;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.scenario.time.TimeGrid;
import hems.study.Setting;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.replay.ReplayOptions;
import hems.study.replay.ReplayResult;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import hems.text.Decimals;
import hems.text.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The replays of a scenario's variants, as files, text and JSON. */
public final class ReplayOutput implements Json.Fields {
  private final Path folder;
  private final List<String> variedPaths;
  private final SortedSet<Variant> variants =
      new ConcurrentSkipListSet<>(
          Comparator.comparingInt(variant -> variant.total().job().index()));

  /** What is kept of a variant once its files are written. */
  private record Variant(
      JobResult total,
      String currency,
      long days,
      ReplayResult.Breakdown breakdown,
      ReplayVerdict verdict) {}

  public ReplayOutput(Path folder, List<String> variedPaths) {
    this.folder = folder;
    this.variedPaths = variedPaths;
  }

  /** Writes one variant's files, as {@code solve} does, and its days and months. Any thread may. */
  public JobResult save(
      Job job, List<Setting> settings, ReplayOptions options, ReplayResult result) {
    ReplayVerdict verdict = ReplayVerdict.of(result.total(), options);
    Scenario scenario = result.total().scenario();
    Job named = new Job(job.index(), scenario.name(), job.varied(), job.folder());
    JobResult total = JobResult.of(named, result.total());
    Map<String, Content> own =
        Map.ofEntries(
            ExtraTable.DAYS.with(rows(result.breakdown().days())),
            ExtraTable.MONTHS.with(rows(result.breakdown().months())),
            Map.entry(FileNames.REPORT, ReplayPage.of(result, settings, verdict)));
    new ResultFolder(folder.resolve(job.folder())).write(result.total(), settings, total, own);
    variants.add(
        new Variant(
            total, scenario.currency(), days(scenario.time()), result.breakdown(), verdict));
    return total;
  }

  /** A week from noon to noon is seven days, though it touches eight of the calendar. */
  private static long days(TimeGrid time) {
    return 1 + ChronoUnit.DAYS.between(time.start(), time.at(time.slots()).minusSeconds(1));
  }

  private static Stream<List<String>> rows(List<ReplayResult.Period> periods) {
    return periods.stream()
        .flatMap(
            each -> each.rows().stream().map(row -> Lists.followedBy(each.label(), row.cells())));
  }

  /** A sweep's own folder holds a summary and an index of its variants, and no run's files. */
  public void saveSummary() {
    if (!variedPaths.isEmpty()) {
      BatchOutput batch = asBatch();
      new ResultFolder(folder)
          .writeSweep(batch.summary(), new BatchPage(batch, job -> true, bases()));
    }
  }

  private BatchOutput asBatch() {
    return new BatchOutput(
        folder, variedPaths, variants.stream().map(Variant::total).toList(), List.of());
  }

  /** Names each forecast that was used. */
  private List<String> bases() {
    return variants.stream()
        .map(variant -> variant.verdict().basis())
        .filter(basis -> !basis.isEmpty())
        .distinct()
        .toList();
  }

  /** The page to open first. */
  public String page() {
    return variedPaths.isEmpty() ? FileNames.REPORT : FileNames.INDEX;
  }

  public void printOn(TextPage page) {
    Variant first = variants.first();

    page.line(
        TextPage.Tone.HEADING,
        first.total().job().scenario() + ": " + Words.count(first.days(), "day") + " replayed");
    page.line("");
    if (variants.size() == 1) {
      first.verdict().saving().forEach(page::line);
    }
    bases().forEach(page::line);
    if (!bases().isEmpty()) {
      page.line("");
    }
    CaseTable totals = new CaseTable(variedPaths, first.currency());
    for (Variant variant : variants) {
      List<String> values = variant.total().job().values();
      variant
          .total()
          .billedRows()
          .forEach(row -> totals.add(values, row, variant.verdict().hasBase()));
    }
    totals.printOn(page);
    asBatch().billNote().ifPresent(page::line);
    if (variants.size() > 1) {
      page.section(
          TextPage.Tone.PLAIN,
          "Like for like",
          lines(variant -> variant.verdict().saving().stream().limit(1)));
    }
    if (variants.size() == 1 && first.breakdown().months().size() > 1) {
      page.line("");
      printMonths(page, first.breakdown().months());
    }
    List<String> remedies =
        variants.stream().flatMap(each -> each.verdict().remedies().stream()).distinct().toList();
    page.section(TextPage.Tone.WARNING, ReplayVerdict.LOST, remedies);
    page.section(TextPage.Tone.WARNING, "Missed", lines(ReplayOutput::missed));
    page.section(
        TextPage.Tone.PLAIN, "Plans that were not optimal", lines(ReplayOutput::notOptimal));
  }

  private static void printMonths(TextPage page, List<ReplayResult.Period> months) {
    List<List<String>> rows = new ArrayList<>();
    List<String> cases = months.get(0).rows().stream().map(SummaryRow::caseLabel).toList();
    rows.add(Lists.followedBy("month", cases));
    for (ReplayResult.Period month : months) {
      Stream<String> costs =
          month.rows().stream().map(row -> Decimals.fixed(row.get(Figure.COST).orElseThrow(), 2));
      rows.add(Lists.followedBy(month.label(), costs.toList()));
    }
    page.table(rows, Set.of(0));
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
    json.text(SummaryRow.SCENARIO, variants.first().total().job().scenario());
    json.text("folder", folder.toString());
    json.objects("variants", List.copyOf(variants), variant -> variant(json, variant));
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
    json.text("forecast", variant.verdict().forecast());
  }

  private static void period(Json json, String name, ReplayResult.Period period)
      throws IOException {
    json.text(name, period.label());
    json.objects("cases", period.rows(), row -> StudyJson.summary(json, row));
  }
}
