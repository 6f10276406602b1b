package hems.input.data.grammar;

import hems.input.data.cell.Vocabulary;
import hems.input.data.table.DataTable;
import hems.input.data.table.Row;

/**
 * NREL's typical years, whose first line gives the station's zone and place without naming them.
 */
public final class Tmy3 {
  private Tmy3() {}

  /** Adds the facts of that line, if the table is of this kind. */
  public static void describe(DataTable table) {
    if (!table.titles().isEmpty()
        && table.column(Vocabulary.of("datemmddyyyy")).isPresent()
        && table.column(Vocabulary.of("ghi*")).isPresent()) {
      Row station = table.titles().get(table.titles().size() - 1);
      if (station.width() >= 7) {
        table.facts().add("TMY3", "yes");
        table.facts().add("time zone", station.cell(station.width() - 4));
        table.facts().add("latitude", station.cell(station.width() - 3));
        table.facts().add("longitude", station.cell(station.width() - 2));
      }
    }
  }
}
