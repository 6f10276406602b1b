package hems.input.data.column;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Names;
import hems.input.data.cell.Vocabulary;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Notes;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps the rows of one series where a table holds several: areas, registers or sensors. */
public final class RowChoice {
  private static final Vocabulary SOURCES = Vocabulary.of("entityid statisticid sensor sensorid");

  private final DataTable table;
  private final Notes notes;
  private final Set<DataColumn> filtered = new HashSet<>();
  private int[] rows;

  private final Publisher publisher;

  private RowChoice(DataTable table, Notes notes) {
    publisher = Publishers.of(table);
    this.table = table;
    this.notes = notes;
    rows = IntStream.range(0, table.rows()).toArray();
  }

  /** The indices of the rows, in the file's order. */
  public static int[] choose(
      DataTable table, FileQuery query, Optional<DataColumn> unitColumn, Notes notes) {
    RowChoice choice = new RowChoice(table, notes);
    for (Map.Entry<String, List<String>> filter : query.options().where().entrySet()) {
      choice.keepNamed(ColumnNames.find(table, filter.getKey(), "where"), filter.getValue());
    }
    for (DataColumn column : table.columns(CellType.TEXT)) {
      if (column.labels().size() > 1 && !choice.filtered.contains(column)) {
        choice.keepMeant(column, query, unitColumn.equals(Optional.of(column)));
      }
    }
    return choice.rows;
  }

  /** The fault of two rows with the same time, naming the column that tells them apart. */
  public static DataFault severalSeries(DataTable table, DataColumn values, int row, int other) {
    Optional<DataColumn> telling =
        Stream.concat(
                table.columns(CellType.TEXT).stream(),
                table.columns(CellType.NUMBER).stream()
                    .filter(
                        column -> Meanings.isIdentifier(column.name()) || isCode(table, column)))
            .filter(
                column -> !column.equals(values) && !column.text(row).equals(column.text(other)))
            .findFirst();
    Optional<DataColumn> otherTimes =
        table.columns(CellType.TIME).stream()
            .filter(column -> !Objects.equals(column.moment(row), column.moment(other)))
            .findFirst();
    String advice =
        telling
            .map(column -> howToChoose(column, texts(column, IntStream.range(0, table.rows()))))
            .orElse(
                otherTimes
                        .map(
                            column ->
                                "give `time_column: "
                                    + ColumnNames.typed(column)
                                    + "` if its times are the right ones, or ")
                        .orElse("")
                    + "choose with `block`: last, first, or a number");
    return new DataFault(
        table.line(Math.max(row, other)),
        "this row has the same time as line %s, so the file holds several series; %s"
            .formatted(table.line(Math.min(row, other)), advice));
  }

  /** Whether a column holds a few small whole numbers, as one of channels does. */
  private static boolean isCode(DataTable table, DataColumn column) {
    return HeaderUnit.find(column.name()).isEmpty()
        && IntStream.range(0, table.rows())
            .mapToDouble(column::number)
            .allMatch(number -> number == Math.rint(number) && number >= 0 && number < 10);
  }

  private void keepNamed(DataColumn column, List<String> values) {
    Set<String> present = texts(column, Arrays.stream(rows));
    Set<String> kept = new LinkedHashSet<>();
    for (String value : values) {
      List<String> matches = matches(present, value);
      if (matches.isEmpty()) {
        throw new DataFault(
            table.headerLine(),
            "no row has %s in %s, as `where` asks; it holds %s"
                .formatted(Names.quoted(value), column.describe(), Names.listed(present)));
      }
      kept.addAll(matches);
    }
    keep(column, kept);
    if (values.size() == 1) {
      requireOneSource(column, kept);
    }
  }

  /**
   * The cells that a value matches best: as written, as a number, by its letters, or by its words.
   */
  private static List<String> matches(Set<String> present, String value) {
    String number = value.replaceFirst("^0+(?=\\d)", "");
    return Names.bestMatches(
        present,
        List.of(
            value::equalsIgnoreCase,
            number::equals,
            text -> Names.key(text).equals(Names.key(value)),
            text -> Names.contains(text, value)));
  }

  /** Leaves out rows in a unit of another kind, such as gas, and those of the opposite flow. */
  private void keepMeant(DataColumn column, FileQuery query, boolean givesUnits) {
    Set<String> present = texts(column, Arrays.stream(rows));
    requireOneSource(column, present);
    Set<String> kept = new LinkedHashSet<>(present);
    kept.removeIf(
        label ->
            Meanings.contradicts(label, query.role())
                || (givesUnits
                    && HeaderUnit.inLabel(label)
                        .filter(query.dimension()::canBeReadFrom)
                        .isEmpty()));
    ColumnChoice.prefer(kept, label -> !publisher.isSideRow(column, label));
    if (!kept.isEmpty() && kept.size() < present.size() && !isStatus(column, present)) {
      keep(column, kept);
    }
  }

  /** A column that is blank in some rows holds remarks, and does not divide the table. */
  private static boolean isStatus(DataColumn column, Set<String> present) {
    return present.contains("") || Names.contains(column.name(), "status");
  }

  private void requireOneSource(DataColumn column, Set<String> present) {
    if (present.size() > 1 && SOURCES.covers(column.name())) {
      throw new DataFault(
          table.headerLine(), "the file holds several series; " + howToChoose(column, present));
    }
  }

  private static String howToChoose(DataColumn column, Set<String> texts) {
    return "choose one with `where: {"
        + ColumnNames.typed(column)
        + ": ...}` among "
        + Names.listed(texts);
  }

  private void keep(DataColumn column, Set<String> texts) {
    rows = Arrays.stream(rows).filter(row -> texts.contains(column.text(row))).toArray();
    filtered.add(column);
    notes.say("rows with " + Names.listed(texts));
  }

  private static Set<String> texts(DataColumn column, IntStream rows) {
    return rows.mapToObj(column::text).collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
