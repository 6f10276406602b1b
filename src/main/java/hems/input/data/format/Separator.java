package hems.input.data.format;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Numeral;
import hems.input.data.table.Row;
import java.util.ArrayList;
import java.util.List;

/** What stands between the cells of a text file. Where several fit as well, the first wins. */
public enum Separator {
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),
  /** The file has one column. */
  NONE('\0'),
  COMMA(','),
  SPACE(' ');

  private static final int LINES_TRIED = 24;

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  char character() {
    return character;
  }

  /** The separator that turns most of the first lines into times and numbers. */
  static Separator detect(List<String> lines) {
    Separator best = NONE;
    int bestScore = 0;
    int stride = 1 + lines.size() / LINES_TRIED;
    for (Separator separator : values()) {
      int score = 0;
      for (int i = lines.size() - 1; i >= 0; i -= stride) {
        score += separator.score(lines.get(i));
      }
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    if (bestScore == 0) {
      return commonestInFirst(lines);
    }
    return best == NONE && arePairs(lines) ? COMMA : best;
  }

  private int score(String line) {
    if (this != NONE && line.indexOf(character) < 0) {
      return 0;
    }
    boolean time = false;
    boolean number = false;
    for (String cell : split(line).cells()) {
      CellType type = CellType.of(cell);
      time |= type == CellType.TIME;
      number |= type == CellType.NUMBER;
    }
    return number ? (time ? 2 : 1) : 0;
  }

  private static Separator commonestInFirst(List<String> lines) {
    Separator best = NONE;
    for (Separator separator : List.of(COMMA, SEMICOLON, TAB)) {
      if (!lines.isEmpty()
          && separator.split(lines.get(0)).width() > best.split(lines.get(0)).width()) {
        best = separator;
      }
    }
    return best;
  }

  /** Tells {@code 0,25} as two cells from a decimal comma: by two names, or by a row count. */
  private static boolean arePairs(List<String> lines) {
    int counted = 0;
    for (int i = 1; i < lines.size(); i++) {
      Row above = COMMA.split(lines.get(i - 1));
      Row row = COMMA.split(lines.get(i));
      Numeral first = Numeral.parse(row.cell(0));
      Numeral before = Numeral.parse(above.cell(0));
      if (first != null && row.width() != 2) {
        return false;
      }
      if (first != null && before == null) {
        counted = above.width() == 2 ? lines.size() : 0;
      } else if (first != null && before != null && first.value() == before.value() + 1) {
        counted++;
      }
    }
    return counted >= Math.max(3, lines.size() - 2);
  }

  /**
   * Splits one line by itself, which is enough for detection and for columns lined up by spaces.
   */
  Row split(String line) {
    return split(0, line);
  }

  Row split(int number, String line) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == character || (this == SPACE && c == '\t'))) {
        append(cells, cell.toString());
        cell.setLength(0);
      } else {
        cell.append(c);
      }
    }
    append(cells, cell.toString());
    return Row.cleaned(number, cells.toArray(new String[0]));
  }

  /** Between spaces, a clock time stays with its date and a bracketed unit with its name. */
  private void append(List<String> cells, String cell) {
    if (this != SPACE) {
      cells.add(cell);
    } else if (!cell.isEmpty()) {
      int last = cells.size() - 1;
      String joined = last < 0 ? "" : cells.get(last) + " " + cell;
      boolean unit = last >= 0 && (cell.startsWith("(") || cell.startsWith("["));
      if (unit || (CellType.of(cell) != CellType.NUMBER && CellType.of(joined) == CellType.TIME)) {
        cells.set(last, joined);
      } else {
        cells.add(cell);
      }
    }
  }
}
