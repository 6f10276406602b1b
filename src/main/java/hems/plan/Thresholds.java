package hems.plan;

import hems.scenario.time.Series;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The four levels between which an adaptive battery follows the meter in one slot. The first is the
 * lowest and the last the highest; the two between may lie in either order.
 */
public record Thresholds(double buyToKwh, double reserveKwh, double storeToKwh, double sellToKwh) {
  private static final List<Column> COLUMNS =
      List.of(Column.BUY_TO_KWH, Column.RESERVE_KWH, Column.STORE_TO_KWH, Column.SELL_TO_KWH);

  /** It stores every surplus and covers every deficit, and never trades. */
  public static Thresholds selfUse(double minKwh, double maxKwh) {
    return new Thresholds(minKwh, minKwh, maxKwh, maxKwh);
  }

  public static boolean areIn(DeviceSchedule schedule) {
    return schedule.columns().containsKey(Column.BUY_TO_KWH);
  }

  public static Thresholds in(DeviceSchedule schedule, int slot) {
    return new Thresholds(
        schedule.column(Column.BUY_TO_KWH).at(slot),
        schedule.column(Column.RESERVE_KWH).at(slot),
        schedule.column(Column.STORE_TO_KWH).at(slot),
        schedule.column(Column.SELL_TO_KWH).at(slot));
  }

  /** A battery's schedule with the thresholds of each slot as its last columns. */
  public static DeviceSchedule addTo(DeviceSchedule schedule, List<Thresholds> bySlot) {
    List<ToDoubleFunction<Thresholds>> levels =
        List.of(
            Thresholds::buyToKwh,
            Thresholds::reserveKwh,
            Thresholds::storeToKwh,
            Thresholds::sellToKwh);
    Map<Column, Series> columns = new EnumMap<>(schedule.columns());
    for (int i = 0; i < COLUMNS.size(); i++) {
      ToDoubleFunction<Thresholds> level = levels.get(i);
      columns.put(
          COLUMNS.get(i), Series.of(bySlot.size(), slot -> level.applyAsDouble(bySlot.get(slot))));
    }
    return new DeviceSchedule(schedule.device(), schedule.powerKw(), columns, schedule.modes());
  }

  /**
   * The level that the battery aims to end the slot at.
   *
   * @param restingKwh where it would end without any power
   * @param balancingKwh where it would end if it brought the meter to 0
   */
  public double targetKwh(double restingKwh, double balancingKwh) {
    double floor = Math.min(Math.max(restingKwh, buyToKwh), reserveKwh);
    double ceiling = Math.min(Math.max(restingKwh, storeToKwh), sellToKwh);
    return Math.max(floor, Math.min(ceiling, balancingKwh));
  }
}
