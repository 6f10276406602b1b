package hems.input.device.thermal;

import hems.input.device.common.HeatMeasures;
import hems.input.device.common.SwitchKeys;
import hems.input.device.common.Varying;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.scenario.Drive;
import hems.scenario.Rating;
import hems.scenario.Switching;
import hems.scenario.time.Series;
import java.util.Optional;

/** The heating and the cooling of a thermal device. */
final class DriveKeys {
  private enum Source {
    ELECTRICITY,
    HEAT_CIRCUIT
  }

  /** Stands for the size of a drive that is locked throughout, and so never shows it. */
  private static final double NOMINAL_KW = 1;

  private static final Key<Varying> POWER =
      Key.required("power", Varying.kind(Measure.POWER), "the most that it takes; 0 locks it");
  private static final Key<Double> UP_TO =
      Key.optional(
              "up_to",
              Measure.TEMPERATURE.kind(),
              "a tank's heating works only below this temperature")
          .whenAbsent("no limit");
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
      Key.optional("heating", form("heating", SOURCE, UP_TO).kind(), "what heats it");
  static final Key<Section> COOLING =
      Key.optional("cooling", form("cooling").kind(), "what cools it");

  static final Key<Section> BOOSTER =
      Key.optional(
          "booster",
          Form.of("booster", POWER).kind(),
          "a plain element, which also works above `heating.up_to`");

  private DriveKeys() {}

  private static Form form(String label, Key<?>... own) {
    return Form.of(label, POWER)
        .with(own)
        .with(CopKeys.KEYS)
        .with(CONTROL, SwitchKeys.MIN_POWER, SETPOINT, DEADBAND)
        .with(SwitchKeys.RULES);
  }

  /** The same key for a type that cannot do without it. */
  static Key<Section> required(Key<Section> key) {
    return Key.required(key.name(), key.kind(), key.description() + ", with at least its `power`");
  }

  static Drive roomHeating(Section keys, Series outdoorC, Series usualSetpointC) {
    if (keys.has(UP_TO)) {
      keys.at(UP_TO).report("this is for a water-heater; a room has `max_temperature`");
    }
    return heating(keys, Optional.of(outdoorC), usualSetpointC, Double.POSITIVE_INFINITY);
  }

  /** Unless its setpoint is given, a thermostat does not aim above {@code up_to}. */
  static Drive tankHeating(Section keys, Series preferredC) {
    double upToC = keys.find(UP_TO).orElse(Double.POSITIVE_INFINITY);
    return heating(keys, Optional.empty(), preferredC.map(c -> Math.min(c, upToC)), upToC);
  }

  /** Its thermostat keeps the bottom of the band, or a setpoint that the heating cannot reach. */
  static Drive booster(Section keys, Drive heating, Series minC) {
    Varying power = keys.get(POWER);
    Series aimC = heating.setpointC();
    return new Drive(
        keys.self().path(),
        Drive.Kind.BOOSTER,
        new Rating(0, power.most() > 0 ? power.most() : NOMINAL_KW),
        HeatMeasures.steady(keys, 1),
        Switching.FREE,
        Series.of(minC.size(), t -> aimC.at(t) > heating.upToC() ? aimC.at(t) : minC.at(t)),
        0,
        bySlot(keys, power),
        Double.POSITIVE_INFINITY);
  }

  private static Drive heating(
      Section keys, Optional<Series> outdoorC, Series usualSetpointC, double upToC) {
    boolean onCircuit = keys.get(SOURCE) == Source.HEAT_CIRCUIT;
    Drive.Kind kind = onCircuit ? Drive.Kind.CIRCUIT_HEATING : Drive.Kind.ELECTRIC_HEATING;
    Drive drive = read(keys, kind, outdoorC, usualSetpointC, upToC);
    if (onCircuit && drive.rating().isSwitched()) {
      throw keys.at(SOURCE)
          .error("heating from the circuit always modulates; remove `control` and `min_power`");
    }
    return drive;
  }

  static Drive cooling(Section keys, Optional<Series> outdoorC, Series usualSetpointC) {
    return read(keys, Drive.Kind.COOLING, outdoorC, usualSetpointC, Double.POSITIVE_INFINITY);
  }

  private static Drive read(
      Section keys,
      Drive.Kind kind,
      Optional<Series> outdoorC,
      Series usualSetpointC,
      double upToC) {
    Varying power = keys.get(POWER);
    double mostKw =
        power.most() > 0 ? power.most() : keys.find(SwitchKeys.MIN_POWER).orElse(0.0) + NOMINAL_KW;
    return new Drive(
        keys.self().path(),
        kind,
        SwitchKeys.rating(keys, CONTROL, mostKw),
        CopKeys.read(keys, outdoorC),
        SwitchKeys.rules(keys),
        keys.find(SETPOINT).orElse(usualSetpointC),
        keys.get(DEADBAND),
        bySlot(keys, power),
        upToC);
  }

  private static Optional<Series> bySlot(Section keys, Varying power) {
    return power.most() > 0 ? power.series() : Optional.of(HeatMeasures.steady(keys, 0));
  }
}
