package hems.input.data.column;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Names;
import hems.input.data.cell.Vocabulary;
import hems.input.data.query.Notes;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;
import hems.input.unit.Dimension;
import hems.input.unit.Money;
import hems.input.unit.Unit;
import hems.input.unit.Units;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Settles the unit of a column from the user, the header, the rest of the file or the publisher.
 */
public record ColumnUnits(DataTable table, Publisher publisher, Dimension dimension) {
  private static final Vocabulary UNIT =
      Vocabulary.of(
          "unit units uom unite einheit eenheid enhed enhet birim unitofmeasure* attributesunitofmeasurement");
  private static final Vocabulary CURRENCY = Vocabulary.of("currency wahrung devise valuta");

  private static final List<String> PRICES = List.of("prices", "price", "values");
  private static final List<String> VALUES = List.of("values", "readings");

  /** A typical bare price above this is more likely to be in cents or per MWh than per kWh. */
  private static final double DEAREST_BARE_PRICE = 2;

  /** The unit that belongs to this very column, and so tells it from the others. */
  Optional<Unit> own(DataColumn column) {
    String name = column.name();
    Optional<Unit> unit = HeaderUnit.find(name);
    List<String> symbols =
        List.of(
            column.cellUnit(),
            table.facts().text(table.name() + " units " + name).orElse(""),
            table.facts().text(name + " units").filter(unused -> !name.isEmpty()).orElse(""),
            table.facts().unitOf(List.of(name)).orElse(""),
            publisher.field(column).map(Publisher.Field::unit).orElse(""),
            Meanings.isIrradianceSymbol(name) ? "W/m2" : "");
    for (int i = 0; unit.isEmpty() && i < symbols.size(); i++) {
      unit = Units.parse(symbols.get(i));
    }
    boolean priced = Meanings.suggests(name, Dimension.PRICE) || money(column).isPresent();
    return unit.isEmpty() ? unit : Optional.of(completed(unit.get(), column, priced));
  }

  /** The money that the column is in, where that is all it says. */
  Optional<Money> money(DataColumn column) {
    Optional<Money> named = HeaderUnit.money(column.name());
    return named.isPresent() ? named : Money.parse(column.cellUnit());
  }

  /** The column that gives each row's unit. */
  public Optional<DataColumn> unitColumn(DataColumn values) {
    Optional<DataColumn> own = table.column(Vocabulary.of(Names.key(values.name()) + "unit"));
    if (own.isPresent()) {
      return own;
    }
    List<DataColumn> named =
        table.columns().stream().filter(column -> UNIT.covers(column.name())).toList();
    return nearest(
        named.isEmpty()
            ? table.columns(CellType.TEXT).stream().filter(this::holdsUnits).toList()
            : named,
        values);
  }

  /**
   * Where several values have a column of units each, those all follow their values or all lead
   * them.
   */
  private Optional<DataColumn> nearest(List<DataColumn> units, DataColumn values) {
    if (units.size() < 2) {
      return units.stream().findFirst();
    }
    Set<Integer> numbers =
        table.columns(CellType.NUMBER).stream()
            .map(DataColumn::position)
            .collect(Collectors.toSet());
    boolean lead =
        !units.stream().allMatch(unit -> numbers.contains(unit.position() - 1))
            && units.stream().allMatch(unit -> numbers.contains(unit.position() + 1));
    return units.stream()
        .min(
            Comparator.comparingInt(
                unit ->
                    Math.floorMod(
                        (unit.position() - values.position()) * (lead ? -1 : 1),
                        table.columns().size())));
  }

  /** Single letters are more often codes, as for a region. */
  private boolean holdsUnits(DataColumn column) {
    return dimension != Dimension.NUMBER
        && column.labels().stream()
            .map(HeaderUnit::inLabel)
            .allMatch(
                unit ->
                    unit.filter(dimension::canBeReadFrom)
                        .filter(found -> found.symbol().length() > 1)
                        .isPresent());
  }

  public Unit settle(DataColumn column, int[] rows, Optional<Unit> given, Notes notes) {
    Optional<Unit> own = own(column);
    Optional<Unit> stated =
        own.or(
            () ->
                shared(column, rows)
                    .map(
                        found ->
                            completed(
                                found,
                                column,
                                given.isPresent()
                                    || Meanings.suggests(column.name(), Dimension.PRICE))));
    if (given.isEmpty() && stated.isEmpty()) {
      return assumed(column, rows, notes);
    }
    Unit unit =
        completed(given.isPresent() ? given.get() : stated.get(), column, given.isPresent());
    if (!dimension.canBeReadFrom(unit)) {
      boolean sunlight = dimension == Dimension.POWER && Dimension.IRRADIANCE.canBeReadFrom(unit);
      throw new DataFault(
          table.headerLine(),
          "%s is in %s, which is not %s; %s"
              .formatted(
                  column.describe(),
                  unit.symbol(),
                  dimension.noun(),
                  sunlight
                      ? "give it as a solar device's `irradiance`, with the panels' `peak_power`"
                      : "name another `column`, or correct the `unit`"));
    }
    if (stated.isPresent()
        && !stated.get().convertsLike(unit)
        && !onlyLacksMoney(stated.get(), unit)) {
      notes.warn(
          table.headerLine(),
          "the file has %s in %s, but it is read in %s as `unit` says"
              .formatted(column.describe(), stated.get().symbol(), unit.symbol()));
    }
    return unit;
  }

  private static boolean onlyLacksMoney(Unit stated, Unit given) {
    return stated.symbol().startsWith("/") && given.symbol().endsWith(stated.symbol());
  }

  private Optional<Unit> shared(DataColumn column, int[] rows) {
    Optional<DataColumn> units = unitColumn(column);
    if (units.isEmpty()) {
      return table
          .facts()
          .text(UNIT)
          .or(() -> table.facts().unitOf(dimension == Dimension.PRICE ? PRICES : VALUES))
          .flatMap(Units::parse);
    }
    List<String> labels =
        Arrays.stream(rows)
            .mapToObj(units.get()::label)
            .distinct()
            .filter(label -> !label.isEmpty())
            .toList();
    Map<String, String> bySymbol = new LinkedHashMap<>();
    for (String label : labels) {
      String symbol = HeaderUnit.inLabel(label).map(Unit::symbol).orElse(label);
      bySymbol.putIfAbsent(symbol.toLowerCase(Locale.ROOT), label);
    }
    if (bySymbol.size() > 1) {
      throw new DataFault(
          table.headerLine(),
          "the rows are in several units (%s); choose one with `where: {%s: ...}`"
              .formatted(Names.listed(bySymbol.values()), ColumnNames.typed(units.get())));
    }
    return labels.stream().findFirst().flatMap(HeaderUnit::inLabel);
  }

  /** A price may name its energy in one place and its money in another. */
  private Unit completed(Unit unit, DataColumn column, boolean priced) {
    boolean perEnergy =
        priced && unit.dimension() == Dimension.ENERGY && dimension == Dimension.PRICE;
    if (!perEnergy && !(unit.dimension() == Dimension.PRICE && unit.symbol().startsWith("/"))) {
      return unit;
    }
    Money money = money(column).or(this::tableMoney).orElse(Money.ANY);
    String name = money.perMainUnit() > 1 ? "ct" : money.currency().orElse("");
    Unit per = Units.parse(name + (perEnergy ? "/" : "") + unit.symbol()).orElse(unit);
    return new Unit(per.symbol(), per.dimension(), per.perBase(), 0, money.currency());
  }

  private Optional<Money> tableMoney() {
    return table
        .column(CURRENCY)
        .flatMap(column -> column.labels().stream().findFirst())
        .or(() -> table.facts().text(CURRENCY))
        .flatMap(Money::parse);
  }

  /** Only shares, plain numbers and small prices can do without a unit. */
  private Unit assumed(DataColumn column, int[] rows, Notes notes) {
    if (dimension == Dimension.SHARE || dimension == Dimension.NUMBER) {
      return Unit.base(dimension);
    }
    String advice =
        "give its `unit`"
            + switch (dimension) {
              case POWER ->
                  ": kWh or Wh for the energy of each row, as in most meter exports, or W or kW for a power";
              case IRRADIANCE -> ": W/m2, or Wh/m2 or J/cm2 for the sum of each row";
              case FLOW -> ": L or m3 for the volume of each row, or L/min or L/h for a flow";
              default -> ", such as " + dimension.usualUnits();
            };
    if (dimension == Dimension.PRICE) {
      Unit perKwh = completed(Units.parse("/kWh").orElseThrow(), column, true);
      long dear =
          Arrays.stream(rows)
              .filter(row -> Math.abs(perKwh.toBase(column.number(row))) > DEAREST_BARE_PRICE)
              .count();
      if (dear * 4 < rows.length) {
        notes.warn(
            table.headerLine(),
            column.describe()
                + " names no unit and is read as a price per kWh; to be sure, "
                + advice);
        return perKwh;
      }
    }
    throw new DataFault(table.headerLine(), column.describe() + " names no known unit; " + advice);
  }
}
