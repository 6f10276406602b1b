package hems.output.compare;

import hems.output.html.Chart;
import hems.output.html.Html;
import hems.output.html.Trace;
import hems.output.html.XAxis;
import hems.scenario.Link;
import hems.scenario.time.Series;
import hems.study.batch.Outturn;
import hems.study.compare.Candidate;
import hems.study.compare.Interest;
import hems.study.compare.Ranking;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The charts of a comparison: the yearly total against each size, and the best variant's months and
 * payback.
 */
record ComparisonCharts(Ranking ranking, Wording wording) {
  private static final int MOST_LINES = 6;

  /** An axis has room for five digits and a sign. */
  private static final double WIDEST_TICK = 90_000;

  /** Nothing if no size was varied. */
  Html bySize() {
    List<Link.Purchase> varied =
        ranking.sizedDevices().stream()
            .filter(bought -> ranking.sizesTried(bought.device()).size() > 1)
            .toList();
    if (varied.isEmpty()) {
      return Html.NONE;
    }
    return Html.of(
        Html.note("Lower is better. Each point is the best variant of that size."),
        Html.each(
                varied,
                bought ->
                    bySize(bought, varied.stream().filter(other -> !other.equals(bought)).toList()))
            .styled("div", "pair"));
  }

  /** A line for each size of the other devices, if they are few. */
  private Html bySize(Link.Purchase bought, List<Link.Purchase> others) {
    List<Double> sizes = ranking.sizesTried(bought.device());
    Map<String, List<Candidate>> lines =
        ranking
            .variants()
            .sorted(Comparator.comparingInt(each -> each.job().index()))
            .collect(
                Collectors.groupingBy(
                    each -> sizesOf(others, each), LinkedHashMap::new, Collectors.toList()));
    if (others.isEmpty() || lines.size() > MOST_LINES) {
      lines = Map.of("with " + bought.device(), ranking.variants().toList());
    }
    List<Trace> traces = new ArrayList<>();
    traces.add(
        new Trace(
            Wording.BASELINE,
            Trace.Style.LINE,
            Trace.GREY,
            2,
            Series.constant(sizes.size(), ranking.baseline().yearlyTotal())));
    lines.forEach(
        (name, variants) -> {
          Series totals =
              Series.of(
                  sizes.size(),
                  at ->
                      variants.stream()
                          .filter(each -> each.sizeOf(bought.device()) == sizes.get(at))
                          .mapToDouble(Candidate::yearlyTotal)
                          .min()
                          .orElse(Double.NaN));
          int line = traces.size() - 1;
          traces.add(new Trace(name, Trace.Style.LINE, Trace.BLUE + line, line % 2, totals));
        });
    XAxis axis =
        new XAxis.Numbers(Series.of(sizes.size(), sizes::get), bought.size().unit(), false);
    return new Chart("Yearly total by size of " + bought.device(), wording.currency(), axis, traces)
        .html();
  }

  private static String sizesOf(List<Link.Purchase> devices, Candidate variant) {
    return devices.stream()
        .map(bought -> Wording.sized(bought, variant.sizeOf(bought.device())))
        .collect(Collectors.joining(", "));
  }

  Html monthlyBills() {
    Candidate best = ranking.bestVariant();
    List<String> months = best.outturn().months().stream().map(Outturn.MonthlyBill::month).toList();
    List<Trace> bills =
        List.of(
            new Trace(
                Wording.BASELINE, Trace.Style.BAR, Trace.GREY, bills(ranking.baseline(), months)),
            new Trace(wording.name(best), Trace.Style.BAR, Trace.BLUE, bills(best, months)));
    return new Chart("Monthly bills", wording.currency(), new XAxis.Names(months), bills).html();
  }

  private static Series bills(Candidate variant, List<String> months) {
    Map<String, Double> byMonth =
        variant.outturn().months().stream()
            .collect(Collectors.toMap(Outturn.MonthlyBill::month, Outturn.MonthlyBill::bill));
    return Series.of(months.size(), at -> byMonth.getOrDefault(months.get(at), Double.NaN));
  }

  /** The savings so far, less what has been bought; nothing if nothing is. */
  Html payback() {
    Candidate best = ranking.bestVariant();
    if (best.purchaseCost() == 0) {
      return Html.NONE;
    }
    int points = (int) best.lifeYears() + 1;
    Series plain = Series.of(points, year -> balance(best, year, new Interest(0)));
    Series discounted = Series.of(points, year -> balance(best, year, best.interest()));
    boolean inThousands = plain.map(Math::abs).max() >= WIDEST_TICK;
    double unit = inThousands ? 1000 : 1;
    List<Trace> traces =
        List.of(
            new Trace("break even", Trace.Style.LINE, Trace.GREY, 2, Series.constant(points, 0)),
            new Trace(
                "without interest", Trace.Style.LINE, Trace.BLUE, 0, plain.map(sum -> sum / unit)),
            new Trace(
                "with interest",
                Trace.Style.LINE,
                Trace.ORANGE,
                1,
                discounted.map(sum -> sum / unit)));
    XAxis years = new XAxis.Numbers(Series.of(points, year -> year), "years", false);
    String money = ((inThousands ? "thousand " : "") + wording.currency()).strip();
    return new Chart("Savings less purchases", money, years, traces).html();
  }

  /** A device that has worn out is bought again. */
  private double balance(Candidate variant, int year, Interest interest) {
    double balance = ranking.yearlySaving(variant) * interest.presentValueFactor(year);
    for (Link.Purchase bought : variant.outturn().purchases()) {
      for (int life = 0; life == 0 || life * bought.lifeYears() < year; life++) {
        balance -= bought.cost() * Math.pow(1 + interest.rate(), -life * bought.lifeYears());
      }
    }
    return balance;
  }
}
