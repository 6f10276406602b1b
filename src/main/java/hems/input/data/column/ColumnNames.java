package hems.input.data.column;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Names;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;
import java.util.List;

/** Finds the column that a user names. */
public final class ColumnNames {
  private ColumnNames() {}

  /**
   * The columns that match best: by the whole name, by position, without the bracketed part, by
   * their path in JSON, or by some of their words. Signs count only to tell {@code A+} from {@code
   * A-}, and empty columns only if there are no others.
   */
  static List<DataColumn> matching(DataTable table, String wanted) {
    String key = key(wanted);
    List<DataColumn> best =
        Names.bestMatches(
            table.columns(),
            List.of(
                column -> column.name().equals(wanted),
                column -> column.name().equalsIgnoreCase(wanted),
                column -> !key.isEmpty() && key(column.name()).equals(key),
                column -> wanted.equals(String.valueOf(column.position())),
                column -> stem(column).equalsIgnoreCase(wanted),
                column -> !key.isEmpty() && key(stem(column)).equals(key),
                column -> !key.isEmpty() && key(table.name() + " " + column.name()).equals(key),
                column -> Names.contains(spelt(column.name()), spelt(wanted))));
    List<DataColumn> filled =
        best.stream().filter(column -> column.type() != CellType.EMPTY).toList();
    return filled.isEmpty() ? best : filled;
  }

  /** The one column of that name, which the user gave under the key. */
  public static DataColumn find(DataTable table, String wanted, String key) {
    List<DataColumn> found = matching(table, wanted);
    if (found.size() == 1) {
      return found.get(0);
    }
    String problem =
        found.isEmpty()
            ? "there is no column %s for `%s`; the columns are %s"
                + (table.titles().isEmpty() ? "" : table.headerAdvice())
            : "%s fits several columns; give `%s` the full name or the position of one of %s";
    throw new DataFault(
        table.headerLine(),
        String.format(
            problem, Names.quoted(wanted), key, listed(found.isEmpty() ? table.columns() : found)));
  }

  static String listed(List<DataColumn> columns) {
    return Names.joined(columns.stream().map(DataColumn::offered).toList());
  }

  /** The column as the user can type it between YAML's brackets. */
  static String typed(DataColumn column) {
    String title = column.title();
    return title.matches("[\\p{L}\\d][\\p{L}\\d_ ./()-]{0,59}")
        ? title
        : String.valueOf(column.position());
  }

  private static String stem(DataColumn column) {
    int bracket = column.name().replace('[', '(').indexOf('(');
    return bracket > 0 ? column.name().substring(0, bracket).strip() : column.name();
  }

  private static String key(String name) {
    return Names.key(spelt(name));
  }

  /** A currency's sign would otherwise not count. */
  private static String spelt(String name) {
    return name.replace("€", " EUR ").replace("£", " GBP ");
  }
}
