package hems.output.solve;

import static hems.output.html.Html.each;
import static hems.output.html.Html.text;

import hems.output.format.Content;
import hems.output.format.Words;
import hems.output.html.Chart;
import hems.output.html.Html;
import hems.output.html.HtmlPage;
import hems.output.html.Trace;
import hems.output.html.XAxis;
import hems.plan.Case;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.scenario.time.Series;
import hems.study.CaseResult;
import hems.study.Sampling;
import hems.study.Setting;
import hems.study.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The report of one run: the answer, each case's plan, and the figures. */
public final class ReportPage {
  private static final int MOST_SHORTFALLS = 8;

  private final StudyResult study;
  private final Scenario scenario;
  private final List<Setting> settings;
  private final List<String> notes;

  public ReportPage(StudyResult study, List<Setting> settings) {
    this.study = study.billed();
    notes = new StudyText(study).notes();
    this.scenario = study.scenario();
    this.settings = settings;
  }

  /** The report of a plan that is yet to be followed. */
  Content ofPlan(Timetables timetables) {
    Html plans =
        cases(
            result ->
                Html.of(
                    timetable(result.planCase(), timetables), shortfalls(result), charts(result)));
    return with(SampledOutput.of(study).map(sampled -> overSamples(sampled, plans)).orElse(plans));
  }

  /** A page that has {@code middle} between the answer and the tables. */
  public Content with(Html middle) {
    Comparison comparison = new Comparison(study);
    String outline =
        Words.outline(scenario)
            + (scenario.time().dated() ? " · " + scenario.time().start().getZone() : "")
            + settings.stream()
                .filter(setting -> !setting.isDate())
                .map(setting -> " · " + setting)
                .collect(Collectors.joining());
    Html body =
        Html.of(
            comparison.headline(),
            Html.note(String.join(" ", notes)),
            middle,
            comparison.tables(),
            new BreakdownTables(study).html());
    return new HtmlPage(scenario.name(), outline, body)::writeTo;
  }

  /** A panel for each case, of which the page shows one at a time. */
  public Html cases(Function<CaseResult.Audited, Html> panel) {
    return each(study.cases(), result -> panel(result, panel)).styled("div", "cases");
  }

  private static Html panel(CaseResult result, Function<CaseResult.Audited, Html> ofPlan) {
    Html body =
        result instanceof CaseResult.Audited audited
            ? ofPlan.apply(audited)
            : Reasons.html("Why there is no plan", (CaseResult.Unplanned) result);
    return body.in("div", "data-case", result.planCase().label());
  }

  public Html charts(CaseResult.Audited result) {
    Html hint = text("Point for values, drag to zoom in, and double-click to zoom out.");
    return Html.of(hint.styled("p", "note hint"), new PlanCharts(scenario, result.plan()).html())
        .under("Hour by hour");
  }

  public static Html shortfalls(CaseResult.Audited result) {
    List<String> lines = result.shortfalls().stream().map(Violation::message).toList();
    return Html.list(Words.atMost(MOST_SHORTFALLS, lines)).under("Requests missed", "warning");
  }

  private Html overSamples(SampledOutput sampled, Html plans) {
    List<Trace> traces = new ArrayList<>();
    for (Map.Entry<Case, Series> costs : sampled.result().costs().entrySet()) {
      Series sorted = Series.of(costs.getValue().stream().sorted().toArray());
      traces.add(Comparison.trace(costs.getKey(), Trace.Style.STEP, sorted));
    }
    Sampling sampling = sampled.result().sampling();
    Series shares = Series.of(sampling.samples() + 1, at -> 100.0 * at / sampling.samples());
    XAxis axis = new XAxis.Numbers(shares, "%", true);
    Chart costs =
        new Chart("Cost, from the cheapest to the dearest", scenario.currency(), axis, traces);
    return Html.of(
        Html.note("Figures and charts are means over " + SampledOutput.describe(sampling) + "."),
        plans,
        Html.list(sampled.advice()).under(SampledOutput.ADVICE),
        costs.html().under("The samples"));
  }

  private static Html timetable(Case planCase, Timetables timetables) {
    return timetables.of(planCase).html().under(TimetableOutput.heading(planCase));
  }
}
