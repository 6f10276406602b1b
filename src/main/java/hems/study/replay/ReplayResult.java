package hems.study.replay;

import hems.plan.Case;
import hems.plan.Status;
import hems.study.StudyResult;
import hems.study.summary.SummaryRow;
import java.util.List;

/**
 * What a replay found.
 *
 * @param total each case's schedule and figures over the whole time
 */
public record ReplayResult(StudyResult total, Breakdown breakdown) {
  /** All but the schedules: small enough to keep for every variant of a sweep. */
  public record Breakdown(List<Period> months, List<Period> days, List<Plans> plans) {
    public Breakdown {
      months = List.copyOf(months);
      days = List.copyOf(days);
      plans = List.copyOf(plans);
    }
  }

  /**
   * A day or a month of the calendar.
   *
   * @param label such as {@code 2023-03} or {@code 2023-03-26}; without dates, a count from 1
   * @param rows one for each case
   * @param usualCost of the uncontrolled case, also if that has no row
   */
  public record Period(String label, List<SummaryRow> rows, double usualCost) {
    public Period {
      rows = List.copyOf(rows);
    }
  }

  /** How many of a case's plans ended with one status. */
  public record Plans(Case planCase, Status status, int count) {}
}
