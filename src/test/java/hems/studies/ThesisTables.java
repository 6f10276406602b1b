package hems.studies;

import static hems.studies.ResultTable.headed;
import static hems.studies.ResultTable.pair;
import static hems.studies.ResultTable.percent;
import static hems.studies.ResultTable.row;

import hems.text.Decimals;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables on İzmitligil (2016). */
final class ThesisTables {
  private static final String BY_RULE = "uncontrolled";
  private static final String RESOURCES = "resource-only";
  private static final String FULL = "full-control";
  private static final String COST = "cost";

  private final ResultTable published =
      ResultTable.at(Path.of("scenarios/thesis/published-results.csv"));
  private final ResultTable printed = ResultTable.of("thesis-summary");
  private final ResultTable inferred = ResultTable.of("thesis-inferred-summary");

  List<String> cost() {
    ResultTable pinned = ResultTable.of("thesis-published-times");
    return days(
        headed("day", "car", BY_RULE, RESOURCES, "full control", "at the published times"),
        day ->
            row(
                day,
                hasCar(day) ? "yes" : "no",
                both(COST, day, BY_RULE),
                both(COST, day, RESOURCES),
                both(COST, day, FULL),
                pinned.number(COST, name(day))));
  }

  List<String> inferredCost() {
    return days(
        headed("day", "car", BY_RULE, RESOURCES, "full control"),
        day ->
            row(
                day,
                hasCar(day) ? "yes" : "no",
                inferredCell(day, BY_RULE),
                inferredCell(day, RESOURCES),
                inferredCell(day, FULL)));
  }

  List<String> energy() {
    return days(
        headed(
            "day",
            "load, uncontrolled",
            "load, full control",
            "import, uncontrolled",
            "import, resource-only",
            "import, full control",
            "grid to car",
            "saving over resources"),
        day ->
            row(
                day,
                both("load_kwh", day, BY_RULE),
                both("load_kwh", day, FULL),
                both("import_kwh", day, BY_RULE),
                both("import_kwh", day, RESOURCES),
                both("import_kwh", day, FULL),
                hasCar(day)
                    ? pair(
                        published.number("car_charge_kwh", name(day), FULL),
                        printed.number("grid_to_vehicle_kwh", name(day), FULL))
                    : "",
                percent(
                        100
                            * (1
                                - published.number(COST, name(day), FULL)
                                    / published.number(COST, name(day), RESOURCES)))
                    + " / "
                    + percent(printed.number("saving_over_resources_pct", name(day), FULL))));
  }

  List<String> pauses() {
    ResultTable runs = ResultTable.of("thesis-pauses");
    List<String> table = headed("day", "full control, EUR", "with longer pauses", "gain");
    for (int day : List.of(2, 4)) {
      double usual = runs.number(COST, name(day), "printed-pauses");
      double longer = runs.number(COST, name(day), "long-pauses");
      table.add(
          row(
              day,
              Decimals.fixed(usual, 4),
              Decimals.fixed(longer, 4),
              Decimals.fixed(100 * (1 - longer / usual), 2) + "%"));
    }
    return table;
  }

  List<String> stored() {
    return days(
        headed(
            "day",
            "saving",
            "kWh less in store at the end",
            "our adjusted saving",
            "share of our saving that is stored energy"),
        day -> {
          double saving = fall(printed, COST, day);
          double adjusted = fall(printed, "adjusted_cost", day);
          return row(
              day,
              pair(fall(published, COST, day), saving),
              Decimals.fixed(fall(printed, "stored_change_kwh", day), 1),
              adjusted,
              percent(100 * (1 - adjusted / saving)));
        });
  }

  /** How far each of the 36 costs is from the published one, in percent. */
  double[] errors(boolean isInferred) {
    return IntStream.rangeClosed(1, 12)
        .boxed()
        .flatMapToDouble(
            day ->
                Stream.of(BY_RULE, RESOURCES, FULL)
                    .mapToDouble(
                        planCase ->
                            100
                                * Math.abs(
                                    (isInferred
                                                ? inferredCost(day, planCase)
                                                : printed.number(COST, name(day), planCase))
                                            / published.number(COST, name(day), planCase)
                                        - 1)))
        .toArray();
  }

  private double inferredCost(int day, String planCase) {
    return inferred.number(
        COST, name(day) + (hasCar(day) && planCase.equals(BY_RULE) ? "-case1" : ""), planCase);
  }

  private String inferredCell(int day, String planCase) {
    return pair(published.number(COST, name(day), planCase), inferredCost(day, planCase));
  }

  private String both(String column, int day, String planCase) {
    return pair(
        published.number(column, name(day), planCase), printed.number(column, name(day), planCase));
  }

  private static double fall(ResultTable table, String column, int day) {
    return table.number(column, name(day), BY_RULE) - table.number(column, name(day), FULL);
  }

  private static List<String> days(List<String> table, IntFunction<String> row) {
    IntStream.rangeClosed(1, 12).mapToObj(row).forEach(table::add);
    return table;
  }

  private static boolean hasCar(int day) {
    return day % 2 == 0;
  }

  private static String name(int day) {
    return String.format(Locale.ROOT, "thesis-%02d", day);
  }
}
