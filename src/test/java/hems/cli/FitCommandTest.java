package hems.cli;

import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.input.ScenarioReader;
import hems.scenario.Thermal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
  @TempDir Path folder;

  /**
   * Three days of a room of 150 W/K and 4 kWh/K with 300 W of gains, on a 2 kW heat pump of COP 3.
   */
  private Path roomLog(int decimals) throws IOException {
    StringBuilder log = new StringBuilder("time,indoor (°C),outdoor (°C),power (W)\n");
    double degrees = 20;
    boolean on = false;
    for (int row = 0; row < 3 * 288; row++) {
      double outdoor = Math.rint(3 + 8 * Math.sin(row * Math.PI / 144));
      on = degrees < 19 || (on && degrees < 22);
      String format = "%s,%." + decimals + "f,%.0f,%d\n";
      log.append(
          String.format(
              Locale.ROOT,
              format,
              LocalDate.of(2025, 1, 6).atStartOfDay().plusMinutes(5L * row),
              degrees,
              outdoor,
              on ? 2000 : 0));
      double settlesAt = outdoor + ((on ? 6 : 0) + 0.3) / 0.15;
      degrees = settlesAt + (degrees - settlesAt) * Math.exp(-0.15 / 4 / 12);
    }
    return Fixtures.write(folder.resolve("room.csv"), log.toString());
  }

  private Thermal fitted(Path log, Object... options) throws IOException {
    Object[] args = Stream.concat(Stream.of("fit", log), Stream.of(options)).toArray();
    Path file =
        Fixtures.write(
            folder.resolve("fitted.yaml"), "grid: {buy: 0.2}\n" + hems(args).exits(0).out());
    return new ScenarioReader().read(file).scenario().devices(Thermal.class).get(0);
  }

  @ParameterizedTest
  @CsvSource({"5, 0.002", "1, 0.05"})
  void aRoomIsRecoveredAsAScenarioThatReads(int decimals, double share) throws IOException {
    Thermal room =
        fitted(roomLog(decimals), "--temperature", "indoor", "--outdoor", "outdoor", "--cop", "3");
    assertThat(room.drives().get(0).rating().maxKw()).isEqualTo(2);
    assertThat(room.masses().get(0).kwhPerK()).isCloseTo(4, within(4 * share));
    assertThat(room.lossKwPerK()).isCloseTo(0.15, within(0.15 * share));
    assertThat(room.masses().get(0).gainKw().at(0)).isCloseTo(0.3, within(3 * share));
  }

  @Test
  void aTankIsRecoveredFromALogWithARowForEachSensor() throws IOException {
    StringBuilder log = new StringBuilder("entity_id,state,last_changed\n");
    double degrees = 50;
    for (int row = 0; row < 48; row++) {
      String time = Instant.parse("2025-01-06T00:00:00Z").plusSeconds(900L * row).toString();
      boolean on = row % 12 == 0;
      log.append(
          "sensor.tank,"
              + degrees
              + ","
              + time
              + "\nsensor.plug,"
              + (on ? 3000 : 0)
              + ","
              + time
              + "\n");
      degrees += (on ? 3 : 0) - 0.25;
    }
    Path file = Fixtures.write(folder.resolve("history.csv"), log.toString());
    assertThat(
            hems(
                    "fit",
                    file,
                    "--temperature",
                    "where.entity_id=sensor.tank,unit=°C",
                    "--power",
                    "where.entity_id=sensor.plug,unit=W")
                .exits(0)
                .out())
        .contains("type: water-heater", "heating: {power: 3000 W}", "alpha: 3, gamma: 0.25}");
  }

  @Test
  void logsThatCannotTellAreRefused() throws IOException {
    String steady =
        IntStream.range(10, 22).mapToObj(hour -> hour + ":00,5,0\n").collect(Collectors.joining());
    Path file =
        Fixtures.write(folder.resolve("steady.csv"), "time,temperature (°C),power (W)\n" + steady);
    assertThat(hems("fit", file).exits(2).err()).contains("too short or too steady");
    assertThat(hems("fit", file, "--rated-power", "90").exits(2).err()).contains("such as 90W");
    assertThat(hems("fit", file, "--power", "colum=x").exits(2).err())
        .contains("did you mean `column`");
    assertThat(hems("fit", folder.resolve("none.csv")).exits(2).err()).contains("there is no file");
  }

  @Test
  void aRoomsOwnTemperatureIsTheOneThatIsNotOutdoors() throws IOException {
    Path log = roomLog(2);
    assertThat(fitted(log, "--outdoor", "outdoor"))
        .isEqualTo(fitted(log, "--outdoor", "outdoor", "--temperature", "indoor"));
  }

  @Test
  void aRoomFittedWithoutTheWeatherIsPointedOut() throws IOException {
    assertThat(hems("fit", roomLog(2), "--temperature", "indoor").exits(0).err())
        .contains("give --outdoor");
  }

  /** Hassen's tank: α = 4.44, β = 0.068 for each L/h, and γ = 0.083. */
  @Test
  void aTanksBetaIsRecoveredFromItsDraws() throws IOException {
    Path log =
        useLog(
            "drawn (L/h)",
            55,
            row -> row % 7 == 0 ? 20 : 0,
            (on, drawn) -> 4.44 * on - 0.068 * drawn - 0.083);
    assertThat(hems("fit", log, "--hot-water", "drawn").exits(0).out())
        .contains("alpha: 4.44, beta: 0.068, gamma: 0.083}", "hot_water: 2.917 L/h");
    assertThat(fitted(log, "--hot-water", "drawn").drives()).hasSize(1);
    assertThat(hems("fit", log, "--hot-water", "drawn", "--outdoor", "x").exits(2).err())
        .contains("give only one");
  }

  /**
   * The load is 2 kW in a quarter of the day and else 0, so each of those 24 slots has 100/24
   * percent.
   */
  @Test
  void aFridgesBetaIsRecoveredFromTheHousesLoad() throws IOException {
    Path log =
        useLog(
            "house (kW)",
            5,
            row -> row % 16 < 4 ? 2 : 0,
            (on, kw) -> -5 * on + 0.06 * kw / 2 * 100 / 24 + 0.2);
    assertThat(hems("fit", log, "--power", "plug", "--activity", "house").exits(0).out())
        .contains("type: fridge", "alpha: 5, beta: 0.06, gamma: 0.2}");
  }

  private Path useLog(
      String header, double startC, IntToDoubleFunction use, DoubleBinaryOperator change)
      throws IOException {
    StringBuilder log = new StringBuilder("time,temperature (°C),plug (W)," + header + "\n");
    double degrees = startC;
    for (int row = 0; row < 96; row++) {
      int on = row % 17 == 3 ? 1 : 0;
      log.append(
          String.format(
              Locale.ROOT,
              "%02d:%02d,%.6f,%d,%.0f\n",
              row / 4,
              row % 4 * 15,
              degrees,
              900 * on,
              use.applyAsDouble(row)));
      degrees += change.applyAsDouble(on, use.applyAsDouble(row));
    }
    return Fixtures.write(folder.resolve("use.csv"), log.toString());
  }
}
