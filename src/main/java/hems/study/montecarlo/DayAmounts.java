package hems.study.montecarlo;

import hems.plan.Bill;
import hems.plan.Plan;
import hems.scenario.Device;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A day's bill by its parts, and its energies; or the sum or mean of those of several days. */
@SuppressWarnings(
    "EnumOrdinal") // one array for each of very many days is far cheaper than two maps
public final class DayAmounts {
  /** In kWh. */
  public enum Energy {
    IMPORT,
    EXPORT,
    /** The electricity of rooms, tanks and fridges. */
    THERMAL,
    BATTERY_CHARGE,
    BATTERY_DISCHARGE,
    VEHICLE_CHARGE,
    VEHICLE_DISCHARGE;

    /** The name in files. */
    public String column() {
      return name().toLowerCase(Locale.ROOT) + "_kwh";
    }
  }

  private static final Bill.Part[] PARTS = Bill.Part.values();
  private static final int SIZE = PARTS.length + Energy.values().length;
  static final DayAmounts NONE = new DayAmounts(new double[SIZE]);

  private final double[] values;

  private DayAmounts(double[] values) {
    this.values = values;
  }

  static DayAmounts of(Scenario day, Plan plan, Bill bill) {
    DayAmounts amounts = new DayAmounts(new double[SIZE]);
    bill.parts().forEach((part, amount) -> amounts.values[part.ordinal()] = amount);
    TimeGrid time = day.time();
    amounts.add(Energy.IMPORT, plan.importKw(), 1, time);
    amounts.add(Energy.EXPORT, plan.exportKw(), 1, time);
    for (Device device : day.devices()) {
      if (device instanceof Thermal) {
        amounts.add(Energy.THERMAL, plan.of(device).powerKw(), 1, time);
      } else if (device instanceof Storage store) {
        Series kw = plan.of(store).powerKw();
        amounts.add(store.isVehicle() ? Energy.VEHICLE_CHARGE : Energy.BATTERY_CHARGE, kw, 1, time);
        amounts.add(
            store.isVehicle() ? Energy.VEHICLE_DISCHARGE : Energy.BATTERY_DISCHARGE, kw, -1, time);
      }
    }
    return amounts;
  }

  /** Only what is positive counts, so a sign of −1 picks out a supply. */
  private void add(Energy energy, Series kw, int sign, TimeGrid time) {
    double kwh = 0;
    for (int slot = 0; slot < kw.size(); slot++) {
      double each = sign * kw.at(slot) * time.hours(slot);
      kwh += each > 0 ? each : 0;
    }
    values[PARTS.length + energy.ordinal()] += kwh;
  }

  public double cost(Bill.Part part) {
    return values[part.ordinal()];
  }

  public double kwh(Energy energy) {
    return values[PARTS.length + energy.ordinal()];
  }

  DayAmounts plus(DayAmounts other) {
    double[] sum = new double[SIZE];
    Arrays.setAll(sum, i -> values[i] + other.values[i]);
    return new DayAmounts(sum);
  }

  DayAmounts over(int days) {
    return new DayAmounts(Arrays.stream(values).map(sum -> sum / days).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DayAmounts amounts && Arrays.equals(values, amounts.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
