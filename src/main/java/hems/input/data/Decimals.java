package hems.input.data;

import hems.input.data.table.CellType;
import hems.input.data.table.Column;
import hems.input.data.table.DataFault;
import hems.input.data.table.DecimalMark;
import hems.input.data.table.Document;
import hems.input.data.table.Names;
import hems.input.data.table.Separator;
import hems.input.data.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Settles whether {@code 1,234} and {@code 1.234} are about one or about a thousand. */
final class Decimals {
  private Decimals() {}

  static DecimalMark settle(Document document, Table table, Column column, FileOptions options) {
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
    String digits = String.format(Locale.ROOT, "%.3f", column.number(row));
    throw new DataFault(
        table.line(row),
        "%s could be %s or %s; give `decimal: comma` or `decimal: point`"
            .formatted(
                Names.quoted(comma < 0 ? digits : digits.replace('.', ',')),
                digits,
                digits.replace(".", "")));
  }

  private static Optional<DecimalMark> provenByOthers(Table table) {
    List<DecimalMark> marks =
        table.columns(CellType.NUMBER).stream()
            .flatMap(column -> column.provenMark().stream())
            .distinct()
            .toList();
    return marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty();
  }
}
