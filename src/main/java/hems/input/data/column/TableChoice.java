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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the sheet of a workbook, the list in JSON, or the one of several tables in a text that a
 * query means.
 */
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
      ColumnChoice.prefer(
          tables, table -> Names.key(sheetOf(table)).equals(Names.key(sheet.get())));
    }
    Map<DataTable, List<DataTable>> stacks =
        document.format() == DataDocument.Format.JSON ? Map.of() : stacks(tables, query);
    if (!stacks.isEmpty()) {
      tables.retainAll(stacks.keySet());
    }
    if (tables.size() > 1) {
      ColumnChoice.prefer(tables, table -> table.rows() > 1);
      ColumnChoice.prefer(tables, table -> new ColumnChoice(table, query).isPromising());
      ColumnChoice.prefer(tables, table -> !table.columns(CellType.TIME).isEmpty());
      ColumnChoice.prefer(tables, table -> !Meanings.contradicts(table.name(), query.role()));
    }
    if (tables.size() > 1 && document.format() == DataDocument.Format.JSON) {
      dropSummaries(tables);
    }
    if (tables.size() > 1) {
      throw new DataFault(
          0, "the file has several tables; choose with `sheet` among " + listed(tables));
    }
    List<DataTable> rivals = stacks.getOrDefault(tables.get(0), List.of());
    if (rivals.size() > 1) {
      notes.warn(
          rivals.get(1).headerLine(),
          "another table that fits begins here, and the one above is read; choose with `sheet` among "
              + listed(rivals));
    }
    return tables.get(0);
  }

  /** For each sheet, the tables below one another that could be meant, by the first of them. */
  private static Map<DataTable, List<DataTable>> stacks(List<DataTable> tables, FileQuery query) {
    Map<String, List<DataTable>> bySheet = new HashMap<>();
    tables.forEach(
        table -> bySheet.computeIfAbsent(sheetOf(table), unused -> new ArrayList<>()).add(table));
    Map<DataTable, List<DataTable>> stacks = new HashMap<>();
    for (List<DataTable> stack : bySheet.values()) {
      if (stack.size() > 1) {
        ColumnChoice.prefer(stack, table -> table.rows() > 1);
        ColumnChoice.prefer(stack, table -> new ColumnChoice(table, query).isPossible());
        ColumnChoice.prefer(
            stack, table -> table.columns(CellType.TIME).stream().anyMatch(TableChoice::hasClock));
      }
      stacks.put(stack.get(0), stack);
    }
    return stacks;
  }

  private static String sheetOf(DataTable table) {
    return table.name().contains("table ")
        ? table.name().replaceFirst(" ?table \\d+$", "")
        : table.name();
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
