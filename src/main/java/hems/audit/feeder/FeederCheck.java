package hems.audit.feeder;

import hems.numeric.Epsilon;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.List;

/** Adds up the power of every device in the street, without the sums that the optimiser made. */
public final class FeederCheck {
  private FeederCheck() {}

  /** The slots in which the street takes or gives more than the limit. */
  public static List<Integer> overloadedSlots(Series limitKw, List<Plan> plans) {
    List<Integer> overloaded = new ArrayList<>();
    for (int slot = 0; slot < limitKw.size(); slot++) {
      double kw = 0;
      for (Plan plan : plans) {
        for (DeviceSchedule device : plan.devices()) {
          kw += device.powerKw().at(slot);
        }
      }
      if (Math.abs(kw) > limitKw.at(slot) + Epsilon.PLAN_NOISE) {
        overloaded.add(slot);
      }
    }
    return overloaded;
  }
}
