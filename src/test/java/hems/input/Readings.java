package hems.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import hems.input.fault.InputException;
import hems.input.reading.Reading;
import hems.scenario.Device;
import hems.scenario.Scenario;
import hems.scenario.origin.Diagnostic;
import java.util.List;

/** Short ways to read a scenario that is written in a test. */
final class Readings {
  static final String FLAT_PRICE = "grid: {buy: 0.2}\n";

  private Readings() {}

  static Reading reading(String yaml, String... settings) {
    return new ScenarioReader().read(Source.text(yaml), overrides(settings));
  }

  static Overrides overrides(String... settings) {
    Overrides overrides = Overrides.NONE;
    for (String setting : settings) {
      overrides = overrides.set(setting);
    }
    return overrides;
  }

  static Scenario scenario(String yaml, String... settings) {
    return reading(yaml, settings).scenario();
  }

  /** A scenario with one device, named x, whose keys are given in flow style. */
  static String withDevice(String keys) {
    return FLAT_PRICE + "devices:\n  x: {" + keys + "}\n";
  }

  static <D extends Device> D device(Class<D> type, String keys, String... settings) {
    return scenario(withDevice(keys), settings).devices(type).get(0);
  }

  static List<Diagnostic> problems(String yaml, String... settings) {
    InputException failure =
        catchThrowableOfType(InputException.class, () -> reading(yaml, settings));
    assertThat(failure).as("the reader refuses it").isNotNull();
    return failure.problems();
  }

  /** The message of the one and only problem. */
  static String problem(String yaml, String... settings) {
    List<Diagnostic> problems = problems(yaml, settings);
    assertThat(problems).hasSize(1);
    return problems.get(0).toString();
  }

  static String warning(String yaml, String... settings) {
    List<Diagnostic> warnings = reading(yaml, settings).warnings();
    assertThat(warnings).hasSize(1);
    return warnings.get(0).toString();
  }
}
