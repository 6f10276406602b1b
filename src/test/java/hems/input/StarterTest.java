package hems.input;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.reading.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StarterTest {
  @ParameterizedTest
  @EnumSource(Starter.class)
  void readsWithoutAWarning(Starter starter, @TempDir Path folder) throws IOException {
    for (Map.Entry<String, String> file : starter.files().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Reading reading = new ScenarioReader().read(folder.resolve(Starter.SCENARIO_FILE));

    assertThat(reading.warnings()).isEmpty();
    assertThat(reading.scenario().name()).isEqualTo(starter.label());
    assertThat(reading.files()).hasSameSizeAs(starter.files().keySet());
  }
}
