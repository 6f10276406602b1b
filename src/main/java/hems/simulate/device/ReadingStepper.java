package hems.simulate.device;

import hems.plan.DeviceSchedule;
import hems.scenario.Device;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import java.util.List;
import java.util.function.DoubleSupplier;

/** A device whose power is read off the bus as each slot ends. */
public final class ReadingStepper implements Stepper {
  private final Device device;
  private final DoubleSupplier reading;
  private final double[] powerKw;

  public ReadingStepper(Device device, DoubleSupplier reading, TimeGrid time) {
    this.device = device;
    this.reading = reading;
    powerKw = new double[time.slots()];
  }

  @Override
  public List<Action> actions() {
    return List.of(new Action(Stage.SETTLE, slot -> powerKw[slot] = reading.getAsDouble()));
  }

  @Override
  public DeviceSchedule schedule() {
    return DeviceSchedule.ofPower(device.name(), Series.of(powerKw));
  }
}
