package hems.testing;

import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.scenario.time.Series;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Changes to a plan, such as saving it or a person would make. */
public final class Plans {
  private Plans() {}

  /** The plan with one device's columns replaced, and the grid making up the balance. */
  public static Plan with(Plan plan, DeviceSchedule changed) {
    List<DeviceSchedule> devices =
        plan.devices().stream()
            .map(old -> old.device().equals(changed.device()) ? changed : old)
            .toList();
    return Plan.balanced(plan.importKw().size(), devices, List.of());
  }

  /** The plan as a file with four decimals holds it. */
  public static Plan rounded(Plan plan, boolean keepModes) {
    List<DeviceSchedule> devices =
        plan.devices().stream().map(device -> rounded(device, keepModes)).toList();
    return new Plan(rounded(plan.importKw()), rounded(plan.exportKw()), devices, List.of());
  }

  private static DeviceSchedule rounded(DeviceSchedule device, boolean keepModes) {
    Map<Column, Series> columns = new EnumMap<>(Column.class);
    device.columns().forEach((column, values) -> columns.put(column, rounded(values)));
    List<String> modes = keepModes ? device.modes() : List.of();
    return new DeviceSchedule(device.device(), rounded(device.powerKw()), columns, modes);
  }

  private static Series rounded(Series values) {
    return values.map(value -> Math.round(value * 1e4) / 1e4);
  }
}
