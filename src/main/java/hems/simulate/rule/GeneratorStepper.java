package hems.simulate.rule;

import hems.plan.DeviceSchedule;
import hems.scenario.Generator;
import hems.scenario.time.Series;
import hems.simulate.engine.Bus;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import java.util.ArrayList;
import java.util.List;

/** Generates all that its inverter can pass and, if it is curtailable, that the grid can take. */
public final class GeneratorStepper implements Stepper {
  private final Generator generator;
  private final Bus bus;
  private final Bus.Port port;
  private final double[] powerKw;

  public GeneratorStepper(Generator generator, Bus bus) {
    this.generator = generator;
    this.bus = bus;
    this.port = bus.connect(generator);
    this.powerKw = new double[generator.availableKw().size()];
  }

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    actions.add(new Action(Stage.OFFER, slot -> port.set(0 - generator.availableKw().at(slot))));
    Stage givesWay = generator.curtailable() ? Stage.YIELD : Stage.CLIP;
    actions.add(new Action(givesWay, slot -> reduce(-port.supplyRoomKw())));
    if (generator.curtailable()) {
      actions.add(new Action(Stage.CURTAIL, this::curtail));
    }
    actions.add(new Action(Stage.SETTLE, slot -> powerKw[slot] = port.kw()));
    return actions;
  }

  private void curtail(int slot) {
    double overKw = bus.aboveExportLimitKw(slot);
    if (overKw > 0) {
      reduce(Math.min(port.changeFor(overKw), bus.spareGenerationKw()));
    }
  }

  private void reduce(double byKw) {
    if (byKw > 0) {
      port.set(Math.min(0, port.kw() + Math.min(byKw, port.intakeRoomKw())));
    }
  }

  @Override
  public DeviceSchedule schedule() {
    return DeviceSchedule.ofPower(generator.name(), Series.of(powerKw));
  }
}
