package hems.output.street;

import static hems.output.html.Html.text;

import hems.numeric.Epsilon;
import hems.output.html.Card;
import hems.output.html.Chart;
import hems.output.html.Html;
import hems.output.html.HtmlTable;
import hems.output.html.Trace;
import hems.output.html.XAxis;
import hems.output.solve.Comparison;
import hems.scenario.tariff.Feeder;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.study.street.Coordination;
import hems.study.street.FeederLoad;
import hems.study.street.Street;
import hems.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The part of a batch's page that shows its street. */
public record FeederSections(Street street) {
  public Html html() {
    FeederWording wording = new FeederWording(street);
    return Html.of(
        text(String.join(" ", wording.findings())).styled("p", "answer"),
        Html.list(wording.overload()).under(wording.overloadHeading(), "problem"),
        Card.row(street.cases().stream().map(this::card).toList()),
        Html.note(String.join(" ", wording.notes())),
        Html.of(loadCurves(), price()).under("At the feeder"),
        Html.of(durationCurves(), homeCosts()).styled("div", "pair").under("In order of size"),
        table(wording.table()).under("Figures"));
  }

  private Card card(FeederLoad load) {
    List<String> facts =
        new ArrayList<>(
            List.of(("cost " + Decimals.fixed(load.bill(), 2) + " " + street.currency()).strip()));
    if (Double.isFinite(load.coincidence())) {
      facts.add("coincidence " + Decimals.fixed(load.coincidence(), 2));
    }
    return new Card(
        load.planCase().label(),
        "peak import",
        Decimals.fixed(load.peakImportKw(), 1),
        "kW",
        facts);
  }

  private Html loadCurves() {
    return new Chart("Net import", "kW", new XAxis.Time(street.time()), curves(kw -> kw, true))
        .html();
  }

  /** A limit that varies has no place here, since the slots are in another order for each case. */
  private Html durationCurves() {
    TimeGrid time = street.time();
    XAxis hours =
        new XAxis.Numbers(Series.of(time.slots() + 1, edge -> edge * time.slotHours()), "h", true);
    boolean isSteady = street.feeder().filter(feeder -> feeder.limitKw().isSteady()).isPresent();
    return new Chart("Duration curves", "kW", hours, curves(FeederSections::falling, isSteady))
        .html();
  }

  private List<Trace> curves(UnaryOperator<Series> order, boolean withLimit) {
    List<Trace> traces = new ArrayList<>();
    street
        .cases()
        .forEach(
            load ->
                traces.add(
                    Comparison.trace(
                        load.planCase(), Trace.Style.STEP, order.apply(load.netKw()))));
    street
        .feeder()
        .filter(feeder -> withLimit)
        .map(Feeder::limitKw)
        .ifPresent(
            limitKw -> {
              traces.add(new Trace("limit", Trace.Style.LIMIT, Trace.WINE, 1, limitKw));
              boolean exportsAsMuch =
                  street.cases().stream()
                      .anyMatch(
                          load ->
                              street
                                  .time()
                                  .all()
                                  .slots()
                                  .anyMatch(slot -> -load.netKw().at(slot) > limitKw.at(slot)));
              if (exportsAsMuch) {
                traces.add(
                    new Trace(
                        "export limit", Trace.Style.LIMIT, Trace.WINE, 2, limitKw.map(kw -> -kw)));
              }
            });
    return traces;
  }

  private Html price() {
    return street
        .coordination()
        .map(Coordination::prices)
        .filter(price -> price.stream().anyMatch(each -> Math.abs(each) >= Epsilon.VISIBLE))
        .map(price -> new Trace("feeder's price", Trace.Style.STEP, Trace.GREEN, price))
        .map(
            trace ->
                new Chart(
                        "The feeder's price",
                        (street.currency() + " per kWh").strip(),
                        new XAxis.Time(street.time()),
                        List.of(trace))
                    .html())
        .orElse(Html.NONE);
  }

  private Html homeCosts() {
    Series extra =
        falling(Series.of(HomeCost.of(street).stream().mapToDouble(HomeCost::extra).toArray()));
    if (extra.map(Math::abs).max() < Epsilon.VISIBLE) {
      return Html.NONE;
    }
    XAxis homes = new XAxis.Numbers(Series.of(extra.size() + 1, edge -> edge), "", true);
    Trace costs = new Trace("over full-control", Trace.Style.AREA, Trace.GREEN, extra);
    return new Chart("Each home's extra cost", street.currency(), homes, List.of(costs)).html();
  }

  private static Html table(List<List<String>> cells) {
    return new HtmlTable(
            cells.get(0),
            cells.stream()
                .skip(1)
                .map(
                    row ->
                        new HtmlTable.Row(row.get(0), row.get(0), "", row.subList(1, row.size())))
                .toList())
        .html();
  }

  private static Series falling(Series values) {
    return Series.of(values.stream().map(value -> -value).sorted().map(value -> -value).toArray());
  }
}
