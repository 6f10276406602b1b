package hems.study.expect;

import hems.plan.Status;
import hems.scenario.origin.Origin;
import hems.study.Setting;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import hems.text.Decimals;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a figure of the summary should be.
 *
 * @param scenario a name, or {@code *} for every one
 * @param planCase a case's label, or {@code *} for every one
 * @param varied narrows it to the variants with these values
 */
public record Expectation(
    Origin origin,
    String scenario,
    String planCase,
    List<Setting> varied,
    Target target,
    String source) {
  static final String ANY = "*";
  private static final String NO_ROW = "no such row";

  /** A column of the summary and its allowed values. */
  public sealed interface Target {
    String figure();

    String range();

    boolean isMetBy(SummaryRow row);

    String valueIn(SummaryRow row);
  }

  /** Both ends are allowed, and either may be infinite. */
  record Between(Figure column, double min, double max) implements Target {
    @Override
    public String figure() {
      return column.label();
    }

    @Override
    public String range() {
      String least = Decimals.shortCell(min);
      String most = Decimals.shortCell(max);
      if (least.isEmpty()) {
        return most.isEmpty() ? "any" : "at most " + most;
      }
      return most.isEmpty() ? "at least " + least : least + " to " + most;
    }

    @Override
    public boolean isMetBy(SummaryRow row) {
      return row.get(column).stream().anyMatch(value -> min <= value && value <= max);
    }

    @Override
    public String valueIn(SummaryRow row) {
      OptionalDouble value = row.get(column);
      return value.isPresent()
          ? Decimals.shortCell(value.getAsDouble())
          : "none (" + row.status().label() + ")";
    }
  }

  record OneOf(Set<Status> statuses) implements Target {
    @Override
    public String figure() {
      return SummaryRow.STATUS;
    }

    @Override
    public String range() {
      return statuses.stream().sorted().map(Status::label).collect(Collectors.joining(" or "));
    }

    @Override
    public boolean isMetBy(SummaryRow row) {
      return statuses.contains(row.status());
    }

    @Override
    public String valueIn(SummaryRow row) {
      return row.status().label();
    }
  }

  /** An expectation held against one row, or against none if none matches. */
  public record Check(
      Expectation expectation, String scenario, String planCase, String got, boolean met) {}

  /** A check for each row that matches; if none does, one that fails. */
  public List<Check> against(List<JobResult> results) {
    List<Check> checks = new ArrayList<>();
    for (JobResult result : results) {
      if (matches(result.job())) {
        result.rows().stream()
            .filter(this::matches)
            .forEach(row -> checks.add(check(result.job(), row)));
      }
    }
    String title = new Job(0, scenario, varied, "").title();
    return checks.isEmpty() ? List.of(new Check(this, title, planCase, NO_ROW, false)) : checks;
  }

  private Check check(Job job, SummaryRow row) {
    return new Check(this, job.title(), row.caseLabel(), target.valueIn(row), target.isMetBy(row));
  }

  private boolean matches(Job job) {
    return (scenario.equals(ANY) || composed(scenario).equals(composed(job.scenario())))
        && varied.stream().allMatch(wanted -> job.varied().stream().anyMatch(wanted::isLike));
  }

  /** Some file systems keep a name's accents apart from their letters. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** The row of a scenario that could not be read stands for all its cases. */
  private boolean matches(SummaryRow row) {
    return planCase.equals(ANY) || row.planCase().isEmpty() || planCase.equals(row.caseLabel());
  }
}
