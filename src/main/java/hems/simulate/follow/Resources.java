package hems.simulate.follow;

import hems.scenario.Storage;
import hems.simulate.device.Store;
import hems.simulate.engine.Bus;
import java.util.List;
import java.util.function.Predicate;

/**
 * A house's generators and stores in the present slot, in the groups that its rules speak of. Its
 * batteries are those with a schedule.
 */
public record Resources(
    Bus bus,
    List<Output> outputs,
    List<Store> stores,
    List<Store> batteries,
    List<Store> fromGeneration,
    List<Store> fromGrid,
    List<Store> homeOnly,
    List<Store> byMeter) {
  public Resources(Bus bus, List<Output> outputs, List<Store> stores) {
    this(
        bus,
        outputs,
        stores,
        those(stores, storage -> !storage.isVehicle() && !storage.isAdaptive()),
        those(stores, storage -> storage.chargeFrom() == Storage.Source.GENERATION),
        those(stores, storage -> storage.chargeFrom() == Storage.Source.GRID),
        those(stores, storage -> storage.dischargeTo() == Storage.Sink.HOME),
        those(stores, Storage::hasMeterRules));
  }

  private static List<Store> those(List<Store> stores, Predicate<Storage> test) {
    return stores.stream().filter(store -> test.test(store.storage())).toList();
  }
}
