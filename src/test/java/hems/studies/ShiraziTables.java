package hems.studies;

import static hems.studies.ResultTable.headed;
import static hems.studies.ResultTable.pair;
import static hems.studies.ResultTable.row;

import hems.scenario.time.Series;
import hems.text.Decimals;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.List;

/** The tables of Shirazi, Zakariazadeh and Jadid (2015) beside ours. */
final class ShiraziTables {
  /**
   * A day's published cost (Table 4), and its discomfort for each device and then of delay (Table
   * 3).
   */
  record Published(String starts, double cost, Series discomfort) {}

  record Day(String season, String supply, Published earliest, Published scheduled) {
    String scenario() {
      return "shirazi-" + season + "-" + supply;
    }
  }

  static final List<String> DEVICES = List.of("fridge", "freezer", "hot-water", "room");
  static final List<Day> DAYS =
      List.of(
          new Day(
              "winter",
              "grid",
              earliest(2.3882, 3.95, 7.85, 3.30, 1.24, 0),
              scheduled(2.2107, 3.95, 7.85, 3.30, 1.24, 1.13)),
          new Day(
              "winter",
              "own",
              earliest(1.4142, 4.46, 8.28, 3.00, 1.24, 0),
              scheduled(1.0779, 4.66, 8.17, 2.77, 1.24, 5.63)),
          new Day(
              "summer",
              "grid",
              earliest(2.3757, 4.03, 7.94, 3.30, 2.54, 1.33),
              scheduled(2.2301, 4.03, 7.94, 3.30, 2.54, 0)),
          new Day(
              "summer",
              "own",
              earliest(1.2476, 4.23, 8.14, 3.00, 2.54, 0),
              scheduled(1.1926, 4.78, 8.14, 2.53, 2.54, 3.94)));

  private static final double START_COST = 0.01;

  private final ResultTable runs = ResultTable.of("shirazi-discomfort");

  private static Published earliest(double cost, double... discomfort) {
    return new Published("earliest", cost, Series.of(discomfort));
  }

  private static Published scheduled(double cost, double... discomfort) {
    return new Published("scheduled", cost, Series.of(discomfort));
  }

  double ours(String column, Day day, String starts) {
    return runs.number(column, day.scenario(), starts);
  }

  private static double scheduledCost(Day day) {
    return ResultTable.of("shirazi-summary").number("cost", day.scenario(), "full-control");
  }

  List<String> costs() {
    List<String> table = headed("day", "supply", "earliest starts", "scheduled");
    for (Day day : DAYS) {
      table.add(
          row(
              day.season(),
              day.supply(),
              pair(day.earliest().cost(), ours("cost", day, "earliest")),
              pair(day.scheduled().cost(), scheduledCost(day))));
    }
    return table;
  }

  List<String> discomfort() {
    List<String> table =
        headed("day", "supply", "starts", "fridge", "freezer", "hot water", "room", "delay");
    List<String> columns = Lists.followedBy(DEVICES, List.of("delay_discomfort"));
    for (Day day : DAYS) {
      for (Published paper : List.of(day.earliest(), day.scheduled())) {
        List<String> cells = new ArrayList<>(List.of(day.season(), day.supply(), paper.starts()));
        for (int i = 0; i < columns.size(); i++) {
          cells.add(pair(paper.discomfort().at(i), ours(columns.get(i), day, paper.starts())));
        }
        table.add(row(cells.toArray()));
      }
    }
    return table;
  }

  List<String> boiler() {
    ResultTable switched = ResultTable.of("shirazi-boiler");
    List<String> table =
        headed("day", "supply", "cycling", "with a least output", "its starts", "proven gap");
    for (Day day : DAYS) {
      table.add(
          row(
              day.season(),
              day.supply(),
              scheduledCost(day),
              switched.number("cost", day.scenario()),
              Math.round(switched.number("starts_cost", day.scenario()) / START_COST),
              Decimals.fixed(switched.number("gap_pct", day.scenario()), 1) + "%"));
    }
    return table;
  }
}
