package hems.input;

import static hems.input.Readings.problem;
import static hems.input.Readings.reading;
import static hems.input.Readings.withDevice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.input.reading.Reading;
import hems.scenario.time.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a scenario makes of a data file's columns. */
class FileSeriesTest {
  @TempDir Path folder;

  @Test
  void aListOfColumnsIsAddedUpAndThenScaled() throws IOException {
    String file = file("time,T1 (kWh),T2 (Wh)\n00:00,10,500\n12:00,16,500\n24:00,16,12500");
    String keys = "type: load, power: {file: %s, cumulative: true, scale: 2, column: [T1, %s]}";

    Series kw = series(reading(withDevice(keys.formatted(file, "T2"))), "devices.x.power");

    assertThat(kw.at(0)).isCloseTo(2 * 6 / 12.0, within(1e-9));
    assertThat(kw.at(95)).isCloseTo(2 * 12 / 12.0, within(1e-9));
    assertThat(problem(withDevice(keys.formatted(file, "T1")))).contains("different columns");
  }

  @Test
  void thePartsOfTheSunlightMakeTheLightOnThePanels() throws IOException {
    String file = file("time,Gb(i),Gd(i),Gr(i)\n00:00,0,0,0\n12:00,600,190,10");
    String keys =
        "type: solar, peak_power: 5 kW, irradiance: {file: %s, unit: W/m2, column: [2, 3, 4]}"
            .formatted(file);

    Reading whole = reading(withDevice(keys));

    assertThat(series(whole, "devices.x.irradiance").at(95)).isCloseTo(800, within(1e-9));
    assertThat(whole.warnings()).isEmpty();
    assertThat(problem(withDevice(keys + ", tilt: 30°"))).contains("remove `tilt`");
  }

  @Test
  void aProfileIsListedAmongTheSeries() throws IOException {
    String file = file("time,W\n09:00,0\n09:10,2000\n09:30,500\n09:35,0\n09:50,0");
    String keys = "type: controllable, modes: {m: {profile: %s}}, runs: [{window: 10:00-14:00}]";

    Series kw = series(reading(withDevice(keys.formatted(file))), "devices.x.modes.m.profile");

    assertThat(kw.at(0)).isCloseTo(2, within(1e-9));
    assertThat(kw.at(1)).isCloseTo((2 * 5 + 0.5 * 5) / 15, within(1e-9));
    assertThat(kw.at(2)).isZero();
  }

  private String file(String text) throws IOException {
    return "'" + Files.writeString(folder.resolve("data.csv"), text) + "'";
  }

  private static Series series(Reading reading, String path) {
    return reading.series().stream()
        .filter(series -> series.path().equals(path))
        .findAny()
        .orElseThrow()
        .values();
  }
}
