package hems.output.solve;

import static hems.output.html.Html.text;

import hems.output.format.Words;
import hems.output.html.Card;
import hems.output.html.Html;
import hems.output.html.HtmlTable;
import hems.output.html.Trace;
import hems.plan.Case;
import hems.plan.ResultUnit;
import hems.scenario.time.Series;
import hems.study.CaseResult;
import hems.study.StudyResult;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import hems.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The summary's cases side by side on a page. */
public final class Comparison {
  static final String NO_VALUE = "–";

  private final StudyResult study;
  private final List<SummaryRow> rows;
  private final String currency;

  Comparison(StudyResult study) {
    this.study = study;
    rows = SummaryRow.of(study);
    currency = study.scenario().currency();
  }

  /** A case looks the same in every chart. */
  public static Trace trace(Case planCase, Trace.Style style, Series values) {
    return switch (planCase) {
      case UNCONTROLLED -> new Trace(planCase.label(), style, Trace.GREY, 2, values);
      case RESOURCE_ONLY -> new Trace(planCase.label(), style, Trace.ORANGE, 1, values);
      case FULL_CONTROL -> new Trace(planCase.label(), style, Trace.BLUE, 0, values);
      case COORDINATED -> new Trace(planCase.label(), style, Trace.GREEN, 0, values);
    };
  }

  /** A figure to as many decimals as the terminal shows. */
  public static String cell(SummaryRow row, Figure figure) {
    OptionalDouble value = row.get(figure);
    return value.isPresent() ? figure.shown(value.getAsDouble()) : NO_VALUE;
  }

  /** The case with the most control in a few sentences, and then a card for each case. */
  Html headline() {
    CaseResult last = study.cases().get(rows.size() - 1);
    return Html.of(
        answer(last).styled("p", "answer"),
        Card.row(study.cases().stream().map(this::card).toList()));
  }

  /** The bill's parts, and the other figures. Those that are 0 in all cases are left out. */
  Html tables() {
    List<HtmlTable.Row> bill = new ArrayList<>();
    List<HtmlTable.Row> others = new ArrayList<>();
    others.add(row(SummaryRow.STATUS, "Status", "", each -> each.status().label()));
    others.add(row("audit", "Audit", "", Comparison::verdict));
    others.add(row(Figure.GAP, "Gap"));
    for (Figure figure : Figure.ALL) {
      boolean baseless = figure.equals(Figure.SAVING) && !study.uncontrolled().isBase();
      if (baseless || rows.stream().allMatch(row -> row.get(figure).orElse(0) == 0)) {
        continue;
      }
      String name =
          figure.equals(Figure.SAVING) ? "Saving on the bill" : Words.capitalised(figure.words());
      if (Figure.BILL_PARTS.contains(figure)) {
        bill.add(row(figure, name.replace(" cost", "")));
      } else if (figure.unit() != ResultUnit.MONEY
          && !figure.equals(Figure.GAP)
          && !Figure.FLOWS.contains(figure)) {
        others.add(row(figure, name));
      }
    }
    bill.add(row(Figure.COST, "Cost"));
    bill.add(row(Figure.ADJUSTED_COST, "Adjusted cost"));
    return Html.of(table(currency, bill).under("Bill"), table("", others).under("Figures"))
        .styled("div", "pair");
  }

  private Html answer(CaseResult result) {
    if (!(result instanceof CaseResult.Audited audited)) {
      return text("There is no " + result.planCase().label() + " plan. The reason is below.");
    }
    double cost = audited.figures().cost();
    double peakKw = audited.figures().peakImportKw();
    String bill =
        (cost < 0 ? "earns " : "pays ")
            + money(Math.abs(cost))
            + (peakKw < Headline.LEAST
                ? " and imports nothing."
                : " and imports at most " + Figure.PEAK_IMPORT.shown(peakKw) + "\u00a0kW.")
            + (audited.shortfalls().isEmpty() ? "" : " It misses some requests.");
    if (result.planCase() == Case.UNCONTROLLED) {
      return text("Without control, the house " + bill);
    }
    Headline headline = Headline.of(study, audited);
    String reckoning = headline.reckoning().map(words -> words + " ").orElse("");
    return Html.of(
        text(headline.sentence(result.planCase()))
            .styled("strong", headline.costsMore() ? "missed" : ""),
        text(" " + reckoning + "The house " + bill));
  }

  private Card card(CaseResult result) {
    SummaryRow row = SummaryRow.of(study, result);
    String meaning =
        switch (result.planCase()) {
          case UNCONTROLLED -> "everything runs by habit";
          case RESOURCE_ONLY -> "storage and generation planned";
          case FULL_CONTROL -> "appliances planned too";
          case COORDINATED -> "planned within the feeder's limit";
        };
    if (!(result instanceof CaseResult.Audited audited)) {
      return new Card(row.caseLabel(), meaning, "no plan", "", List.of(row.status().label()));
    }
    List<String> facts = new ArrayList<>(List.of("peak " + cell(row, Figure.PEAK_IMPORT) + " kW"));
    if (result.planCase() != Case.UNCONTROLLED) {
      Headline headline = Headline.of(study, audited);
      facts.add(headline.verdict() + (headline.reckoning().isPresent() ? ", like for like" : ""));
    }
    if (!row.message().isEmpty()) {
      facts.add("misses requests");
    }
    String cost = Decimals.fixed(row.get(Figure.COST).getAsDouble(), 2);
    return new Card(row.caseLabel(), meaning, cost, currency, facts);
  }

  private String money(double amount) {
    return Decimals.fixed(amount, 2) + (currency.isEmpty() ? "" : "\u00a0" + currency);
  }

  /** Only a plan that has passed the audit has figures. */
  private static String verdict(SummaryRow row) {
    return row.get(Figure.COST).isPresent() ? "passed" : NO_VALUE;
  }

  private HtmlTable.Row row(Figure figure, String name) {
    return row(figure.label(), name, figure.unit().symbol(), row -> cell(row, figure));
  }

  private HtmlTable.Row row(
      String key, String name, String unit, Function<SummaryRow, String> cell) {
    return new HtmlTable.Row(key, name, unit, rows.stream().map(cell).toList());
  }

  private Html table(String corner, List<HtmlTable.Row> lines) {
    List<String> headings = new ArrayList<>(List.of(corner));
    rows.forEach(row -> headings.add(row.caseLabel()));
    return new HtmlTable(headings, lines).html();
  }
}
