package hems.output.solve;

import hems.output.format.TextPage;
import hems.output.format.TextPage.Tone;
import hems.output.format.Words;
import hems.plan.Case;
import hems.plan.Figures;
import hems.plan.Status;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.study.CaseResult;
import hems.study.StudyResult;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A study for a person: the cases side by side, what to do, and what to be aware of. */
public final class StudyText {

  private static final int MOST_SHORTFALLS = 10;
  private static final double LEAST_KWH = 0.01;

  private final StudyResult study;
  private final Scenario scenario;

  public StudyText(StudyResult study) {
    this.study = study;
    this.scenario = study.scenario();
  }

  public void printOn(TextPage page) {
    page.line(scenario.name() + ": " + Words.outline(scenario));
    page.line("");
    CaseTable table = new CaseTable(List.of(), scenario.currency());
    SummaryRow.of(study).forEach(row -> table.add(List.of(), row));
    table.printOn(page);
    Optional<SampledOutput> sampled = SampledOutput.of(study);
    sampled.ifPresent(output -> output.printSpreadOn(page));
    if (study.cases().get(study.cases().size() - 1) instanceof CaseResult.Audited last) {
      String label = last.planCase().label();
      String heading = Advice.heading(last.planCase());
      page.section(Tone.HEADING, heading + " (" + label + ")", Advice.of(scenario, last.plan()));
      sampled.ifPresent(
          output -> page.section(Tone.HEADING, SampledOutput.ADVICE, output.advice()));
      String bill = Words.bill(last.figures().bill(), scenario);
      page.section(Tone.HEADING, "Bill (" + label + ")", List.of(bill));
    }
    printShortfalls(page);
    page.section(Tone.WARNING, "Note", notes());
  }

  /** Why some cases have no plan. Cases with the same reasons share them. */
  public void printReasonsOn(TextPage page) {
    for (List<CaseResult.Unplanned> alike :
        Lists.grouped(study.unplanned(), each -> each.message())) {
      page.section(
          Tone.BAD, "No plan for " + labels(alike), Reasons.lines(alike.get(alike.size() - 1)));
    }
    Reasons.suggestBestEffort(page, study.unplanned());
  }

  private static String labels(List<? extends CaseResult> cases) {
    return Lists.listed(cases.stream().map(each -> each.planCase().label()).toList());
  }

  private void printShortfalls(TextPage page) {
    for (List<CaseResult.Audited> alike : Lists.grouped(study.audited(), StudyText::shortfalls)) {
      CaseResult.Audited last = alike.get(alike.size() - 1);
      int most = last.planCase() == Case.UNCONTROLLED ? 2 : MOST_SHORTFALLS;
      page.section(
          Tone.WARNING,
          "Requests missed (" + labels(alike) + ")",
          Words.atMost(most, shortfalls(last)));
    }
  }

  private static List<String> shortfalls(CaseResult.Audited result) {
    return result.shortfalls().stream().map(Violation::message).toList();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    List<CaseResult.Audited> audited = study.audited();
    if (!audited.isEmpty()) {
      notes.addAll(storedEnergyNote(audited.get(audited.size() - 1)));
    }
    for (CaseResult.Audited result : audited) {
      if (result.status() == Status.FEASIBLE) {
        notes.add(result.planCase().label() + " is not proven the cheapest" + gap(result) + ".");
      }
    }
    return notes;
  }

  /** Stored energy can flatter a saving, or hide one. */
  private List<String> storedEnergyNote(CaseResult.Audited result) {
    Figures baseline = study.uncontrolled();
    double lessKwh = baseline.storedChangeKwh() - result.figures().storedChangeKwh();
    double saving = baseline.cost() - result.figures().cost();
    double adjustedSaving = baseline.adjustedCost() - result.figures().adjustedCost();
    boolean flattered = lessKwh > LEAST_KWH && saving > 0 && adjustedSaving < saving;
    boolean hidden = lessKwh < -LEAST_KWH && saving < 0 && adjustedSaving > saving;
    if (!flattered && !hidden) {
      return List.of();
    }
    return List.of(
        result.planCase().label()
            + " ends with "
            + Words.kwh(Math.abs(lessKwh))
            + (flattered ? " less" : " more")
            + " stored energy than uncontrolled.",
        "With that valued at the mean buy price (the adjusted cost), it saves "
            + Words.money(adjustedSaving, scenario)
            + ", not "
            + Words.money(saving, scenario)
            + ".");
  }

  private static String gap(CaseResult.Audited result) {
    double gap = result.gap().orElse(Double.NaN);
    return Double.isFinite(gap)
        ? ": the best plan may cost up to " + Words.percent(gap) + " less"
        : "";
  }
}
