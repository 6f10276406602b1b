package hems.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioSchemaTest {
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(ScenarioSchema.json());

  static Set<ValidationMessage> faults(String yaml) throws IOException {
    return SCHEMA.validate(new YAMLMapper().readTree(yaml));
  }

  static List<Path> shipped() throws IOException {
    try (Stream<Path> scenarios = Files.walk(Path.of("scenarios"));
        Stream<Path> starters = Files.walk(Path.of("src/main/resources/hems/input/starters"))) {
      return Stream.concat(scenarios, starters)
          .filter(file -> file.toString().endsWith(".yaml"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void shippedFilesSatisfyIt(Path file) throws IOException {
    assertThat(faults(Files.readString(file))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gird: {buy: 1}",
        "grid: {buy: []}",
        "grid: {buy: 1, import_limit: 3000}",
        "grid: {buy: {file: a.csv, colum: b}}",
        "grid: {buy: 1, demand_charge: {steps: [{up_to: 2 kW}]}}",
        "devices: {x: {type: batery}}",
        "devices: {x: {type: load, capacity: 5 kWh}}",
        "devices: {x: {capcity: 5 kWh}}",
        "devices: {x: {type: battery, charge_efficiency: 95}}",
        "devices: {x: {type: battery, charge_from: sun}}",
        "devices: {x: {type: controllable, runs: [{mode: a}]}}",
        "devices: {x: {type: controllable, modes: {a: {phases: [{power: 1 kW}]}}}}"
      })
  void whatItRefusesTheReaderRefusesToo(String yaml) throws IOException {
    assertThat(faults(yaml)).isNotEmpty();
    assertThat(Readings.problems(yaml.startsWith("grid") ? yaml : Readings.FLAT_PRICE + yaml))
        .isNotEmpty();
  }

  @Test
  void oneBlockTariffMayLeaveKeysToItsHouse() throws IOException {
    assertThat(faults("grid: {blocks: {used_so_far: 5 kWh}}")).isEmpty();
  }
}
