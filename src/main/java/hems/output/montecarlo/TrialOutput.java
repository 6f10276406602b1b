package hems.output.montecarlo;

import hems.output.files.FileNames;
import hems.output.files.Staging;
import hems.output.format.Csv;
import hems.output.format.Json;
import hems.output.solve.SampledOutput;
import hems.plan.Status;
import hems.study.CaseResult;
import hems.study.montecarlo.Histogram;
import hems.study.montecarlo.PolicyResult;
import hems.study.montecarlo.Strategy;
import hems.study.montecarlo.TrialResult;
import hems.study.summary.SummaryRow;
import hems.text.Decimals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A trial as files and as JSON. */
public final class TrialOutput implements Json.Fields {
  private static final String POLICIES = "policies.csv";
  private static final String HISTOGRAM = "histogram.csv";
  private static final String POLICY = "policy";

  private final TrialResult trial;
  private final Path folder;
  private final List<TrialColumns.Column> columns;

  public TrialOutput(TrialResult trial, Path folder) {
    this.trial = trial;
    this.folder = folder;
    columns = TrialColumns.of(trial);
  }

  public void save() {
    List<String> header = new ArrayList<>(List.of(SummaryRow.SCENARIO, POLICY, SummaryRow.STATUS));
    columns.forEach(column -> header.add(column.name()));
    try (Staging files = new Staging(folder)) {
      files.add(
          HISTOGRAM,
          Csv.of(
              List.of(POLICY, "cost_from", "cost_to", "days"),
              trial.policies().stream().flatMap(TrialOutput::bins)));
      files.add(FileNames.REPORT, new TrialPage(trial));
      files.add(POLICIES, Csv.of(header, trial.policies().stream().map(this::row)));
      files.commit(List.of());
    }
  }

  private List<String> row(PolicyResult policy) {
    List<String> cells =
        new ArrayList<>(
            List.of(trial.forecast().name(), policy.strategy().label(), status(policy).label()));
    columns.forEach(column -> cells.add(cell(column.value().applyAsDouble(policy))));
    return cells;
  }

  private Status status(PolicyResult policy) {
    CaseResult planned = trial.plans().get(policy.strategy());
    return planned == null ? Status.SIMULATED : planned.status();
  }

  private static Stream<List<String>> bins(PolicyResult policy) {
    Histogram.Axis axis = policy.histogram().axis();
    return IntStream.range(0, axis.bins())
        .mapToObj(
            bin ->
                List.of(
                    policy.strategy().label(),
                    cell(axis.edge(bin)),
                    cell(axis.edge(bin + 1)),
                    String.valueOf(policy.histogram().days().get(bin))));
  }

  private static String cell(double value) {
    return Double.isFinite(value) ? Decimals.atMost(value, Decimals.IN_FILES) : "";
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
    json.text(POLICY, policy.strategy().label());
    json.text(SummaryRow.STATUS, status(policy).label());
    for (TrialColumns.Column column : columns) {
      json.number(column.name(), column.value().applyAsDouble(policy));
    }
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
