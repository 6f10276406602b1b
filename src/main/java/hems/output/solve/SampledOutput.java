package hems.output.solve;

import hems.output.format.Content;
import hems.output.format.Json;
import hems.output.format.TextPage;
import hems.output.format.Words;
import hems.plan.Case;
import hems.plan.Risk;
import hems.plan.UseAdvice;
import hems.scenario.Scenario;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.study.SampledResult;
import hems.study.Sampling;
import hems.study.StudyResult;
import hems.text.Decimals;
import hems.text.Lists;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a study on drawn days adds to the files, the JSON and the terminal text. */
public record SampledOutput(SampledResult result, Scenario scenario) {

  static final String ADVICE = "Best times for uses, each by itself";

  private static final int MOST_USES = 10;

  /** A smaller saving shows as 0. */
  private static final double LEAST_SAVING = 5e-5;

  static Optional<SampledOutput> of(StudyResult study) {
    return study.sampled().map(result -> new SampledOutput(result, study.scenario()));
  }

  Map<String, Content> files() {
    Stream<List<String>> samples =
        result.costs().entrySet().stream().flatMap(each -> rows(each.getKey(), each.getValue()));
    return Map.ofEntries(
        ExtraTable.SAMPLES.with(samples),
        ExtraTable.USES.with(result.advice().stream().map(this::cells)));
  }

  private static Stream<List<String>> rows(Case planCase, Series costs) {
    return IntStream.range(0, costs.size())
        .mapToObj(
            i -> List.of(planCase.label(), String.valueOf(i + 1), Decimals.cell(costs.at(i))));
  }

  private List<String> cells(UseAdvice advice) {
    TimeGrid time = scenario.time();
    return List.of(
        advice.device(),
        advice.usual().mode().name(),
        time.stamp(moment(advice.usual().time().fromSecond())),
        time.stamp(moment(advice.usual().time().toSecond())),
        time.stamp(moment(advice.best().fromSecond())),
        time.stamp(moment(advice.best().toSecond())),
        Decimals.cell(advice.saving()));
  }

  void writeTo(Json json) throws IOException {
    sampling(json, result.sampling());
    json.objects(
        "sample_costs",
        List.copyOf(result.costs().entrySet()),
        each -> {
          json.text("case", each.getKey().label());
          json.number("worst_mean", worstMean(each.getValue()));
          json.cells(
              "costs", each.getValue().stream().mapToObj(Decimals::shortCell).toList(), true);
        });
    json.objects("uses", result.advice(), advice -> use(json, cells(advice)));
  }

  public static void sampling(Json json, Sampling sampling) throws IOException {
    json.number("samples", sampling.samples());
    json.cell("seed", String.valueOf(sampling.seed()), true);
    json.number("risk_weight_pct", 100 * sampling.risk().weight());
    json.number("worst_pct", 100 * sampling.risk().worstShare());
  }

  private static void use(Json json, List<String> cells) throws IOException {
    for (int i = 0; i < cells.size(); i++) {
      json.cell(ExtraTable.USES.header.get(i), cells.get(i), i == cells.size() - 1);
    }
  }

  /** What a plan was made for, such as "100 samples, seed 1". */
  public static String describe(Sampling sampling) {
    Risk risk = sampling.risk();
    return Words.count(sampling.samples(), "sample")
        + ", seed "
        + sampling.seed()
        + (risk.weight() > 0
            ? ", with a weight of " + Words.percent(risk.weight()) + " on the " + worst(risk)
            : "");
  }

  public static String worst(Risk risk) {
    return "worst " + Words.percent(risk.worstShare());
  }

  void printSpreadOn(TextPage page) {
    page.line("");
    page.line("These are means over " + describe(result.sampling()) + ". The samples' costs:");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("case", "least", "mean", worst(result.sampling().risk()), "most"));
    for (Map.Entry<Case, Series> each : result.costs().entrySet()) {
      Series costs = each.getValue();
      Stream<Double> spread =
          Stream.of(
              costs.stream().min().orElseThrow(), costs.mean(), worstMean(costs), costs.max());
      rows.add(Lists.followedBy(each.getKey().label(), spread.map(Words::money).toList()));
    }
    page.table(rows, Set.of(0));
  }

  List<String> advice() {
    List<String> lines =
        result.advice().stream()
            .filter(advice -> Math.abs(advice.saving()) >= LEAST_SAVING)
            .sorted(Comparator.comparingDouble(advice -> -Math.abs(advice.saving())))
            .map(this::sentence)
            .toList();
    boolean allAtBest = lines.isEmpty() && !result.advice().isEmpty();
    return allAtBest ? List.of("the usual ones") : Words.atMost(MOST_USES, lines);
  }

  private String sentence(UseAdvice advice) {
    return "%s: start %s rather than %s, %s"
        .formatted(
            advice.device(),
            startOf(advice.best()),
            startOf(advice.usual().time()),
            advice.saving() > 0
                ? "to save " + Words.money(advice.saving(), scenario)
                : "to keep clear of the import limit");
  }

  private String startOf(Interval time) {
    return scenario.time().describe(moment(time.fromSecond()));
  }

  private ZonedDateTime moment(long second) {
    return scenario.time().start().plusSeconds(second);
  }

  private double worstMean(Series costs) {
    return result.sampling().risk().worstMean(costs.toArray());
  }
}
