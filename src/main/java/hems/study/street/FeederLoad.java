package hems.study.street;

import hems.numeric.Epsilon;
import hems.optimise.Optimiser;
import hems.plan.Case;
import hems.scenario.time.Series;
import hems.study.batch.JobResult;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One case of a street: the sum over the homes that have a plan in it.
 *
 * @param cost as in the summary
 * @param bill without any {@code peak_price}
 * @param ownPeaksKw the sum of each home's highest import
 * @param gap as a share; NaN for plans by rule, or without a bound
 */
public record FeederLoad(
    Case planCase,
    int homes,
    double cost,
    double bill,
    Series netKw,
    double ownPeaksKw,
    double gap) {
  private record Part(SummaryRow row, SummaryRow billed, Series netKw) {}

  /** Empty if no home has a plan. */
  static Optional<FeederLoad> of(
      Case planCase, List<JobResult> results, Optional<Coordination> coordination) {
    List<Part> parts = new ArrayList<>();
    for (JobResult home : results) {
      Optional<Series> netKw = home.load().flatMap(load -> load.in(planCase));
      netKw.ifPresent(
          kw -> {
            SummaryRow row = home.row(planCase).orElseThrow();
            parts.add(new Part(row, home.pricing().billed(row), kw));
          });
    }
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    double cost = parts.stream().mapToDouble(part -> costOf(part.row)).sum();
    double above =
        parts.stream()
            .mapToDouble(
                part ->
                    part.row.get(Figure.GAP).orElse(Double.NaN) / 100 * Math.abs(costOf(part.row)))
            .sum();
    return Optional.of(
        new FeederLoad(
            planCase,
            parts.size(),
            cost,
            parts.stream().mapToDouble(part -> costOf(part.billed)).sum(),
            Series.sum(parts.get(0).netKw.size(), parts.stream().map(Part::netKw).toList()),
            parts.stream().mapToDouble(part -> Math.max(0, part.netKw.max())).sum(),
            planCase == Case.COORDINATED
                ? coordination.map(Coordination::gap).orElse(Double.NaN)
                : Optimiser.gap(cost, cost - above).orElse(Double.NaN)));
  }

  public double peakImportKw() {
    return Math.max(0, netKw.max());
  }

  public double peakExportKw() {
    return Math.max(0, netKw.map(kw -> -kw).max());
  }

  /** The street's peak import over the sum of its homes' peaks; NaN if none imports. */
  public double coincidence() {
    return ownPeaksKw > Epsilon.NEGLIGIBLE ? peakImportKw() / ownPeaksKw : Double.NaN;
  }

  private static double costOf(SummaryRow row) {
    return row.get(Figure.COST).orElseThrow();
  }
}
