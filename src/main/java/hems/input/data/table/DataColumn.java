package hems.input.data.table;

import hems.input.data.cell.CellType;
import hems.input.data.cell.DecimalMark;
import hems.input.data.cell.Moment;
import hems.input.data.cell.Names;
import hems.input.data.cell.Numeral;
import hems.input.data.cell.TimeText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A column's cells, each held as the number, time or text that it spells. */
public final class DataColumn {
  private static final long NO_NUMBER = Double.doubleToRawLongBits(Double.NaN);
  private static final int MOST_LABELS = 10_000;

  private final String name;
  private final int position;
  private final PagedLongs numbers = new PagedLongs();
  private final PagedLongs starts = new PagedLongs();
  private final PagedLongs ends = new PagedLongs();
  private final PagedLongs labelCodes = new PagedLongs();
  private final List<String> labels = new ArrayList<>(List.of("", "..."));
  private final Map<String, Integer> codes = new HashMap<>();
  private final BitSet doubtfulPoints = new BitSet();
  private final BitSet doubtfulCommas = new BitSet();
  private final Set<DecimalMark> certainMarks = EnumSet.noneOf(DecimalMark.class);
  private final Set<String> reasons = new HashSet<>();
  private boolean hasNamesake;
  private String cellUnit = "";
  private int numberCount;
  private int wholeCount;
  private int timeCount;
  private int textCount;

  DataColumn(String name, int position) {
    this.name = name;
    this.position = position;
  }

  /** The header, which may be empty. */
  public String name() {
    return name;
  }

  /** Counted from 1. */
  public int position() {
    return position;
  }

  /** What a user writes to name this column. */
  public String title() {
    return name.isEmpty() || hasNamesake ? String.valueOf(position) : name;
  }

  /**
   * As a list of columns shows it: with its position where the name does not tell it from another.
   */
  public String offered() {
    return hasNamesake ? position + " (" + Names.quoted(name) + ")" : Names.quoted(title());
  }

  void markNamesake() {
    hasNamesake = true;
  }

  public String describe() {
    return "column " + (name.isEmpty() ? title() : offered());
  }

  public CellType type() {
    if (timeCount > 0 && timeCount >= numberCount && timeCount >= textCount) {
      return CellType.TIME;
    }
    if (numberCount > 0 && numberCount >= textCount) {
      return CellType.NUMBER;
    }
    return textCount > 0 ? CellType.TEXT : CellType.EMPTY;
  }

  /** NaN where the cell is no number. A doubtful mark counts as decimal. */
  public double number(int row) {
    return Double.longBitsToDouble(numbers.get(row) ^ NO_NUMBER);
  }

  public double number(int row, DecimalMark mark) {
    boolean thousands =
        doubtful(mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT).get(row);
    return thousands ? Math.rint(number(row) * 1000) : number(row);
  }

  public @Nullable Moment moment(int row) {
    return unpacked(starts.get(row));
  }

  /** The end of the range in the cell. */
  public @Nullable Moment rangeEnd(int row) {
    return unpacked(ends.get(row));
  }

  /** The cell's text; empty if it is a number or a time. */
  public String label(int row) {
    return labels.get((int) labelCodes.get(row));
  }

  /** The cell's text, or its number in plain digits. */
  public String text(int row) {
    double number = number(row);
    return Double.isNaN(number)
        ? label(row)
        : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** The different texts in the column, in order of appearance. */
  public List<String> labels() {
    return Collections.unmodifiableList(labels.subList(2, labels.size()));
  }

  /** The unit or currency sign that stands in the cells themselves, or empty. */
  public String cellUnit() {
    return cellUnit;
  }

  /** The first row whose mark could be decimal or group thousands, or -1. */
  public int firstDoubtful(DecimalMark mark) {
    return doubtful(mark).nextSetBit(0);
  }

  /** The decimal mark, if the column's own cells prove it. */
  public Optional<DecimalMark> provenMark() {
    return certainMarks.size() == 1
        ? Optional.of(certainMarks.iterator().next())
        : Optional.empty();
  }

  /** Whether some numbers other than 0 are written without any mark. */
  public boolean hasWholeNumbers() {
    return wholeCount > 0;
  }

  public void set(int row, String cell) {
    if (cell.isEmpty()) {
      return;
    }
    Numeral numeral = Numeral.parse(cell);
    if (numeral != null && agreesInUnit(numeral)) {
      cellUnit = cellUnit.isEmpty() ? numeral.unit() : cellUnit;
      setNumeral(row, numeral);
      return;
    }
    TimeText.Range range = TimeText.parse(cell);
    if (range != null) {
      setTime(row, range);
    } else {
      setLabel(row, cell);
    }
  }

  public void setNumber(int row, double value) {
    numbers.set(row, Double.doubleToRawLongBits(value) ^ NO_NUMBER);
    numberCount++;
  }

  /** Leaves the cell without a value, for a reason that the format gives. */
  public void setMissing(int row, String reason) {
    reasons.add(reason);
    labelCodes.set(row, code(reason));
  }

  /** Why the cell holds no number. */
  public String whyNoNumber(int row) {
    String text = label(row);
    if (text.isEmpty()) {
      return Double.isNaN(number(row))
          ? "this row has no value"
          : text(row) + " stands for a missing value";
    }
    return reasons.contains(text) ? text : Names.quoted(text) + " is not a number";
  }

  public void setTime(int row, TimeText.Range range) {
    starts.set(row, range.start().pack());
    if (range.end() != null) {
      ends.set(row, range.end().pack());
    }
    timeCount++;
  }

  long bytes() {
    return numbers.bytes() + starts.bytes() + ends.bytes() + labelCodes.bytes();
  }

  private boolean agreesInUnit(Numeral numeral) {
    return cellUnit.isEmpty()
        || numeral.unit().isEmpty()
        || numeral.unit().equalsIgnoreCase(cellUnit);
  }

  private void setNumeral(int row, Numeral numeral) {
    setNumber(row, numeral.value());
    DecimalMark mark = numeral.mark();
    if (mark == null) {
      wholeCount += numeral.value() == 0 ? 0 : 1;
    } else if (numeral.doubtful()) {
      doubtful(mark).set(row);
    } else {
      certainMarks.add(mark);
    }
  }

  private void setLabel(int row, String cell) {
    labelCodes.set(row, code(cell));
    textCount += CellType.isMissing(cell) ? 0 : 1;
  }

  private int code(String cell) {
    Integer code = codes.get(cell);
    if (code == null && labels.size() < MOST_LABELS) {
      code = labels.size();
      codes.put(cell, code);
      labels.add(cell);
    }
    return code == null ? 1 : code;
  }

  private BitSet doubtful(DecimalMark mark) {
    return mark == DecimalMark.POINT ? doubtfulPoints : doubtfulCommas;
  }

  private static @Nullable Moment unpacked(long bits) {
    return bits == 0 ? null : Moment.unpack(bits);
  }
}
