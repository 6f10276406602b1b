package hems.input.device.thermal;

import hems.input.device.common.HeatMeasures;
import hems.input.device.common.SwitchKeys;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.scenario.Drive;
import hems.scenario.time.Series;
import java.util.Optional;

/** The heating and the cooling of a thermal device. */
final class DriveKeys {
  private enum Source {
    ELECTRICITY,
    HEAT_CIRCUIT
  }

  private static final Key<SwitchKeys.Control> CONTROL =
      SwitchKeys.control(SwitchKeys.Control.MODULATING);
  private static final Key<Source> SOURCE =
      Key.withDefault(
          "source",
          Kinds.choice(Source.values()),
          "electricity",
          "what it takes: power, or heat from the boilers, heat pumps and CHP units");
  private static final Key<Series> SETPOINT =
      Key.optional(
              "setpoint",
              HeatMeasures.TEMPERATURES,
              "its thermostat's aim in the uncontrolled case")
          .whenAbsent("a room's band's edge; else `preferred_temperature`");
  private static final Key<Double> DEADBAND =
      Key.withDefault(
          "deadband",
          HeatMeasures.DIFFERENCE,
          "1 °C",
          "the range in which an on-off thermostat cycles");

  static final Key<Section> HEATING =
      Key.optional("heating", form("heating", SOURCE).kind(), "what heats it");
  static final Key<Section> COOLING =
      Key.optional("cooling", form("cooling").kind(), "what cools it");

  private DriveKeys() {}

  private static Form form(String label, Key<?>... own) {
    return Form.of(label, SwitchKeys.POWER)
        .with(own)
        .with(CopKeys.KEYS)
        .with(CONTROL, SwitchKeys.MIN_POWER, SETPOINT, DEADBAND)
        .with(SwitchKeys.RULES);
  }

  /** The same key for a type that cannot do without it. */
  static Key<Section> required(Key<Section> key) {
    return Key.required(key.name(), key.kind(), key.description() + ", with at least its `power`");
  }

  static Drive heating(Section keys, Optional<Series> outdoorC, Series usualSetpointC) {
    boolean onCircuit = keys.get(SOURCE) == Source.HEAT_CIRCUIT;
    Drive.Kind kind = onCircuit ? Drive.Kind.CIRCUIT_HEATING : Drive.Kind.ELECTRIC_HEATING;
    Drive drive = read(keys, kind, outdoorC, usualSetpointC);
    if (onCircuit && drive.rating().isSwitched()) {
      throw keys.at(SOURCE)
          .error("heating from the circuit always modulates; remove `control` and `min_power`");
    }
    return drive;
  }

  static Drive cooling(Section keys, Optional<Series> outdoorC, Series usualSetpointC) {
    return read(keys, Drive.Kind.COOLING, outdoorC, usualSetpointC);
  }

  private static Drive read(
      Section keys, Drive.Kind kind, Optional<Series> outdoorC, Series usualSetpointC) {
    return new Drive(
        keys.self().path(),
        kind,
        SwitchKeys.rating(keys, CONTROL),
        CopKeys.read(keys, outdoorC),
        SwitchKeys.rules(keys),
        keys.find(SETPOINT).orElse(usualSetpointC),
        keys.get(DEADBAND));
  }
}
