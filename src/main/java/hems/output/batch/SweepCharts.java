package hems.output.batch;

import hems.output.format.Words;
import hems.output.html.Chart;
import hems.output.html.Html;
import hems.output.html.Trace;
import hems.output.html.XAxis;
import hems.output.solve.Comparison;
import hems.plan.Case;
import hems.scenario.time.Series;
import hems.study.batch.JobResult;
import hems.study.batch.VariedAmount;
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
  private final String name;
  private final int key;
  private final Optional<String> unit;
  private final List<String> values;

  private record Point(Case planCase, String value) {}

  /** {@code key} is a place in {@link hems.study.batch.Job#keys}. */
  SweepCharts(List<JobResult> results, String name, int key) {
    this.results = results;
    this.name = name;
    this.key = key;
    List<String> found =
        results.stream().map(each -> each.job().keys().get(key)).distinct().toList();
    unit = sharedUnit(found);
    values =
        unit.isEmpty()
            ? found
            : found.stream().sorted(Comparator.comparingDouble(SweepCharts::amount)).toList();
  }

  /** Nothing if the key has only one value, or more than a chart can show. */
  Html html() {
    if (values.size() < 2 || values.size() > MOST_VALUES) {
      return Html.NONE;
    }
    XAxis axis =
        unit.isEmpty()
            ? new XAxis.Names(values)
            : new XAxis.Numbers(
                Series.of(values.size(), at -> amount(values.get(at))), unit.get(), false);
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
    boolean wide = unit.isEmpty() && values.size() > MOST_NAMES_SIDE_BY_SIDE;
    Html charts =
        Html.each(figures, figure -> chart(axis, figure, used))
            .styled("div", wide ? "aligned" : "pair");
    return Html.of(basis(used.size(), all.size()), charts).under("By " + name);
  }

  /** The rows that have a plan, for each combination of the other keys. */
  private Collection<Map<Point, SummaryRow>> combinations() {
    Map<List<String>, Map<Point, SummaryRow>> byOtherKeys = new LinkedHashMap<>();
    for (JobResult result : results) {
      List<String> others = new ArrayList<>(result.job().keys());
      String value = others.remove(key);
      Map<Point, SummaryRow> rows = byOtherKeys.computeIfAbsent(others, unused -> new HashMap<>());
      for (SummaryRow row : result.rows()) {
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
    boolean bars = unit.isEmpty() && values.size() <= MOST_BARS;
    List<Trace> traces = new ArrayList<>();
    for (Case planCase : Case.values()) {
      Series means =
          Series.of(values.size(), at -> mean(used, new Point(planCase, values.get(at)), figure));
      if (means.stream().anyMatch(Double::isFinite)) {
        traces.add(Comparison.trace(planCase, bars ? Trace.Style.BAR : Trace.Style.LINE, means));
      }
    }
    return new Chart(Words.capitalised(figure.words()), figure.unit().symbol(), axis, traces)
        .html();
  }

  /** NaN if a combination has no plan at the point. */
  private static double mean(Collection<Map<Point, SummaryRow>> used, Point point, Figure figure) {
    return used.stream()
        .map(rows -> rows.get(point))
        .mapToDouble(row -> row == null ? Double.NaN : row.get(figure).orElseThrow())
        .average()
        .orElseThrow();
  }

  /** Empty unless all values are numbers in one unit. */
  private static Optional<String> sharedUnit(List<String> values) {
    List<Optional<String>> units =
        values.stream()
            .map(value -> VariedAmount.parse(value).map(VariedAmount::unit))
            .distinct()
            .toList();
    return units.size() == 1 ? units.get(0) : Optional.empty();
  }

  private static double amount(String value) {
    return VariedAmount.parse(value).orElseThrow().number();
  }
}
