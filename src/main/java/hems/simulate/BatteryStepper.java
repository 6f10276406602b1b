package hems.simulate;

import hems.plan.DeviceSchedule;
import hems.scenario.Storage;
import java.util.List;

/** A battery that stores the house's surplus and covers its deficit, or stays idle. */
record BatteryStepper(Storage storage, Store store, Bus bus) implements Stepper {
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

  /** A surplus is never the grid's, so a battery that charges from the grid alone leaves it. */
  private void absorb(double surplusKw) {
    if (surplusKw > 0 && storage.chargeFrom() != Storage.Source.GRID) {
      store.charge(store.port().kw() + surplusKw);
    }
  }

  @Override
  public DeviceSchedule schedule() {
    return store.schedule();
  }
}
