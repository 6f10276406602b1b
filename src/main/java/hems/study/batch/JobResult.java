package hems.study.batch;

import hems.study.summary.SummaryRow;
import java.util.List;

/** What a batch keeps of a job. */
public record JobResult(Job job, List<SummaryRow> rows) {
  public JobResult {
    rows = List.copyOf(rows);
  }
}
