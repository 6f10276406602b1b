package hems.simulate;

import hems.plan.DeviceSchedule;
import hems.scenario.Storage;
import hems.scenario.TimeGrid;
import java.util.List;

/** A vehicle that charges at full power, from any source, until it has what it next needs. */
final class VehicleStepper implements Stepper {
  private static final double NOISE_KW = 1e-9;

  private final Storage storage;
  private final Store store;
  private final double[] targetKwh;

  VehicleStepper(Storage storage, Store store, TimeGrid time) {
    this.storage = storage;
    this.store = store;
    this.targetKwh = targets(time.slots());
  }

  /**
   * The level to charge to in each slot. Working back from the end, a departure also takes along
   * what the stops after it are too short to charge.
   */
  private double[] targets(int slots) {
    Storage.Levels levels = storage.levels();
    double[] departureKwh = departures(slots);
    double[] targets = new double[slots];
    double need = levels.finalKwh().orElse(0);
    double target = 0;
    for (int slot = slots - 1; slot >= 0; slot--) {
      need = Math.max(need, Math.max(levels.minKwh(), departureKwh[slot + 1]));
      need = Math.min(need, levels.maxKwh());
      if (slot == slots - 1 || store.isAway(slot + 1)) {
        target = need;
      }
      targets[slot] = target;
      need = store.levelBefore(slot, need, storage.charge().maxKw());
    }
    return targets;
  }

  /** The least level at each slot edge at which a trip begins. */
  private double[] departures(int slots) {
    double[] leastKwh = new double[slots + 1];
    for (Storage.Trip trip : storage.trips()) {
      int edge = trip.away().from();
      if (edge >= 0 && edge <= slots) {
        leastKwh[edge] =
            Math.max(trip.leaveWithKwh(), storage.levels().minKwh() + trip.energyKwh());
      }
    }
    return leastKwh;
  }

  @Override
  public List<Action> actions() {
    return List.of(new Action(Stage.CHARGE, this::charge), new Action(Stage.SETTLE, store::settle));
  }

  private void charge(int slot) {
    double missingKw = store.chargeToReachKw(targetKwh[slot]);
    if (!store.isAway(slot) && missingKw > NOISE_KW) {
      store.charge(Math.max(storage.charge().minKw(), leavingRoom(slot, missingKw)));
    }
  }

  /** Holds back where full power would leave a rest too small for the charger's least power. */
  private double leavingRoom(int slot, double missingKw) {
    Storage.Flow flow = storage.charge();
    int slotsAfter = (int) Math.ceil(missingKw / flow.maxKw() - NOISE_KW) - 1;
    boolean staysHome = slot + 1 < targetKwh.length && !store.isAway(slot + 1);
    double roomKw = store.chargeToReachKw(storage.levels().maxKwh());
    return staysHome ? Math.min(missingKw, roomKw - slotsAfter * flow.minKw()) : missingKw;
  }

  @Override
  public DeviceSchedule schedule() {
    return store.schedule();
  }
}
