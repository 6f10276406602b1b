package hems.input.data.cell;

import java.util.Locale;
import java.util.Set;

/** What a cell holds, or most cells of a column. */
public enum CellType {
  NUMBER,
  TIME,
  TEXT,
  /** Nothing, or a mark that stands for nothing. */
  EMPTY;

  private static final Set<String> MISSING =
      Set.of(
          "",
          "-",
          "--",
          "---",
          "–",
          "—",
          "?",
          "na",
          "n/a",
          "n.a.",
          "n/e",
          "#n/a",
          "#nv",
          "nan",
          "null",
          "none",
          "nil",
          "missing",
          "unavailable",
          "unknown",
          "inf",
          "-inf",
          "infinity",
          "#div/0!",
          "#value!",
          "#ref!",
          "#num!",
          "#name?");

  public static CellType of(String cell) {
    if (Numeral.parse(cell) != null) {
      return NUMBER;
    }
    if (TimeText.parse(cell) != null) {
      return TIME;
    }
    return isMissing(cell) ? EMPTY : TEXT;
  }

  public static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }
}
