package hems.output.batch;

import hems.output.files.FileNames;
import hems.output.html.LongTable;
import hems.output.html.LongTable.Heading;
import hems.output.html.LongTable.Kind;
import hems.output.solve.Comparison;
import hems.plan.ResultUnit;
import hems.plan.Status;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Every row of a batch as a table on its page. A column that would say nothing is left out, so that
 * it fits.
 */
final class RunList {
  private static final String BEST = "★ best";

  private final BatchOutput batch;
  private final Set<Job> best;
  private final List<Column> columns = new ArrayList<>();

  private record Column(Heading heading, BiFunction<JobResult, SummaryRow, String> cell) {}

  RunList(BatchOutput batch, VariedColumn scenario, List<VariedColumn> varied, Set<Job> best) {
    this.batch = batch;
    this.best = best;
    boolean namesScenario = varied.isEmpty() || scenario.values().size() > 1;
    for (VariedColumn key : namesScenario ? Lists.followedBy(List.of(scenario), varied) : varied) {
      add(key.words(), Kind.TEXT, (result, row) -> key.label(key.value(result.job())));
    }
    add(SummaryRow.CASE, Kind.TEXT, (result, row) -> row.caseLabel());
    if (!batch.rows().allMatch(RunList::isUsual)) {
      add(SummaryRow.STATUS, Kind.STATUS, (result, row) -> row.status().label());
    }
    for (Figure figure : Figure.MAIN) {
      if (batch.rows().anyMatch(row -> tells(row, figure))) {
        String unit = figure.unit() == ResultUnit.MONEY ? batch.currency() : figure.unit().symbol();
        add(
            (figure.words() + " " + unit).strip(),
            Kind.NUMBER,
            (result, row) -> Comparison.cell(row, figure));
      }
    }
    add("note", Kind.REMARK, this::note);
  }

  List<Heading> headings() {
    return columns.stream().map(Column::heading).toList();
  }

  Stream<LongTable.Row> rows(Predicate<Job> hasReport) {
    return batch.results().stream()
        .flatMap(
            result ->
                result.billedRows().stream()
                    .map(
                        row -> {
                          List<String> cells =
                              columns.stream()
                                  .map(column -> column.cell().apply(result, row))
                                  .toList();
                          String report =
                              hasReport.test(result.job())
                                  ? result.job().folder() + "/" + FileNames.REPORT
                                  : "";
                          return new LongTable.Row(cells, !isUsual(row), report, row.caseLabel());
                        }));
  }

  private void add(String name, Kind kind, BiFunction<JobResult, SummaryRow, String> cell) {
    columns.add(new Column(new Heading(name, kind), cell));
  }

  private String note(JobResult result, SummaryRow row) {
    boolean isLast = row.planCase().equals(result.rows().get(result.rows().size() - 1).planCase());
    return isLast && best.contains(result.job())
        ? (BEST + (row.message().isEmpty() ? "" : "; " + row.message()))
        : row.message();
  }

  private static boolean tells(SummaryRow row, Figure figure) {
    return figure.equals(Figure.ADJUSTED_COST)
        ? !row.get(figure).equals(row.get(Figure.COST))
        : figure.equals(Figure.COST) || row.get(figure).orElse(0) != 0;
  }

  private static boolean isUsual(SummaryRow row) {
    return row.status() == Status.OPTIMAL || row.status() == Status.SIMULATED;
  }
}
