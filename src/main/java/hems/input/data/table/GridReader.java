package hems.input.data.table;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Names;
import hems.input.data.cell.Numeral;
import hems.input.data.cell.TimeText;
import hems.input.data.cell.Vocabulary;
import hems.input.fault.DataFault;
import hems.input.fault.Remark;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a table of the rows of a text file or a sheet, leaving out titles, totals and footers. */
final class GridReader {
  private static final Vocabulary TOTALS =
      Vocabulary.of(
          "total* subtotal sum summe gesamt* totaal somme average avg mean mittelwert min max"
              + " minimum maximum count");

  private final Layout layout;
  private final DataTable table;
  private final Optional<DayRows> dayRows;

  /** Lines that are a footer if no more data follows them. */
  private final List<Row> pending = new ArrayList<>();

  GridReader(String name, Layout layout, Row firstRow, GridShape shape) {
    this.layout = layout;
    Facts facts = new Facts();
    facts.addAll(layout.titles());
    table = new DataTable(name, layout.header().line(), facts);
    table.setTitles(layout.titles(), shape.headerRow().isEmpty());
    dayRows =
        shape.says(GridShape.SeriesIn.COLUMNS)
            ? Optional.empty()
            : DayRows.of(layout.header(), firstRow);
    for (String header : dayRows.isPresent() ? dayRows.get().names() : layout.header().cells()) {
      table.addColumn(header.startsWith("#") ? header.substring(1).strip() : header);
    }
    if (dayRows.isPresent()) {
      table.markLastAsUnfolded();
    }
  }

  /** Reads up to the end or to another table, whose first lines are put back. */
  DataTable read(RowSource source, Deque<Row> ahead) {
    Row row = source.next();
    while (row != null && accept(row)) {
      row = source.next();
    }
    finish();
    if (row != null) {
      pending.add(row);
      putBack(pending, ahead);
    }
    return table;
  }

  static void putBack(List<Row> rows, Deque<Row> ahead) {
    for (int i = rows.size() - 1; i >= 0; i--) {
      ahead.push(rows.get(i));
    }
  }

  /** False once another table has begun. */
  private boolean accept(Row row) {
    TimeText.Range time =
        layout.anchor().isTime() ? TimeText.parse(row.cell(layout.anchor().index())) : null;
    if (time == null && !isUntimedData(row)) {
      if (!isDecoration(row) && pending.size() < GridTables.ROWS_FOR_LAYOUT) {
        pending.add(row);
      }
      return true;
    }
    if (!pending.isEmpty() && table.rows() > 0 && isOtherHeader(pending.get(pending.size() - 1))) {
      return false;
    }
    for (Row stray : pending) {
      leaveOut(stray);
    }
    pending.clear();
    if (dayRows.isPresent()) {
      boolean overfull = isOverfull(row);
      for (Row part : dayRows.get().unfold(row)) {
        add(
            overfull ? new Row(part.line(), part.cells().subList(0, part.width() - 1)) : part,
            null);
        if (overfull) {
          table
              .unfolded()
              .orElseThrow()
              .setMissing(table.rows() - 1, "this day has more values than the header has times");
        }
      }
    } else {
      checkWidth(row);
      add(row, time);
    }
    return true;
  }

  /**
   * A day on which the clocks go back may run on past the header. One further number is a total.
   */
  private boolean isOverfull(Row day) {
    int named = layout.header().width();
    return day.width() > named + 1
        && Numeral.parse(day.cell(named)) != null
        && Numeral.parse(day.cell(named + 1)) != null;
  }

  private boolean isUntimedData(Row row) {
    String cell = row.cell(layout.anchor().index());
    return !layout.anchor().isTime()
        && (Numeral.parse(cell) != null || CellType.isMissing(cell))
        && !isDecoration(row);
  }

  private boolean isDecoration(Row row) {
    String first = row.cell(0);
    return (first.startsWith("#") && !CellType.isMissing(first))
        || first.startsWith("```")
        || row.cells().equals(layout.header().cells())
        || (!first.isEmpty() && Character.isLetter(first.charAt(0)) && TOTALS.occursIn(first));
  }

  private boolean isOtherHeader(Row row) {
    return row.filled() > 1
        && Layout.Anchor.of(row).isNone()
        && !isDamaged(row)
        && !Names.key(row.cells().toString()).equals(Names.key(layout.header().cells().toString()));
  }

  /** Without times, a row that is left out would shift all later values. */
  private void leaveOut(Row row) {
    String cell = Names.quoted(row.cell(layout.anchor().index()));
    if (layout.anchor().isTime()) {
      // A line of words among dated rows is a heading, not a damaged row.
      if (isDamaged(row) || !Layout.Anchor.of(row).isNone()) {
        table.addStray(new Remark(row.line(), cell + " is not a date or time"));
      }
    } else if (table.rows() > 0 || isDamaged(row)) {
      throw new DataFault(row.line(), cell + " is not a number");
    }
  }

  private void finish() {
    if (!pending.isEmpty() && isDamagedLastRow(pending.get(0))) {
      leaveOut(pending.get(0));
    }
    table.facts().addAll(pending);
  }

  /** A footer begins with a letter under a column of times, and is several words under numbers. */
  private boolean isDamagedLastRow(Row row) {
    return layout.anchor().isTime()
        ? isDamaged(row)
        : !row.cell(layout.anchor().index()).contains(" ");
  }

  private boolean isDamaged(Row row) {
    return Layout.isDamaged(row.cell(layout.anchor().index()));
  }

  /** A number split at its decimal comma would otherwise lose its fraction unnoticed. */
  private void checkWidth(Row row) {
    int named = layout.header().width();
    if (named > 0
        && row.width() > named
        && row.cell(named).chars().allMatch(Character::isDigit)
        && !row.cell(named).isEmpty()) {
      throw new DataFault(
          row.line(),
          "this row has "
              + row.width()
              + " cells and the header has "
              + named
              + "; if a decimal comma splits a number, save the file with semicolons or quotes");
    }
  }

  /** The anchor's time is passed on, as parsing it is the larger part of reading a row. */
  private void add(Row row, TimeText.@Nullable Range time) {
    int index = table.addRow(row.line());
    for (int i = 0; i < row.width(); i++) {
      if (time != null && i == layout.anchor().index()) {
        table.columnAt(i).setTime(index, time);
      } else {
        table.columnAt(i).set(index, row.cell(i));
      }
    }
  }
}
