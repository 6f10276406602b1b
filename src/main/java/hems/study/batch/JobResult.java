package hems.study.batch;

import hems.plan.Case;
import hems.plan.Status;
import hems.study.StudyResult;
import hems.study.summary.SummaryRow;
import java.util.List;
import java.util.Optional;

/**
 * What a batch keeps of a job.
 *
 * @param outturn present in a comparison, unless the job failed
 * @param load present in a street, unless the job failed
 */
public record JobResult(
    Job job,
    List<SummaryRow> rows,
    Pricing pricing,
    Optional<Outturn> outturn,
    Optional<HomeLoad> load) {
  public JobResult {
    rows = List.copyOf(rows);
  }

  public JobResult(Job job, List<SummaryRow> rows) {
    this(job, rows, Pricing.UNKNOWN, Optional.empty(), Optional.empty());
  }

  public static JobResult of(Job job, StudyResult study) {
    return new JobResult(
        job, SummaryRow.of(study), Pricing.of(study), Optional.empty(), Optional.empty());
  }

  public JobResult with(Outturn found) {
    return new JobResult(job, rows, pricing, Optional.of(found), load);
  }

  public JobResult with(HomeLoad found) {
    return new JobResult(job, rows, pricing, outturn, Optional.of(found));
  }

  /** The same result for a job of a later batch, in which it may have another place. */
  public JobResult forJob(Job other) {
    return new JobResult(other, rows, pricing, outturn, load);
  }

  public Optional<SummaryRow> row(Case planCase) {
    return rows.stream().filter(row -> row.planCase().equals(Optional.of(planCase))).findFirst();
  }

  /** The rows as a person is shown them. */
  public List<SummaryRow> billedRows() {
    return rows.stream().map(pricing::shown).toList();
  }

  /** Whether the job could not be read, or the program itself failed in it. */
  public boolean hasFault() {
    return rows.stream().anyMatch(row -> row.status() == Status.ERROR);
  }
}
