package hems.output.montecarlo;

import hems.output.files.FileNames;
import hems.output.files.Staging;
import hems.output.format.Csv;
import hems.output.format.Field;
import hems.output.format.Json;
import hems.output.solve.SampledOutput;
import hems.study.CaseResult;
import hems.study.montecarlo.Histogram;
import hems.study.montecarlo.PolicyResult;
import hems.study.montecarlo.Strategy;
import hems.study.montecarlo.TrialResult;
import hems.study.summary.SummaryRow;
import hems.text.Decimals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A trial as files and as JSON. */
public record TrialOutput(TrialResult trial, Path folder) implements Json.Fields {
  private static final String POLICIES = "policies.csv";
  private static final String HISTOGRAM = "histogram.csv";
  private static final String POLICY = "policy";

  public void save() {
    List<Field<PolicyResult>> columns = TrialColumns.of(trial);
    columns.add(0, Field.text(SummaryRow.SCENARIO, policy -> trial.forecast().name()));
    Stream<List<String>> rows = trial.policies().stream().map(each -> Field.cells(columns, each));
    Stream<List<String>> bins = trial.policies().stream().flatMap(TrialOutput::bins);
    try (Staging files = new Staging(folder)) {
      files.add(HISTOGRAM, Csv.of(List.of(POLICY, "cost_from", "cost_to", "days"), bins));
      files.add(FileNames.REPORT, new TrialPage(trial));
      files.add(POLICIES, Csv.of(Field.names(columns), rows));
      files.commit(List.of());
    }
  }

  private static Stream<List<String>> bins(PolicyResult policy) {
    Histogram.Axis axis = policy.histogram().axis();
    return IntStream.range(0, axis.bins())
        .mapToObj(
            bin ->
                List.of(
                    policy.strategy().label(),
                    Decimals.shortCell(axis.edge(bin)),
                    Decimals.shortCell(axis.edge(bin + 1)),
                    String.valueOf(policy.histogram().days().get(bin))));
  }

  @Override
  public void writeTo(Json json) throws IOException {
    json.text(SummaryRow.SCENARIO, trial.forecast().name());
    json.text("currency", trial.forecast().currency());
    json.text("folder", folder.toString());
    SampledOutput.sampling(json, trial.options().sampling());
    json.objects("policies", trial.policies(), policy -> policy(json, policy));
    List<Map.Entry<Strategy, CaseResult>> unplanned =
        trial.plans().entrySet().stream()
            .filter(plan -> plan.getValue() instanceof CaseResult.Unplanned)
            .toList();
    json.objects(
        "unplanned",
        unplanned,
        plan -> {
          json.text(POLICY, plan.getKey().label());
          json.text(SummaryRow.STATUS, plan.getValue().status().label());
          json.text("message", ((CaseResult.Unplanned) plan.getValue()).message());
        });
  }

  private void policy(Json json, PolicyResult policy) throws IOException {
    json.fields(TrialColumns.of(trial), policy);
    Histogram histogram = policy.histogram();
    json.object(
        "histogram",
        unused -> {
          json.number("from", histogram.axis().from());
          json.number("width", histogram.axis().width());
          json.cells("days", histogram.days().stream().map(String::valueOf).toList(), true);
        });
  }
}
