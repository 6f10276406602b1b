package hems.output.montecarlo;

import hems.output.format.TextPage;
import hems.output.format.TextPage.Tone;
import hems.output.format.Words;
import hems.output.solve.Reasons;
import hems.output.solve.SampledOutput;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.study.CaseResult;
import hems.study.montecarlo.Estimate;
import hems.study.montecarlo.InformationValue;
import hems.study.montecarlo.Lapse;
import hems.study.montecarlo.PolicyResult;
import hems.study.montecarlo.Strategy;
import hems.study.montecarlo.TrialResult;
import hems.text.Decimals;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A trial for a person: what each policy costs, how that varies, and what goes wrong. */
public record TrialText(TrialResult trial) {
  static final String COMPARISONS = "On the same days (± is the 95% confidence interval)";

  private static final double LEAST_SHOWN_PERCENT = 0.05;

  /** Figures that belong together, with a cell for each heading. */
  record Block(List<String> headings, Function<PolicyResult, List<String>> cells) {}

  public void printOn(TextPage page) {
    Scenario scenario = trial.forecast();
    page.line(scenario.name() + ": " + Words.outline(scenario));
    page.line(basis());
    blocks().forEach(block -> table(page, block));
    page.section(Tone.HEADING, COMPARISONS, comparisons());
    page.section(Tone.WARNING, "Note", notes());
  }

  String basis() {
    return "The stochastic plan is for " + SampledOutput.describe(trial.options().sampling()) + ".";
  }

  List<Block> blocks() {
    String cost = ("mean cost " + trial.forecast().currency()).strip();
    String worst = SampledOutput.worst(trial.options().sampling().risk());
    List<String> lapses = Stream.of(Lapse.values()).map(each -> each.label() + " broken").toList();
    return List.of(
        new Block(List.of("fresh days", cost, "saving", "adjusted"), TrialText::costs),
        new Block(List.of("5% below", "median", "95% below", worst), TrialText::spread),
        new Block(lapses, TrialText::lapses));
  }

  public void printReasonsOn(TextPage page) {
    for (Strategy strategy : Strategy.values()) {
      if (trial.plans().get(strategy) instanceof CaseResult.Unplanned unplanned) {
        page.section(Tone.BAD, "No " + strategy.label() + " plan", Reasons.lines(unplanned));
      }
    }
    Reasons.suggestBestEffort(page, trial.plans().values());
  }

  private void table(TextPage page, Block block) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Lists.followedBy("policy", block.headings()));
    for (PolicyResult policy : trial.policies()) {
      rows.add(Lists.followedBy(policy.strategy().label(), block.cells().apply(policy)));
    }
    page.line("");
    page.table(rows, Set.of(0));
  }

  private static List<String> costs(PolicyResult policy) {
    return List.of(
        String.valueOf(policy.days()),
        estimate(policy.cost()),
        policy.savingShare().isPresent()
            ? Decimals.fixed(100 * policy.savingShare().getAsDouble(), 1) + "%"
            : "-",
        Words.money(policy.adjustedCost()));
  }

  private static List<String> spread(PolicyResult policy) {
    return List.of(
        Words.money(TrialColumns.percentile(policy, 5)),
        Words.money(TrialColumns.percentile(policy, 50)),
        Words.money(TrialColumns.percentile(policy, 95)),
        Words.money(policy.worstMean()));
  }

  private static List<String> lapses(PolicyResult policy) {
    List<String> cells = new ArrayList<>();
    for (Lapse lapse : Lapse.values()) {
      double percent = TrialColumns.percent(policy, lapse);
      boolean rare = percent > 0 && percent < LEAST_SHOWN_PERCENT;
      cells.add(percent == 0 ? "never" : rare ? "<0.1%" : Decimals.fixed(percent, 1) + "%");
    }
    return cells;
  }

  /** Each policy against the one before it. */
  List<String> comparisons() {
    List<String> lines = new ArrayList<>();
    for (int i = 1; i < trial.policies().size(); i++) {
      PolicyResult policy = trial.policies().get(i);
      Strategy before = trial.policies().get(i - 1).strategy();
      Estimate saving = policy.savings().get(before);
      if (saving != null) {
        lines.add(
            "%s costs %s %s than %s"
                    .formatted(
                        policy.strategy().label(),
                        estimate(new Estimate(Math.abs(saving.mean()), saving.margin())),
                        saving.mean() < 0 ? "more" : "less",
                        before.label())
                + InformationValue.naming(before, policy.strategy()));
      }
    }
    return lines;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Strategy strategy : Strategy.values()) {
      if (trial.plans().get(strategy) instanceof CaseResult.Audited plan
          && plan.status() != Status.OPTIMAL) {
        notes.add(
            "The %s plan has the status %s.".formatted(strategy.label(), plan.status().label()));
      }
    }
    int foreseen =
        trial.policies().stream()
            .filter(policy -> policy.strategy() == Strategy.PERFECT_FORESIGHT)
            .mapToInt(PolicyResult::days)
            .sum();
    int unplanned = Math.min(trial.options().days(), trial.options().foresightDays()) - foreseen;
    if (unplanned > 0) {
      notes.add(
          "Perfect foresight found no plan for "
              + Words.count(unplanned, "day")
              + ", left out here.");
    }
    return notes;
  }

  private static String estimate(Estimate estimate) {
    return Words.money(estimate.mean())
        + (Double.isNaN(estimate.margin()) ? "" : " ± " + Words.money(estimate.margin()));
  }
}
