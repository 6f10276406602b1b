package hems.audit;

import static hems.audit.finding.Quantity.DEGREES;

import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.Case;
import hems.plan.Column;
import hems.plan.Rule;
import hems.scenario.Comfort;
import hems.scenario.Thermal;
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
      double kw = fullKw(sign < 0, slots);
      degrees = warming.after(degrees, slots, sign < 0 ? kw : 0, sign < 0 ? 0 : -kw);
      slots++;
    } while (slots < boundC.size() && excess(sign, degrees[0], boundC, slots - 1) > NOISE_K);
    return 2 * slots;
  }

  private double fullKw(boolean heating, int slot) {
    return device.drives().stream()
        .filter(drive -> drive.heats() == heating)
        .mapToDouble(drive -> drive.rating().maxKw() * drive.cop().at(slot))
        .sum();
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
      findings.add(Rule.FINAL_TEMPERATURE, new Span(slots, slots), miss, DEGREES, what);
    }
  }
}
