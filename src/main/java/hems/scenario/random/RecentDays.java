package hems.scenario.random;

import hems.scenario.Outlook;
import hems.scenario.time.Series;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The last days of a series, each as a way in which its future may go.
 *
 * @param values NaN where nothing is known
 * @param now the first slot that is not known; those from 0 on may be
 */
public record RecentDays(IntToDoubleFunction values, int now, int slotsADay) {
  /** The first slots of the whole days that are known, the latest first. */
  public int[] starts() {
    return IntStream.rangeClosed(1, Outlook.DAYS_OF_HISTORY)
        .map(back -> now - back * slotsADay)
        .filter(this::isKnownFrom)
        .toArray();
  }

  /** For each day, so many slots from its start on. After the latest day comes the oldest. */
  public List<Series> ahead(int slots) {
    int[] starts = starts();
    return IntStream.range(0, starts.length)
        .mapToObj(
            day ->
                Series.of(
                    slots,
                    slot ->
                        values.applyAsDouble(
                            starts[Math.floorMod(day - slot / slotsADay, starts.length)]
                                + slot % slotsADay)))
        .toList();
  }

  private boolean isKnownFrom(int start) {
    for (int slot = start; slot < start + slotsADay; slot++) {
      if (slot < 0 || Double.isNaN(values.applyAsDouble(slot))) {
        return false;
      }
    }
    return true;
  }
}
