package hems.simulate;

import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.scenario.Device;
import java.util.List;

/** A device that keeps to its schedule, whatever the rest of the house does. */
record FixedStepper(DeviceSchedule schedule, List<PlannedRun> runs, Bus.Port port)
    implements Stepper {
  static FixedStepper asIn(Plan plan, Device device, Bus bus) {
    List<PlannedRun> runs =
        plan.runs().stream().filter(run -> run.device().equals(device.name())).toList();
    return new FixedStepper(plan.of(device), runs, bus.connect(device));
  }

  @Override
  public List<Action> actions() {
    return List.of(new Action(Stage.OFFER, slot -> port.set(schedule.powerKw().at(slot))));
  }
}
