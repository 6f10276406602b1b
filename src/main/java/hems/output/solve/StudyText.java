package hems.output.solve;

import hems.numeric.Epsilon;
import hems.output.format.TextPage;
import hems.output.format.TextPage.Tone;
import hems.output.format.Words;
import hems.plan.Case;
import hems.plan.SearchEnd;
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

  private final StudyResult study;
  private final Scenario scenario;

  public StudyText(StudyResult study) {
    this.study = study.billed();
    this.scenario = study.scenario();
  }

  public void printOn(TextPage page, Timetables timetables) {
    page.line(scenario.name() + ": " + Words.outline(scenario));
    if (study.cases().get(study.cases().size() - 1) instanceof CaseResult.Audited last) {
      printLead(page, last, timetables);
    }
    page.line("");
    CaseTable table = new CaseTable(List.of(), scenario.currency());
    boolean hasBase = study.uncontrolled().isBase();
    SummaryRow.of(study).forEach(row -> table.add(List.of(), row, hasBase));
    table.printOn(page);
    Optional<SampledOutput> sampled = SampledOutput.of(study);
    sampled.ifPresent(output -> output.printSpreadOn(page));
    if (study.cases().get(study.cases().size() - 1) instanceof CaseResult.Audited last) {
      String label = last.planCase().label();

      sampled.ifPresent(
          output -> page.section(Tone.HEADING, SampledOutput.ADVICE, output.advice()));
      String bill = Words.bill(last.figures().bill(), scenario);
      page.section(Tone.HEADING, "Bill (" + label + ")", List.of(bill));
    }
    printShortfalls(page);
    page.section(Tone.WARNING, "Note", notes());
  }

  private void printLead(TextPage page, CaseResult.Audited result, Timetables timetables) {
    Case planCase = result.planCase();
    if (planCase != Case.UNCONTROLLED) {
      Headline headline = Headline.of(study, result);
      page.line("");
      page.line(headline.costsMore() ? Tone.WARNING : Tone.HEADING, headline.sentence(planCase));
      headline.reckoning().ifPresent(page::line);
    }
    String heading = TimetableOutput.heading(planCase) + " (" + planCase.label() + ")";
    timetables.of(planCase).printOn(page, heading);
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
    for (CaseResult.Audited result : study.audited()) {
      if (result.status() == Status.FEASIBLE) {
        String doubt =
            result.hedged(scenario) ? hedge(result) : " is not proven the cheapest" + gap(result);
        notes.add(result.planCase().label() + doubt + ".");
      }
      ending(result.end().reason())
          .ifPresent(why -> notes.add(why.formatted(result.planCase().label())));
    }
    if (study.peakPrice() > 0) {
      notes.add(
          "These costs leave out peak_price, which only steers the plan; summary.csv counts it.");
    }
    return notes;
  }

  private static String hedge(CaseResult.Audited result) {
    double gap = result.gap().orElse(Double.NaN);
    return " readies the battery for a day that turns out otherwise"
        + (Double.isFinite(gap)
            ? ". If the day goes exactly as written, a plan for it alone would cost up to "
                + Words.percent(gap)
                + " less"
            : "");
  }

  private static Optional<String> ending(SearchEnd.Reason reason) {
    return switch (reason) {
      case COMPLETE -> Optional.empty();
      case STALLED ->
          Optional.of("The search for %s had stopped gaining; --gap or --time-limit searches on.");
      case TIME_LIMIT ->
          Optional.of("The time limit shaped %s, so another run may give another plan.");
      case INTERRUPTED ->
          Optional.of("The search for %s was interrupted; this is its best plan until then.");
      case DOUBTED ->
          Optional.of(
              "The solver's figures for %s disagree with its bill, which is a fault of the program. The plan has passed its audit.");
    };
  }

  private String gap(CaseResult.Audited result) {
    if (result.end().above().isPresent()) {
      double above =
          Math.ceil(result.end().above().getAsDouble() / Epsilon.VISIBLE) * Epsilon.VISIBLE;
      return ": it is at most " + Words.money(above, scenario) + " above the best possible";
    }
    double gap = result.gap().orElse(Double.NaN);
    return Double.isFinite(gap)
        ? ": the best plan may cost up to " + Words.percent(gap) + " less"
        : "";
  }
}
