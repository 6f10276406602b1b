package hems.input.device.appliance;

import hems.input.device.common.DeviceType;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.series.SeriesKind;
import hems.input.tariff.GridKeys;
import hems.input.unit.Dimension;
import hems.numeric.Epsilon;
import hems.scenario.Device;
import hems.scenario.Lighting;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Lamps that make up what daylight lacks, zone by zone. */
public final class LightingKeys {
  private static final Measure LIGHT =
      Measure.of(Dimension.ILLUMINANCE, "illuminance", "300 lx", Shape.Bare.ANY);

  private static final Key<Double> POWER =
      Key.required("power", Measure.POWER.kind(), "of all its lamps at full");
  private static final Key<Double> FULL_LIGHT =
      Key.optional("light", LIGHT.positive(), "what they then give")
          .whenAbsent("the most that is ever wanted");
  private static final Key<Series> REQUIRED =
      Key.required("required", SeriesKind.of(LIGHT), "the least light; 0 while nobody is there");
  private static final Key<Series> DAYLIGHT =
      Key.withDefault("daylight", SeriesKind.of(LIGHT), "0", "the daylight that reaches it");
  private static final Key<Boolean> DIMMED =
      Key.withDefault("dimmed", Kinds.FLAG, "false", "the lamps give just what is lacking");
  private static final Key<Integer> SWITCHES =
      Key.withDefault(
          "switches",
          Kinds.COUNT.where(count -> count >= 1 && count <= 1000, "from 1 to 1000"),
          "1",
          "without a dimmer, the equal groups that are switched one by one");

  private static final Key<Map<String, Section>> ZONES =
      Key.required(
          "zones",
          Form.of("lighting zone", POWER, REQUIRED, DAYLIGHT, FULL_LIGHT, DIMMED, SWITCHES)
              .kind()
              .named(),
          "the places that are lit");
  private static final Key<Double> EXTRA =
      Key.withDefault(
          "extra_light",
          Kinds.NUMBER.where(share -> share >= 0, "0% or more"),
          "0%",
          "how much more than `required` people like; full control gives it up as the price rises");
  private static final Key<Double> CHEAP =
      Key.optional("cheap_price", Measure.PRICE.kind(), "up to this buy price they get all of it")
          .whenAbsent("the plan's lowest");
  private static final Key<Double> DEAR =
      Key.optional("dear_price", Measure.PRICE.kind(), "from this price on they get none")
          .whenAbsent("the plan's highest");

  public static final DeviceType TYPE =
      DeviceType.of("lighting", LightingKeys::build, ZONES, EXTRA, CHEAP, DEAR);

  private LightingKeys() {}

  private static Device build(Section lighting) {
    lighting.onlyWith(EXTRA, CHEAP, DEAR);
    double extra = lighting.get(EXTRA);
    List<Lighting.Zone> zones =
        lighting.context().all(lighting.get(ZONES).values(), zone -> zone(zone, extra));
    return new Lighting(lighting.self().name(), zones, extra, cheapness(lighting));
  }

  private static Lighting.Zone zone(Section zone, double extra) {
    Series required = zone.get(REQUIRED);
    Series daylight = zone.get(DAYLIGHT);
    if (zone.get(DIMMED) && zone.has(SWITCHES)) {
      throw zone.at(SWITCHES).error("dimmed lamps need no switches; remove this");
    }
    double full =
        zone.find(FULL_LIGHT).orElse(required.max() > 0 ? required.max() * (1 + extra) : 1);
    if (IntStream.range(0, required.size())
        .anyMatch(t -> required.at(t) > daylight.at(t) + full + Epsilon.ZERO)) {
      zone.at(FULL_LIGHT)
          .warn(
              "at times this and the daylight fall short of `required`; the lamps are then at full");
    }
    OptionalInt steps = zone.get(DIMMED) ? OptionalInt.empty() : OptionalInt.of(zone.get(SWITCHES));
    return new Lighting.Zone(zone.self().path(), zone.get(POWER), full, steps, required, daylight);
  }

  private static Series cheapness(Section lighting) {
    Series buy = GridKeys.buyPrice(lighting);
    double cheap = lighting.find(CHEAP).orElse(buy.stream().min().orElseThrow());
    double dear = lighting.find(DEAR).orElse(buy.max());
    if (lighting.has(CHEAP) && lighting.has(DEAR) && dear < cheap) {
      throw lighting.at(DEAR).error("this is below `cheap_price`");
    }
    return buy.map(
        price -> price <= cheap ? 1 : price >= dear ? 0 : (dear - price) / (dear - cheap));
  }
}
