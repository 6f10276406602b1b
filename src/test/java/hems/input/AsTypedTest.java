package hems.input;

import static hems.input.Readings.scenario;
import static hems.input.Readings.warning;
import static org.assertj.core.api.Assertions.assertThat;

import hems.scenario.Scenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save and type them. */
class AsTypedTest {
  private static final String CLEAN =
      """
      name: Küche
      grid:
        buy:
          06:00-18:00: 0.25
          else: 0.1
      devices:
        washer:
          type: controllable
          modes:
            cotton: {power: 2.5 kW, for: 90 min}
          runs:
            - window: 18:00-24:00
      """;

  private static List<Object> meaning(Scenario scenario) {
    return List.of(scenario.name(), scenario.time(), scenario.grid(), scenario.devices());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2.5 kW | 2,5 kW",
        "2.5 kW | 2.5kw",
        "2.5 kW | 2 500 W",
        "2.5 kW | 2\u202f500\u00a0Watts",
        "2.5 kW | 2.5e3 W",
        "2.5 kW | \"2,500.0 W\"",
        "0.25 | 0,25",
        "0.25 | €0.25",
        "0.25 | 25 ct",
        "0.25 | 250 EUR / MWh",
        "0.25 | 0.25 per kWh",
        "90 min | 1 h 30 min",
        "90 min | 1h30",
        "90 min | 1,5 Hours",
        "90 min | 1:30 h",
        "18:00-24:00 | 6:00 pm – 12:00 am",
        "18:00-24:00 | 6PM to midnight",
        "18:00-24:00 | 18.00\u201400.00",
        "18:00-24:00 | 18h-24h",
        "06:00-18:00 | 6:00:00 - 18:00:00",
        "06:00-18:00 | 6 a.m.-6 p.m.",
        "controllable | Controllable",
        "'  ' | '\u00a0\u00a0'",
        "': ' | ':\t'"
      })
  void anotherSpellingMeansTheSame(String clean, String typed) {
    assertThat(meaning(scenario(CLEAN.replace(clean, typed)))).isEqualTo(meaning(scenario(CLEAN)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void anotherEncodingMeansTheSame(String encoding, boolean marked, @TempDir Path folder)
      throws IOException {
    String text = (marked ? "\ufeff" : "") + CLEAN.replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("day.yaml"), text.getBytes(Charset.forName(encoding)));

    assertThat(meaning(new ScenarioReader().read(file).scenario()))
        .isEqualTo(meaning(scenario(CLEAN)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2025/5/13", "13.05.2025", "05/13/2025", "13 May 2025", "May 13, 2025"})
  void aDateWithOneMeaningIsReadInAnyOrder(String date) {
    assertThat(scenario(CLEAN, "date=" + date).time().stamp(0)).startsWith("2025-05-13T");
  }

  @Test
  void aCodeFenceAndCommentsInJsonAreSkipped() {
    assertThat(meaning(scenario("```yaml\n" + CLEAN + "```"))).isEqualTo(meaning(scenario(CLEAN)));
    assertThat(scenario("{\n  // note: flat\n  \"grid\": {\"buy\": 2}}").grid().buy().at(0))
        .isEqualTo(2);
  }

  @Test
  void aPointThatMayMarkThousandsIsDoubted() {
    assertThat(warning(CLEAN.replace("2.5 kW", "2.500 W"))).contains("is read as 2.5 W");
  }
}
