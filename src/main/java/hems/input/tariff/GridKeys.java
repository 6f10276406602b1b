package hems.input.tariff;

import hems.input.data.query.Role;
import hems.input.keys.Amount;
import hems.input.keys.Context;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Rate;
import hems.input.keys.Section;
import hems.input.series.SeriesKind;
import hems.input.unit.Money;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The connection and its tariff. */
public final class GridKeys {
  private static final double KG_PER_TONNE = 1000;

  /** No retail price in these currencies comes near this for a kWh, but many do for a MWh. */
  private static final double SUSPECT_PRICE = 5;

  private static final Set<String> LARGE_CURRENCIES =
      Set.of("", "EUR", "GBP", "USD", "CHF", "AUD", "CAD", "NZD", "$");

  private static final Key<Series> BUY =
      Key.required("buy", SeriesKind.of(Measure.PRICE, Role.BUY), "the price of imported energy");
  private static final Key<Series> SELL =
      Key.withDefault(
          "sell", SeriesKind.of(Measure.PRICE, Role.SELL), "0", "what exported energy earns");
  private static final Key<Series> IMPORT_LIMIT = limit("import");
  private static final Key<Series> EXPORT_LIMIT = limit("export");
  private static final Key<Series> IMPORT_EXCESS_PRICE = excessPrice("import");
  private static final Key<Series> EXPORT_EXCESS_PRICE = excessPrice("export");
  private static final Key<Series> CARBON =
      Key.optional("carbon", SeriesKind.of(Measure.CARBON), "the emissions of imported energy");
  private static final Key<Rate> CARBON_PRICE =
      Key.withDefault(
          "carbon_price",
          Rate.ofMoney("80 EUR/t", Optional.empty(), "t", "tonne", "kg"),
          "0",
          "puts the emissions on the bill");

  public static final Key<List<List<Interval>>> OUTAGES =
      Key.optional(
          "outages",
          new Kind<>(Kinds.TIMES.shape(), value -> value.expand(Kinds.TIMES.read(value)::requests))
              .list(),
          "when [there is no grid](scenario-equipment.md#outages)");

  public static final Kind<Grid> GRID =
      Form.of("grid", BUY, SELL, IMPORT_LIMIT, EXPORT_LIMIT)
          .with(IMPORT_EXCESS_PRICE, EXPORT_EXCESS_PRICE, StandingKeys.STANDING_CHARGE)
          .with(BlockKeys.BLOCKS, BlockKeys.EXPORT_BLOCKS, NettingKeys.NETTING)
          .with(DemandKeys.DEMAND_CHARGE, DemandKeys.PEAK_PRICE)
          .with(CARBON, CARBON_PRICE, OUTAGES)
          .kind()
          .map(GridKeys::build);

  private GridKeys() {}

  /** The price of imported energy, for the devices, which are read after the grid. */
  public static Series buyPrice(Section device) {
    return device.context().findSeries("grid." + BUY.name()).orElseThrow(Context::abandon);
  }

  private static Key<Series> limit(String direction) {
    return Key.optional(
            direction + "_limit",
            SeriesKind.of(Measure.POWER_LIMIT),
            "the most power to " + direction + "; `none` lifts it for a time")
        .whenAbsent("no limit");
  }

  private static Key<Series> excessPrice(String direction) {
    return Key.optional(
            direction + "_excess_price",
            SeriesKind.usuallySteady(Measure.COST),
            "makes `" + direction + "_limit` soft: each kWh above it costs this on top")
        .whenAbsent("a hard limit");
  }

  private static Grid build(Section grid) {
    grid.onlyWith(IMPORT_LIMIT, IMPORT_EXCESS_PRICE);
    grid.onlyWith(EXPORT_LIMIT, EXPORT_EXCESS_PRICE);
    grid.onlyWith(CARBON, CARBON_PRICE);
    List<Charge> charges = new ArrayList<>();
    grid.find(StandingKeys.STANDING_CHARGE).ifPresent(charges::add);
    grid.list(BlockKeys.BLOCKS).forEach(charges::addAll);
    grid.list(BlockKeys.EXPORT_BLOCKS).forEach(charges::addAll);
    grid.find(NettingKeys.NETTING).ifPresent(charges::add);
    grid.list(DemandKeys.DEMAND_CHARGE).forEach(charges::addAll);
    grid.find(DemandKeys.PEAK_PRICE).ifPresent(charges::add);
    Rate carbon = grid.get(CARBON_PRICE);
    double perKg = carbon.amount() / (carbon.per().equals("kg") ? 1 : KG_PER_TONNE);
    grid.find(CARBON).ifPresent(intensity -> charges.add(new Charge.Carbon(intensity, perKg)));
    return new Grid(
        price(grid, BUY),
        price(grid, SELL),
        limit(grid, IMPORT_LIMIT, IMPORT_EXCESS_PRICE),
        limit(grid, EXPORT_LIMIT, EXPORT_EXCESS_PRICE),
        charges);
  }

  private static Series price(Section grid, Key<Series> key) {
    Series price = grid.get(key);
    String label = grid.context().currency();
    String currency = Money.parse(label).flatMap(Money::currency).orElse(label);
    if (price.mean() > SUSPECT_PRICE && LARGE_CURRENCIES.contains(currency)) {
      grid.at(key)
          .warn(
              ("the mean price is %s per kWh, which looks like one per MWh or in cents; if so, give"
                      + " its unit, such as EUR/MWh or ct/kWh; if not, set `currency`")
                  .formatted(Amount.show(price.mean())));
    }
    return price;
  }

  private static Grid.Limit limit(Section grid, Key<Series> kw, Key<Series> excessPrice) {
    return grid.find(kw)
        .map(series -> new Grid.Limit(series, grid.find(excessPrice)))
        .orElseGet(() -> Grid.Limit.none(grid.context().time().slots()));
  }
}
