package hems.simulate.device;

import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.scenario.Device;
import hems.simulate.engine.Bus;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import java.util.List;

/** A device that keeps to its schedule, whatever the rest of the house does. */
public record FixedStepper(DeviceSchedule schedule, List<PlannedRun> runs, Bus.Port port)
    implements Stepper {
  public static FixedStepper asIn(Plan plan, Device device, Bus bus) {
    List<PlannedRun> runs =
        plan.runs().stream().filter(run -> run.device().equals(device.name())).toList();
    return new FixedStepper(plan.of(device), runs, bus.connect(device));
  }

  @Override
  public List<Action> actions() {
    return List.of(new Action(Stage.OFFER, slot -> port.set(schedule.powerKw().at(slot))));
  }
}
