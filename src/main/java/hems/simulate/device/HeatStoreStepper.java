package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.HeatStore;
import hems.scenario.StorePhysics;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.simulate.engine.HeatCircuit;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * By rule it takes the heat that a CHP unit has to spare, and gives it back before a boiler starts.
 * Following a plan, it keeps its planned flow as far as the circuit can then be balanced.
 */
public final class HeatStoreStepper implements Stepper {
  private final HeatStore store;
  private final Optional<Series> plannedKw;
  private final HeatCircuit circuit;
  private final IntFunction<StorePhysics> physics;
  private final double[] heatKw;
  private final double[] levelsKwh;
  private double levelKwh;

  public HeatStoreStepper(
      HeatStore store, Optional<DeviceSchedule> planned, TimeGrid time, HeatCircuit circuit) {
    plannedKw = planned.map(schedule -> schedule.column(Column.HEAT_KW));
    this.store = store;
    this.circuit = circuit;
    physics = time.bySlot(store::physics);
    heatKw = new double[time.slots()];
    levelsKwh = new double[time.slots()];
    levelKwh = store.initialKwh();
  }

  @Override
  public List<Action> actions() {
    return List.of(
        new Action(Stage.OFFER, slot -> circuit.offerToStore(intakeKw(slot))),
        new Action(Stage.BUFFER, this::buffer),
        new Action(Stage.REBUFFER, this::settle));
  }

  private double intakeKw(int slot) {
    return Math.min(store.chargeKw(), physics.apply(slot).kwToReach(levelKwh, store.capacityKwh()));
  }

  private void buffer(int slot) {
    double spareKw = Math.min(store.dischargeKw(), -physics.apply(slot).kwToReach(levelKwh, 0));
    double wantedKw =
        plannedKw.isEmpty()
            ? -circuit.openKw()
            : Math.max(-circuit.openKw(), Math.min(plannedKw.get().at(slot), circuit.spareKw()));
    double kw = Math.max(-spareKw, Math.min(intakeKw(slot), wantedKw));
    circuit.supply(-kw);
    circuit.offerToStore(-kw);
    heatKw[slot] = kw;
  }

  /** It takes what a boiler gives too much, and goes without what a boiler would not start for. */
  private void settle(int slot) {
    double kw = heatKw[slot];
    if (Math.abs(circuit.openKw()) > Epsilon.ZERO) {
      kw = Math.max(Math.min(0, kw), Math.min(intakeKw(slot), kw - circuit.openKw()));
      circuit.supply(heatKw[slot] - kw);
    }
    levelKwh = physics.apply(slot).after(levelKwh, kw);
    heatKw[slot] = kw;
    levelsKwh[slot] = levelKwh;
  }

  @Override
  public DeviceSchedule schedule() {
    return Schedules.ofHeatStore(store, Series.of(heatKw), Series.of(levelsKwh));
  }
}
