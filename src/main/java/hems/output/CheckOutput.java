package hems.output;

import hems.output.format.Json;
import hems.output.format.TextPage;
import hems.output.format.TextPage.Tone;
import hems.output.format.Words;
import hems.output.solve.StudyJson;
import hems.plan.Bill;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.study.saved.SavedResults.Checked;
import hems.study.summary.SummaryRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the audit found in saved schedules, as text or as JSON. */
public record CheckOutput(Scenario scenario, List<Checked> schedules) implements Json.Fields {
  private static final int MOST_FAULTS = 50;
  private static final int MOST_SHORTFALLS = 5;

  public void printOn(TextPage page) {
    for (Checked schedule : schedules) {
      List<Violation> faults = schedule.verdict().faults();
      if (faults.isEmpty()) {
        page.line(Tone.GOOD, schedule.file() + ": passes the audit");
      } else {
        page.line(
            Tone.BAD,
            schedule.file() + ": fails the audit, with " + Words.count(faults.size(), "fault"));
      }
      List<String> lines = new ArrayList<>(lines("", faults, MOST_FAULTS));
      lines.addAll(
          lines("allowed in this case: ", schedule.verdict().shortfalls(), MOST_SHORTFALLS));
      lines.add("cost " + Words.bill(schedule.bill(), scenario));
      if (schedule.differsFromSummary()) {
        lines.add("the summary says " + Words.money(schedule.savedCost().orElseThrow(), scenario));
      }
      page.indented(lines);
    }
  }

  @Override
  public void writeTo(Json json) throws IOException {
    json.text(SummaryRow.SCENARIO, scenario.name());
    json.objects("cases", schedules, schedule -> write(json, schedule));
  }

  private void write(Json json, Checked schedule) throws IOException {
    json.text(SummaryRow.CASE, schedule.planCase().label());
    json.text("file", schedule.file().toString());
    json.flag("passed", schedule.verdict().passed());
    json.number("cost", schedule.bill().cost());
    json.number("saved_cost", schedule.savedCost().orElse(Double.NaN));
    for (Bill.Part part : Bill.Part.values()) {
      json.number(part.column(), schedule.bill().amount(part));
    }
    StudyJson.violations(json, "faults", schedule.verdict().faults(), scenario.time());
    StudyJson.violations(json, "shortfalls", schedule.verdict().shortfalls(), scenario.time());
  }

  private static List<String> lines(String prefix, List<Violation> violations, int most) {
    return Words.atMost(
        most,
        violations.stream()
            .map(each -> prefix + each.message() + " [" + each.rule().label() + "]")
            .toList());
  }
}
