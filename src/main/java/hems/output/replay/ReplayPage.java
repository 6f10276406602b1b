package hems.output.replay;

import hems.output.format.Content;
import hems.output.html.Chart;
import hems.output.html.Html;
import hems.output.html.Trace;
import hems.output.html.XAxis;
import hems.output.solve.Comparison;
import hems.output.solve.ReportPage;
import hems.plan.Case;
import hems.scenario.time.Series;
import hems.study.Setting;
import hems.study.replay.ReplayResult;
import hems.study.replay.ReplayResult.Period;
import hems.study.summary.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The report of a replay: its months and days, and its schedules if they are short. */
final class ReplayPage {
  /** A month of quarter hours. */
  private static final int MOST_SLOTS = 3000;

  private static final int MOST_BARS = 36;
  private static final double LEAST_SAVING = 0.005;

  private ReplayPage() {}

  static Content of(ReplayResult replay, List<Setting> settings, ReplayVerdict verdict) {
    ReportPage page = new ReportPage(replay.total(), settings);
    String currency = replay.total().scenario().currency();
    boolean isShort = replay.total().scenario().time().slots() <= MOST_SLOTS;
    return page.with(
        Html.of(
            Html.note(verdict.basis()),
            Html.list(verdict.remedies()).under(ReplayVerdict.LOST, "warning"),
            runningSaving(replay.breakdown().days(), currency),
            charts(replay.breakdown().months(), "month", currency),
            charts(replay.breakdown().days(), "day", currency),
            page.cases(
                result ->
                    Html.of(
                        ReportPage.shortfalls(result),
                        isShort ? page.charts(result) : Html.NONE))));
  }

  /** Nothing for a single day, or if planning never made a difference. */
  private static Html runningSaving(List<Period> days, String currency) {
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < days.get(0).rows().size() && days.size() > 1; i++) {
      int row = i;
      Case planCase = days.get(0).rows().get(row).planCase().orElseThrow();
      double[] saved =
          days.stream()
              .mapToDouble(
                  day -> day.usualCost() - day.rows().get(row).get(Figure.COST).orElseThrow())
              .toArray();
      Arrays.parallelPrefix(saved, Double::sum);
      if (planCase != Case.UNCONTROLLED
          && Arrays.stream(saved).anyMatch(sum -> Math.abs(sum) >= LEAST_SAVING)) {
        traces.add(Comparison.trace(planCase, Trace.Style.LINE, Series.of(saved)));
      }
    }
    XAxis axis = new XAxis.Names(days.stream().map(Period::label).toList());
    return new Chart("Saved on the bill so far, against uncontrolled", currency, axis, traces)
        .html()
        .under("Running saving");
  }

  private static Html charts(List<Period> periods, String period, String currency) {
    XAxis axis = new XAxis.Names(periods.stream().map(Period::label).toList());
    return Html.of(
            new Chart("Cost", currency, axis, traces(periods, Figure.COST)).html(),
            new Chart("Peak import", "kW", axis, traces(periods, Figure.PEAK_IMPORT)).html())
        .styled("div", "aligned")
        .under("By " + period);
  }

  private static List<Trace> traces(List<Period> periods, Figure figure) {
    Trace.Style style = periods.size() <= MOST_BARS ? Trace.Style.BAR : Trace.Style.LINE;
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < periods.get(0).rows().size(); i++) {
      int row = i;
      Case planCase = periods.get(0).rows().get(row).planCase().orElseThrow();
      Series values =
          Series.of(
              periods.size(), at -> periods.get(at).rows().get(row).get(figure).orElse(Double.NaN));
      traces.add(Comparison.trace(planCase, style, values));
    }
    return traces;
  }
}
