package hems.testing;

import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.Link;
import hems.scenario.Load;
import hems.scenario.Scenario;
import hems.scenario.origin.Origins;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Builds an undated scenario from 00:00. It buys at 1, sells at 0 and has no limits until told
 * otherwise. A list of values is spread evenly over the horizon, so one value is a constant.
 */
public final class HouseBuilder {
  private final TimeGrid time;
  private final List<Device> devices = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Charge> charges = new ArrayList<>();
  private Series buy;
  private Series sell;
  private Grid.Limit importLimit;
  private Grid.Limit exportLimit;

  private HouseBuilder(int slots, int stepMinutes) {
    time = TimeGrid.undated(LocalTime.MIDNIGHT, Duration.ofMinutes(stepMinutes), slots);
    buy = series(1);
    sell = series(0);
    importLimit = Grid.Limit.none(slots);
    exportLimit = Grid.Limit.none(slots);
  }

  public static HouseBuilder house(int slots, int stepMinutes) {
    return new HouseBuilder(slots, stepMinutes);
  }

  public static HouseBuilder hourly(int slots) {
    return house(slots, 60);
  }

  public Series series(double... values) {
    return Series.of(
        time.slots(), slot -> values[(int) ((long) slot * values.length / time.slots())]);
  }

  public HouseBuilder buy(double... prices) {
    buy = series(prices);
    return this;
  }

  public HouseBuilder sell(double... prices) {
    sell = series(prices);
    return this;
  }

  public HouseBuilder importLimit(double... kw) {
    importLimit = Grid.Limit.hard(series(kw));
    return this;
  }

  public HouseBuilder exportLimit(double... kw) {
    exportLimit = Grid.Limit.hard(series(kw));
    return this;
  }

  public HouseBuilder softImportLimit(double kw, double excessPrice) {
    importLimit = new Grid.Limit(series(kw), Optional.of(series(excessPrice)));
    return this;
  }

  public HouseBuilder softExportLimit(double kw, double excessPrice) {
    exportLimit = new Grid.Limit(series(kw), Optional.of(series(excessPrice)));
    return this;
  }

  public HouseBuilder charge(Charge charge) {
    charges.add(charge);
    return this;
  }

  public HouseBuilder load(String name, double... kw) {
    return with(new Load(name, series(kw)));
  }

  public HouseBuilder solar(String name, double... kw) {
    return with(new Generator(name, series(kw), true, series(0), 0));
  }

  public HouseBuilder uncurtailableSolar(String name, double... kw) {
    return with(new Generator(name, series(kw), false, series(0), 0));
  }

  public HouseBuilder appliance(String name, RunBuilder... runs) {
    return with(RunBuilder.appliance(name, List.of(runs)));
  }

  public HouseBuilder with(StoreBuilder store) {
    return with(store.build());
  }

  public HouseBuilder with(Device device) {
    devices.add(device);
    return this;
  }

  public HouseBuilder inverter(String name, double limitKw, String... members) {
    links.add(new Link.Inverter(name, limitKw, List.of(members)));
    return this;
  }

  public Scenario build() {
    Grid grid = new Grid(buy, sell, importLimit, exportLimit, charges);
    return new Scenario("test", "", time, grid, devices, links, Origins.NONE);
  }
}
