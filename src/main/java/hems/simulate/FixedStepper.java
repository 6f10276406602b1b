package hems.simulate;

import hems.plan.DeviceSchedule;
import hems.plan.PlannedRun;
import java.util.List;

/** A device that keeps to its schedule, whatever the rest of the house does. */
record FixedStepper(DeviceSchedule schedule, List<PlannedRun> runs, Bus.Port port)
    implements Stepper {
  @Override
  public List<Action> actions() {
    return List.of(new Action(Stage.OFFER, slot -> port.set(schedule.powerKw().at(slot))));
  }
}
