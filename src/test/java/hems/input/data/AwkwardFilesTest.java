package hems.input.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.fault.InputException;
import hems.input.reading.Reading;
import hems.scenario.time.Series;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Made-up numbers in real layouts that are easy to misread, each with the scenario that asks for
 * it.
 */
class AwkwardFilesTest {
  private static final Path FILES = Path.of("src/test/resources/layouts");

  private static Reading read(String folder, String settings) {
    Overrides overrides = Overrides.NONE;
    for (String setting : settings == null ? new String[0] : settings.split(";", -1)) {
      overrides = overrides.set(setting);
    }
    return new ScenarioReader()
        .read(Source.file(FILES.resolve(folder).resolve("scenario.yaml")), overrides);
  }

  /**
   * The expected values are those of the slots from the given one on. A PVGIS row fills 1,166 s of
   * one hour and 2,434 s of the next.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      two-unit-columns      | devices.house.power     |                            |  0 | 2 2
      two-unit-columns      | devices.house.power     | .column=3                  |  0 | 2 2
      slow-counter          | devices.house.power     | .cumulative=true           |  0 | 0.4 0.4
      pvgis-epw             | devices.roof.irradiance |                            | 12 | 893.2388888889 890.2833333333
      nem12-zone            | devices.house.power     |                            | 17 | 0.2 3 0.2
      nem12-zone            | devices.house.power     | .timezone=UTC+10           | 15 | 0.2 3 0.2
      nem12-null            | devices.afternoon.power | .fill=hold;devices.whole_day.power.fill=zero | 11 | 1 1
      nem12-step            | devices.house.power     |                            |  0 | 0.6 0.6
      epw-quarter-hours     | devices.roof.irradiance |                            | 11 | 400 400
      end-stamps            | devices.house.power     |                            | 17 | 0.4 4 0.4
      end-stamps            | devices.house.power     | .stamp=start               | 17 | 0.4 3.1 1.3
      home-assistant-means  | devices.house.power     | .stamp=end                 | 17 | 0.2 3 0.2
      home-assistant-means  | devices.house.power     | .stamp=start               | 18 | 0.2 3 0.2
      home-assistant-energy | devices.house.power     |                            |  0 | 0 0.1 0.2
      fee-as-price          | grid.buy                |                            |  0 | 0.1905 0.1966
      fee-as-price          | grid.buy                | grid.buy={file: FILES/prices.json, column: price} | 0 | 0.05 0.055
      row-a-series          | grid.buy                |                            |  0 | 0.030 0.031 0.032
      row-a-series          | grid.buy                | .column=portugues          | 23 | 0.054
      hours-to-25           | grid.buy                | .fill=none                 |  0 | 0.100 0.101 0.102 0.103 0.104
      hours-to-25           | grid.buy                |                            | 23 | 0.123 0.124
      open-ended-rate       | grid.buy                |                            |  0 | 0.252 0.252
      entsoe-sequences      | grid.buy                |                            |  0 | 0.1 0.1
      entsoe-sequences      | grid.buy                | .where={Sequence: 2}       |  0 | 0.2 0.2
      open-meteo-sections   | devices.a.temperature   |                            |  0 | 0.5 1.5 2.5
      repeated-answers      | devices.roof.power      |                            |  0 | 1.5 1.5
      repeated-answers      | devices.roof.power      | .block=1                   |  0 | 1 1
      title-block           | devices.house.power     |                            |  0 | 0.5 0.5
      period-code           | grid.buy                |                            |  0 | 12.15 12.35
      names-above-units     | devices.roof.power      |                            |  0 | 0.9 0.9
      unit-hint             | devices.house.power     | .unit=kWh                  |  0 | 1 1
      xlsx-iso-dates        | devices.house.power     |                            |  0 | 0.125 1.125
      """)
  void givesTheRightValues(String folder, String key, String settings, int slot, String values) {
    String full =
        settings == null
            ? null
            : (settings.startsWith(".") ? key : "")
                + settings.replace("FILES", FILES.resolve(folder).toString());
    Series series =
        read(folder, full).series().stream()
            .filter(named -> named.path().equals(key))
            .findFirst()
            .orElseThrow()
            .values();
    double[] expected = Stream.of(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(Arrays.copyOfRange(series.toArray(), slot, slot + expected.length))
        .containsExactly(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      slow-counter     |                                                       | `cumulative: true`
      nem12-null       |                                                       | (quality N), so there is a gap from 2025-05-06T00:00+10:00
      nem12-null       | devices.whole_day.power.fill=zero                     | gap from 2025-05-06T12:00+10:00 to 2025-05-07T00:00+10:00
      two-unit-columns | devices.house.power.column=Usage                      | 3 ('Usage'), 6 ('Usage')
      unit-hint        | devices.house.power={file: FILES/enel.csv}            | `unit`: kWh or Wh
      period-code      | grid.buy={file: FILES/spot.csv}                       | give its `encoding`
      row-a-series     | grid.buy={file: FILES/omie.txt}                       | choose with `column` among 'Precio marginal en el sistema español
      """)
  void asksWhatItCannotKnow(String folder, String settings, String phrase) {
    assertThatThrownBy(
            () ->
                read(
                    folder,
                    settings == null
                        ? null
                        : settings.replace("FILES", FILES.resolve(folder).toString())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(phrase);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      home-assistant-means |                                      | may be an hour late; give `stamp: end`
      code-page            |                                      | is garbled, save it as UTF-8
      slow-counter         | devices.house.power.cumulative=false | kW, which is far more than a home has
      epw-quarter-hours    |                                      | 400 W/m² in the middle of the night
      entsoe-sequences     |                                      | the same price in every row
      """)
  void warnsOfWhatItDoubts(String folder, String settings, String phrase) {
    assertThat(read(folder, settings).warnings().toString()).contains(phrase);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nem12-zone",
        "end-stamps",
        "home-assistant-energy",
        "fee-as-price",
        "hours-to-25",
        "open-meteo-sections"
      })
  void doubtsNothingThatIsSettled(String folder) {
    assertThat(read(folder, null).warnings()).isEmpty();
  }
}
