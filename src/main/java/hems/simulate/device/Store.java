package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.plan.DeviceSchedule;
import hems.scenario.Charging;
import hems.scenario.Storage;
import hems.scenario.StorePhysics;
import hems.scenario.Switching;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.simulate.engine.Bus;
import hems.simulate.engine.Switch;
import java.util.function.IntFunction;

/** The physics of a battery or a vehicle: it does as much of what it is asked as it can. */
public final class Store {

  private final Storage storage;
  private final Bus.Port port;
  private final IntFunction<Charging> bySlot;
  private final boolean[] away;
  private final double[] drainKwh;
  private final double[] powerKw;
  private final double[] levelsKwh;
  private final Switch charger;
  private Charging charging;
  private StorePhysics physics;
  private int now;
  private double levelKwh;
  private double plannedKwh;

  public Store(Storage storage, TimeGrid time, Bus.Port port) {
    this.storage = storage;
    this.port = port;
    bySlot = time.bySlot(hours -> new Charging(storage, storage.physics(hours), hours));
    charging = bySlot.apply(0);
    physics = charging.physics();
    charger = new Switch(storage.rules().charger().switching(), time);
    away = new boolean[time.slots()];
    drainKwh = new double[time.slots()];
    powerKw = new double[time.slots()];
    levelsKwh = new double[time.slots()];
    levelKwh = storage.levels().initialKwh();
    port.setExemptKw(storage.keepStepKw(0));
    for (Storage.Trip trip : storage.trips()) {
      for (int slot : trip.away().intersect(time.all()).slots().toArray()) {
        away[slot] = true;
        drainKwh[slot] = trip.energyKwh() / trip.away().length() * time.shareLeft(slot);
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

  /** Its level as the present slot begins. */
  public double levelKwh() {
    return levelKwh;
  }

  /** Whether its switching rules keep the charger on in this slot. */
  public boolean mustCharge() {
    return charger.mustRun();
  }

  /** Raises the charging power towards {@code wantedKw}. */
  public void charge(double wantedKw) {
    double kw =
        possibleCharge(
            Math.min(wantedKw, port.kw() + port.intakeRoomKw()), storage.highestAfter(now));
    if (kw > port.kw()) {
      port.set(kw);
    }
  }

  /** The same to at least {@code wantedKw}, where its charger has only higher steps. */
  public void chargeAtLeast(double wantedKw) {
    charge(charging.roundedUpKw(now, wantedKw));
  }

  /** Discharges up to {@code wantedKw} and down to {@code floorKwh}, unless it is charging. */
  public void discharge(double wantedKw, double floorKwh) {
    double kw = within(-Math.min(wantedKw, port.supplyRoomKw()), floorKwh, 0);
    if (kw < 0 && port.kw() == 0) {
      port.set(kw);
    }
  }

  /** Takes a planned power, as far as the level allows. A plan may widen the band to its level. */
  public void follow(int slot, double plannedKw, double plannedLevelKwh) {
    plannedKwh = plannedLevelKwh;
    if (plannedKw != 0 && !away[slot]) {
      double floorKwh = Math.max(0, Math.min(storage.lowestAfter(slot), plannedKwh));
      port.set(within(plannedKw, floorKwh, Math.max(storage.highestAfter(slot), plannedKwh)));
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
    double kw = within(wantedKw, storage.lowestAfter(now), storage.highestAfter(now));
    if ((kw - port.kw()) * byKw > 0) {
      port.set(kw);
    }
  }

  /** Lessens the flow by {@code byKw}, or stops it if that leaves less than its least power. */
  public void easeOff(double byKw) {
    double kw = port.kw();
    double leftKw = Math.abs(kw) - byKw;
    port.set(
        kw > 0
            ? possibleCharge(leftKw, Math.max(levelAfter(kw), storage.highestAfter(now)))
            : 0 - possibleDischarge(leftKw));
  }

  private double within(double kw, double floorKwh, double ceilingKwh) {
    return kw > 0
        ? possibleCharge(kw, ceilingKwh)
        : 0 - possibleDischarge(Math.min(-kw, -kwToReach(floorKwh)));
  }

  private double possibleCharge(double wantedKw, double fullKwh) {
    return charger.mayRun() ? charging.possibleKw(now, levelKwh, wantedKw, kwToReach(fullKwh)) : 0;
  }

  private double possibleDischarge(double wantedKw) {
    double kw = Math.min(wantedKw, storage.mostDischargeKw(now));
    return kw < Math.max(Epsilon.ZERO, storage.leastDischargeKw(now) - Epsilon.PLAN_NOISE) ? 0 : kw;
  }

  /** Ends the slot. A trip that empties the store goes without the rest of its energy. */
  public void settle(int slot) {
    double kw = port.kw();
    levelKwh = Math.max(0, physics.after(levelKwh, kw) - drainKwh[slot]);
    powerKw[slot] = kw;
    charger.settle(kw > Switching.ON_ABOVE_KW);
    now = slot + 1;
    charging = bySlot.apply(now);
    physics = charging.physics();
    port.setExemptKw(storage.keepStepKw(now));
    levelsKwh[slot] = levelKwh;
  }

  public DeviceSchedule schedule() {
    return DeviceSchedule.ofStore(storage.name(), Series.of(powerKw), Series.of(levelsKwh));
  }
}
