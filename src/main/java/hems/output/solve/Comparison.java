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
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import hems.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The summary's cases side by side on a page.
 *
 * @param usualCost of the uncontrolled case, also if that has no row
 */
public record Comparison(List<SummaryRow> rows, double usualCost, String currency) {
  static final String NO_VALUE = "–";

  /** A smaller amount shows as 0. */
  private static final double LEAST = 0.005;

  /** A case looks the same in every chart. */
  public static Trace trace(Case planCase, Trace.Style style, Series values) {
    return switch (planCase) {
      case UNCONTROLLED -> new Trace(planCase.label(), style, Trace.GREY, 2, values);
      case RESOURCE_ONLY -> new Trace(planCase.label(), style, Trace.ORANGE, 1, values);
      case FULL_CONTROL -> new Trace(planCase.label(), style, Trace.BLUE, 0, values);
    };
  }

  /** A figure to as many decimals as the terminal shows. */
  public static String cell(SummaryRow row, Figure figure) {
    OptionalDouble value = row.get(figure);
    return value.isPresent() ? figure.shown(value.getAsDouble()) : NO_VALUE;
  }

  /** The case with the most control in a sentence, and then a card for each case. */
  Html headline() {
    return Html.of(
        text(answer(rows.get(rows.size() - 1))).styled("p", "answer"),
        Card.row(rows.stream().map(this::card).toList()));
  }

  /** The bill's parts, and the other figures. Those that are 0 in all cases are left out. */
  Html tables() {
    List<HtmlTable.Row> bill = new ArrayList<>();
    List<HtmlTable.Row> others = new ArrayList<>();
    others.add(row(SummaryRow.STATUS, "Status", "", each -> each.status().label()));
    others.add(row("audit", "Audit", "", Comparison::verdict));
    others.add(row(Figure.GAP, "Gap"));
    for (Figure figure : Figure.ALL) {
      if (rows.stream().allMatch(row -> row.get(figure).orElse(0) == 0)) {
        continue;
      }
      String name = Words.capitalised(figure.words());
      if (Figure.BILL_PARTS.contains(figure)) {
        bill.add(row(figure, name.replace(" cost", "")));
      } else if (figure.unit() != ResultUnit.MONEY && !figure.equals(Figure.GAP)) {
        others.add(row(figure, name));
      }
    }
    bill.add(row(Figure.COST, "Cost"));
    bill.add(row(Figure.ADJUSTED_COST, "Adjusted cost"));
    return Html.of(table(currency, bill).under("Bill"), table("", others).under("Figures"))
        .styled("div", "pair");
  }

  private String answer(SummaryRow row) {
    if (row.get(Figure.COST).isEmpty()) {
      return "There is no " + row.caseLabel() + " plan. The reason is below.";
    }
    double cost = row.get(Figure.COST).getAsDouble();
    return (row.planCase().orElseThrow() == Case.UNCONTROLLED
            ? "Without control, the house "
            : "With the " + row.caseLabel() + " plan, the house ")
        + (cost < 0 ? "earns " : "pays ")
        + money(Math.abs(cost))
        + (row.get(Figure.PEAK_IMPORT).orElse(0) < LEAST
            ? " and imports nothing."
            : " and imports at most " + cell(row, Figure.PEAK_IMPORT) + "\u00a0kW.")
        + saving(row).map(saving -> " Against uncontrolled, that " + saving + ".").orElse("")
        + (row.message().isEmpty() ? "" : " It misses some requests.");
  }

  private Card card(SummaryRow row) {
    String meaning =
        switch (row.planCase().orElseThrow()) {
          case UNCONTROLLED -> "everything runs by habit";
          case RESOURCE_ONLY -> "storage and generation planned";
          case FULL_CONTROL -> "appliances planned too";
        };
    if (row.get(Figure.COST).isEmpty()) {
      return new Card(row.caseLabel(), meaning, "no plan", "", List.of(row.status().label()));
    }
    List<String> facts = new ArrayList<>(List.of("peak " + cell(row, Figure.PEAK_IMPORT) + " kW"));
    saving(row).ifPresent(facts::add);
    if (!row.message().isEmpty()) {
      facts.add("misses requests");
    }
    String cost = Decimals.fixed(row.get(Figure.COST).getAsDouble(), 2);
    return new Card(row.caseLabel(), meaning, cost, currency, facts);
  }

  /** A share is given only while there is a bill left to take it from. */
  private Optional<String> saving(SummaryRow row) {
    double cost = row.get(Figure.COST).orElseThrow();
    if (Math.abs(usualCost - cost) < LEAST) {
      return Optional.empty();
    }
    if (cost > usualCost) {
      return Optional.of("costs " + money(cost - usualCost) + " more");
    }
    String share = cost < 0 ? "" : " (" + cell(row, Figure.SAVING) + "%)";
    return Optional.of("saves " + money(usualCost - cost) + share);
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
