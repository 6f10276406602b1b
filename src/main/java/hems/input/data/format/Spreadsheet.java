package hems.input.data.format;

import hems.input.data.cell.Moment;
import hems.input.data.cell.Numeral;
import hems.input.data.table.Row;
import hems.input.data.table.RowSource;
import hems.input.fault.DataFault;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Streams the visible sheets of an .xlsx workbook as rows of text. */
final class Spreadsheet implements RowSource {
  private static final Set<Integer> BUILT_IN_TIME_FORMATS =
      Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|general");
  private static final Pattern TIME_CODE = Pattern.compile("[ydhs]");
  private static final double LAST_SERIAL_DAY = 110_000;

  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private final LocalDateTime epoch;

  private Spreadsheet(Iterator<org.dhatim.fastexcel.reader.Row> rows, boolean from1904) {
    this.rows = rows;
    epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  /** What the reader makes of each sheet, given its name and rows. */
  static <T> List<T> sheets(Path file, BiFunction<String, RowSource, List<T>> reader)
      throws IOException {
    ReadingOptions options = new ReadingOptions(true, true);
    Optional<List<T>> sheets =
        attempt(
            () ->
                Packing.isOnDisk(file)
                    ? new ReadableWorkbook(file.toFile(), options)
                    : new ReadableWorkbook(
                        new ByteArrayInputStream(Files.readAllBytes(file)), options),
            reader);
    if (sheets.isEmpty()) {
      sheets = attempt(() -> new ReadableWorkbook(IsoDateCells.asText(file), options), reader);
    }
    return sheets.orElseThrow(
        () -> new DataFault(0, "the workbook is damaged; save it again as .xlsx or as CSV"));
  }

  private interface Book {
    ReadableWorkbook open() throws IOException;
  }

  /** Empty if the library cannot read the workbook. */
  private static <T> Optional<List<T>> attempt(
      Book source, BiFunction<String, RowSource, List<T>> reader) throws IOException {
    List<T> results = new ArrayList<>();
    try (ReadableWorkbook book = source.open()) {
      for (Sheet sheet : book.getSheets().toList()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
          try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            RowSource rows = new Spreadsheet(stream.iterator(), book.isDate1904());
            results.addAll(reader.apply(sheet.getName(), rows.withoutEmptyRows()));
          }
        }
      }
    } catch (DataFault fault) {
      throw fault;
    } catch (RuntimeException e) {
      // The library reports damage in many kinds of unchecked exception.
      return Optional.empty();
    }
    return Optional.of(results);
  }

  @Override
  public @Nullable Row next() {
    if (!rows.hasNext()) {
      return null;
    }
    org.dhatim.fastexcel.reader.Row source = rows.next();
    String[] cells = new String[source.getCellCount()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = source.getOptionalCell(i).map(this::text).orElse("");
    }
    return Row.cleaned(source.getRowNum(), cells);
  }

  private String text(Cell cell) {
    if (!(cell.getValue() instanceof Number number)) {
      return cell.getText();
    }
    String format = Optional.ofNullable(cell.getDataFormatString()).orElse("");
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    Integer id = cell.getDataFormatId();
    boolean time =
        TIME_CODE.matcher(codes).find() || (id != null && BUILT_IN_TIME_FORMATS.contains(id));
    double value = number.doubleValue();
    if (time && value >= 0 && value < LAST_SERIAL_DAY) {
      return timeText(value);
    }
    // A fourth decimal leaves no doubt that the point does not group thousands.
    String digits = number.toString();
    Numeral numeral = Numeral.parse(digits);
    return numeral != null && numeral.doubtful() ? digits + "0" : digits;
  }

  /** A serial number counts days; below 2 it is a clock time. */
  private String timeText(double serial) {
    long seconds = Math.round(serial * Moment.DAY);
    if (seconds == Moment.DAY) {
      return "24:00";
    }
    return serial < 2
        ? LocalTime.ofSecondOfDay(seconds % Moment.DAY).toString()
        : epoch.plusSeconds(seconds).toString();
  }
}
