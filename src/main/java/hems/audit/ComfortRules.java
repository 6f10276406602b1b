package hems.audit;

import static hems.audit.finding.Quantity.DEGREES;

import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.Case;
import hems.plan.Column;
import hems.plan.Rule;
import hems.scenario.Comfort;
import hems.scenario.Drive;
import hems.scenario.Firmness;
import hems.scenario.Link;
import hems.scenario.Scenario;
import hems.scenario.Thermal;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.scenario.time.Span;

/** A thermal device's band and its end. Leaving a soft band is priced, and breaks no rule. */
record ComfortRules(Subject subject, Thermal device, RungeKutta warming, Findings findings) {
  private static final double NOISE_K = 1e-6;

  void check() {
    Comfort comfort = device.comfort();
    if (!comfort.isSoft()) {
      side(Rule.MIN_TEMPERATURE, -1, comfort.minC(), "below its min_temperature");
      side(Rule.MAX_TEMPERATURE, 1, comfort.maxC(), "above its max_temperature");
    }
    Series degrees = subject.column(device, Column.TEMPERATURE_C);
    comfort
        .reach()
        .forEach(
            new ReachCheck(
                    findings,
                    Rule.REACH_TEMPERATURE,
                    DEGREES,
                    edge -> edge == 0 ? device.initialC()[0] : degrees.at(edge - 1))
                ::check);
    // A thermostat aims at the end only as well as its foresight and its steps allow.
    if (subject.planCase() == Case.FULL_CONTROL) {
      end(-1, comfort.finalMinC(), "below");
      end(1, comfort.finalMaxC(), "above");
    }
  }

  private void side(Rule rule, int sign, Series boundC, String beyond) {
    Series degrees = subject.column(device, Column.TEMPERATURE_C);
    int grace = slotsToGetBack(sign, boundC);
    findings.eachSlot(
        rule,
        DEGREES,
        slot -> slot < grace ? 0 : excess(sign, degrees.at(slot), boundC, slot),
        (amount, slot) -> "is " + amount + " " + beyond);
  }

  /** The end of a slot is held to its own bound, and to that of the slot which then begins. */
  private static double excess(int sign, double degrees, Series boundC, int slot) {
    double own = sign * (degrees - boundC.at(slot));
    return slot + 1 < boundC.size() ? Math.max(own, sign * (degrees - boundC.at(slot + 1))) : own;
  }

  /** A device that starts beyond the bound has twice the time that full power takes. */
  private int slotsToGetBack(int sign, Series boundC) {
    double[] degrees = device.initialC();
    if (sign * (degrees[0] - boundC.at(0)) <= NOISE_K) {
      return 0;
    }
    int slots = 0;
    do {
      degrees = flatOut(degrees, slots, sign < 0);
      slots++;
    } while (slots < boundC.size() && excess(sign, degrees[0], boundC, slots - 1) > NOISE_K);
    return 2 * slots;
  }

  /** After a slot in which the drives of one direction do all that they can. */
  private double[] flatOut(double[] beforeC, int slot, boolean heats) {
    Drive first = device.drives().get(0);
    if (heats && first.stopsWhenHot()) {
      return new double[] {hottestC(beforeC, slot, first)};
    }
    double kw =
        device.drives().stream()
            .filter(drive -> drive.heats() == heats)
            .mapToDouble(drive -> drive.mostKw(slot) * drive.cop().at(slot))
            .sum();
    return warming.after(beforeC, slot, heats ? kw : 0, heats ? 0 : -kw);
  }

  /** A tank's heating runs until its limit, and the booster has the rest of the slot. */
  private double hottestC(double[] beforeC, int slot, Drive heating) {
    double coastingC = warming.after(beforeC, slot, 0, 0)[0];
    double degreesPerKw = warming.after(beforeC, slot, 1, 0)[0] - coastingC;
    double boostK =
        degreesPerKw * device.booster().map(booster -> booster.mostKw(slot)).orElse(0.0);
    double degreesPerKwTaken = degreesPerKw * heating.cop().at(slot);
    double kw = Math.min(heating.mostKw(slot), (heating.upToC() - coastingC) / degreesPerKwTaken);
    if (kw <= 0 || kw < heating.ratingAt(slot).minKw() - NOISE_K) {
      return coastingC + boostK;
    }
    return Math.min(
        coastingC + kw * degreesPerKwTaken + boostK,
        heating.upToC() + boostK * (1 - kw / heating.mostKw(slot)));
  }

  /** Whether full power would have brought it there, with nothing else in the house in the way. */
  private boolean surelyReaches(int sign, double boundC) {
    Scenario house = subject.scenario();
    Grid.Limit limit = house.grid().importLimit();
    if (device.masses().size() > 1
        || device.drives().stream()
            .anyMatch(drive -> drive.rating().isSwitched() || !drive.isElectric())
        || house.isSharedLimitOn(device)
        || !house.links(Link.OneAtATime.class).isEmpty()
        || (!limit.isSoft() && limit.kw().stream().anyMatch(Double::isFinite))) {
      return false;
    }
    Comfort comfort = device.comfort();
    double[] degrees = device.initialC();
    for (int slot = 0; slot < subject.time().slots(); slot++) {
      degrees = flatOut(degrees, slot, sign < 0);
      degrees[0] -=
          sign < 0
              ? Math.max(0, excess(1, degrees[0], comfort.maxC(), slot))
              : -Math.max(0, excess(-1, degrees[0], comfort.minC(), slot));
    }
    return sign * (degrees[0] - boundC) <= 0;
  }

  private void end(int sign, double boundC, String beyond) {
    int slots = subject.time().slots();
    double storedKwh = 0;
    double kwhPerK = 0;
    for (int mass = 0; mass < device.masses().size(); mass++) {
      double capacity = device.masses().get(mass).kwhPerK();
      storedKwh += capacity * subject.column(device, Column.temperatureOf(mass)).at(slots - 1);
      kwhPerK += capacity;
    }
    double miss = sign * (storedKwh / kwhPerK - boundC);
    if (miss > Tolerance.CELL) {
      String what =
          "ends %s %s its final_temperature of %s"
              .formatted(DEGREES.of(miss), beyond, DEGREES.of(boundC));
      boolean isDue = device.comfort().ending() == Firmness.STATED || surelyReaches(sign, boundC);
      findings.add(
          isDue ? Rule.FINAL_TEMPERATURE : Rule.DEFAULT_FINAL_TEMPERATURE,
          new Span(slots, slots),
          miss,
          DEGREES,
          what);
    }
  }
}
