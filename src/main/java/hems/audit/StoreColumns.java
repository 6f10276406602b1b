package hems.audit;

import hems.audit.finding.Subject;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;

/**
 * A store's columns, with its trips laid out beside them.
 *
 * @param drainKwh what driving takes in each whole slot; NaN at home
 */
record StoreColumns(
    Storage storage, TimeGrid time, Series powerKw, Series levelKwh, Series drainKwh) {
  static StoreColumns of(Storage storage, Subject subject) {
    double[] drainKwh = Series.constant(subject.time().slots(), Double.NaN).toArray();
    for (Storage.Trip trip : storage.trips()) {
      Span away = trip.away().intersect(subject.time().all());
      away.slots().forEach(slot -> drainKwh[slot] = trip.energyKwh() / trip.away().length());
    }
    DeviceSchedule columns = subject.plan().of(storage);
    return new StoreColumns(
        storage,
        subject.time(),
        columns.powerKw(),
        columns.column(Column.LEVEL_KWH),
        Series.of(drainKwh));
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

  String verb(int slot) {
    return kw(slot) < 0 ? "discharges " : "charges ";
  }

  boolean isAway(int slot) {
    return !Double.isNaN(drainKwh.at(slot));
  }

  double tripKwh(int slot) {
    return isAway(slot) ? drainKwh.at(slot) * time.shareLeft(slot) : 0;
  }
}
