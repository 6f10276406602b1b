package hems.output.compare;

import hems.output.format.TextPage;
import hems.output.html.Html;
import hems.output.html.HtmlTable;
import hems.study.compare.Candidate;
import hems.study.compare.Ranking;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The main figures of each variant, best first, on the terminal and on the page. */
record RankingTable(Ranking ranking, Wording wording) {
  private static final int MOST_LINES = 100;
  private static final int MOST_ROWS = 1000;

  void printOn(TextPage page) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of(
            "rank",
            "variant",
            "total",
            "purchase",
            "bill",
            "saving",
            "payback",
            "NPV",
            "self-suff."));
    for (int place : places(MOST_LINES)) {
      Candidate variant = ranking.bestFirst().get(place);
      lines.add(
          Lists.followedBy(List.of(String.valueOf(place + 1), name(variant)), cells(variant)));
    }
    page.table(lines, Set.of(1));
  }

  Html html() {
    List<HtmlTable.Row> rows = new ArrayList<>();
    for (int place : places(MOST_ROWS)) {
      Candidate variant = ranking.bestFirst().get(place);
      String key = place == 0 ? "best" : variant.isBaseline() ? Wording.BASELINE : "";
      rows.add(
          new HtmlTable.Row(
              key,
              (place + 1) + ". " + name(variant).replaceAll("(?<=\\d) (?=kW)", "\u00a0"),
              "",
              cells(variant)));
    }
    return new HtmlTable(
            List.of(
                "variant",
                "yearly total",
                "purchase",
                "yearly bill",
                "yearly saving",
                "payback, years",
                "net present value",
                "self-sufficiency"),
            rows)
        .html();
  }

  /** The best, and the baseline wherever it is. */
  private List<Integer> places(int most) {
    List<Candidate> all = ranking.bestFirst();
    return IntStream.range(0, all.size())
        .filter(place -> place < most || all.get(place).isBaseline())
        .boxed()
        .toList();
  }

  private String name(Candidate variant) {
    return wording.name(variant) + (variant.outturn().missed().isEmpty() ? "" : " *");
  }

  private List<String> cells(Candidate variant) {
    double sufficiency = variant.selfSufficiencyPercent();
    return List.of(
        Wording.whole(variant.yearlyTotal()),
        Wording.whole(variant.purchaseCost()),
        Wording.whole(variant.yearlyBill()),
        Wording.whole(ranking.yearlySaving(variant)),
        Wording.tenths(ranking.paybackYears(variant)),
        Wording.whole(ranking.netPresentValue(variant)),
        Wording.whole(sufficiency) + (Double.isNaN(sufficiency) ? "" : "%"));
  }
}
