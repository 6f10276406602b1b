package hems.plan;

import hems.scenario.Device;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One case's schedule for the whole house.
 *
 * @param devices in the scenario's order
 * @param runs the same facts as the controllable devices' schedules, run by run; a plan that was
 *     read from a schedule file has none
 */
public record Plan(
    Series importKw, Series exportKw, List<DeviceSchedule> devices, List<PlannedRun> runs) {
  public Plan {
    devices = List.copyOf(devices);
    runs = List.copyOf(runs);
  }

  /** The plan in which the grid makes up the devices' balance. */
  public static Plan balanced(int slots, List<DeviceSchedule> devices, List<PlannedRun> runs) {
    Series net = Series.sum(slots, devices.stream().map(DeviceSchedule::powerKw).toList());
    return new Plan(net.map(kw -> Math.max(0, kw)), net.map(kw -> Math.max(0, -kw)), devices, runs);
  }

  /** What the grid supplies; negative for an export. */
  public double netKw(int slot) {
    return importKw.at(slot) - exportKw.at(slot);
  }

  /** The columns of some slots, without the runs. */
  public Plan during(Span span) {
    List<DeviceSchedule> parts = devices.stream().map(device -> device.during(span)).toList();
    return new Plan(importKw.during(span), exportKw.during(span), parts, List.of());
  }

  /** The summed power of some devices. */
  public Series powerOf(List<? extends Device> some) {
    return Series.sum(importKw.size(), some.stream().map(device -> of(device).powerKw()).toList());
  }

  public Plan withDevices(UnaryOperator<DeviceSchedule> change) {
    return new Plan(importKw, exportKw, devices.stream().map(change).toList(), runs);
  }

  public DeviceSchedule of(Device device) {
    return of(device.name());
  }

  public DeviceSchedule of(String name) {
    for (DeviceSchedule schedule : devices) {
      if (schedule.device().equals(name)) {
        return schedule;
      }
    }
    throw new IllegalArgumentException("the plan has no device " + name);
  }
}
