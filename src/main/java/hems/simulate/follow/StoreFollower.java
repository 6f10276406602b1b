package hems.simulate.follow;

import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Thresholds;
import hems.scenario.time.Series;
import hems.simulate.device.Store;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import java.util.List;

/** A battery or a vehicle that offers its planned power, for the {@link Dispatch} to adjust. */
public record StoreFollower(Store store, DeviceSchedule planned) implements Stepper {
  @Override
  public List<Action> actions() {
    Series kw = planned.powerKw();
    Series kwh = planned.column(Column.LEVEL_KWH);
    return List.of(
        new Action(Stage.OFFER, slot -> store.follow(slot, kw.at(slot), kwh.at(slot))),
        new Action(Stage.SETTLE, store::settle));
  }

  @Override
  public DeviceSchedule schedule() {
    return Thresholds.areIn(planned) ? planned.with(store.schedule()) : store.schedule();
  }
}
