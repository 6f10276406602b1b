package hems.input.data.column;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Names;
import hems.input.data.cell.Vocabulary;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Plane;
import hems.input.data.query.Role;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;
import hems.input.unit.Dimension;
import hems.input.unit.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the one column of values that a query can mean, by ruling the others out. */
public final class ColumnChoice {
  private static final Vocabulary BOOKKEEPING =
      Vocabulary.of("index idx no nr slot step period interval row n unnamed* version*");

  private static final double LEAST_SERIAL_NUMBER = 1e5;
  private static final int MOST_COMPARED = 20;

  private final DataTable table;
  private final Publisher publisher;
  private final ColumnUnits units;
  private final FileQuery query;

  public ColumnChoice(DataTable table, FileQuery query) {
    this.table = table;
    this.query = query;
    publisher = Publishers.of(table);
    units = new ColumnUnits(table, publisher, query.dimension());
  }

  /** Whether the table has the named column or, if none is named, one in a fitting unit. */
  boolean isPromising() {
    Optional<String> named = query.options().column();
    return named.isPresent()
        ? !ColumnNames.matching(table, named.get()).isEmpty()
        : table.columns(CellType.NUMBER).stream().anyMatch(this::hasFittingUnit);
  }

  /**
   * Whether the table has the named column or, if none is named, one that its unit does not rule
   * out.
   */
  boolean isPossible() {
    return query.options().column().isPresent()
        ? isPromising()
        : table.columns(CellType.NUMBER).stream()
            .anyMatch(column -> !hasOtherUnit(column) && !Names.key(column.name()).equals("time"));
  }

  public DataColumn choose(List<DataColumn> timeColumns) {
    Optional<String> named = query.options().column();
    if (named.isPresent()) {
      return withNumbers(ColumnNames.find(table, named.get(), "column"));
    }
    List<DataColumn> candidates = new ArrayList<>(table.columns(CellType.NUMBER));
    table.unfolded().filter(column -> column.type() == CellType.EMPTY).ifPresent(candidates::add);
    candidates.removeAll(timeColumns);
    if (candidates.isEmpty()) {
      throw new DataFault(
          table.headerLine(),
          "there is no column of numbers among "
              + ColumnNames.listed(table.columns())
              + (table.columns().size() == 1
                  ? "; if that is several columns, give the `separator`"
                  : table.headerAdvice()));
    }
    List<DataColumn> left = candidates.size() == 1 ? candidates : narrowed(candidates);
    if (left.size() != 1) {
      throw new DataFault(
          table.headerLine(),
          "%s %s; choose with `column` among %s%s"
              .formatted(
                  left.isEmpty() ? "no column is" : "several columns could be",
                  query.dimension().noun(),
                  ColumnNames.listed(left.isEmpty() ? candidates : left),
                  sumAdvice(left)));
    }
    return left.get(0);
  }

  /** Only the parts of one flow add up: its tariffs or its phases, in one unit. */
  private String sumAdvice(List<DataColumn> columns) {
    if (query.dimension() != Dimension.POWER && query.dimension() != Dimension.FLOW) {
      return "";
    }
    return columns.stream()
        .limit(MOST_COMPARED)
        .map(
            first ->
                columns.stream()
                    .filter(
                        other ->
                            other.equals(first) || Meanings.areParts(first.name(), other.name()))
                    .toList())
        .filter(parts -> parts.size() > 1)
        .findFirst()
        .map(
            parts ->
                ", or add up parts with `column: "
                    + parts.stream().map(ColumnNames::typed).toList()
                    + "`")
        .orElse("");
  }

  /** A price that never moves, beside a dearer one that does, is a fee on top of it. */
  private boolean isFee(DataColumn column, List<DataColumn> rivals) {
    return query.role() == Role.BUY
        && table.rows() > 2
        && isConstant(column)
        && rivals.stream()
            .anyMatch(
                rival ->
                    (hasFittingUnit(rival) || Meanings.suggests(rival.name(), Dimension.PRICE))
                        && !isConstant(rival)
                        && mean(rival) > mean(column));
  }

  private boolean isConstant(DataColumn column) {
    return IntStream.range(1, table.rows()).allMatch(row -> column.number(row) == column.number(0));
  }

  private double mean(DataColumn column) {
    double mean =
        IntStream.range(0, table.rows())
            .mapToDouble(column::number)
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    return units.own(column).map(unit -> unit.toBase(mean)).orElse(mean);
  }

  private List<DataColumn> narrowed(List<DataColumn> candidates) {
    List<DataColumn> left = new ArrayList<>(candidates);
    left.removeIf(this::hasOtherUnit);
    prefer(left, column -> table.unfolded().equals(Optional.of(column)));
    for (String filtered : query.options().where().keySet()) {
      prefer(left, column -> !ColumnNames.matching(table, filtered).contains(column));
    }
    prefer(left, column -> !isBookkeeping(column));
    prefer(left, column -> !Meanings.contradicts(column.name(), query.role()));
    prefer(
        left,
        column -> hasFittingUnit(column) || Meanings.suggests(column.name(), query.dimension()));
    prefer(left, column -> publisher.field(column).map(Publisher.Field::main).orElse(false));
    prefer(left, this::isInGivenCurrency);
    List<DataColumn> rivals = List.copyOf(left);
    prefer(left, column -> Meanings.suits(column.name(), query.role()));
    prefer(left, this::isInGivenUnit);
    prefer(left, column -> !Meanings.isSideMeasure(column.name()));
    if (query.dimension() == Dimension.IRRADIANCE) {
      prefer(left, column -> Meanings.plane(column.name()).equals(Optional.of(Plane.PANEL)));
      prefer(left, column -> Meanings.plane(column.name()).equals(Optional.of(Plane.HORIZONTAL)));
    }
    return left.size() == 1 && isFee(left.get(0), rivals) ? rivals : left;
  }

  /** Keeps the candidates that pass, unless none does. */
  static <T> void prefer(Collection<T> candidates, Predicate<T> test) {
    if (candidates.stream().anyMatch(test)) {
      candidates.removeIf(test.negate());
    }
  }

  private boolean hasFittingUnit(DataColumn column) {
    return units.own(column).filter(query.dimension()::canBeReadFrom).isPresent();
  }

  private boolean hasOtherUnit(DataColumn column) {
    return units.own(column).isPresent()
        ? !hasFittingUnit(column)
        : query.dimension() != Dimension.PRICE && units.money(column).isPresent();
  }

  private boolean isInGivenCurrency(DataColumn column) {
    Optional<String> given = query.options().unit().flatMap(Unit::currency);
    return given.isPresent() && given.equals(units.own(column).flatMap(Unit::currency));
  }

  private boolean isInGivenUnit(DataColumn column) {
    Optional<Unit> given = query.options().unit();
    return given.isPresent() && units.own(column).filter(given.get()::convertsLike).isPresent();
  }

  /** An identifier, or a first column that merely counts the rows. */
  private boolean isBookkeeping(DataColumn column) {
    boolean counts = column.position() == 1 && column.number(0) <= 1 && table.rows() > 2;
    for (int row = 1; counts && row < table.rows(); row++) {
      counts = column.number(row) == column.number(row - 1) + 1;
    }
    return BOOKKEEPING.covers(column.name())
        || Meanings.isIdentifier(column.name())
        || isSerialNumber(column)
        || (counts && column.name().isEmpty());
  }

  private boolean isSerialNumber(DataColumn column) {
    return column.number(0) >= LEAST_SERIAL_NUMBER && isConstant(column);
  }

  private DataColumn withNumbers(DataColumn column) {
    if (IntStream.range(0, table.rows()).anyMatch(row -> !Double.isNaN(column.number(row)))) {
      return column;
    }
    throw new DataFault(
        table.line(0),
        column.describe()
            + " holds no numbers"
            + (column.labels().isEmpty()
                ? ""
                : ", but text such as " + Names.quoted(column.labels().get(0))));
  }
}
