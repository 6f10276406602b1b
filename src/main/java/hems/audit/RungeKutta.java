package hems.audit;

import hems.scenario.Thermal;
import hems.scenario.time.TimeGrid;
import java.util.Arrays;
import java.util.List;

/**
 * A thermal device's heat flows, integrated in small Runge–Kutta steps. The optimiser and the rules
 * use the exact solution instead, so the two check each other.
 */
final class RungeKutta {
  private static final int STEPS_PER_TIME_CONSTANT = 40;

  private final Thermal device;
  private final List<Thermal.Mass> masses;
  private final int steps;
  private final TimeGrid time;

  RungeKutta(Thermal device, TimeGrid time) {
    this.device = device;
    masses = device.masses();
    double allKwPerK =
        device.lossKwPerK() + masses.stream().mapToDouble(Thermal.Mass::couplingKwPerK).sum();
    double leastKwhPerK = masses.stream().mapToDouble(Thermal.Mass::kwhPerK).min().orElseThrow();
    double needed = STEPS_PER_TIME_CONSTANT * time.slotHours() * allKwPerK / leastKwhPerK;
    steps = 1 + (int) Math.min(needed, 100_000);
    this.time = time;
  }

  /** The temperatures after a slot, with heat put into the last mass and into the first. */
  double[] after(double[] beforeC, int slot, double intoLastKw, double intoFirstKw) {
    double[] inKw = masses.stream().mapToDouble(mass -> mass.gainKw().at(slot)).toArray();
    inKw[inKw.length - 1] += intoLastKw;
    inKw[0] += intoFirstKw;
    double ambientC = device.ambientC().at(slot);
    double hours = time.hours(slot) / steps;
    double[] now = beforeC;
    for (int step = 0; step < steps; step++) {
      double[] k1 = rates(now, inKw, ambientC);
      double[] k2 = rates(moved(now, k1, hours / 2), inKw, ambientC);
      double[] k3 = rates(moved(now, k2, hours / 2), inKw, ambientC);
      double[] k4 = rates(moved(now, k3, hours), inKw, ambientC);
      now = moved(moved(now, k1, hours / 6), k2, hours / 3);
      now = moved(moved(now, k3, hours / 3), k4, hours / 6);
    }
    return now;
  }

  /** In degrees an hour. */
  private double[] rates(double[] degrees, double[] inKw, double ambientC) {
    double[] kw = inKw.clone();
    kw[0] += device.lossKwPerK() * (ambientC - degrees[0]);
    for (int i = 1; i < kw.length; i++) {
      double upwardKw = masses.get(i).couplingKwPerK() * (degrees[i] - degrees[i - 1]);
      kw[i - 1] += upwardKw;
      kw[i] -= upwardKw;
    }
    Arrays.setAll(kw, i -> kw[i] / masses.get(i).kwhPerK());
    return kw;
  }

  private static double[] moved(double[] degrees, double[] rates, double byHours) {
    double[] result = new double[degrees.length];
    Arrays.setAll(result, i -> degrees[i] + rates[i] * byHours);
    return result;
  }
}
