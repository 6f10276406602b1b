package hems.scenario;

import hems.numeric.Epsilon;
import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import java.util.List;
import java.util.OptionalInt;

/**
 * Lamps that make up what daylight lacks. People like {@code extra} more light than they need;
 * under full control they get less of that as the price rises.
 *
 * @param cheapness from 0, where the price allows no extra light, to 1
 */
public record Lighting(String name, List<Zone> zones, double extra, Series cheapness)
    implements Device {
  public Lighting {
    zones = List.copyOf(zones);
  }

  /**
   * A place with its own lamps.
   *
   * @param fullKw with every lamp at full, which gives {@code fullLux}
   * @param steps the number of equal groups that are switched one by one; empty with a dimmer
   */
  public record Zone(
      String key,
      double fullKw,
      double fullLux,
      OptionalInt steps,
      Series requiredLux,
      Series daylightLux) {

    private Zone map(SeriesMap change) {
      return new Zone(
          key,
          fullKw,
          fullLux,
          steps,
          change.apply(key + ".required", SeriesMap.Nature.SETTING, requiredLux),
          change.apply(key + ".daylight", SeriesMap.Nature.MEASURED, daylightLux));
    }

    private double kw(int slot, double factor) {
      double lackingLux = factor * requiredLux.at(slot) - daylightLux.at(slot);
      double share = Math.max(0, Math.min(1, lackingLux / fullLux));
      return steps.isEmpty()
          ? fullKw * share
          : fullKw
              * Math.max(0, Math.ceil(share * steps.getAsInt() - Epsilon.ZERO))
              / steps.getAsInt();
    }
  }

  public Series powerKw(boolean followsPrice) {
    return Series.of(
        cheapness.size(),
        slot -> {
          double factor = 1 + extra * (followsPrice ? cheapness.at(slot) : 1);
          return zones.stream().mapToDouble(zone -> zone.kw(slot, factor)).sum();
        });
  }

  @Override
  public Lighting map(SeriesMap change) {
    List<Zone> changed = zones.stream().map(zone -> zone.map(change)).toList();
    return new Lighting(
        name,
        changed,
        extra,
        change.apply(key() + ".extra_light", SeriesMap.Nature.PRICE, cheapness));
  }

  @Override
  public Family family() {
    return Family.LIGHTING;
  }
}
