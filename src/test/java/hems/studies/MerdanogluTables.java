package hems.studies;

import static hems.studies.ResultTable.headed;
import static hems.studies.ResultTable.pair;
import static hems.studies.ResultTable.percent;
import static hems.studies.ResultTable.row;

import hems.text.Decimals;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.csv.CSVRecord;

/**
 * The tables on Merdanoğlu (2018). Each published figure is given for the three tariffs in turn.
 */
final class MerdanogluTables {
  private static final String STOCHASTIC = "stochastic";
  private static final String COST = "cost";

  private final ResultTable policies = ResultTable.of("merdanoglu-policies");

  List<String> costs() {
    List<String> table = byTariff();
    table.add(line("rule-based", COST, "rule-based", 5.50, 5.94, 6.23));
    table.add(line("plan from mean values", COST, "mean-value", 3.58, 4.56, 4.61));
    table.add(line("stochastic plan", COST, STOCHASTIC, 3.58, 4.54, 4.60));
    table.add(
        each(
            "its saving",
            tariff ->
                percent(List.of(35, 24, 26).get(tariff)) + " / " + percent(savingPercent(tariff))));
    table.add(
        value("value of the stochastic solution", "value_of_stochastic_solution", STOCHASTIC));
    table.add(
        value("value of perfect information", "value_of_perfect_information", "perfect-foresight"));
    return table;
  }

  List<String> parts() {
    List<String> table = byTariff();
    table.add(line("`import_cost`", "import_cost", STOCHASTIC, 4.4541, 4.3180, 4.8766));
    table.add(line("`export_cost`", "export_cost", STOCHASTIC, -1.3850, -0.0314, -0.7257));
    table.add(line("`wear_cost`", "wear_cost", STOCHASTIC, 0.5081, 0.2510, 0.4486));
    table.add(line("`import_kwh`", "import_kwh", STOCHASTIC, 49.682, 37.686, 44.026));
    table.add(line("`export_kwh`", "export_kwh", STOCHASTIC, 9.830, 0.436, 5.128));
    table.add(line("`thermal_kwh`", "thermal_kwh", STOCHASTIC, 25.921, 25.452, 25.444));
    table.add(
        line("`battery_charge_kwh`", "battery_charge_kwh", STOCHASTIC, 14.413, 4.750, 12.351));
    table.add(line("`vehicle_charge_kwh`", "vehicle_charge_kwh", STOCHASTIC, 3.500, 0.313, 2.596));
    return table;
  }

  List<String> alone() {
    ResultTable runs = ResultTable.of("merdanoglu-parts");
    List<String> table = byTariff();
    table.add(
        each(
            "only the air conditioner",
            tariff ->
                pair(
                    List.of(2.8492, 3.1232, 3.2817).get(tariff),
                    runs.number(COST, name(tariff), "only-ac"))));
    table.add(
        each(
            "only the battery",
            tariff ->
                pair(
                    List.of(-0.8681, 0.0, -0.5769).get(tariff),
                    runs.number(COST, name(tariff), "only-storage"))));
    return table;
  }

  List<String> samples() {
    List<Double> published = List.of(4.5873, 4.5386, 4.5351, 4.5365, 4.5376);
    List<String> table = headed("samples", "planned cost", "cost on fresh days");
    List<CSVRecord> runs =
        ResultTable.of("merdanoglu-samples").rows().stream()
            .filter(run -> run.get("policy").equals(STOCHASTIC))
            .toList();
    for (int i = 0; i < runs.size(); i++) {
      CSVRecord run = runs.get(i);
      table.add(
          row(
              run.get("samples"),
              Double.parseDouble(run.get("planned_cost")),
              pair(published.get(i), Double.parseDouble(run.get(COST)))));
    }
    return table;
  }

  double savingPercent(int tariff) {
    return policies.number("saving_pct", name(tariff), STOCHASTIC);
  }

  private String value(String title, String column, String policy) {
    return each(
        title,
        tariff -> {
          double mean = policies.number(column, name(tariff), policy);
          return Decimals.fixed(mean, 3)
              + " ± "
              + Decimals.fixed(policies.number(column + "_high", name(tariff), policy) - mean, 3);
        });
  }

  private String line(String title, String column, String policy, double... published) {
    return each(
        title, tariff -> pair(published[tariff], policies.number(column, name(tariff), policy)));
  }

  private static String each(String title, IntFunction<String> cell) {
    return row(title, cell.apply(0), cell.apply(1), cell.apply(2));
  }

  private static List<String> byTariff() {
    return headed("", "tariff 1", "tariff 2", "tariff 3");
  }

  private static String name(int tariff) {
    return "tariff-" + (tariff + 1);
  }
}
