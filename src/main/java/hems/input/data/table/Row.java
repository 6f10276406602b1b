package hems.input.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The cells of one line as text, without the padding and guards that spreadsheets add. */
public record Row(int line, List<String> cells) {
  public static Row cleaned(int line, String... raw) {
    List<String> cells = new ArrayList<>(raw.length);
    for (String cell : raw) {
      cells.add(clean(cell));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Row(line, cells);
  }

  /** The cell at an index, which is empty beyond the row's end. */
  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  public int width() {
    return cells.size();
  }

  int filled() {
    return cells.size() - Collections.frequency(cells, "");
  }

  private static String clean(String raw) {
    String cell = plain(raw).strip();
    if (cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")) {
      return cell.substring(2, cell.length() - 1).strip();
    }
    if (cell.startsWith("'")) {
      return cell.substring(1, cell.length() - (cell.length() > 1 && cell.endsWith("'") ? 1 : 0));
    }
    return cell;
  }

  /** With ordinary spaces for special and invisible ones, and ASCII for full-width forms. */
  private static String plain(String raw) {
    char[] changed = null;
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c == 0 || c > '~') {
        changed = changed == null ? raw.toCharArray() : changed;
        changed[i] = plain(c);
      }
    }
    return changed == null ? raw : new String(changed);
  }

  private static char plain(char c) {
    if (c >= '！' && c <= '～') {
      return (char) (c - '！' + '!');
    }
    return c == 0 || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT ? ' ' : c;
  }
}
