package hems.simulate.follow;

import hems.plan.DeviceSchedule;
import hems.scenario.Generator;
import hems.scenario.time.Series;
import hems.simulate.engine.Bus;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import java.util.List;

/** A generator whose output the {@link Dispatch} sets. */
public final class Output implements Stepper {
  private final Generator generator;
  private final Series expectedKw;
  private final Series plannedPowerKw;
  private final Bus.Port port;
  private final double[] powerKw;

  public Output(Generator generator, Series expectedKw, Series plannedPowerKw, Bus.Port port) {
    this.generator = generator;
    this.expectedKw = expectedKw;
    this.plannedPowerKw = plannedPowerKw;
    this.port = port;
    powerKw = new double[expectedKw.size()];
  }

  Generator generator() {
    return generator;
  }

  Bus.Port port() {
    return port;
  }

  double kw() {
    return -port.kw();
  }

  void set(double outputKw) {
    port.set(0 - Math.max(0, outputKw));
  }

  boolean isAsExpected(int slot) {
    return generator.availableKw().at(slot) == expectedKw.at(slot);
  }

  double plannedKw(int slot) {
    return -plannedPowerKw.at(slot);
  }

  @Override
  public List<Action> actions() {
    return List.of(new Action(Stage.SETTLE, slot -> powerKw[slot] = port.kw()));
  }

  @Override
  public DeviceSchedule schedule() {
    return DeviceSchedule.ofPower(generator.name(), Series.of(powerKw));
  }
}
