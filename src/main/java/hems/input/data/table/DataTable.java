package hems.input.data.table;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Vocabulary;
import hems.input.fault.Limit;
import hems.input.fault.Remark;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Named columns of equal length. A table is filled while its file is parsed, and then only read.
 */
public final class DataTable {
  private static final int MOST_STRAYS = 1_000;

  private String name;
  private List<Row> titles = List.of();
  private boolean headerIsGuessed;
  private final int headerLine;
  private final Facts facts;
  private final List<DataColumn> columns = new ArrayList<>();
  private final List<Remark> strays = new ArrayList<>();
  private final PagedLongs lineMinusRow = new PagedLongs();
  private int rows;
  private @Nullable DataColumn unfolded;

  public DataTable(String name, int headerLine, Facts facts) {
    this.name = name;
    this.headerLine = headerLine;
    this.facts = facts;
  }

  /** A sheet's name, a path in JSON, or the number of a table among several; else empty. */
  public String name() {
    return name;
  }

  /** The line of the header, or of the first row if there is none. */
  public int headerLine() {
    return headerLine;
  }

  /** The lines above the header. */
  public List<Row> titles() {
    return titles;
  }

  /** What to add to a fault that a wrongly placed header would cause. */
  public String headerAdvice() {
    return headerIsGuessed
        ? "; if the header is not in line " + headerLine + ", give its line as `header_row`"
        : "";
  }

  void setTitles(List<Row> lines, boolean guessed) {
    titles = List.copyOf(lines);
    headerIsGuessed = guessed;
  }

  void rename(String newName) {
    name = newName;
  }

  public Facts facts() {
    return facts;
  }

  public List<DataColumn> columns() {
    return Collections.unmodifiableList(columns);
  }

  public List<DataColumn> columns(CellType type) {
    return columns.stream().filter(column -> column.type() == type).toList();
  }

  /** The first column whose whole name is in the vocabulary. */
  public Optional<DataColumn> column(Vocabulary names) {
    return columns.stream().filter(column -> names.covers(column.name())).findFirst();
  }

  /** The column that gathers the values of a file with a column for each time of day. */
  public Optional<DataColumn> unfolded() {
    return Optional.ofNullable(unfolded);
  }

  public int rows() {
    return rows;
  }

  public int line(int row) {
    return (int) lineMinusRow.get(row) + row;
  }

  /** Lines among the rows that were left out, each with the reason. */
  public List<Remark> strays() {
    return Collections.unmodifiableList(strays);
  }

  /** Roughly the memory that the cells take. */
  public long bytes() {
    return lineMinusRow.bytes() + columns.stream().mapToLong(DataColumn::bytes).sum();
  }

  public void markLastAsUnfolded() {
    unfolded = columns.get(columns.size() - 1);
  }

  public DataColumn addColumn(String header) {
    return addColumn(header, columns.size() + 1);
  }

  /** The position is the file's own, from 1, where the table leaves some of its columns out. */
  public DataColumn addColumn(String header, int position) {
    checkShape(rows, columns.size() + 1);
    DataColumn column = new DataColumn(header, position);
    for (DataColumn other : columns) {
      if (!header.isEmpty() && other.name().equals(header)) {
        other.markNamesake();
        column.markNamesake();
      }
    }
    columns.add(column);
    return column;
  }

  /** The column at an index, with nameless ones added up to it. */
  public DataColumn columnAt(int index) {
    while (columns.size() <= index) {
      addColumn("");
    }
    return columns.get(index);
  }

  /** Adds an empty row and gives its index. */
  public int addRow(int line) {
    checkShape(rows + 1L, columns.size());
    lineMinusRow.set(rows, (long) line - rows);
    return rows++;
  }

  void addStray(Remark stray) {
    if (strays.size() < MOST_STRAYS) {
      strays.add(stray);
    }
  }

  public static void checkShape(long rows, int columns) {
    Limit.DATA_ROWS.checkFile((double) rows);
    Limit.DATA_COLUMNS.checkFile(columns);
    Limit.DATA_CELLS.checkFile((double) rows * columns);
  }
}
