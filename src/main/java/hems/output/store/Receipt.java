package hems.output.store;

import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.summary.SummaryRow;
import java.util.List;

/**
 * The saved form of a finished job.
 *
 * @param files a digest of its folder; empty if it wrote none
 */
record Receipt(Job job, String fingerprint, String files, List<List<String>> rows) {
  static Receipt of(JobResult result, String fingerprint, String files) {
    return new Receipt(
        result.job(), fingerprint, files, result.rows().stream().map(SummaryRow::cells).toList());
  }

  /** False for one that was damaged, or that a version with other columns wrote. */
  boolean isWellFormed() {
    try {
      return result().rows().stream().map(SummaryRow::cells).toList().equals(rows);
    } catch (NumberFormatException | IndexOutOfBoundsException damaged) {
      return false;
    }
  }

  JobResult result() {
    return new JobResult(job, rows.stream().map(SummaryRow::ofCells).toList());
  }
}
