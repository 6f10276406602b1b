package hems.input.reading;

import hems.scenario.time.Series;
import java.util.List;
import java.util.Map;

/**
 * What earlier plans had the appliances do. Slots are those of the plan that is being read, so the
 * past ones are negative.
 *
 * @param from the first slot that is known
 * @param sameEndSince the start of the first plan that ended when this one does; 0 if none did
 * @param powerKw of each device, from {@code from} up to what was planned for slot 0
 * @param modes of each appliance over the same slots, blank while it is off or paused
 * @param fills how full appliances are as the plan starts
 * @param statedAt by a run's dotted path, the slot at whose start its progress was measured
 */
public record Past(
    int from,
    int sameEndSince,
    Map<String, Series> powerKw,
    Map<String, List<String>> modes,
    Map<String, Double> fills,
    Map<String, Integer> statedAt) {
  public double kw(String device, int slot) {
    Series kw = powerKw.get(device);
    return kw == null || slot < from || slot - from >= kw.size() ? 0 : kw.at(slot - from);
  }

  public String mode(String device, int slot) {
    List<String> names = modes.getOrDefault(device, List.of());
    return slot < from || slot - from >= names.size() ? "" : names.get(slot - from);
  }

  /**
   * The slot at whose start a run's {@code done} or {@code under_way} was true. One in the file was
   * written for the first plan, unless its window has opened since.
   */
  public int whenStated(String run, int opens) {
    return statedAt.getOrDefault(run, opens <= from ? from : 0);
  }
}
