package hems.simulate.device;

import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.HeatLoad;
import hems.scenario.time.Series;
import hems.simulate.engine.HeatCircuit;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import java.util.List;

/** Takes its heat, or its share of what there is. */
public final class HeatLoadStepper implements Stepper {
  private final HeatLoad load;
  private final HeatCircuit circuit;
  private final double[] heatKw;

  public HeatLoadStepper(HeatLoad load, HeatCircuit circuit) {
    this.load = load;
    this.circuit = circuit;
    heatKw = load.heatKw().toArray();
  }

  @Override
  public List<Action> actions() {
    return List.of(
        new Action(Stage.OFFER, slot -> circuit.ask(heatKw[slot])),
        new Action(Stage.SETTLE, slot -> heatKw[slot] *= circuit.servedShare()));
  }

  @Override
  public DeviceSchedule schedule() {
    return Schedules.ofHeatLoad(load, Series.of(heatKw));
  }
}
