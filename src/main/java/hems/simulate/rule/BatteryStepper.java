package hems.simulate.rule;

import hems.plan.DeviceSchedule;
import hems.plan.Thresholds;
import hems.scenario.Storage;
import hems.simulate.device.Store;
import hems.simulate.engine.Bus;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import java.util.Collections;
import java.util.List;

/** A battery that stores the house's surplus and covers its deficit, or stays idle. */
public record BatteryStepper(Storage storage, Store store, Bus bus) implements Stepper {
  @Override
  public List<Action> actions() {
    Action settle = new Action(Stage.SETTLE, store::settle);
    if (storage.uncontrolled() == Storage.Habit.IDLE) {
      return List.of(settle);
    }
    return List.of(
        new Action(Stage.CATCH, slot -> absorb(-store.port().supplyRoomKw())),
        new Action(Stage.BALANCE, slot -> balance()),
        settle);
  }

  private void balance() {
    if (bus.netKw() > 0) {
      store.discharge(bus.netKw());
    } else {
      absorb(-bus.netKw());
    }
  }

  /** A surplus is never the grid's, and what a negative load supplies is not generation. */
  private void absorb(double surplusKw) {
    double allowedKw =
        switch (storage.chargeFrom()) {
          case ANY -> surplusKw;
          case GENERATION -> Math.min(surplusKw, bus.spareGenerationKw());
          case GRID -> 0;
        };
    if (allowedKw > 0) {
      store.charge(store.port().kw() + allowedKw);
    }
  }

  @Override
  public DeviceSchedule schedule() {
    DeviceSchedule schedule = store.schedule();
    double min = storage.levels().minKwh();
    double max = storage.levels().maxKwh();
    Thresholds habit =
        storage.uncontrolled() == Storage.Habit.IDLE
            ? new Thresholds(min, max, min, max)
            : Thresholds.selfUse(min, max);
    return storage.isAdaptive()
        ? Thresholds.addTo(schedule, Collections.nCopies(schedule.powerKw().size(), habit))
        : schedule;
  }
}
