package hems.input;

import static hems.input.Readings.FLAT_PRICE;
import static hems.input.Readings.overrides;
import static hems.input.Readings.problem;
import static hems.input.Readings.reading;
import static hems.input.Readings.scenario;
import static hems.input.Readings.warning;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hems.input.reading.NamedSeries;
import hems.input.reading.Reading;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.EndValue;
import hems.scenario.Generator;
import hems.scenario.Load;
import hems.scenario.Run;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.origin.Origin;
import hems.scenario.origin.Origins;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioReaderTest {
  private static final Path THESIS_8 = Path.of("scenarios/thesis/thesis-08.yaml");

  @TempDir Path folder;
  private final ScenarioReader reader = new ScenarioReader();

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  @Test
  void readsTheOrdinaryDayWithItsDefaults() {
    Reading reading = reader.read(Path.of("scenarios/ordinary-day.yaml"));
    Scenario day = reading.scenario();

    assertThat(reading.warnings()).isEmpty();
    assertThat(day.name()).isEqualTo("ordinary-day");
    assertThat(day.time().slots()).isEqualTo(96);
    assertThat(day.grid().buy().at(4 * 18 + 3)).isEqualTo(0.44);
    assertThat(day.devices(Storage.class))
        .containsExactly(
            new Storage(
                "battery",
                new Storage.Levels(10, 5, 1, 9, OptionalDouble.of(5), 0, EndValue.NONE, true),
                new Storage.Flow(0, 3, 0.95),
                new Storage.Flow(0, 2.85, 0.95),
                Storage.Source.ANY,
                Storage.Sink.ANY,
                0,
                0,
                Storage.Habit.SELF_CONSUMPTION,
                List.of(),
                Storage.Control.SCHEDULE,
                StoreRules.NONE));
    assertThat(reading.series())
        .extracting(NamedSeries::path)
        .startsWith("grid.buy", "grid.sell")
        .endsWith("devices.roof.power", "devices.household.power");
  }

  @Test
  void followsAChainOfHousesAndListsEveryFile() {
    Reading reading = reader.read(THESIS_8);

    assertThat(reading.warnings()).isEmpty();
    assertThat(reading.files())
        .extracting(file -> file.getFileName().toString())
        .containsExactly("thesis-08.yaml", "flat-with-car.yaml", "flat.yaml", "solar.csv");
    assertThat(reading.scenario().devices(Storage.class).get(1).trips())
        .containsExactly(new Storage.Trip("devices.car.trips.0", new Span(360, 1050), 0.7, 16));
    Run wash = reading.scenario().devices(Controllable.class).get(0).runs().get(0);
    assertThat(wash.window()).isEqualTo(new Span(1170, 1440));
    assertThat(wash.pauses()).isEqualTo(new Run.Pauses(3, 25 * 60, false));
  }

  @Test
  void originsPointAtTheKeyOrAtTheMappingThatLacksIt() throws IOException {
    Path house = write("house.yaml", "grid:\n  buy: 0.2\n  sell: 0.1\n");
    Path file =
        write(
            "day.yaml",
            """
            house: house.yaml
            devices:
              car.1:
                {type: vehicle, capacity: 9 kWh, initial_level: 50%, charge_power: 2 kW,
                 trips: [{away: 07:00-09:00, leave_with: 60%}]}
            """);
    Origins origins = reader.read(file).scenario().origins();

    assertThat(origins.of("grid.sell"))
        .isEqualTo(new Origin(house.toString(), 3, "grid.sell", false));
    assertThat(origins.of("devices.car.1.trips.0.leave_with").line()).isEqualTo(5);
    assertThat(origins.of("devices.car.1.final_level"))
        .isEqualTo(new Origin(file.toString(), 3, "devices.car.1.final_level", true));
  }

  @Test
  void mappingsMergeSeriesReplaceAndNullRemoves() throws IOException {
    write(
        "houses/base.yaml",
        """
        name: base
        grid: {buy: {00:00-12:00: 0.1, 12:00-24:00: 0.3}, sell: 0.05, import_limit: 3 kW}
        devices:
          a: {type: load, power: {unit: W, values: [100], scale: 2}}
          b: {type: load, power: 1 kW}
        """);
    Path file =
        write(
            "day.yaml",
            """
            house: houses/base.yaml
            grid: {buy: {06:00-07:00: 0.5, else: 0.2}, import_limit: null}
            devices: {a: {power: {unit: kW, values: [3]}}, b: null}
            """);
    Scenario day = reader.read(file).scenario();

    assertThat(day.name()).isEqualTo("day");
    assertThat(day.grid().buy().at(0)).isEqualTo(0.2);
    assertThat(day.grid().sell().at(0)).isEqualTo(0.05);
    assertThat(day.grid().importLimit()).isEqualTo(Grid.Limit.none(96));
    assertThat(day.devices()).containsExactly(new Load("a", Series.constant(96, 3)));
  }

  @Test
  void anchorsAliasesAndMergeKeysWork() {
    Scenario day =
        scenario(
            """
            grid: {buy: &price 0.3, sell: *price}
            devices:
              a: &store {type: battery, capacity: 4 kWh, initial_level: 50%, charge_power: 1 kW}
              b: {capacity: 8 kWh, <<: *store}
            """);

    assertThat(day.grid().sell().at(0)).isEqualTo(0.3);
    assertThat(day.devices(Storage.class))
        .extracting(s -> s.levels().initialKwh())
        .containsExactly(2.0, 4.0);
  }

  @Test
  void readsJsonWithTabsFromStandardInput() {
    String json = "{\n\t\"step\":\"1 h\",\n\t\"name\":\"a\\/b\",\n\t\"grid\":{\"buy\":[1,2,3]}\n}";
    Source source =
        Source.standardInput(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)));
    Scenario day = reader.read(source, Overrides.NONE).scenario();

    assertThat(day.name()).isEqualTo("a/b");
    assertThat(day.grid().buy().at(8)).isEqualTo(2);
  }

  @Test
  void overridesReachListItemsSeriesKeysAndTheHouse() {
    Overrides overrides =
        overrides(
            "house=scenarios/thesis/houses/flat.yaml",
            "step=15min",
            "devices.washer.runs.0.window=14:00-16:00",
            "devices.washer.runs[1]={mode: express, window: 08:00-09:00}",
            "devices.roof.power.scale=2",
            "devices.tv=null");
    Scenario changed = reader.read(Source.file(THESIS_8), overrides).scenario();
    Scenario plain = reader.read(Source.file(THESIS_8), overrides("step=15min")).scenario();

    assertThat(changed.devices()).extracting(Device::name).doesNotContain("car", "tv");
    assertThat(changed.devices(Controllable.class).get(0).runs())
        .extracting(Run::window)
        .containsExactly(new Span(56, 64), new Span(32, 36));
    assertThat(changed.devices(Generator.class).get(0).availableKw())
        .isEqualTo(plain.devices(Generator.class).get(0).availableKw().map(kw -> 2 * kw));
    assertThat(changed.origins().of("step").place()).isEqualTo("command line");
  }

  @Test
  void aBadOverrideNamesItsPath() {
    assertThat(problem(FLAT_PRICE, "grid.buy.scale=2")).contains("grid.buy is a single value");
    assertThat(problem("grid: {buy: [1, 2]}", "grid.buy.5=2")).contains("a list of 2");
    assertThat(problem(FLAT_PRICE, "grid.sel=2")).startsWith("command line: grid.sel:");
    assertThat(problem(FLAT_PRICE, "grid.sell=[1"))
        .startsWith("command line: grid.sell: not valid");
    assertThat(warning(FLAT_PRICE, "devices.batery=null")).contains("no such key");
    assertThatThrownBy(() -> overrides("step")).hasMessageContaining("PATH=VALUE");
  }

  @Test
  void aHouseMayLackKeysButNotHoldBadOnes() throws IOException {
    Path flat = Path.of("scenarios/thesis/houses/flat.yaml");
    Path bad =
        write(
            "bad.yaml",
            "grid: {buy: {weekends: 1, else: 2}}\ndevices: {b: {type: battery, capacity: 5}}");

    assertThat(reader.checkHouse(flat)).isEmpty();
    assertThatThrownBy(() -> reader.read(flat))
        .hasMessageContaining("devices.roof: this needs `power`");
    assertThatThrownBy(() -> reader.checkHouse(bad))
        .hasMessage(bad + ":2: devices.b.capacity: 5 needs its unit: Wh or kWh");
  }

  @Test
  void tellsTheHouseAndNameOfAFileWithoutReadingItAll() throws IOException {
    Path broken = write("broken.v2.yaml", "name: [");

    assertThat(reader.houseOf(THESIS_8))
        .contains(Path.of("scenarios/thesis/houses/flat-with-car.yaml").toAbsolutePath());
    assertThat(reader.houseOf(broken)).isEmpty();
    assertThat(reader.nameOf(broken)).isEqualTo("broken.v2");
    assertThat(reader.nameOf(write("x.yaml", "name: home\nnonsense: 1"))).isEqualTo("home");
  }

  @Test
  void aHouseThatIncludesItselfIsNamed() throws IOException {
    Path a = write("a.yaml", "house: sub/b.yaml");
    write("sub/b.yaml", "\nhouse: ../a.yaml");

    assertThatThrownBy(() -> reader.read(a))
        .hasMessageContaining("b.yaml:2: house: a house cannot include itself");
  }

  @Test
  void aMissingFileIsBlamedOnItsKeyWithItsLikelyName() throws IOException {
    write("prices.csv", "");
    Path file = write("a.yaml", "grid:\n  buy:\n    file: Price.csv");

    assertThatThrownBy(() -> reader.read(file))
        .hasMessageContaining("a.yaml:3: grid.buy.file: there is no file")
        .hasMessageContaining("did you mean `prices.csv`?");
  }

  @Test
  void aChangedFileIsReadAgain() throws IOException {
    reader.read(write("a.yaml", "grid: {buy: 1}"));

    assertThat(reader.read(write("a.yaml", "grid: {buy: 2}")).scenario().grid().buy().at(0))
        .isEqualTo(2);
  }
}
