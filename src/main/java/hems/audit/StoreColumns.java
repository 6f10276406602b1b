package hems.audit;

import hems.audit.finding.Subject;
import hems.plan.Column;
import hems.scenario.Link;
import hems.scenario.Series;
import hems.scenario.Storage;
import hems.scenario.TimeGrid;

/** A store's columns, with its trips laid out beside them. */
final class StoreColumns {
  private final Storage storage;
  private final TimeGrid time;
  private final Series powerKw;
  private final Series levelKwh;
  private final boolean hasInverter;
  private final boolean[] away;
  private final double[] tripKwh;

  StoreColumns(Storage storage, Subject subject) {
    this.storage = storage;
    time = subject.time();
    powerKw = subject.plan().of(storage).powerKw();
    levelKwh = subject.plan().of(storage).column(Column.LEVEL_KWH);
    hasInverter =
        subject.scenario().links(Link.Inverter.class).stream()
            .anyMatch(inverter -> inverter.devices().contains(storage.name()));
    away = new boolean[time.slots()];
    tripKwh = new double[time.slots()];
    for (Storage.Trip trip : storage.trips()) {
      int end = Math.min(trip.away().to(), time.slots());
      for (int slot = Math.max(0, trip.away().from()); slot < end; slot++) {
        away[slot] = true;
        tripKwh[slot] += trip.energyKwh() / trip.away().length();
      }
    }
  }

  Storage storage() {
    return storage;
  }

  TimeGrid time() {
    return time;
  }

  boolean hasInverter() {
    return hasInverter;
  }

  double kw(int slot) {
    return powerKw.at(slot);
  }

  /** The level at a slot's start; the edge after the last slot is the plan's end. */
  double levelAt(int edge) {
    return edge == 0 ? storage.levels().initialKwh() : levelKwh.at(edge - 1);
  }

  double levelAfter(int slot) {
    return levelKwh.at(slot);
  }

  boolean isAway(int slot) {
    return away[slot];
  }

  double tripKwh(int slot) {
    return tripKwh[slot];
  }
}
