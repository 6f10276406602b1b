package hems.simulate.engine;

import hems.plan.DeviceSchedule;
import hems.plan.PlannedRun;
import java.util.List;
import java.util.function.IntConsumer;

/** A device with its state, on its way through the slots. */
public interface Stepper {
  /** What a device does at one stage of every slot; it is given the slot. */
  record Action(Stage stage, IntConsumer inSlot) {}

  List<Action> actions();

  /** What the device did, once every slot has been stepped. */
  DeviceSchedule schedule();

  default List<PlannedRun> runs() {
    return List.of();
  }
}
