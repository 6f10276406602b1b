package hems.output.compare;

import hems.output.format.Content;
import hems.output.format.Words;
import hems.output.html.Html;
import hems.output.html.HtmlPage;
import hems.output.replay.ReplayVerdict;
import hems.scenario.Link;
import hems.study.batch.Outturn;
import hems.study.compare.Candidate;
import hems.study.compare.Ranking;
import hems.text.Decimals;
import hems.text.Durations;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * The page to hand a customer: the answer, the reasons for it, the ranking and what was assumed.
 */
record ComparisonPage(Ranking ranking, Wording wording) implements Content {
  private static final int MOST_FILES = 12;

  @Override
  public void writeTo(Writer out) throws IOException {
    ComparisonCharts charts = new ComparisonCharts(ranking, wording);
    Candidate best = ranking.bestVariant();
    Html body =
        Html.of(
            Html.text(wording.answer()).styled("p", "answer"),
            keyFigures(best),
            Html.list(wording.warnings()).under("Bear in mind", "warning"),
            charts.bySize().under("Which size"),
            Html.of(
                    Html.note(wording.control().orElse("")),
                    Html.of(charts.monthlyBills(), charts.payback()).styled("div", "pair"))
                .under(ranking.winner().isBaseline() ? "The nearest variant" : "The best variant"),
            Html.of(Html.note(keyToRanking()), new RankingTable(ranking, wording).html())
                .under("Ranking", "ranking"),
            Html.list(assumptions()).under("What was assumed", "assumptions"));
    new HtmlPage(
            ranking.baseline().job().scenario(), outline(ranking), body.styled("div", "comparison"))
        .writeTo(out);
  }

  static String outline(Ranking ranking) {
    String period = ranking.baseline().outturn().basis().period();
    return Words.count(ranking.variants().count(), "variant")
        + " compared"
        + (period.isEmpty() ? "" : ", " + period);
  }

  private Html keyFigures(Candidate best) {
    Candidate baseline = ranking.baseline();
    double payback = ranking.paybackYears(best);
    List<Html> tiles = new ArrayList<>();
    tiles.add(
        tile(
            "Yearly bill",
            wording.money(best.yearlyBill()),
            "baseline " + wording.money(baseline.yearlyBill())));
    if (best.purchaseCost() > 0) {
      tiles.add(
          tile(
              "Payback",
              Double.isNaN(payback) ? "never" : Wording.tenths(payback) + " years",
              "of " + wording.money(best.purchaseCost())));
    }
    tiles.add(
        tile(
            "Net present value",
            wording.money(ranking.netPresentValue(best)),
            "over " + Decimals.atMost(best.lifeYears(), 1) + " years"));
    if (!Double.isNaN(best.selfSufficiencyPercent())) {
      tiles.add(
          tile(
              "Self-sufficiency",
              Wording.whole(best.selfSufficiencyPercent()) + "%",
              "baseline " + Wording.whole(baseline.selfSufficiencyPercent()) + "%"));
    }
    return Html.each(tiles, tile -> tile).styled("div", "tiles");
  }

  private static Html tile(String name, String figure, String against) {
    return Html.of(
            Html.text(name).in("h3"),
            Html.text(figure).in("strong"),
            Html.text(against).styled("p", "aside"))
        .in("div");
  }

  private String keyToRanking() {
    return (wording.currency().isEmpty() ? "" : "Money is in " + wording.currency() + ". ")
        + "The yearly total gives the rank: it is the bill, the upkeep, and each purchase spread over its life with interest."
        + " The baseline is the house with nothing bought. Savings are against it, after upkeep.";
  }

  private List<String> assumptions() {
    Candidate best = ranking.bestVariant();
    Outturn.Basis basis = best.outturn().basis();
    List<String> files =
        ranking.bestFirst().stream()
            .flatMap(each -> each.outturn().basis().files().stream())
            .distinct()
            .sorted()
            .toList();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Each variant was run through %s in steps of %s. Every later year is taken to be like that."
            .formatted(
                basis.period().isEmpty()
                    ? "the scenario's period"
                    : "the days from " + basis.period(),
                Durations.exact(basis.stepSeconds())));
    if (!files.isEmpty()) {
      lines.add(
          "The house and its data are in "
              + String.join(", ", Words.atMost(MOST_FILES, files))
              + ".");
    }
    lines.add(
        wording.isPlanned()
            ? "The house is planned as in the %s case, on %s."
                .formatted(best.row().caseLabel(), ReplayVerdict.forecastInWords(basis.forecast()))
            : "Nothing is planned and no forecast is used: each device follows its own rule.");
    for (Link.Purchase bought : best.outturn().purchases()) {
      lines.add(
          "%s costs %s and lasts %s years%s."
              .formatted(
                  Words.capitalised(Wording.sized(bought, bought.size().amount())),
                  wording.money(bought.cost()),
                  Decimals.atMost(bought.lifeYears(), 1),
                  bought.upkeep() > 0
                      ? ", with " + wording.money(bought.upkeep()) + " of upkeep a year"
                      : ""));
    }
    lines.add(
        "Interest is "
            + Words.percent(best.interest().rate())
            + " a year. The payback time is without interest. What wears out is bought again.");
    lines.add("Prices do not change, and batteries and panels do not age.");
    return lines;
  }
}
