package hems.simulate.device;

import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.HeatStore;
import hems.scenario.Series;
import hems.scenario.TimeGrid;
import hems.simulate.engine.HeatCircuit;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import java.util.List;
import java.util.Optional;

/**
 * By rule it takes the heat that a CHP unit has to spare, and gives it back before a boiler starts.
 * Following a plan, it keeps its planned flow as far as the circuit can then be balanced.
 */
public final class HeatStoreStepper implements Stepper {
  private final HeatStore store;
  private final Optional<Series> plannedKw;
  private final HeatCircuit circuit;
  private final double hours;
  private final double[] heatKw;
  private final double[] levelsKwh;
  private double levelKwh;

  public HeatStoreStepper(
      HeatStore store, Optional<DeviceSchedule> planned, TimeGrid time, HeatCircuit circuit) {
    plannedKw = planned.map(schedule -> schedule.column(Column.HEAT_KW));
    this.store = store;
    this.circuit = circuit;
    hours = time.slotHours();
    heatKw = new double[time.slots()];
    levelsKwh = new double[time.slots()];
    levelKwh = store.initialKwh();
  }

  @Override
  public List<Action> actions() {
    return List.of(new Action(Stage.OFFER, slot -> open()), new Action(Stage.BUFFER, this::buffer));
  }

  private void open() {
    levelKwh *= Math.pow(1 - store.selfDischarge(), hours);
    circuit.offerToStore(intakeKw());
  }

  private double intakeKw() {
    return Math.min(
        store.chargeKw(), (store.capacityKwh() - levelKwh) / (store.efficiency() * hours));
  }

  private void buffer(int slot) {
    double spareKw = Math.min(store.dischargeKw(), levelKwh * store.efficiency() / hours);
    double wantedKw =
        plannedKw.isEmpty()
            ? -circuit.openKw()
            : Math.max(-circuit.openKw(), Math.min(plannedKw.get().at(slot), circuit.spareKw()));
    double kw = Math.max(-spareKw, Math.min(intakeKw(), wantedKw));
    circuit.supply(-kw);
    levelKwh += (kw > 0 ? kw * store.efficiency() : kw / store.efficiency()) * hours;
    heatKw[slot] = kw;
    levelsKwh[slot] = levelKwh;
  }

  @Override
  public DeviceSchedule schedule() {
    return Schedules.ofHeatStore(store, Series.of(heatKw), Series.of(levelsKwh));
  }
}
