package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.Boiler;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.simulate.engine.Bus;
import hems.simulate.engine.HeatCircuit;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import hems.simulate.engine.Switch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Supplies its planned heat, if any, and then what is still open. Heat pumps go before gas. Where
 * less than its least output is wanted, it runs only if heat stores can take the rest.
 */
public final class BoilerStepper implements Stepper {
  private final Boiler boiler;
  private final Optional<DeviceSchedule> planned;
  private final Bus.Port port;
  private final HeatCircuit circuit;
  private final Switch burner;
  private final double[] heatKw;

  public BoilerStepper(Boiler boiler, Optional<DeviceSchedule> planned, TimeGrid time, Bus bus) {
    burner = new Switch(boiler.switching(), time);
    this.boiler = boiler;
    this.planned = planned;
    port = bus.connect(boiler);
    circuit = bus.heat();
    heatKw = new double[boiler.maxHeatKw().size()];
  }

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    actions.add(new Action(Stage.OFFER, slot -> circuit.offerToBoil(mostKw(slot))));
    planned
        .map(schedule -> schedule.column(Column.HEAT_KW))
        .ifPresent(kw -> actions.add(new Action(Stage.PLANNED_HEAT, t -> supply(t, -kw.at(t)))));
    Stage topUp = boiler.burnsGas() ? Stage.BURN : Stage.PUMP;
    actions.add(new Action(topUp, slot -> supply(slot, circuit.openKw())));
    if (boiler.isSwitched()) {
      actions.add(new Action(Stage.SETTLE, slot -> burner.settle(heatKw[slot] > 0)));
    }
    return actions;
  }

  private double mostKw(int slot) {
    return burner.mayRun() ? boiler.maxHeatKw().at(slot) : 0;
  }

  private void supply(int slot, double wantedKw) {
    double roomKw = Math.min(circuit.openKw(), mostKw(slot) - heatKw[slot]);
    double kw = Math.max(0, Math.min(wantedKw, roomKw));
    if (heatKw[slot] == 0 && kw < boiler.minHeatKw() - Epsilon.NEGLIGIBLE) {
      kw = kw > Epsilon.VISIBLE && boiler.minHeatKw() <= circuit.roomKw() ? boiler.minHeatKw() : 0;
    }
    heatKw[slot] += kw;
    circuit.supply(kw);
    if (!boiler.burnsGas()) {
      port.set(heatKw[slot] / boiler.efficiency().at(slot));
    }
  }

  @Override
  public DeviceSchedule schedule() {
    return Schedules.ofBoiler(boiler, Series.of(heatKw));
  }
}
