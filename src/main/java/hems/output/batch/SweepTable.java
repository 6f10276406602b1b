package hems.output.batch;

import hems.output.format.Content;
import hems.output.format.Csv;
import hems.output.format.Field;
import hems.output.solve.SummaryTable;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * The summary of many runs: that of one run, in which the message is followed by the varied values,
 * and by the bill if the cost is not it.
 */
public final class SweepTable {
  private SweepTable() {}

  public static Content csv(List<String> variedPaths, List<JobResult> results) {
    List<Field<Job>> varied = VariedColumn.fields(VariedColumn.of(variedPaths, results));
    List<Field<SummaryRow>> billed = billFields(results);
    List<String> header =
        new ArrayList<>(Lists.followedBy(SummaryRow.SCENARIO, SummaryRow.header()));
    header.addAll(SummaryTable.VARIED_AT, Field.names(varied));
    header.addAll(SummaryTable.VARIED_AT + varied.size(), Field.names(billed));
    return Csv.of(
        header,
        results.stream()
            .flatMap(
                result ->
                    result.rows().stream()
                        .map(
                            row -> {
                              List<String> cells =
                                  new ArrayList<>(
                                      Lists.followedBy(result.job().scenario(), row.cells()));
                              cells.addAll(
                                  SummaryTable.VARIED_AT, Field.cells(varied, result.job()));
                              cells.addAll(
                                  SummaryTable.VARIED_AT + varied.size(),
                                  Field.cells(billed, result.pricing().billed(row)));
                              return cells;
                            })));
  }

  /** None unless some run has a price on its peak. */
  static List<Field<SummaryRow>> billFields(List<JobResult> results) {
    return results.stream().allMatch(result -> result.pricing().peakPrice() == 0)
        ? List.of()
        : List.of(
            Field.number("bill", row -> row.get(Figure.COST).orElse(Double.NaN)),
            Field.number("bill_saving_pct", row -> row.get(Figure.SAVING).orElse(Double.NaN)));
  }
}
