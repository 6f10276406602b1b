package hems.output.solve;

import hems.output.format.Content;
import hems.output.format.Csv;
import hems.study.Setting;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.summary.SummaryRow;
import java.util.ArrayList;
import java.util.List;

/** The summary: a row for each case, with a column for each varied key after the message. */
public final class SummaryTable {
  /** The varied keys keep the place that they were released with. */
  public static final int VARIED_AT = 1 + SummaryRow.LEADING_CELLS;

  private SummaryTable() {}

  public static Content csv(List<String> variedPaths, List<JobResult> results) {
    List<String> header = new ArrayList<>(List.of(SummaryRow.SCENARIO));
    header.addAll(SummaryRow.header());
    header.addAll(VARIED_AT, variedPaths);
    return Csv.of(
        header,
        results.stream()
            .flatMap(result -> result.rows().stream().map(row -> cells(result.job(), row))));
  }

  static Content csv(JobResult result) {
    return csv(result.job().varied().stream().map(Setting::path).toList(), List.of(result));
  }

  private static List<String> cells(Job job, SummaryRow row) {
    List<String> cells = new ArrayList<>(List.of(job.scenario()));
    cells.addAll(row.cells());
    cells.addAll(VARIED_AT, job.values());
    return cells;
  }
}
