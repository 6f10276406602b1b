package hems.output.montecarlo;

import hems.output.format.Content;
import hems.output.format.Words;
import hems.output.html.Card;
import hems.output.html.Chart;
import hems.output.html.Html;
import hems.output.html.HtmlPage;
import hems.output.html.HtmlTable;
import hems.output.html.Trace;
import hems.output.html.XAxis;
import hems.output.solve.Reasons;
import hems.scenario.time.Series;
import hems.study.CaseResult;
import hems.study.montecarlo.Histogram;
import hems.study.montecarlo.Lapse;
import hems.study.montecarlo.PolicyResult;
import hems.study.montecarlo.Strategy;
import hems.study.montecarlo.TrialResult;
import hems.text.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** The report of a trial: what each policy costs, and how that varies from day to day. */
record TrialPage(TrialResult trial) implements Content {
  @Override
  public void writeTo(Writer out) throws IOException {
    TrialText text = new TrialText(trial);
    Html body =
        Html.of(
            Html.text("What a day costs on average, under each policy.").styled("p", "answer"),
            Card.row(trial.policies().stream().map(this::card).toList()),
            Html.note(text.basis()),
            Html.note(String.join(" ", text.notes())),
            Html.each(List.of(Strategy.values()), this::reasons),
            Html.list(text.comparisons()).under(TrialText.COMPARISONS),
            Html.each(trial.policies(), this::histogram)
                .styled("div", "aligned")
                .under("The cost of a day"),
            table(text.blocks()).under("Figures"));
    new HtmlPage(trial.forecast().name(), Words.outline(trial.forecast()), body).writeTo(out);
  }

  private Card card(PolicyResult policy) {
    String meaning =
        switch (policy.strategy()) {
          case RULE_BASED -> "everything runs by habit";
          case MEAN_VALUE -> "planned for the forecast";
          case STOCHASTIC -> "planned for many samples";
          case PERFECT_FORESIGHT -> "planned knowing the day";
        };
    String cost = Decimals.fixed(policy.cost().mean(), 2);
    String adjusted = Decimals.fixed(policy.adjustedCost(), 2);
    List<String> facts = new ArrayList<>(List.of("over " + Words.count(policy.days(), "day")));
    if (!adjusted.equals(cost)) {
      facts.add(adjusted + " adjusted for stored energy");
    }
    for (Lapse lapse : Lapse.values()) {
      if (TrialColumns.percent(policy, lapse) > 0) {
        facts.add("can break a " + lapse.label());
      }
    }
    return new Card(policy.strategy().label(), meaning, cost, trial.forecast().currency(), facts);
  }

  private Html reasons(Strategy strategy) {
    return trial.plans().get(strategy) instanceof CaseResult.Unplanned unplanned
        ? Reasons.html("No " + strategy.label() + " plan", unplanned)
        : Html.NONE;
  }

  private Html histogram(PolicyResult policy) {
    Histogram.Axis bins = policy.histogram().axis();
    XAxis axis =
        new XAxis.Numbers(
            Series.of(bins.bins() + 1, bins::edge), trial.forecast().currency(), true);
    Series shares =
        Series.of(bins.bins(), bin -> 100.0 * policy.histogram().days().get(bin) / policy.days());
    Trace trace = new Trace("% of days", Trace.Style.AREA, Trace.BLUE, shares);
    double mean = policy.cost().mean();
    List<Chart.Mark> marks = List.of(new Chart.Mark("mean " + Decimals.fixed(mean, 2), mean));
    return new Chart(policy.strategy().label(), "", axis, List.of(trace), List.of(), marks).html();
  }

  private Html table(List<TrialText.Block> blocks) {
    List<String> headings = new ArrayList<>(List.of(""));
    trial.policies().forEach(policy -> headings.add(policy.strategy().label()));
    List<HtmlTable.Row> rows = new ArrayList<>();
    for (TrialText.Block block : blocks) {
      List<List<String>> columns = trial.policies().stream().map(block.cells()).toList();
      for (String name : block.headings()) {
        int line = block.headings().indexOf(name);
        rows.add(
            new HtmlTable.Row(name, name, "", columns.stream().map(all -> all.get(line)).toList()));
      }
    }
    return new HtmlTable(headings, rows).html();
  }
}
