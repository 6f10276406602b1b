package hems.scenario;

import hems.numeric.Epsilon;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.List;

/**
 * A load that needs an amount of energy within each of its windows, and is off outside them.
 *
 * @param needs in time order and without overlap
 */
public record Flexible(String name, Rating rating, List<Need> needs, Switching switching)
    implements Device {
  public Flexible {
    needs = List.copyOf(needs);
  }

  /**
   * Energy that is due in one window. An on/off load runs the fewest whole slots that deliver it.
   *
   * @param key the dotted path of its amount in the file
   * @param timed whether the file gives the amount as a running time
   */
  public record Need(String key, Span window, double kwh, boolean timed) {}

  /** What the load takes to meet a need. */
  public double dueKwh(Need need, TimeGrid time) {
    double slotKwh = rating.maxKw() * time.slotHours();
    return rating.isOnOff() ? Math.ceil(need.kwh() / slotKwh - Epsilon.ZERO) * slotKwh : need.kwh();
  }

  /**
   * How much of a whole slot's energy counts towards {@link #dueKwh}. For an on/off load, a slot
   * that has begun counts in full if it spares a whole one, and otherwise not at all.
   */
  public double countedShare(Need need, int slot, TimeGrid time) {
    if (slot > 0 || !rating.isOnOff()) {
      return time.shareLeft(slot);
    }
    double slots = need.kwh() / (rating.maxKw() * time.slotHours()) - Epsilon.ZERO;
    return Math.ceil(slots) - Math.ceil(slots - time.shareLeft(slot));
  }

  @Override
  public Flexible map(SeriesMap change) {
    return this;
  }

  @Override
  public Family family() {
    return Family.FLEXIBLE;
  }
}
