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
import hems.output.street.FeederSections;
import hems.study.batch.Job;
import hems.study.expect.Expectation;
import hems.study.saved.SavedResults;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The index of a batch.
 *
 * @param hasReport whether this batch wrote a job's folder
 * @param notes sentences on how the runs were made
 */
public record BatchPage(BatchOutput batch, Predicate<Job> hasReport, List<String> notes)
    implements Content {
  /** Keeps the page to a few megabytes. */
  private static final int MOST_ROWS = 30_000;

  @Override
  public void writeTo(Writer out) throws IOException {
    VariedColumn scenario = new VariedColumn(SummaryRow.SCENARIO, 0, batch.results());
    List<VariedColumn> varied = VariedColumn.of(batch.variedPaths(), batch.results());
    Variants variants = new Variants(batch, varied);
    // The homes of a street are no rivals, so none of them is the best.
    Optional<Html> street = batch.street().map(sum -> new FeederSections(sum).html());
    RunList runs =
        new RunList(batch, scenario, varied, street.isPresent() ? Set.of() : variants.best());
    Html body =
        Html.of(
            verdict(),
            street.orElseGet(variants::answer),
            Html.note(
                String.join(" ", Lists.followedBy(notes, batch.billNote().stream().toList()))),
            street.isPresent()
                ? Html.NONE
                : Html.of(
                    Html.each(
                        Lists.followedBy(List.of(scenario), varied),
                        key -> new SweepCharts(batch, key).html()),
                    variants.costAgainstPeak()),
            table(runs.headings(), runs.rows(hasReport), batch.rows().count(), SavedResults.SUMMARY)
                .under("Runs"),
            checks().under("Expectations"));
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
