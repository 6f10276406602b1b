package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.Chp;
import hems.scenario.time.TimeGrid;
import hems.simulate.engine.Bus;
import hems.simulate.engine.HeatCircuit;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import hems.simulate.engine.Switch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Follows its plan, or else the demand for heat, as well as its ramp allows. It turns down, or
 * stops, if its heat has nowhere to go.
 */
public final class ChpStepper implements Stepper {
  private final Chp chp;
  private final Optional<DeviceSchedule> planned;
  private final Bus.Port port;
  private final HeatCircuit circuit;
  private final Switch engine;
  private final TimeGrid time;
  private final List<Chp.Point> points = new ArrayList<>();
  private double outputKw;

  public ChpStepper(Chp chp, Optional<DeviceSchedule> planned, TimeGrid time, Bus bus) {
    this.chp = chp;
    this.planned = planned;
    port = bus.connect(chp);
    circuit = bus.heat();
    engine = new Switch(chp.switching(), time);
    this.time = time;
    outputKw = chp.initialKw();
  }

  @Override
  public List<Action> actions() {
    return List.of(new Action(Stage.COGENERATE, this::follow));
  }

  private double wantedKw(int slot) {
    if (planned.isEmpty()) {
      return circuit.openKw() > Epsilon.ZERO
          ? where(Chp.Point::heatKw, circuit.openKw()).powerKw()
          : 0;
    }
    return Math.min(
        -planned.get().powerKw().at(slot), where(Chp.Point::heatKw, circuit.roomKw()).powerKw());
  }

  private void follow(int slot) {
    double wantedKw = wantedKw(slot);
    double rampKw = chp.rampKwPerHour() * time.hours(slot);
    double reachableKw = Math.max(outputKw - rampKw, Math.min(outputKw + rampKw, wantedKw));
    Chp.Point next = where(Chp.Point::powerKw, reachableKw);
    boolean isWanted = engine.mustRun() || (engine.mayRun() && wantedKw > 0);
    boolean runs = isWanted && next.heatKw() <= circuit.roomKw() + Epsilon.NEGLIGIBLE;
    Chp.Point point = runs ? next : Chp.Point.OFF;
    engine.settle(runs);
    outputKw = point.powerKw();
    port.set(-outputKw);
    circuit.supply(point.heatKw());
    points.add(point);
  }

  /** The point of the curve at which a quantity is nearest to a value. */
  private Chp.Point where(ToDoubleFunction<Chp.Point> quantity, double value) {
    Chp.Point low = chp.curve().get(0);
    for (Chp.Point high : chp.curve().subList(1, chp.curve().size())) {
      double from = quantity.applyAsDouble(low);
      double share = Math.max(0, (value - from) / (quantity.applyAsDouble(high) - from));
      if (share < 1) {
        return new Chp.Point(
            low.powerKw() + share * (high.powerKw() - low.powerKw()),
            low.heatKw() + share * (high.heatKw() - low.heatKw()),
            low.gasKw() + share * (high.gasKw() - low.gasKw()));
      }
      low = high;
    }
    return low;
  }

  @Override
  public DeviceSchedule schedule() {
    return Schedules.ofChp(chp, points);
  }
}
