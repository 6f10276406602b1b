package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.plan.DeviceSchedule;
import hems.scenario.Outage;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import hems.simulate.engine.Bus;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import java.util.List;

/**
 * Balances the house while it has no grid. Charging stops before a battery serves, and every
 * battery serves before load is dropped. A surplus is stored before it is curtailed.
 */
public final class OutageStepper implements Stepper {
  private final Outage outage;
  private final Bus bus;
  private final List<Store> stores;
  private final double[] powerKw;

  public OutageStepper(Outage outage, Bus bus, List<Store> stores) {
    this.outage = outage;
    this.bus = bus;
    this.stores = stores;
    powerKw = new double[outage.isOut().size()];
  }

  @Override
  public List<Action> actions() {
    return List.of(new Action(Stage.ISLAND, this::island));
  }

  private void island(int slot) {
    if (!outage.covers(slot)) {
      return;
    }
    for (Store store : stores) {
      if (store.storage().chargeFrom() == Storage.Source.GRID && store.port().kw() > 0) {
        store.easeOff(Double.POSITIVE_INFINITY);
      }
    }
    // A store with a least power may overshoot as it gives way, so the sides take turns.
    for (int round = 0; round <= stores.size(); round++) {
      stores.forEach(store -> giveWay(store, 1));
      stores.forEach(store -> giveWay(store, -1));
    }
    for (Bus.Port generator : bus.clippable()) {
      double overKw = Math.min(-generator.kw(), -generator.supplyRoomKw());
      if (overKw > Epsilon.PLAN_NOISE) {
        generator.set(generator.kw() + overKw);
      }
    }
    stores.stream().filter(store -> !store.storage().isVehicle()).forEach(this::balance);
    for (Bus.Port generator : bus.curtailable()) {
      double cutKw =
          Math.min(
              generator.changeFor(-bus.netKw()),
              Math.min(-generator.kw(), bus.spareGenerationKw()));
      if (cutKw > 0) {
        generator.set(generator.kw() + cutKw);
      }
    }
    powerKw[slot] = Math.abs(bus.netKw()) < Epsilon.ZERO ? 0 : -bus.netKw();
  }

  private void giveWay(Store store, int direction) {
    double byKw = -direction * store.port().changeFor(-bus.netKw());
    // What a full inverter cannot pass would serve no load, so it is still stored.
    byKw = direction > 0 ? Math.min(byKw, store.port().supplyRoomKw()) : byKw;
    if (direction * store.port().kw() > 0 && byKw > Epsilon.ZERO) {
      store.easeOff(byKw);
    }
  }

  private void balance(Store battery) {
    Storage storage = battery.storage();
    double byKw = battery.port().changeFor(-bus.netKw());
    if (byKw < 0) {
      battery.shift(
          Math.max(
              byKw,
              Math.min(
                  0,
                  -battery.port().feedableKw(storage.rules().neverFeeds())
                      - Math.min(0, battery.port().kw()))));
    } else if (storage.chargeFrom() != Storage.Source.GRID) {
      battery.shift(
          storage.chargeFrom() == Storage.Source.GENERATION
              ? Math.max(0, Math.min(byKw, bus.spareGenerationKw()))
              : byKw);
    }
  }

  @Override
  public DeviceSchedule schedule() {
    return DeviceSchedule.ofPower(outage.name(), Series.of(powerKw));
  }
}
