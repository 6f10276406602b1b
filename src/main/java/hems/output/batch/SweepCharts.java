package hems.output.batch;

import hems.output.format.Words;
import hems.output.html.Chart;
import hems.output.html.Html;
import hems.output.html.Trace;
import hems.output.html.XAxis;
import hems.output.solve.Comparison;
import hems.plan.Case;
import hems.plan.ResultUnit;
import hems.scenario.time.Series;
import hems.study.batch.JobResult;
import hems.study.batch.VariedQuantity;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Cost and peak against one key of a batch: the scenario, or a varied path. Each point is a mean
 * over the other keys. All points average the same combinations, so that they can be compared.
 */
final class SweepCharts {

  private static final int MOST_BARS = 24;
  private static final int MOST_NAMES_SIDE_BY_SIDE = 4;
  private static final int MOST_VALUES = 10_000;

  private final List<JobResult> results;
  private final String currency;
  private final VariedColumn key;
  private final Optional<VariedQuantity> quantity;
  private final List<String> values;

  private record Point(Case planCase, String value) {}

  SweepCharts(BatchOutput batch, VariedColumn key) {
    this.results =
        batch.results().stream().filter(result -> !key.value(result.job()).isEmpty()).toList();
    this.currency = batch.currency();
    this.key = key;
    quantity = key.quantity();
    values =
        quantity
            .map(
                numbers ->
                    key.values().stream()
                        .sorted(Comparator.comparingDouble(numbers::number))
                        .toList())
            .orElse(key.values());
  }

  /** Nothing if the key has only one value, or more than a chart can show. */
  Html html() {
    if (values.size() < 2 || values.size() > MOST_VALUES) {
      return Html.NONE;
    }
    XAxis axis =
        quantity
            .<XAxis>map(
                numbers ->
                    new XAxis.Numbers(
                        Series.of(values.size(), at -> numbers.number(values.get(at))),
                        numbers.unit(),
                        false))
            .orElseGet(() -> new XAxis.Names(values.stream().map(key::label).toList()));
    Collection<Map<Point, SummaryRow>> all = combinations();
    long points = all.stream().flatMap(rows -> rows.keySet().stream()).distinct().count();
    List<Map<Point, SummaryRow>> whole =
        all.stream().filter(rows -> rows.size() == points).toList();
    Collection<Map<Point, SummaryRow>> used = whole.isEmpty() ? all : whole;
    boolean adjusts =
        used.stream()
            .flatMap(rows -> rows.values().stream())
            .anyMatch(row -> !row.get(Figure.ADJUSTED_COST).equals(row.get(Figure.COST)));
    List<Figure> figures =
        adjusts
            ? List.of(Figure.COST, Figure.ADJUSTED_COST, Figure.PEAK_IMPORT)
            : List.of(Figure.COST, Figure.PEAK_IMPORT);
    boolean wide = quantity.isEmpty() && values.size() > MOST_NAMES_SIDE_BY_SIDE;
    Html charts =
        Html.each(figures, figure -> chart(axis, figure, used))
            .styled("div", wide ? "aligned" : "pair");
    return Html.of(basis(used.size(), all.size()), charts).under("By " + key.words());
  }

  /** The rows that have a plan, for each combination of the other keys. */
  private Collection<Map<Point, SummaryRow>> combinations() {
    Map<List<String>, Map<Point, SummaryRow>> byOtherKeys = new LinkedHashMap<>();
    for (JobResult result : results) {
      List<String> others = key.otherKeys(result.job());
      String value = key.value(result.job());
      Map<Point, SummaryRow> rows = byOtherKeys.computeIfAbsent(others, unused -> new HashMap<>());
      for (SummaryRow row : result.billedRows()) {
        if (row.get(Figure.COST).isPresent()) {
          rows.put(new Point(row.planCase().orElseThrow(), value), row);
        }
      }
    }
    return byOtherKeys.values();
  }

  private static Html basis(int used, int all) {
    String means =
        "Means over "
            + (used < all ? used + " of the " : "all ")
            + all
            + " combinations of the other keys";
    String why = used < all ? "; the rest lack a plan somewhere." : ".";
    return all > 1 ? Html.note(means + why) : Html.NONE;
  }

  private Html chart(XAxis axis, Figure figure, Collection<Map<Point, SummaryRow>> used) {
    boolean bars = quantity.isEmpty() && values.size() <= MOST_BARS;
    List<Trace> traces = new ArrayList<>();
    for (Case planCase : Case.values()) {
      Series means =
          Series.of(values.size(), at -> mean(used, new Point(planCase, values.get(at)), figure));
      if (means.stream().anyMatch(Double::isFinite)) {
        traces.add(Comparison.trace(planCase, bars ? Trace.Style.BAR : Trace.Style.LINE, means));
      }
    }
    String unit = figure.unit() == ResultUnit.MONEY ? currency : figure.unit().symbol();
    return new Chart(Words.capitalised(figure.words()), unit, axis, traces).html();
  }

  /** NaN if a combination has no plan at the point. */
  private static double mean(Collection<Map<Point, SummaryRow>> used, Point point, Figure figure) {
    return used.stream()
        .map(rows -> rows.get(point))
        .mapToDouble(row -> row == null ? Double.NaN : row.get(figure).orElseThrow())
        .average()
        .orElseThrow();
  }
}
