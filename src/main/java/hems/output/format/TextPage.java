package hems.output.format;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Lines for a person to read. Control characters in users' text never reach the terminal. */
public final class TextPage {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final String INDENT = "  ";

  private final PrintWriter out;
  private final boolean colour;

  /** How a line stands out on a terminal. */
  public enum Tone {
    PLAIN(""),
    HEADING("\033[1m"),
    GOOD("\033[32m"),
    WARNING("\033[33m"),
    BAD("\033[31m");

    private final String escape;

    Tone(String escape) {
      this.escape = escape;
    }
  }

  public TextPage(PrintWriter out, boolean colour) {
    this.out = out;
    this.colour = colour;
  }

  public void line(String text) {
    line(Tone.PLAIN, text);
  }

  public void line(Tone tone, String text) {
    String safe = CONTROL.matcher(text).replaceAll(" ");
    out.println(colour && tone != Tone.PLAIN ? tone.escape + safe + "\033[0m" : safe);
  }

  /** A heading after an empty line, with its lines under it; nothing if there are none. */
  public void section(Tone tone, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      line("");
      line(tone, heading);
      indented(lines);
    }
  }

  public void indented(List<String> lines) {
    lines.forEach(text -> line(INDENT + text));
  }

  /** The first row is the header. Columns are set to the right, except {@code textColumns}. */
  public void table(List<List<String>> rows, Set<Integer> textColumns) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    Tone tone = Tone.HEADING;
    for (List<String> row : rows) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        text.append(textColumns.contains(i) ? row.get(i) + padding : padding + row.get(i));
        text.append(INDENT);
      }
      line(tone, text.toString().stripTrailing());
      tone = Tone.PLAIN;
    }
  }
}
