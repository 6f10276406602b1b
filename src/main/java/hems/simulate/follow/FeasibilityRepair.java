package hems.simulate.follow;

import hems.numeric.Epsilon;
import hems.scenario.Storage;
import hems.simulate.device.Store;
import hems.simulate.engine.Bus;
import java.util.List;

/**
 * Lessens flows until the inverters and the stores' sources and sinks allow them. One step may
 * upset another rule, but none raises a flow, so repeating them comes to an end.
 */
record FeasibilityRepair(Resources resources) {
  private static final int CHARGING = 1;
  private static final int DISCHARGING = -1;

  void apply() {
    boolean changed;
    do {
      changed =
          chargeFromGeneration()
              || inverters()
              || dischargeToHome()
              || chargeFromGrid()
              || meterRules();
    } while (changed);
  }

  private boolean chargeFromGeneration() {
    List<Store> group = resources.fromGeneration();
    return group.size() > 0 && easeOff(group, CHARGING, -resources.bus().spareGenerationKw());
  }

  private boolean meterRules() {
    double netKw = resources.bus().netKw();
    for (Store store : resources.byMeter()) {
      Storage storage = store.storage();
      double dischargeKw = -store.port().kw();
      double overKw = 0;
      if (dischargeKw < 0 && storage.chargeFrom() == Storage.Source.SURPLUS) {
        overKw = Math.min(netKw, store.port().flowKw(CHARGING));
      } else if (dischargeKw > 0) {
        double fedKw =
            storage.rules().neverFeeds().isEmpty()
                ? 0
                : dischargeKw
                    + Math.min(0, netKw)
                    - resources.bus().takenKw(storage.rules().neverFeeds());
        overKw = Math.max(fedKw, storage.dischargeTo() == Storage.Sink.DEFICIT ? -netKw : 0);
      }
      if (overKw > Epsilon.PLAN_NOISE) {
        store.easeOff(overKw);
        return true;
      }
    }
    return false;
  }

  /** Stores give way first, then curtailable generators, and then the others. */
  private boolean inverters() {
    if (!resources.bus().hasSharedLimits()) {
      return false;
    }
    for (Store store : resources.stores()) {
      Bus.Port port = store.port();
      double overKw = -(port.kw() > 0 ? port.intakeRoomKw() : port.supplyRoomKw());
      if (port.kw() != 0 && overKw > Epsilon.PLAN_NOISE) {
        store.easeOff(overKw);
        return true;
      }
    }
    return clip(true) || clip(false);
  }

  private boolean clip(boolean curtailable) {
    for (Output output : resources.outputs()) {
      if (output.generator().curtailable() == curtailable
          && lower(output, -output.port().supplyRoomKw())) {
        return true;
      }
    }
    return false;
  }

  /** The house may export only what it would have to spare without these stores' discharge. */
  private boolean dischargeToHome() {
    List<Store> group = resources.homeOnly();
    if (flowKw(group, DISCHARGING) == 0) {
      return false;
    }
    double othersKw = resources.bus().spareSupplyKw() - flowKw(group, DISCHARGING);
    return easeOff(group, DISCHARGING, -resources.bus().netKw() - othersKw);
  }

  /** All their charge must be imported. The house's own supply gives way before the charge does. */
  private boolean chargeFromGrid() {
    double kw = flowKw(resources.fromGrid(), CHARGING);
    double ownKw = kw - resources.bus().netKw();
    if (kw <= Epsilon.PLAN_NOISE || ownKw <= Epsilon.PLAN_NOISE) {
      return false;
    }
    if (easeOff(resources.stores(), DISCHARGING, ownKw)) {
      return true;
    }
    double curtailableKw = 0;
    for (Output output : resources.outputs()) {
      curtailableKw += output.generator().curtailable() ? output.kw() : 0;
    }
    if (Math.min(curtailableKw, resources.bus().spareGenerationKw())
        >= ownKw - Epsilon.PLAN_NOISE) {
      for (Output output : resources.outputs()) {
        if (output.generator().curtailable() && lower(output, ownKw)) {
          return true;
        }
      }
    }
    return easeOff(resources.fromGrid(), CHARGING, Double.POSITIVE_INFINITY);
  }

  /** Eases off the last store of a group that flows in one direction, if the amount is real. */
  private static boolean easeOff(List<Store> group, int direction, double byKw) {
    for (int i = group.size() - 1; byKw > Epsilon.PLAN_NOISE && i >= 0; i--) {
      double kw = group.get(i).port().flowKw(direction);
      if (kw > Epsilon.ZERO) {
        group.get(i).easeOff(Math.min(byKw, kw));
        return true;
      }
    }
    return false;
  }

  private static boolean lower(Output output, double byKw) {
    boolean possible = byKw > Epsilon.PLAN_NOISE && output.kw() > 0;
    if (possible) {
      output.set(output.kw() - byKw);
    }
    return possible;
  }

  static double flowKw(List<Store> group, int direction) {
    double kw = 0;
    for (int i = 0; i < group.size(); i++) {
      kw += group.get(i).port().flowKw(direction);
    }
    return kw;
  }
}
