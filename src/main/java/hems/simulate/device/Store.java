package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.plan.DeviceSchedule;
import hems.scenario.Storage;
import hems.scenario.StorePhysics;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.simulate.engine.Bus;

/** The physics of a battery or a vehicle: it does as much of what it is asked as it can. */
public final class Store {

  private final Storage storage;
  private final Bus.Port port;
  private final StorePhysics physics;
  private final boolean[] away;
  private final double[] drainKwh;
  private final double[] powerKw;
  private final double[] levelsKwh;
  private double levelKwh;
  private double plannedKwh;

  public Store(Storage storage, TimeGrid time, Bus.Port port) {
    this.storage = storage;
    this.port = port;
    physics = storage.physics(time.slotHours());
    away = new boolean[time.slots()];
    drainKwh = new double[time.slots()];
    powerKw = new double[time.slots()];
    levelsKwh = new double[time.slots()];
    levelKwh = storage.levels().initialKwh();
    for (Storage.Trip trip : storage.trips()) {
      for (int slot : trip.away().intersect(time.all()).slots().toArray()) {
        away[slot] = true;
        drainKwh[slot] = trip.energyKwh() / trip.away().length();
      }
    }
  }

  public Storage storage() {
    return storage;
  }

  public Bus.Port port() {
    return port;
  }

  public boolean isAway(int slot) {
    return away[slot];
  }

  /** The power that ends the present slot at a level; negative if it is above that. */
  public double kwToReach(double targetKwh) {
    return physics.kwToReach(levelKwh, targetKwh);
  }

  /** Where a power would end the present slot, whatever its limits. */
  public double levelAfter(double kw) {
    return physics.after(levelKwh, kw);
  }

  /** Raises the charging power towards {@code wantedKw}. */
  public void charge(double wantedKw) {
    double roomKw = Math.min(kwToReach(storage.levels().maxKwh()), port.kw() + port.intakeRoomKw());
    double kw = possible(storage.charge(), Math.min(wantedKw, roomKw));
    if (kw > port.kw()) {
      port.set(kw);
    }
  }

  /** Discharges up to {@code wantedKw}, unless the store is charging. */
  public void discharge(double wantedKw) {
    double roomKw = Math.min(-kwToReach(storage.levels().minKwh()), port.supplyRoomKw());
    double kw = possible(storage.discharge(), Math.min(wantedKw, roomKw));
    if (kw > 0 && port.kw() == 0) {
      port.set(-kw);
    }
  }

  /** Takes a planned power, as far as the level allows. A plan may widen the band to its level. */
  public void follow(int slot, double plannedKw, double plannedLevelKwh) {
    plannedKwh = plannedLevelKwh;
    if (plannedKw != 0 && !away[slot]) {
      Storage.Levels levels = storage.levels();
      double floorKwh = Math.max(0, Math.min(levels.minKwh(), plannedKwh));
      port.set(within(plannedKw, floorKwh, Math.max(levels.maxKwh(), plannedKwh)));
    }
  }

  /** The change of power that would end the slot at the planned level. */
  public double towardsPlanKw() {
    return kwToReach(plannedKwh) - port.kw();
  }

  /** Changes the power by up to {@code byKw}, also through zero, within the band and inverters. */
  public void shift(double byKw) {
    double roomKw = Math.max(0, byKw > 0 ? port.intakeRoomKw() : port.supplyRoomKw());
    double wantedKw = port.kw() + Math.copySign(Math.min(Math.abs(byKw), roomKw), byKw);
    double kw = within(wantedKw, storage.levels().minKwh(), storage.levels().maxKwh());
    if ((kw - port.kw()) * byKw > 0) {
      port.set(kw);
    }
  }

  /** Lessens the flow by {@code byKw}, or stops it if that leaves less than its least power. */
  public void easeOff(double byKw) {
    double kw = port.kw();
    double leftKw = possible(kw > 0 ? storage.charge() : storage.discharge(), Math.abs(kw) - byKw);
    port.set(leftKw == 0 ? 0 : Math.copySign(leftKw, kw));
  }

  private double within(double kw, double floorKwh, double ceilingKwh) {
    return kw > 0
        ? possible(storage.charge(), Math.min(kw, kwToReach(ceilingKwh)))
        : 0 - possible(storage.discharge(), Math.min(-kw, -kwToReach(floorKwh)));
  }

  private static double possible(Storage.Flow flow, double wantedKw) {
    double kw = Math.min(wantedKw, flow.maxKw());
    return kw < Math.max(Epsilon.ZERO, flow.minKw() - Epsilon.PLAN_NOISE) ? 0 : kw;
  }

  /** Ends the slot. A trip that empties the store goes without the rest of its energy. */
  public void settle(int slot) {
    double kw = port.kw();
    levelKwh = Math.max(0, physics.after(levelKwh, kw) - drainKwh[slot]);
    powerKw[slot] = kw;
    levelsKwh[slot] = levelKwh;
  }

  public DeviceSchedule schedule() {
    return DeviceSchedule.ofStore(storage.name(), Series.of(powerKw), Series.of(levelsKwh));
  }
}
