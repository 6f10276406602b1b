package hems.input.data.check;

import hems.input.data.query.Notes;
import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;

/** Speaks up where a data file that is not Unicode may have been read in the wrong code page. */
public final class Garbling {
  private static final String ADVICE =
      "the file is read as windows-1252, so if names look garbled, give its `encoding`, such as windows-1250, windows-1251, shift_jis or gbk";

  private Garbling() {}

  /** A fault that quotes other letters than ASCII's may come from the code page. */
  public static DataFault withHint(DataFault fault) {
    return String.valueOf(fault.getMessage()).chars().allMatch(c -> c < 128 || "°²".indexOf(c) >= 0)
        ? fault
        : fault.plus("; " + ADVICE);
  }

  /**
   * Western words hardly ever have three accented letters in a row, and those of other scripts do.
   */
  public static boolean showsIn(String name) {
    return name.matches("(?s).*[^\\p{ASCII}]{3}.*");
  }

  public static void report(DataTable table, Notes notes) {
    if (table.columns().stream().anyMatch(column -> showsIn(column.name()))) {
      notes.warn(table.headerLine(), ADVICE);
    }
  }
}
