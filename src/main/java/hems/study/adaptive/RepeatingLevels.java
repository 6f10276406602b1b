package hems.study.adaptive;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.Thresholds;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The thresholds under which adaptive batteries do just what a plan of powers has them do. */
public final class RepeatingLevels {
  private RepeatingLevels() {}

  public static Plan addTo(Scenario scenario, Plan plan) {
    List<Storage> batteries = scenario.adaptiveBatteries();
    Map<String, DeviceSchedule> adapted = new HashMap<>();
    for (int i = 0; i < batteries.size(); i++) {
      Storage battery = batteries.get(i);
      Series unseenKw = plan.powerOf(batteries.subList(i, batteries.size()));
      List<Thresholds> levels =
          scenario
              .time()
              .all()
              .slots()
              .mapToObj(
                  slot ->
                      inSlot(battery, plan.of(battery), slot, plan.netKw(slot) - unseenKw.at(slot)))
              .toList();
      adapted.put(battery.name(), Thresholds.addTo(plan.of(battery), levels));
    }
    return plan.withDevices(each -> adapted.getOrDefault(each.device(), each));
  }

  /** Only the threshold that binds moves, so the battery stays as free as it can. */
  private static Thresholds inSlot(
      Storage battery, DeviceSchedule planned, int slot, double meterKw) {
    double kw = planned.powerKw().at(slot);
    double kwh = planned.column(Column.LEVEL_KWH).at(slot);
    double min = Math.min(kwh, battery.lowestAfter(slot));
    double max = Math.max(kwh, battery.highestAfter(slot));
    if (kw > Math.max(0, -meterKw) + Epsilon.PLAN_NOISE) {
      return new Thresholds(kwh, kwh, max, max);
    }
    if (kw < Math.min(0, -meterKw) - Epsilon.PLAN_NOISE) {
      return new Thresholds(min, min, kwh, kwh);
    }
    double leftKw = meterKw + kw;
    return new Thresholds(
        min,
        leftKw > Epsilon.PLAN_NOISE ? kwh : min,
        leftKw < -Epsilon.PLAN_NOISE ? kwh : max,
        max);
  }
}
