package hems.output.compare;

import hems.output.batch.BatchOutput;
import hems.output.batch.VariedColumn;
import hems.output.files.FileNames;
import hems.output.files.Staging;
import hems.output.format.Content;
import hems.output.format.Csv;
import hems.output.format.Field;
import hems.output.format.Json;
import hems.output.format.TextPage;
import hems.scenario.origin.Diagnostic;
import hems.study.batch.Job;
import hems.study.compare.Candidate;
import hems.study.compare.Interest;
import hems.study.compare.Ranking;
import hems.study.saved.SavedResults;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A finished comparison as files, text and JSON. */
public final class ComparisonOutput implements Json.Fields {
  public static final String FILE = "comparison.csv";

  private final Path folder;
  private final Content summary;
  private final Ranking ranking;
  private final List<VariedColumn> columns;
  private final Wording wording;

  private record Placed(int rank, Candidate variant) {}

  /** No run of the batch has a fault. */
  public ComparisonOutput(BatchOutput batch, Interest interest) {
    folder = batch.folder();
    summary = batch.summary();
    ranking = new Ranking(batch.results(), interest);
    columns = VariedColumn.of(batch.variedPaths(), batch.results());
    wording = new Wording(ranking, columns);
  }

  public List<Diagnostic> warnings() {
    return wording.warnings().stream().map(Diagnostic::of).toList();
  }

  public void save() {
    List<Field<Placed>> own = fields();
    List<Field<Job>> varied = VariedColumn.fields(columns);
    Stream<List<String>> rows =
        places().stream()
            .map(
                each ->
                    Lists.followedBy(
                        Field.cells(own, each), Field.cells(varied, each.variant().job())));
    try (Staging files = new Staging(folder)) {
      files.add(SavedResults.SUMMARY, summary);
      files.add(FileNames.REPORT, new ComparisonPage(ranking, wording));
      files.add(FILE, Csv.of(Lists.followedBy(Field.names(own), Field.names(varied)), rows));
      files.commit(List.of());
    }
  }

  public void printOn(TextPage page) {
    page.line(
        TextPage.Tone.HEADING,
        ranking.baseline().job().scenario() + ": " + ComparisonPage.outline(ranking));
    page.line("");
    page.line(wording.answer());
    wording.control().ifPresent(page::line);
    page.line("");
    new RankingTable(ranking, wording).printOn(page);
    page.line(
        "The total, the bill and the saving are for a year"
            + (wording.currency().isEmpty() ? "." : ", in " + wording.currency() + "."));
  }

  @Override
  public void writeTo(Json json) throws IOException {
    Candidate baseline = ranking.baseline();
    json.text(SummaryRow.SCENARIO, baseline.job().scenario());
    json.text("currency", wording.currency());
    json.text("folder", folder.toString());
    json.text(SummaryRow.CASE, baseline.row().caseLabel());
    json.number("days", baseline.outturn().basis().days());
    json.number("interest_pct", 100 * baseline.interest().rate());
    json.text("answer", wording.answer());
    List<Field<Placed>> fields = fields();
    json.objects(
        "variants",
        places(),
        each -> {
          json.fields(fields, each);
          writeDetails(json, each.variant());
        });
  }

  private static void writeDetails(Json json, Candidate variant) throws IOException {
    BatchOutput.varied(json, variant.job());
    json.text("forecast", variant.outturn().basis().forecast());
    json.number("yearly_control_gain", variant.yearlyControlGain());
    json.text("missed", variant.outturn().missed());
    json.objects(
        "months",
        variant.outturn().months(),
        month -> {
          json.text("month", month.month());
          json.number("bill", month.bill());
        });
  }

  private List<Placed> places() {
    List<Candidate> all = ranking.bestFirst();
    return IntStream.range(0, all.size())
        .mapToObj(place -> new Placed(place + 1, all.get(place)))
        .toList();
  }

  private List<Field<Placed>> fields() {
    return List.of(
        Field.number("rank", Placed::rank),
        Field.text("variant", each -> wording.name(each.variant())),
        number("yearly_bill", Candidate::yearlyBill),
        number("purchase_cost", Candidate::purchaseCost),
        number("yearly_saving", ranking::yearlySaving),
        number("payback_years", ranking::paybackYears),
        number("net_present_value", ranking::netPresentValue),
        number("yearly_total", Candidate::yearlyTotal),
        number("self_sufficiency_pct", Candidate::selfSufficiencyPercent),
        number("self_consumption_pct", Candidate::selfConsumptionPercent),
        number("battery_cycles", Candidate::yearlyBatteryCycles));
  }

  private static Field<Placed> number(String name, ToDoubleFunction<Candidate> value) {
    return Field.number(name, each -> value.applyAsDouble(each.variant()));
  }
}
