package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.scenario.Drive;
import hems.scenario.Reach;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.TimeGrid;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The temperatures that a tank must still reach, and how warm it has to be on the way there. */
final class TankTimer {
  /** Power is counted on only by half, since hot water may be drawn meanwhile. */
  static final double TRUSTED_SHARE = 0.5;

  /** Long enough to get past a drive that is locked for most of a day. */
  private static final long FORESIGHT_SECONDS = Duration.ofDays(1).toSeconds();

  private final Thermal tank;
  private final ThermalStep step;
  private final long foresightSlots;
  private final List<Reach> pending;

  TankTimer(Thermal tank, ThermalStep step, TimeGrid time) {
    this.tank = tank;
    this.step = step;
    foresightSlots = time.slotsFor(FORESIGHT_SECONDS);
    pending = new ArrayList<>(tank.comfort().reach());
  }

  /** Ticks off what the temperature at a slot edge fulfils, and what is over. */
  void pass(int edge, double degrees) {
    pending.removeIf(
        reach ->
            edge >= reach.lastEdge()
                || (edge >= reach.firstEdge() && degrees >= reach.least() - Epsilon.PLAN_NOISE));
  }

  List<Reach> pending() {
    return pending;
  }

  boolean sees(int slot, int edge) {
    return edge - slot <= foresightSlots;
  }

  /** The least temperature after a slot from which {@code laterK} in each slot gets to a target. */
  double onTheWayC(int slot, int edge, double targetC, IntToDoubleFunction laterK) {
    if (!sees(slot, edge)) {
      return Double.NEGATIVE_INFINITY;
    }
    double fromAroundK = step.rise(0, 0) * tank.lossKwPerK() * tank.ambientC().at(slot);
    double degrees = targetC;
    for (int later = edge - 1; later > slot; later--) {
      degrees = (degrees - laterK.applyAsDouble(later) - fromAroundK) / step.keep(0, 0);
    }
    return degrees;
  }

  /** What a drive's full power adds in a later slot, at the present one's COP. */
  double fullK(Drive drive, int slot, int later) {
    return step.rise(0, 0) * drive.cop().at(slot) * drive.mostKw(later);
  }
}
