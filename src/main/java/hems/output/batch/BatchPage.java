package hems.output.batch;

import static hems.output.html.Html.text;

import hems.output.files.FileNames;
import hems.output.format.Content;
import hems.output.format.Words;
import hems.output.html.Html;
import hems.output.html.HtmlPage;
import hems.output.html.LongTable;
import hems.output.html.LongTable.Heading;
import hems.output.html.LongTable.Kind;
import hems.output.solve.Comparison;
import hems.plan.Status;
import hems.study.batch.Job;
import hems.study.expect.Expectation;
import hems.study.saved.SavedResults;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The index of a batch.
 *
 * @param hasReport whether this batch wrote a job's folder
 */
public record BatchPage(BatchOutput batch, Predicate<Job> hasReport) implements Content {
  /** Keeps the page to a few megabytes. */
  private static final int MOST_ROWS = 30_000;

  @Override
  public void writeTo(Writer out) throws IOException {
    List<String> keys = batch.keyNames();
    Html charts =
        Html.each(
            IntStream.range(0, keys.size()).boxed().toList(),
            key -> new SweepCharts(batch.results(), keys.get(key), key).html());
    Html body =
        Html.of(verdict(), charts, runs(keys).under("Runs"), checks().under("Expectations"));
    new HtmlPage(title(), batch.tally(), body).writeTo(out);
  }

  private String title() {
    List<String> names =
        batch.results().stream().map(each -> each.job().scenario()).distinct().toList();
    return names.size() == 1 ? names.get(0) : Words.count(names.size(), "scenario");
  }

  private Html verdict() {
    return batch.checks().isEmpty()
        ? Html.NONE
        : text(batch.verdict() + ".")
            .styled("p", batch.misses().isEmpty() ? "answer" : "answer missed");
  }

  private Html runs(List<String> keys) {
    List<Heading> headings = new ArrayList<>();
    keys.forEach(key -> headings.add(new Heading(key, Kind.TEXT)));
    headings.add(new Heading(SummaryRow.CASE, Kind.TEXT));
    headings.add(new Heading(SummaryRow.STATUS, Kind.STATUS));
    for (Figure figure : Figure.MAIN) {
      headings.add(
          new Heading((figure.words() + " " + figure.unit().symbol()).strip(), Kind.NUMBER));
    }
    headings.add(new Heading("message", Kind.REMARK));
    Stream<LongTable.Row> rows =
        batch.results().stream()
            .flatMap(result -> result.rows().stream().map(row -> row(result.job(), row)));
    return table(headings, rows, batch.rows().count(), SavedResults.SUMMARY);
  }

  private LongTable.Row row(Job job, SummaryRow row) {
    List<String> cells = new ArrayList<>(job.keys());
    cells.addAll(List.of(row.caseLabel(), row.status().label()));
    Figure.MAIN.forEach(figure -> cells.add(Comparison.cell(row, figure)));
    cells.add(row.message());
    boolean usual = row.status() == Status.OPTIMAL || row.status() == Status.SIMULATED;
    String report = hasReport.test(job) ? job.folder() + "/" + FileNames.REPORT : "";
    return new LongTable.Row(cells, !usual, report, row.caseLabel());
  }

  /** The misses come first. */
  private Html checks() {
    if (batch.checks().isEmpty()) {
      return Html.NONE;
    }
    List<Kind> kinds =
        List.of(Kind.TEXT, Kind.TEXT, Kind.TEXT, Kind.TEXT, Kind.NUMBER, Kind.STATUS, Kind.REMARK);
    List<Heading> headings =
        IntStream.range(0, kinds.size())
            .mapToObj(i -> new Heading(BatchOutput.CHECK_HEADINGS.get(i), kinds.get(i)))
            .toList();
    Stream<LongTable.Row> rows =
        batch.checks().stream()
            .sorted(Comparator.comparing(Expectation.Check::met))
            .map(check -> new LongTable.Row(BatchOutput.cells(check), !check.met(), "", ""));
    return table(headings, rows, batch.checks().size(), FileNames.EXPECTATIONS);
  }

  private static Html table(
      List<Heading> headings, Stream<LongTable.Row> rows, long count, String fileWithAll) {
    String cut = "These are the first " + MOST_ROWS + " rows; " + fileWithAll + " has all.";
    return Html.of(
        count > MOST_ROWS ? Html.note(cut) : Html.NONE,
        new LongTable(headings, rows.limit(MOST_ROWS).toList()).html());
  }
}
