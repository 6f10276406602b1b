package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.scenario.Comfort;
import hems.scenario.Drive;
import hems.scenario.Reach;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.simulate.engine.Turns;

/** Runs a tank's booster only for what the heating, which has chosen first, cannot do in time. */
record BoosterThermostat(Thermal tank, Drive booster, ThermalStep step, TankTimer timer)
    implements Controller {
  @Override
  public double wantedKw(double[] heatedC, int slot, boolean isOn) {
    boolean heatingIsSpent =
        heating().mostKw(slot) > 0
            && step.mostKw(heating(), heatedC[0], slot) <= Epsilon.PLAN_NOISE;
    double lackingK = aimC(slot, heatingIsSpent) - heatedC[0];
    return lackingK > Epsilon.PLAN_NOISE ? lackingK / step.rise(0, booster, slot) : 0;
  }

  /** {@code eagerly}, it goes for a temperature to reach as soon as its range opens. */
  private double aimC(int slot, boolean eagerly) {
    Comfort comfort = tank.comfort();
    double aimC = Math.max(comfort.lowestAfter(slot), booster.setpointC().at(slot));
    aimC = Math.max(aimC, onTheWayC(slot, comfort.minC().size(), comfort.finalMinC()));
    for (int next = slot + 2; next < comfort.minC().size() && timer.sees(slot, next); next++) {
      if (comfort.minC().at(next) > comfort.minC().at(next - 1)) {
        aimC = Math.max(aimC, onTheWayC(slot, next, comfort.minC().at(next)));
      }
    }
    for (Reach reach : timer.pending()) {
      boolean isOpen = slot + 1 >= reach.firstEdge();
      aimC =
          Math.max(
              aimC,
              isOpen && eagerly ? reach.least() : onTheWayC(slot, reach.lastEdge(), reach.least()));
    }
    return Math.min(aimC, comfort.highestAfter(slot));
  }

  private double onTheWayC(int slot, int edge, double targetC) {
    boolean heatingHelps = targetC <= heating().upToC();
    return timer.onTheWayC(
        slot,
        edge,
        targetC,
        later ->
            TankTimer.TRUSTED_SHARE * timer.fullK(booster, slot, later)
                + (heatingHelps ? timer.fullK(heating(), slot, later) : 0));
  }

  private Drive heating() {
    return tank.drives().get(0);
  }

  @Override
  public Turns.Urgency urgency(double[] coastingC, int slot) {
    return coastingC[0] < aimC(slot, false)
        ? Turns.Urgency.HOT_WATER_RUNS_LOW
        : Turns.Urgency.HOT_WATER_CALLS;
  }
}
