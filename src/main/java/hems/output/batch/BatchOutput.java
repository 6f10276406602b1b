package hems.output.batch;

import hems.output.format.Content;
import hems.output.format.Field;
import hems.output.format.Json;
import hems.output.format.TextPage;
import hems.output.format.TextPage.Tone;
import hems.output.format.Words;
import hems.output.solve.CaseTable;
import hems.output.solve.StudyJson;
import hems.output.street.FeederFiles;
import hems.output.street.FeederWording;
import hems.plan.Status;
import hems.study.Setting;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.expect.Expectation;
import hems.study.street.Street;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A finished batch and its expectations, as text or as JSON.
 *
 * @param street present if its runs are the homes behind one feeder
 */
public record BatchOutput(
    Path folder,
    List<String> variedPaths,
    List<JobResult> results,
    List<Expectation.Check> checks,
    Optional<Street> street)
    implements Json.Fields {
  static final List<String> CHECK_HEADINGS =
      List.of("scenario", "case", "figure", "expected", "got", "result", "source");

  private static final int MOST_ROWS = 300;

  /** A street's sum matters more than its homes. */
  private static final int MOST_ROWS_OF_A_STREET = 24;

  private static final String WITHOUT_PEAK_PRICE =
      "Costs and savings are shown without peak_price, which steers the plans but is on no bill.";

  public BatchOutput(
      Path folder,
      List<String> variedPaths,
      List<JobResult> results,
      List<Expectation.Check> checks) {
    this(folder, variedPaths, results, checks, Optional.empty());
  }

  public static BatchOutput of(
      Path folder, List<String> variedPaths, List<JobResult> results, List<Expectation> expected) {
    List<Expectation.Check> checks =
        expected.stream().flatMap(each -> each.against(results).stream()).toList();
    return new BatchOutput(folder, variedPaths, results, checks);
  }

  public BatchOutput with(Optional<Street> sum) {
    return new BatchOutput(folder, variedPaths, results, checks, sum);
  }

  public Optional<FeederFiles> feederFiles() {
    return street.map(sum -> new FeederFiles(sum, variedPaths));
  }

  public Stream<SummaryRow> rows() {
    return results.stream().flatMap(result -> result.rows().stream());
  }

  public Content summary() {
    return SweepTable.csv(variedPaths, results);
  }

  /** Empty unless all runs have the same. */
  String currency() {
    List<String> labels =
        results.stream()
            .filter(result -> !result.hasFault())
            .map(result -> result.pricing().currency())
            .distinct()
            .toList();
    return labels.size() == 1 ? labels.get(0) : "";
  }

  /** Says so if the costs that are shown differ from those in the files. */
  public Optional<String> billNote() {
    return SweepTable.billFields(results).isEmpty()
        ? Optional.empty()
        : Optional.of(WITHOUT_PEAK_PRICE);
  }

  public List<Expectation.Check> misses() {
    return checks.stream().filter(check -> !check.met()).toList();
  }

  public void printOn(TextPage page) {
    long rows = rows().count();
    if (0 < rows && rows <= (street.isPresent() ? MOST_ROWS_OF_A_STREET : MOST_ROWS)) {
      printSummary(page);
      page.line("");
    }
    page.line(tally());
    if (street.isPresent()) {
      page.line("");
      new FeederWording(street.get()).printOn(page);
    }
    if (!checks.isEmpty()) {
      printChecks(page);
    }
  }

  /** How many runs and rows there are, and with what status. */
  String tally() {
    Map<Status, Long> statuses =
        rows()
            .collect(
                Collectors.groupingBy(SummaryRow::status, TreeMap::new, Collectors.counting()));
    return Words.count(results.size(), "run")
        + ", "
        + Words.count(rows().count(), "row")
        + statuses.entrySet().stream()
            .map(status -> ", " + status.getValue() + " " + status.getKey().label())
            .collect(Collectors.joining())
            .replaceFirst(",", ":");
  }

  /** How the expectations went. */
  String verdict() {
    String total = " of " + Words.count(checks.size(), "expectation");
    return misses().isEmpty()
        ? checks.size() + total + " met"
        : misses().size() + total + " missed";
  }

  private void printSummary(TextPage page) {
    CaseTable table = new CaseTable(keyNames(), currency());
    for (JobResult result : results) {
      result.billedRows().forEach(row -> table.add(result.job().keys(), row));
    }
    table.printOn(page);
    billNote().ifPresent(page::line);
  }

  /** The misses come last, where they are seen. */
  private void printChecks(TextPage page) {
    List<Expectation.Check> misses = misses();
    List<List<String>> table = new ArrayList<>();
    table.add(CHECK_HEADINGS);
    if (checks.size() <= MOST_ROWS) {
      checks.stream().filter(Expectation.Check::met).forEach(check -> table.add(cells(check)));
    }
    misses.stream().limit(MOST_ROWS).forEach(check -> table.add(cells(check)));
    page.line("");
    if (table.size() > 1) {
      page.table(table, Set.of(0, 1, 2, 3, 5, 6));
      page.line("");
    }
    page.line(misses.isEmpty() ? Tone.GOOD : Tone.BAD, verdict());
  }

  static List<String> cells(Expectation.Check check) {
    Expectation expected = check.expectation();
    return List.of(
        check.scenario(),
        check.planCase(),
        expected.target().figure(),
        expected.target().range(),
        check.got(),
        check.met() ? "ok" : "MISSED",
        expected.source());
  }

  @Override
  public void writeTo(Json json) throws IOException {
    json.text("folder", folder.toString());
    List<Field<SummaryRow>> bill = SweepTable.billFields(results);
    json.objects("results", results, result -> write(json, result, bill));
    json.objects("expectations", checks, check -> write(json, check));
    if (street.isPresent()) {
      json.object("feeder", feederFiles().orElseThrow());
    }
  }

  private static void write(Json json, JobResult result, List<Field<SummaryRow>> bill)
      throws IOException {
    json.text(SummaryRow.SCENARIO, result.job().scenario());
    varied(json, result.job());
    json.text("folder", result.job().folder());
    json.objects(
        "cases",
        result.rows(),
        row -> {
          StudyJson.summary(json, row);
          json.fields(bill, result.pricing().billed(row));
        });
  }

  public static void varied(Json json, Job job) throws IOException {
    json.object(
        "varied",
        unused -> {
          for (Setting setting : job.varied()) {
            json.text(setting.path(), setting.value());
          }
        });
  }

  private static void write(Json json, Expectation.Check check) throws IOException {
    json.text(SummaryRow.SCENARIO, check.scenario());
    json.text(SummaryRow.CASE, check.planCase());
    json.text("figure", check.expectation().target().figure());
    json.text("expected", check.expectation().target().range());
    json.text("got", check.got());
    json.flag("met", check.met());
    json.text("source", check.expectation().source());
  }

  /** The headings of {@link Job#keys}. */
  List<String> keyNames() {
    return Lists.followedBy(SummaryRow.SCENARIO, variedPaths);
  }
}
