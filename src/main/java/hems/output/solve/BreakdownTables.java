package hems.output.solve;

import hems.output.format.Words;
import hems.output.html.Html;
import hems.output.html.HtmlTable;
import hems.plan.Discomfort;
import hems.plan.EnergyFlows;
import hems.plan.Figures;
import hems.plan.ResultUnit;
import hems.study.StudyResult;
import hems.text.Decimals;
import hems.text.Lists;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cases side by side: energy by source and use, and each device's discomfort. */
record BreakdownTables(StudyResult study) {
  private static final int DECIMALS = 2;

  Html html() {
    return Html.of(
            table("Energy by source and use", "kWh", flows()),
            table("Discomfort by device", "points", discomfort()))
        .styled("div", "pair");
  }

  private Stream<HtmlTable.Row> flows() {
    return EnergyFlows.Route.ALL.stream()
        .flatMap(
            route ->
                row(
                    ResultUnit.KWH.columnFor(route.words()),
                    Words.capitalised(route.words()),
                    figures -> figures.flows().along(route)));
  }

  private Stream<HtmlTable.Row> discomfort() {
    List<Discomfort.Deviation> devices = study.uncontrolled().discomfort().temperatures();
    return IntStream.range(0, devices.size())
        .boxed()
        .flatMap(
            i ->
                row(
                    devices.get(i).device() + ".discomfort",
                    devices.get(i).device(),
                    figures -> figures.discomfort().temperatures().get(i).points()));
  }

  /** None if it shows as 0 in every case. */
  private Stream<HtmlTable.Row> row(String key, String name, ToDoubleFunction<Figures> value) {
    List<String> cells =
        study.audited().stream()
            .map(result -> Decimals.fixed(value.applyAsDouble(result.figures()), DECIMALS))
            .toList();
    return cells.stream().allMatch(Decimals.fixed(0, DECIMALS)::equals)
        ? Stream.empty()
        : Stream.of(new HtmlTable.Row(key, name, "", cells));
  }

  private Html table(String heading, String unit, Stream<HtmlTable.Row> lines) {
    List<HtmlTable.Row> rows = lines.toList();
    List<String> cases = study.audited().stream().map(each -> each.planCase().label()).toList();
    return rows.isEmpty()
        ? Html.NONE
        : new HtmlTable(Lists.followedBy(unit, cases), rows).html().under(heading);
  }
}
