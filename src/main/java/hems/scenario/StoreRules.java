package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What real equipment adds to a plain store.
 *
 * @param varying those of its limits that vary in time
 * @param neverFeeds the devices that its discharge may not serve
 * @param runningLossKw taken from its level in each slot in which it charges or discharges
 * @param eased set where a day is impossible without the allowances that every store has: to stop
 *     charging part-way through the slot that fills it, to leak below its floor while it rests, and
 *     to end below a final level that nobody asked for. They cost binaries, so they are tried last.
 */
public record StoreRules(
    Map<Bound, Series> varying,
    Charger charger,
    List<Reach> reach,
    List<String> neverFeeds,
    double runningLossKw,
    boolean eased) {
  public static final StoreRules NONE =
      new StoreRules(Map.of(), Charger.PLAIN, List.of(), List.of(), 0, false);

  public StoreRules {
    varying = Map.copyOf(varying);
    reach = List.copyOf(reach);
    neverFeeds = List.copyOf(neverFeeds);
  }

  /** A limit that may vary in time, named as its key is. */
  public enum Bound {
    MIN_LEVEL,
    MAX_LEVEL,
    CHARGE_POWER,
    DISCHARGE_POWER
  }

  /**
   * Which charging powers exist, and when.
   *
   * @param curve by rising level
   * @param steps by rising power and apart from each other; none if any power in its rating will do
   * @param keepKw the least power whenever it is plugged in and not full
   */
  public record Charger(List<Taper> curve, List<Rating> steps, double keepKw, Switching switching) {
    public static final Charger PLAIN = new Charger(List.of(), List.of(), 0, Switching.FREE);

    public Charger {
      curve = List.copyOf(curve);
      steps = List.copyOf(steps);
    }
  }

  /** The most charging power above a level. */
  public record Taper(double aboveKwh, double kw) {}

  public StoreRules with(List<Reach> otherReach, Switching switching) {
    return new StoreRules(
        varying,
        new Charger(charger.curve, charger.steps, charger.keepKw, switching),
        otherReach,
        neverFeeds,
        runningLossKw,
        eased);
  }

  public StoreRules withAllowances() {
    return new StoreRules(varying, charger, reach, neverFeeds, runningLossKw, true);
  }

  StoreRules map(String key, SeriesMap change) {
    Map<Bound, Series> changed = new EnumMap<>(Bound.class);
    varying.forEach(
        (bound, values) ->
            changed.put(
                bound,
                change.apply(
                    key + "." + bound.name().toLowerCase(Locale.ROOT),
                    SeriesMap.Nature.SETTING,
                    values)));
    return new StoreRules(changed, charger, reach, neverFeeds, runningLossKw, eased);
  }

  /** A limit in one slot; {@code steady} if it does not vary. The last slot's goes on. */
  public double in(int slot, Bound bound, double steady) {
    Series values = varying.isEmpty() ? null : varying.get(bound);
    return values == null ? steady : values.at(Math.min(slot, values.size() - 1));
  }
}
