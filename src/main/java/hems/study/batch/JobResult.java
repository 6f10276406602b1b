package hems.study.batch;

import hems.plan.Status;
import hems.study.summary.SummaryRow;
import java.util.List;

/** What a batch keeps of a job. */
public record JobResult(Job job, List<SummaryRow> rows) {
  public JobResult {
    rows = List.copyOf(rows);
  }

  /** Whether the job could not be read, or the program itself failed in it. */
  public boolean hasFault() {
    return rows.stream().anyMatch(row -> row.status() == Status.ERROR);
  }
}
