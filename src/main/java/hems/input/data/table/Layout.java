package hems.input.data.table;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Names;
import hems.input.data.cell.Numeral;
import hems.input.unit.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where the table lies among a file's first rows.
 *
 * @param titles the rows above the header
 * @param header without cells if there is none
 * @param firstRow index of the first row of data
 */
record Layout(List<Row> titles, Row header, int firstRow, Anchor anchor) {
  /** The cell that marks a row of data: its first time or, failing that, its first number. */
  record Anchor(int index, CellType type) {
    private static final Anchor NONE = new Anchor(0, CellType.TEXT);

    static Anchor of(Row row) {
      Anchor number = NONE;
      for (int i = 0; i < row.width() && !row.cell(0).startsWith("#"); i++) {
        CellType type = CellType.of(row.cell(i));
        if (type == CellType.TIME) {
          return new Anchor(i, type);
        }
        if (type == CellType.NUMBER && number.isNone()) {
          number = new Anchor(i, type);
        }
      }
      return number;
    }

    boolean isNone() {
      return type == CellType.TEXT;
    }

    boolean isTime() {
      return type == CellType.TIME;
    }

    /** Equal for equal anchors, and spares the start-up cost of a record's own comparison. */
    int code() {
      return isNone() ? 0 : (isTime() ? 1 : -1) * (index + 1);
    }
  }

  /** Empty if the rows hold no numbers or times. */
  static Optional<Layout> find(List<Row> rows) {
    List<Anchor> anchors = rows.stream().map(Anchor::of).toList();
    Anchor usual = commonest(anchors);
    if (usual.isNone()) {
      return Optional.empty();
    }
    int first = firstRow(rows, anchors, usual);
    int width = rows.get(first).width();
    int top = first - 1;
    while (top >= 0 && !isHeader(rows.get(top), width, usual)) {
      top = first - top < 3 ? top - 1 : -1;
    }
    if (top < 0) {
      while (first > 0 && isDamaged(rows.get(first - 1).cell(usual.index()))) {
        first--;
      }
      Row none = new Row(rows.get(first).line(), List.of());
      return Optional.of(new Layout(rows.subList(0, first), none, first, usual));
    }
    Row header = rows.get(top);
    int below = top + 1;
    if (top > 0 && isUnits(header) && rows.get(top - 1).width() >= header.width()) {
      top = names(rows, top);
      header = joined(rows.get(top), header);
    }
    return Optional.of(new Layout(rows.subList(0, top), header, below, usual));
  }

  /** The layout where the header, or else the first row of data, is known to be at an index. */
  static Optional<Layout> below(List<Row> rows, int top, boolean hasHeader) {
    int body = hasHeader ? top + 1 : top;
    List<Anchor> anchors =
        rows.subList(body, Math.min(rows.size(), body + GridTables.ROWS_FOR_LAYOUT)).stream()
            .map(Anchor::of)
            .toList();
    Anchor usual = commonest(anchors);
    if (usual.isNone()) {
      return Optional.empty();
    }
    Row header = hasHeader ? rows.get(top) : new Row(rows.get(top).line(), List.of());
    int first = body;
    for (int i = body; hasHeader && anchors.get(i - body).isNone(); i++) {
      if (isUnits(rows.get(i))) {
        header = joined(rows.get(top), rows.get(i));
        first = i + 1;
      }
    }
    return Optional.of(new Layout(rows.subList(0, top), header, first, usual));
  }

  /** Of the full rows above the units, the nearest that tells the most columns apart. */
  private static int names(List<Row> rows, int units) {
    int best = units - 1;
    for (int i = best - 1; i >= 0 && rows.get(i).width() == rows.get(best).width(); i--) {
      best = variety(rows.get(i)) > variety(rows.get(best)) ? i : best;
    }
    return best;
  }

  private static long variety(Row row) {
    return row.cells().stream()
        .skip(1)
        .filter(cell -> CellType.of(cell) == CellType.TEXT)
        .distinct()
        .count();
  }

  /** Later rows and rows with times weigh more, since title lines hold numbers too. */
  private static Anchor commonest(List<Anchor> anchors) {
    Map<Integer, Integer> weights = new HashMap<>();
    Anchor best = Anchor.NONE;
    int most = 0;
    for (Anchor anchor : anchors) {
      int weight = weights.getOrDefault(anchor.code(), 0) + (anchor.isTime() ? 4 : 1);
      weights.put(anchor.code(), weight);
      if (!anchor.isNone() && weight >= most) {
        best = anchor;
        most = weight;
      }
    }
    return best;
  }

  /** A lone row that looks like data, but has a header below it, belongs to the titles. */
  private static int firstRow(List<Row> rows, List<Anchor> anchors, Anchor usual) {
    int first = next(anchors, usual, afterTitleBlock(rows, anchors, usual));
    int second = next(anchors, usual, first + 1);
    while (second > first + 1
        && anchors.get(second - 1).isNone()
        && !(first > 0 && rows.get(second - 1).cells().equals(rows.get(first - 1).cells()))
        && rows.get(second - 1).filled() >= Math.max(2, rows.get(second).width() - 1)) {
      first = second;
      second = next(anchors, usual, first + 1);
    }
    return first;
  }

  /** Dated lines without any number are titles too, such as the export's first and last day. */
  private static int afterTitleBlock(List<Row> rows, List<Anchor> anchors, Anchor usual) {
    int header = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (anchors.get(i).code() == usual.code()
          && rows.get(i).cells().stream().anyMatch(cell -> CellType.of(cell) == CellType.NUMBER)) {
        return rows.get(header).width() >= rows.get(i).width() ? header : 0;
      }
      header = anchors.get(i).isNone() && rows.get(i).filled() > 1 ? i : header;
    }
    return 0;
  }

  private static int next(List<Anchor> anchors, Anchor wanted, int from) {
    for (int i = from; i < anchors.size(); i++) {
      if (anchors.get(i).code() == wanted.code()) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isHeader(Row row, int dataWidth, Anchor anchor) {
    String above = row.cell(anchor.index());
    boolean damagedData =
        isDamaged(above) && (anchor.isTime() || row.width() == 1 || CellType.isMissing(above));
    boolean fact = row.width() == 2 && row.cell(0).endsWith(":") && !row.cell(1).endsWith(":");
    boolean wideEnough = dataWidth == 1 || (row.width() > 1 && row.width() * 2 >= dataWidth);
    boolean ruler = Names.key(String.join("", row.cells())).isEmpty();
    return wideEnough && !damagedData && !fact && !ruler;
  }

  /** Whether a cell is more like a spoilt time or number than like a name. */
  static boolean isDamaged(String cell) {
    if (cell.isEmpty()) {
      return false;
    }
    Numeral lastWord = Numeral.parse(cell.substring(cell.lastIndexOf(' ') + 1));
    return Character.isDigit(cell.charAt(0))
        || CellType.isMissing(cell)
        || (lastWord != null
            && lastWord.unit().isEmpty()
            && (lastWord.mark() != null || lastWord.value() < 0));
  }

  /** Whether a row gives the units of the names above it. */
  private static boolean isUnits(Row row) {
    int units = 0;
    int dashes = 0; // stand for columns without a unit
    for (String cell : row.cells()) {
      boolean bracketed = cell.startsWith("[") && cell.endsWith("]");
      units += bracketed || Units.parse(unbracketed(cell)).isPresent() ? 1 : 0;
      dashes += unbracketed(cell).equals("-") ? 1 : 0;
    }
    return units > 0 && units * 2 >= row.filled() - dashes;
  }

  private static Row joined(Row names, Row units) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < names.width(); i++) {
      String unit = unbracketed(units.cell(i));
      cells.add(unit.isEmpty() ? names.cell(i) : (names.cell(i) + " (" + unit + ")").strip());
    }
    return new Row(names.line(), cells);
  }

  private static String unbracketed(String cell) {
    boolean bracketed = cell.length() > 1 && (cell.startsWith("(") || cell.startsWith("["));
    return bracketed ? cell.substring(1, cell.length() - 1) : cell;
  }
}
