package hems.input.data.grammar;

import hems.input.data.cell.Vocabulary;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.data.table.Facts;
import hems.input.data.table.Row;
import hems.text.Decimals;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * NASA POWER, which gives the place, the clock and the units in sentences, or beside the table in
 * JSON.
 */
public final class NasaPower {
  private static final String TITLE = "NASA/POWER";

  private NasaPower() {}

  /** Adds those facts, if the tables are of this kind. */
  public static void describe(List<DataTable> tables) {
    for (DataTable table : tables) {
      if (table.facts().text("header title").orElse("").startsWith(TITLE)) {
        describeJson(table);
      } else if (table.titles().stream().anyMatch(title -> title.cell(0).startsWith(TITLE))) {
        describeText(table);
      }
    }
  }

  private static void describeJson(DataTable table) {
    Facts facts = table.facts();
    for (DataColumn column : table.columns()) {
      facts
          .text("parameters " + column.name() + " units")
          .ifPresent(unit -> addUnit(facts, column.name(), unit));
      if (column.name().equals("coordinates")) {
        facts.add("longitude", Decimals.fixed(column.number(0), 4));
        facts.add("latitude", Decimals.fixed(column.number(1), 4));
      }
    }
    addClock(facts, facts.text("header time standard").orElse(""));
  }

  private static void describeText(DataTable table) {
    Pattern place = Pattern.compile("(?i)(latitude|longitude) +(-?[\\d.]+)");
    Pattern parameter = Pattern.compile("([A-Z][A-Z\\d_]+) .*\\(([^()]+)\\)");
    Facts facts = table.facts();
    String clock = "";
    for (Row title : table.titles()) {
      String line = String.join(" ", title.cells());
      place.matcher(line).results().forEach(found -> facts.add(found.group(1), found.group(2)));
      Matcher named = parameter.matcher(line);
      if (named.matches()) {
        addUnit(facts, named.group(1), named.group(2));
      }
      clock = line.startsWith("Dates") ? line.substring(line.lastIndexOf(' ') + 1) : clock;
    }
    addClock(facts, clock);
  }

  /** Sunlight is a sum over the row's time, however its unit is spelt. */
  private static void addUnit(Facts facts, String column, String unit) {
    facts.add(
        column + " units",
        unit.replace("MJ/hr", "MJ/m2").replace("kW-hr", "kWh").replace("^2/day", "2"));
  }

  /** Its local solar time is the whole hours of the nearest meridian, and no civil time. */
  private static void addClock(Facts facts, String clock) {
    OptionalDouble east = facts.number(Vocabulary.of("longitude"));
    if (clock.equals("UTC")) {
      facts.add("time zone", "0");
    } else if (clock.equals("LST") && east.isPresent()) {
      facts.add("time zone", String.valueOf(Math.round(east.getAsDouble() / 15)));
    }
    facts.add("NASA POWER", "yes");
  }
}
