package hems.simulate.rule;

import hems.numeric.Epsilon;
import hems.plan.DeviceSchedule;
import hems.scenario.NeededLevels;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.simulate.device.Store;
import hems.simulate.engine.Bus;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A vehicle that charges at full power, from any source, until it has what it next needs. With a
 * timer, it waits for that. A surplus charger takes only what the house would export.
 */
public final class VehicleStepper implements Stepper {

  private final Storage storage;
  private final Store store;
  private final Bus bus;
  private final TimeGrid time;
  private final double[] targetKwh;

  public VehicleStepper(Storage storage, Store store, Bus bus, TimeGrid time) {
    this.storage = storage;
    this.store = store;
    this.bus = bus;
    this.time = time;
    this.targetKwh = targets();
  }

  /** The level to charge to in each slot: what is needed when this stop ends. */
  private double[] targets() {
    Series neededKwh = NeededLevels.of(awayWhileTheTimerIsOff(), time);
    double[] targets = new double[time.slots()];
    for (int slot = targets.length - 1; slot >= 0; slot--) {
      boolean stopEnds = slot == targets.length - 1 || store.isAway(slot + 1);
      targets[slot] =
          Math.max(
              neededKwh.at(slot + 1),
              stopEnds ? 0 : Math.min(targets[slot + 1], storage.highestAfter(slot)));
    }
    return targets;
  }

  @Override
  public List<Action> actions() {
    Action settle = new Action(Stage.SETTLE, store::settle);
    return storage.chargeFrom() == Storage.Source.SURPLUS
        ? List.of(
            new Action(Stage.CHARGE, this::keepCharging),
            new Action(Stage.DIVERT, this::divert),
            settle)
        : List.of(new Action(Stage.CHARGE, this::charge), settle);
  }

  private void keepCharging(int slot) {
    if (!store.isAway(slot) && storage.keepKw(slot) > 0) {
      store.chargeAtLeast(storage.keepKw(slot));
    }
  }

  /** The next surplus may be long in coming, so it takes all that it has room for. */
  private void divert(int slot) {
    if (!store.isAway(slot) && storage.timerAllows(slot)) {
      store.charge(store.port().kw() + store.port().changeFor(-bus.netKw()));
    }
  }

  private void charge(int slot) {
    double missingKw = store.kwToReach(targetKwh[slot]);
    if (!store.isAway(slot)) {
      double wantedKw =
          missingKw > Epsilon.ZERO && storage.timerAllows(slot)
              ? Math.max(storage.charge().minKw(), leavingRoom(slot, missingKw))
              : 0;
      wantedKw =
          Math.max(
              wantedKw, Math.max(storage.keepKw(slot), store.mustCharge() ? Epsilon.MATERIAL : 0));
      if (wantedKw > 0) {
        store.chargeAtLeast(wantedKw);
      }
    }
  }

  /** Holds back where full power would leave a rest too small for the charger's least power. */
  private double leavingRoom(int slot, double missingKw) {
    Storage.Flow flow = storage.charge();
    double share = time.shareLeft(slot);
    int slotsAfter = (int) Math.ceil((missingKw / flow.maxKw() - 1) * share - Epsilon.ZERO);
    boolean staysHome =
        slot + 1 < targetKwh.length && !store.isAway(slot + 1) && storage.timerAllows(slot + 1);
    double roomKw = store.kwToReach(storage.highestAfter(slot));
    return staysHome ? Math.min(missingKw, roomKw - slotsAfter * flow.minKw() / share) : missingKw;
  }

  @Override
  public DeviceSchedule schedule() {
    return store.schedule();
  }

  /** A stop in which it cannot charge must be provided for like a trip. */
  private Storage awayWhileTheTimerIsOff() {
    Stream<Storage.Trip> waits =
        time.all().stretches(slot -> !storage.timerAllows(slot) && !store.isAway(slot)).stream()
            .map(span -> new Storage.Trip(storage.key(), span, 0, 0));
    return storage.with(
        storage.levels(),
        Stream.concat(storage.trips().stream(), waits)
            .sorted(Comparator.comparingInt(trip -> trip.away().from()))
            .toList());
  }
}
