package hems.input.device.thermal;

import hems.input.device.common.HeatMeasures;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.series.SeriesKind;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** A heat pump's coefficient of performance: a series, or a data sheet's points and the weather. */
public final class CopKeys {
  private static final Measure RATIO = HeatMeasures.COUNT.between(0.05, 50);

  private static final Key<Double> POINT_AT =
      Key.required("at", Measure.TEMPERATURE.kind(), "an outdoor temperature");
  private static final Key<Double> POINT_COP = Key.required("cop", RATIO.kind(), "the COP there");

  private static final Key<Series> COP =
      Key.withDefault("cop", SeriesKind.of(RATIO), "1", "the heat moved for each kWh taken");
  private static final Key<List<Section>> CURVE =
      Key.optional(
          "cop_curve",
          Form.of("COP point", POINT_AT, POINT_COP)
              .kind()
              .list()
              .where(points -> !points.isEmpty(), "at least one point"),
          "the COP by outdoor temperature: straight between the points, level beyond them");
  private static final Key<Series> OUTDOOR =
      Key.optional("outdoor_temperature", HeatMeasures.TEMPERATURES, "for `cop_curve`")
          .whenAbsent("its room's, if it is a room's own");

  public static final List<Key<?>> KEYS = List.of(COP, CURVE, OUTDOOR);

  private CopKeys() {}

  public static Series read(Section machine, Optional<Series> outdoorC) {
    machine.notWith(CURVE, COP);
    machine.onlyWith(CURVE, OUTDOOR);
    if (!machine.has(CURVE)) {
      return machine.get(COP);
    }
    TreeMap<Double, Double> points = new TreeMap<>();
    for (Section point : machine.get(CURVE)) {
      if (points.put(point.get(POINT_AT), point.get(POINT_COP)) != null) {
        point.at(POINT_AT).report("another point has this temperature too");
      }
    }
    Series weatherC =
        machine.find(OUTDOOR).or(() -> outdoorC).orElseGet(() -> machine.get(OUTDOOR));
    return weatherC.map(degrees -> at(points, degrees));
  }

  private static double at(NavigableMap<Double, Double> points, double degrees) {
    Map.Entry<Double, Double> below = points.floorEntry(degrees);
    Map.Entry<Double, Double> above = points.higherEntry(degrees);
    if (below == null || above == null) {
      return (below == null ? points.firstEntry() : below).getValue();
    }
    double share = (degrees - below.getKey()) / (above.getKey() - below.getKey());
    return below.getValue() + share * (above.getValue() - below.getValue());
  }
}
