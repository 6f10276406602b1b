package hems.simulate.follow;

import hems.scenario.Storage;
import hems.simulate.device.Store;
import hems.simulate.engine.Bus;
import java.util.List;
import java.util.function.Predicate;

/** A house's generators and stores in the present slot, in the groups that its rules speak of. */
public final class Resources {
  private final Bus bus;
  private final Output[] outputs;
  private final Store[] stores;
  private final Store[] batteries;
  private final Store[] fromGeneration;
  private final Store[] fromGrid;
  private final Store[] homeOnly;

  public Resources(Bus bus, List<Output> outputs, List<Store> stores) {
    this.bus = bus;
    this.outputs = outputs.toArray(Output[]::new);
    this.stores = stores.toArray(Store[]::new);
    batteries = those(stores, storage -> !storage.isVehicle());
    fromGeneration = those(stores, storage -> storage.chargeFrom() == Storage.Source.GENERATION);
    fromGrid = those(stores, storage -> storage.chargeFrom() == Storage.Source.GRID);
    homeOnly = those(stores, storage -> storage.dischargeTo() == Storage.Sink.HOME);
  }

  private static Store[] those(List<Store> stores, Predicate<Storage> test) {
    return stores.stream().filter(store -> test.test(store.storage())).toArray(Store[]::new);
  }

  Bus bus() {
    return bus;
  }

  Output[] outputs() {
    return outputs;
  }

  Store[] stores() {
    return stores;
  }

  Store[] batteries() {
    return batteries;
  }

  Store[] fromGeneration() {
    return fromGeneration;
  }

  Store[] fromGrid() {
    return fromGrid;
  }

  Store[] homeOnly() {
    return homeOnly;
  }

  static double chargeKw(Store[] group) {
    return flowKw(group, 1);
  }

  static double dischargeKw(Store[] group) {
    return flowKw(group, -1);
  }

  private static double flowKw(Store[] group, int direction) {
    double kw = 0;
    for (Store store : group) {
      kw += Math.max(0, direction * store.port().kw());
    }
    return kw;
  }
}
