package hems.input.device.circuit;

import hems.input.device.common.DeviceType;
import hems.input.device.common.SwitchKeys;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.time.Lengths;
import hems.scenario.Chp;
import hems.scenario.Device;
import hems.scenario.Switching;
import java.util.ArrayList;
import java.util.List;

/** A unit for combined heat and power. */
public final class ChpKeys {
  private static final Key<Double> POWER =
      Key.required("power", Measure.POWER.positive(), "its electrical output");
  private static final Key<Double> ELECTRICAL =
      Key.required(
          "electrical_efficiency", Kinds.EFFICIENCY, "the electricity for each kWh of gas");
  private static final Key<Double> THERMAL =
      Key.required("heat_efficiency", Kinds.EFFICIENCY, "the heat for each kWh of gas");

  private static final Key<List<Section>> OUTPUTS =
      Key.required(
          "outputs",
          Form.of("CHP output", POWER, ELECTRICAL, THERMAL)
              .kind()
              .list()
              .where(points -> !points.isEmpty(), "at least one output"),
          "from its least output to its most; it can run anywhere on the straight lines between");
  private static final Key<Long> RAMP_TIME =
      Key.withDefault(
          "ramp_time", Kinds.LENGTH, "0", "the time that a change by its most output takes");
  private static final Key<Double> INITIAL_POWER =
      Key.optional("initial_power", Measure.POWER.kind(), "its output when the plan starts")
          .whenAbsent("0; its least with `on_for`");
  private static final Key<Double> UPKEEP = CircuitKeys.upkeep("of electricity");

  public static final DeviceType TYPE =
      DeviceType.of("chp", ChpKeys::build, OUTPUTS, RAMP_TIME, INITIAL_POWER, UPKEEP)
          .with(SwitchKeys.RULES);

  /** A condensing unit can pass 100% of the gas's net calorific value, but not by more. */
  private static final double MOST_EFFICIENCY = 1.15;

  private ChpKeys() {}

  private static Device build(Section chp) {
    List<Chp.Point> curve = curve(chp.get(OUTPUTS));
    double leastKw = curve.get(0).powerKw();
    double mostKw = curve.get(curve.size() - 1).powerKw();
    Switching rules = SwitchKeys.rules(chp);
    double initialKw = chp.find(INITIAL_POWER).orElse(rules.initial().on() ? leastKw : 0);
    if ((initialKw > 0 || rules.initial().on()) && (initialKw < leastKw || initialKw > mostKw)) {
      throw chp.at(INITIAL_POWER)
          .error(
              "a running unit gives from %s to %s"
                  .formatted(Measure.POWER.show(leastKw), Measure.POWER.show(mostKw)));
    }
    boolean runsSinceUnknown = initialKw > 0 && !rules.initial().on();
    return new Chp(
        chp.self().name(),
        curve,
        mostKw * Lengths.HOUR / chp.get(RAMP_TIME),
        runsSinceUnknown ? rules.from(new Switching.State(true, rules.minOnSeconds())) : rules,
        initialKw,
        CircuitKeys.gasPrice(chp),
        chp.get(UPKEEP));
  }

  private static List<Chp.Point> curve(List<Section> outputs) {
    List<Chp.Point> curve = new ArrayList<>();
    Chp.Point last = Chp.Point.OFF;
    for (Section output : outputs) {
      if (output.get(ELECTRICAL) + output.get(THERMAL) > MOST_EFFICIENCY) {
        throw output
            .at(THERMAL)
            .error("with `electrical_efficiency`, this is more than the gas holds");
      }
      double gasKw = output.get(POWER) / output.get(ELECTRICAL);
      Chp.Point point = new Chp.Point(output.get(POWER), gasKw * output.get(THERMAL), gasKw);
      if (point.powerKw() <= last.powerKw() || point.heatKw() <= last.heatKw()) {
        throw output
            .self()
            .error("each output must give more power and more heat than the one before");
      }
      curve.add(point);
      last = point;
    }
    return curve;
  }
}
