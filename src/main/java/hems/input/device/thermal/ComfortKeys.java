package hems.input.device.thermal;

import hems.input.device.common.HeatMeasures;
import hems.input.device.common.Varying;
import hems.input.keys.Ending;
import hems.input.keys.Key;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.series.SeriesKind;
import hems.scenario.Comfort;
import hems.scenario.Drive;
import hems.scenario.Firmness;
import hems.scenario.Reach;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** What every thermal device has: a temperature now, a band, and an end. */
final class ComfortKeys {
  static final Key<Double> INITIAL =
      Key.required("initial_temperature", Measure.TEMPERATURE.kind(), "when the plan starts");
  private static final Key<Series> MIN =
      Key.optional("min_temperature", HeatMeasures.TEMPERATURES, "the bottom of its band")
          .whenAbsent("none; needed with heating");
  private static final Key<Series> MAX =
      Key.optional(
              "max_temperature",
              SeriesKind.of(Measure.TEMPERATURE.between(-100, Double.POSITIVE_INFINITY)),
              "the top of its band")
          .whenAbsent("none; needed with cooling");
  private static final Key<Ending<Double>> FINAL =
      Key.withDefault(
          "final_temperature",
          Ending.of(Measure.TEMPERATURE.kind()),
          "initial",
          "the least at the end if it is heated, the most if it is cooled");
  private static final Key<Varying> EXCESS_PRICE =
      Key.optional(
              "excess_price",
              Varying.ofRate(HeatMeasures.moneyPer("degree-hour", "0.5")),
              "makes the band soft: each degree-hour outside it steers the plan by this much")
          .whenAbsent("a hard band");
  private static final Key<Series> PREFERRED =
      Key.optional(
              "preferred_temperature", HeatMeasures.TEMPERATURES, "discomfort is measured from it")
          .whenAbsent("the band's middle, or its only edge");
  private static final Key<Double> WEIGHT =
      Key.withDefault(
          "discomfort_weight",
          HeatMeasures.COUNT.kind(),
          "1",
          "its weight in the discomfort index");

  static final List<Key<?>> KEYS =
      List.of(INITIAL, MIN, MAX, FINAL, EXCESS_PRICE, PREFERRED, WEIGHT);

  /** A mass that settles faster than this is most likely a slip of a unit. */
  private static final double LEAST_TIME_CONSTANT_HOURS = 1 / 60.0;

  private final Section device;
  private final Series minC;
  private final Series maxC;

  ComfortKeys(Section device, boolean heated, boolean cooled) {
    this.device = device;
    minC = bound(device, MIN, heated, Double.NEGATIVE_INFINITY);
    maxC = bound(device, MAX, cooled, Double.POSITIVE_INFINITY);
    for (int slot = 0; slot < minC.size(); slot++) {
      if (minC.at(slot) > maxC.at(slot)
          || !Double.isFinite(Math.max(minC.at(slot), -maxC.at(slot)))) {
        String fault = minC.at(slot) > maxC.at(slot) ? "is below `min_temperature`" : "is needed";
        throw device
            .at(MAX)
            .error("this " + fault + " at " + device.context().time().describe(slot));
      }
    }
  }

  private static Series bound(Section device, Key<Series> key, boolean needed, double none) {
    return needed || device.has(key) ? device.get(key) : HeatMeasures.steady(device, none);
  }

  Series minC() {
    return minC;
  }

  Series maxC() {
    return maxC;
  }

  Series preferredC() {
    return device.find(PREFERRED).orElseGet(() -> Series.of(minC.size(), this::middleC));
  }

  private double middleC(int slot) {
    return DoubleStream.of(minC.at(slot), maxC.at(slot))
        .filter(Double::isFinite)
        .average()
        .orElseThrow();
  }

  /** The device with these parts, and with what its keys ask of it. */
  Thermal build(Body body, List<Drive> drives) {
    return build(body, drives, Optional.empty(), false);
  }

  Thermal buildTank(Body body, List<Drive> drives, Optional<Series> solarKw, List<Reach> reach) {
    Thermal tank = build(body, drives, solarKw, true);
    return tank.with(tank.masses(), drives, tank.comfort().reaching(reach));
  }

  private Thermal build(Body body, List<Drive> drives, Optional<Series> solarKw, boolean isTank) {
    checkTimeConstants(body);
    double initialC = device.get(INITIAL);
    if (initialC < minC.at(0) || initialC > maxC.at(0)) {
      device
          .at(INITIAL)
          .warn("this is outside the band; the plan starts from there and works its way back");
    }
    Function<Comfort, Thermal> with =
        comfort ->
            new Thermal(
                device.self().name(),
                body.masses(),
                body.lossKwPerK(),
                body.ambientC(),
                drives,
                solarKw,
                comfort,
                isTank);
    Thermal free = with.apply(comfort(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    SwitchedDrive.check(device, free);
    Ending<Double> ending = device.get(FINAL);
    if (ending.free()) {
      return free;
    }
    Drive drive = free.leadingDrive();
    double endC =
        ending.target().orElseGet(() -> free.usualEndC(device.context().time(), minC.size() - 1));
    return with.apply(
        drive.heats()
            ? comfort(endC, Double.POSITIVE_INFINITY)
            : comfort(Double.NEGATIVE_INFINITY, endC));
  }

  private Comfort comfort(double finalMinC, double finalMaxC) {
    Optional<Series> price = device.find(EXCESS_PRICE).map(each -> each.over(minC.size()));
    return new Comfort(
        minC,
        maxC,
        price,
        preferredC(),
        device.get(WEIGHT),
        finalMinC,
        finalMaxC,
        device.has(FINAL) ? Firmness.STATED : Firmness.BY_DEFAULT,
        List.of());
  }

  private void checkTimeConstants(Body body) {
    List<Thermal.Mass> masses = body.masses();
    for (int i = 0; i < masses.size(); i++) {
      double kwPerK =
          (i == 0 ? body.lossKwPerK() : masses.get(i).couplingKwPerK())
              + (i + 1 < masses.size() ? masses.get(i + 1).couplingKwPerK() : 0);
      if (masses.get(i).kwhPerK() < kwPerK * LEAST_TIME_CONSTANT_HOURS) {
        throw device
            .self()
            .error(
                "a heat capacity of %s would lose its heat through %s in under a minute; check the units"
                    .formatted(
                        HeatMeasures.HEAT_CAPACITY.show(masses.get(i).kwhPerK()),
                        HeatMeasures.CONDUCTANCE.show(kwPerK)));
      }
    }
  }
}
