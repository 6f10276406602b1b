package hems.input.data;

import hems.input.data.table.Column;
import hems.input.data.table.DataFault;
import hems.input.data.table.Names;
import hems.input.data.table.Table;
import java.util.ArrayList;
import java.util.List;

/** Finds the column that a user names. */
final class ColumnNames {
  private ColumnNames() {}

  /**
   * The columns that match best: exactly, apart from case and spacing, by position, without the
   * bracketed part, or by some of their words.
   */
  static List<Column> matching(Table table, String wanted) {
    String key = Names.key(wanted);
    List<Column> best = new ArrayList<>();
    int bestRank = Integer.MAX_VALUE;
    for (Column column : table.columns()) {
      int rank = rank(column, wanted, key);
      if (rank < bestRank) {
        best.clear();
        bestRank = rank;
      }
      if (rank == bestRank && rank < Integer.MAX_VALUE) {
        best.add(column);
      }
    }
    return best;
  }

  /** The one column of that name, which the user gave under the key. */
  static Column find(Table table, String wanted, String key) {
    List<Column> found = matching(table, wanted);
    if (found.size() == 1) {
      return found.get(0);
    }
    String problem =
        found.isEmpty()
            ? "there is no column %s for `%s`; the columns are %s"
            : "%s fits several columns; give `%s` the full name or the position of one of %s";
    throw new DataFault(
        table.headerLine(),
        String.format(
            problem, Names.quoted(wanted), key, listed(found.isEmpty() ? table.columns() : found)));
  }

  static String listed(List<Column> columns) {
    return Names.listed(columns.stream().map(Column::title).toList());
  }

  private static int rank(Column column, String wanted, String key) {
    String name = column.name();
    if (name.equals(wanted)) {
      return 0;
    }
    if (!key.isEmpty() && Names.key(name).equals(key)) {
      return 1;
    }
    if (wanted.equals(String.valueOf(column.position()))) {
      return 2;
    }
    int bracket = name.replace('[', '(').indexOf('(');
    if (bracket > 0 && Names.key(name.substring(0, bracket)).equals(key)) {
      return 3;
    }
    return Names.contains(name, wanted) ? 4 : Integer.MAX_VALUE;
  }
}
