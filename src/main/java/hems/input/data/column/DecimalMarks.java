package hems.input.data.column;

import hems.input.data.cell.CellType;
import hems.input.data.cell.DecimalMark;
import hems.input.data.cell.Names;
import hems.input.data.format.DataDocument;
import hems.input.data.format.Separator;
import hems.input.data.query.FileOptions;
import hems.input.data.query.Notes;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;
import hems.text.Decimals;
import java.util.List;
import java.util.Optional;

/** Settles whether {@code 1,234} and {@code 1.234} are about one or about a thousand. */
public final class DecimalMarks {
  private DecimalMarks() {}

  public static DecimalMark settle(
      DataDocument document, DataTable table, DataColumn column, FileOptions options, Notes notes) {
    if (options.decimal().isPresent()
        && column.provenMark().filter(mark -> mark != options.decimal().get()).isPresent()) {
      notes.warn(
          table.headerLine(),
          "%s has numbers that can only have a decimal %s, and `decimal` does not change those; correct or remove it"
              .formatted(column.describe(), FileOptions.word(column.provenMark().get())));
    }
    int comma = column.firstDoubtful(DecimalMark.COMMA);
    int point = column.firstDoubtful(DecimalMark.POINT);
    if (comma < 0 && point < 0) {
      return DecimalMark.POINT;
    }
    Optional<DecimalMark> known =
        options.decimal().or(column::provenMark).or(() -> provenByOthers(table));
    if (known.isPresent()) {
      return known.get();
    }
    // Semicolons go with decimal commas. Whole numbers beside the doubtful ones hint at thousands.
    boolean semicolons = document.separator().equals(Optional.of(Separator.SEMICOLON));
    if (comma < 0 && !(semicolons && column.hasWholeNumbers())) {
      return DecimalMark.POINT;
    }
    if (point < 0 && semicolons && !column.hasWholeNumbers()) {
      return DecimalMark.COMMA;
    }
    int row = comma < 0 ? point : comma;
    String digits = Decimals.fixed(column.number(row), 3);
    throw new DataFault(
        table.line(row),
        "%s could be %s or %s; give `decimal: comma` or `decimal: point`"
            .formatted(
                Names.quoted(comma < 0 ? digits : digits.replace('.', ',')),
                digits,
                digits.replace(".", "")));
  }

  private static Optional<DecimalMark> provenByOthers(DataTable table) {
    List<DecimalMark> marks =
        table.columns(CellType.NUMBER).stream()
            .flatMap(column -> column.provenMark().stream())
            .distinct()
            .toList();
    return marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty();
  }
}
