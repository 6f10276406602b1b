package hems.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hems.input.reading.Reading;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.tariff.Grid;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpotPriceExampleTest {
  private static final Source EXAMPLE =
      Source.file(Path.of("scenarios/spot-price/spot-price.yaml"));

  @ParameterizedTest
  @CsvSource({"2025-05-10, 0", "2025-05-11, 1", "2025-05-12, 2"})
  void readsOnEachDayOfItsDataWithThatDaysTrips(String date, int trips) {
    Reading reading = new ScenarioReader().read(EXAMPLE, Overrides.NONE.set("date", date));
    Scenario day = reading.scenario();
    Grid grid = day.grid();

    assertThat(reading.warnings()).isEmpty();
    assertThat(grid.buy().at(0)).isCloseTo(grid.sell().at(0) * 1.19 + 0.17, within(1e-12));
    assertThat(day.devices(Storage.class).get(1).trips()).hasSize(trips);
  }

  @Test
  void itsDatedFilesNeedAZone() {
    Overrides noZone = Overrides.NONE.set("timezone=null");

    assertThatThrownBy(() -> new ScenarioReader().read(EXAMPLE, noZone))
        .hasMessageContaining("`timezone`");
  }
}
