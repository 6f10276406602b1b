package hems.output.batch;

import hems.output.html.Chart;
import hems.output.html.Html;
import hems.output.html.HtmlTable;
import hems.output.html.Trace;
import hems.output.html.XAxis;
import hems.output.solve.Comparison;
import hems.scenario.time.Series;
import hems.study.batch.Job;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import hems.text.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The variants of a sweep against each other, each in its case with the most control. */
final class Variants {
  /** Smaller differences do not show in a table. */
  private static final double LEAST_COST = 5e-5;

  private static final double LEAST_KW = 5e-3;
  private static final int MOST_LISTED = 20;

  private final List<VariedColumn> columns;
  private final String currency;
  private final List<Variant> variants;
  private final boolean ofOneScenario;

  private record Variant(Job job, SummaryRow row) {
    double get(Figure figure) {
      return row.get(figure).orElseThrow();
    }
  }

  /** One that has no plan does not compete. */
  Variants(BatchOutput batch, List<VariedColumn> columns) {
    this.columns = columns;
    currency = batch.currency();
    variants =
        batch.results().stream()
            .map(
                result ->
                    new Variant(result.job(), result.billedRows().get(result.rows().size() - 1)))
            .filter(each -> each.row().get(Figure.COST).isPresent())
            .toList();
    ofOneScenario =
        batch.results().stream().map(result -> result.job().scenario()).distinct().count() == 1;
  }

  /** For each scenario whose variants differ, the one with the lowest adjusted cost. */
  Set<Job> best() {
    return winners().map(Variant::job).collect(Collectors.toSet());
  }

  private Stream<Variant> winners() {
    return variants.stream()
        .collect(Collectors.groupingBy(each -> each.job().scenario()))
        .values()
        .stream()
        .filter(rivals -> spread(rivals, Figure.ADJUSTED_COST) > LEAST_COST)
        .map(rivals -> Collections.min(rivals, by(Figure.ADJUSTED_COST)));
  }

  /** The best variant of a single scenario, in a sentence. */
  Html answer() {
    return winners()
        .filter(unused -> ofOneScenario)
        .findFirst()
        .map(
            best -> {
              String adjusted = money(best.get(Figure.ADJUSTED_COST));
              String cost = money(best.get(Figure.COST));
              String stored =
                  adjusted.equals(cost)
                      ? ""
                      : ", or " + adjusted + " with the change in stored energy counted";
              return Html.text(
                      "The lowest %s cost is with %s: %s%s.%s"
                          .formatted(
                              best.row().caseLabel(),
                              name(best),
                              cost,
                              stored,
                              best.row().message().isEmpty() ? "" : " It misses some requests."))
                  .styled("p", "answer");
            })
        .orElse(Html.NONE);
  }

  /**
   * Cost against peak, if both vary. Where they trade off, only the variants that none beats in
   * both.
   */
  Html costAgainstPeak() {
    if (!ofOneScenario
        || spread(variants, Figure.COST) <= LEAST_COST
        || spread(variants, Figure.PEAK_IMPORT) <= LEAST_KW) {
      return Html.NONE;
    }
    List<Variant> cheapestAtPeak = new ArrayList<>();
    List<Variant> front = new ArrayList<>();
    for (Variant each :
        variants.stream().sorted(by(Figure.PEAK_IMPORT).thenComparing(by(Figure.COST))).toList()) {
      if (cheapestAtPeak.isEmpty()
          || last(cheapestAtPeak).get(Figure.PEAK_IMPORT) < each.get(Figure.PEAK_IMPORT)) {
        cheapestAtPeak.add(each);
      }
      if (front.isEmpty() || each.get(Figure.COST) < last(front).get(Figure.COST) - LEAST_COST) {
        front.add(each);
      }
    }
    List<Variant> shown = front.size() > 1 ? front : cheapestAtPeak;
    XAxis peaks = new XAxis.Numbers(series(shown, Figure.PEAK_IMPORT), "kW", false);
    Trace costs =
        Comparison.trace(
            shown.get(0).row().planCase().orElseThrow(),
            Trace.Style.LINE,
            series(shown, Figure.COST));
    String note =
        front.size() > 1
            ? "These are the variants that no other beats in both cost and peak."
            : "The cheapest variant also has the lowest peak.";
    Html chart = new Chart("Cost against peak import", currency, peaks, List.of(costs)).html();
    return Html.of(
            Html.note(note),
            Html.of(chart, shown.size() > MOST_LISTED ? Html.NONE : table(shown))
                .styled("div", "pair"))
        .under("Cost and peak");
  }

  private Html table(List<Variant> shown) {
    List<HtmlTable.Row> rows =
        shown.stream()
            .map(
                each ->
                    new HtmlTable.Row(
                        "",
                        name(each),
                        "",
                        Stream.of(Figure.PEAK_IMPORT, Figure.COST)
                            .map(figure -> figure.shown(each.get(figure)))
                            .toList()))
            .toList();
    return new HtmlTable(List.of("variant", "peak kW", ("cost " + currency).strip()), rows).html();
  }

  private String name(Variant variant) {
    return columns.stream()
        .map(column -> column.phrase(variant.job()))
        .collect(Collectors.joining(", "));
  }

  private String money(double amount) {
    return (Decimals.fixed(amount, 2) + " " + currency).strip();
  }

  private static Variant last(List<Variant> some) {
    return some.get(some.size() - 1);
  }

  private static Series series(List<Variant> some, Figure figure) {
    return Series.of(some.size(), at -> some.get(at).get(figure));
  }

  private static Comparator<Variant> by(Figure figure) {
    return Comparator.comparingDouble(each -> each.get(figure));
  }

  private static double spread(List<Variant> some, Figure figure) {
    DoubleSummaryStatistics range =
        some.stream().mapToDouble(each -> each.get(figure)).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
