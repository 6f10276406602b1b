package hems.input.data.column;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Moment;
import hems.input.data.cell.Names;
import hems.input.data.format.DataDocument;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Notes;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the sheet of a workbook, or the list in JSON, that a query means. */
public final class TableChoice {
  private TableChoice() {}

  public static DataTable choose(
      DataDocument document, FileQuery query, boolean sheetNamedTheFile, Notes notes) {
    List<DataTable> tables = new ArrayList<>(document.tables());
    Optional<String> sheet = query.options().sheet();
    if (sheet.isPresent() && !sheetNamedTheFile) {
      if (tables.size() == 1 && tables.get(0).name().isEmpty()) {
        throw new DataFault(
            0, "there is no `sheet` to choose, as the file has one table; remove that key");
      }
      tables.removeIf(table -> !Names.contains(table.name(), sheet.get()));
      if (tables.isEmpty()) {
        throw new DataFault(
            0,
            "there is no `sheet` %s with data; the file has %s"
                .formatted(Names.quoted(sheet.get()), listed(document.tables())));
      }
      ColumnChoice.prefer(tables, table -> Names.key(table.name()).equals(Names.key(sheet.get())));
    }
    if (tables.size() > 1) {
      ColumnChoice.prefer(tables, table -> table.rows() > 1);
      ColumnChoice.prefer(tables, table -> !table.columns(CellType.NUMBER).isEmpty());
      ColumnChoice.prefer(tables, table -> new ColumnChoice(table, query).isPromising());
      ColumnChoice.prefer(tables, table -> !table.columns(CellType.TIME).isEmpty());
      ColumnChoice.prefer(tables, table -> !Meanings.contradicts(table.name(), query.role()));
    }
    if (tables.size() > 1 && document.format() == DataDocument.Format.JSON) {
      dropSummaries(tables);
    } else if (tables.size() > 1 && areOneBelowAnother(tables)) {
      ColumnChoice.prefer(
          tables, table -> table.columns(CellType.TIME).stream().anyMatch(TableChoice::hasClock));
      if (tables.size() > 1) {
        notes.warn(
            tables.get(1).headerLine(),
            "another table that fits begins here, and the one above is read; choose with `sheet` among "
                + listed(tables));
      }
      return tables.get(0);
    }
    if (tables.size() > 1) {
      throw new DataFault(
          0, "the file has several tables; choose with `sheet` among " + listed(tables));
    }
    return tables.get(0);
  }

  private static boolean areOneBelowAnother(List<DataTable> tables) {
    return tables.stream()
            .map(table -> table.name().replaceFirst("table \\d+$", ""))
            .distinct()
            .count()
        == 1;
  }

  private static boolean hasClock(DataColumn times) {
    Moment first = times.moment(0);
    return first != null && first.hasClock();
  }

  /** Beside its data, a response often has shorter lists of another form, such as daily totals. */
  private static void dropSummaries(List<DataTable> tables) {
    DataTable longest = tables.stream().max(Comparator.comparingInt(DataTable::rows)).orElseThrow();
    tables.removeIf(
        table -> table.rows() != longest.rows() && !headers(table).equals(headers(longest)));
  }

  private static List<String> headers(DataTable table) {
    return table.columns().stream().map(DataColumn::name).toList();
  }

  private static String listed(List<DataTable> tables) {
    return Names.listed(tables.stream().map(DataTable::name).toList());
  }
}
