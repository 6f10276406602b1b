package hems.output.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Tables as CSV in which users' text cannot become a spreadsheet's formula. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@";
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?");

  private Csv() {}

  public static Content of(List<String> header, Stream<List<String>> rows) {
    return out -> {
      print(out, header);
      for (var each = rows.iterator(); each.hasNext(); ) {
        print(out, each.next());
      }
    };
  }

  private static void print(Writer out, List<String> cells) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      CSVFormat.DEFAULT.print(couldBeFormula(cell) ? "'" + cell : cell, line, i == 0);
    }
    out.append(line.append('\n'));
  }

  private static boolean couldBeFormula(String cell) {
    String text = cell.stripLeading();
    return !text.isEmpty()
        && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
        && !NUMBER.matcher(cell).matches();
  }
}
