package hems.input.device.thermal;

import hems.input.device.common.HeatMeasures;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.series.SeriesKind;
import hems.input.unit.Dimension;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How a building loses, stores and gains heat. */
final class BuildingKeys {
  /** Round figures for the heat that a building stores, in kWh/K for each m² of floor. */
  private enum Construction {
    LIGHT(0.03),
    MEDIUM(0.045),
    HEAVY(0.07);

    private final double kwhPerKSquareMetre;

    Construction(double kwhPerKSquareMetre) {
      this.kwhPerKSquareMetre = kwhPerKSquareMetre;
    }
  }

  private static final double AIR_KWH_PER_LITRE_K = 0.34e-6;

  private static final Key<Double> AREA = Key.required("area", Measure.AREA.kind(), "its size");
  private static final Key<Double> U_VALUE =
      Key.required(
          "u_value",
          Measure.of(Dimension.TRANSMITTANCE, "U-value", "0.3 W/m2K", Shape.Bare.ANY).kind(),
          "the heat through it");

  private static final Key<Double> LAYER_CAPACITY =
      Key.required(
          "heat_capacity",
          HeatMeasures.HEAT_CAPACITY.positive(),
          "the heat that warms it by a degree");
  private static final Key<Double> LAYER_CONDUCTANCE =
      Key.required(
          "conductance",
          HeatMeasures.CONDUCTANCE.positive(),
          "from the floor to the room, or from the water to the floor");
  private static final Key<Double> LAYER_INITIAL =
      Key.optional("initial_temperature", Measure.TEMPERATURE.kind(), "when the plan starts")
          .whenAbsent("what holds the room steady");
  private static final Key<Double> SOLAR_SHARE =
      Key.withDefault(
          "solar_share", Measure.SHARE.kind(), "0%", "of the sunshine that lands on it");

  private static final Key<Double> HEAT_LOSS =
      Key.optional(
          "heat_loss",
          HeatMeasures.CONDUCTANCE.kind(),
          "to the outside, besides that of `surfaces` and `air_changes`");
  private static final Key<Map<String, Section>> SURFACES =
      Key.optional(
          "surfaces",
          Form.of("surface", AREA, U_VALUE).kind().named(),
          "walls, roof, floor and windows");
  private static final Key<Double> VOLUME =
      Key.optional(
          "volume", HeatMeasures.VOLUME.between(0, 1e9).kind(), "of its air, such as 300 m3");
  private static final Key<Double> AIR_CHANGES =
      Key.withDefault(
          "air_changes",
          HeatMeasures.COUNT.kind(),
          "0.5",
          "how often that air is replaced in an hour");
  private static final Key<Double> HEAT_CAPACITY =
      Key.optional(
          "heat_capacity",
          HeatMeasures.HEAT_CAPACITY.positive(),
          "the heat that warms it by a degree");
  private static final Key<Double> FLOOR_AREA =
      Key.optional(
          "floor_area", Measure.AREA.positive(), "gives the heat capacity, with `construction`");
  private static final Key<Construction> CONSTRUCTION =
      Key.withDefault(
          "construction",
          Kinds.choice(Construction.values()),
          "medium",
          "30, 45 or 70 Wh/K for each m² of floor");
  private static final Key<Series> GAINS =
      Key.optional(
          "gains", SeriesKind.of(Measure.POWER.signed()), "heat from appliances and the like");
  private static final Key<Series> OCCUPANTS =
      Key.optional("occupants", SeriesKind.of(HeatMeasures.COUNT), "the people at home");
  private static final Key<Double> OCCUPANT_GAIN =
      Key.withDefault("occupant_gain", Measure.POWER.kind(), "80 W", "the heat of each");
  private static final Key<Section> FLOOR =
      Key.optional(
          "floor",
          Form.of("heated floor", LAYER_CAPACITY, LAYER_CONDUCTANCE, LAYER_INITIAL, SOLAR_SHARE)
              .kind(),
          "a slab through which the heating reaches the room");
  private static final Key<Section> WATER =
      Key.optional(
          "water",
          Form.of("water circuit", LAYER_CAPACITY, LAYER_CONDUCTANCE, LAYER_INITIAL).kind(),
          "the water through which it reaches the floor");

  static final List<Key<?>> KEYS =
      List.of(
          HEAT_LOSS,
          SURFACES,
          VOLUME,
          AIR_CHANGES,
          HEAT_CAPACITY,
          FLOOR_AREA,
          CONSTRUCTION,
          GAINS,
          OCCUPANTS,
          OCCUPANT_GAIN,
          SunshineKeys.IRRADIANCE,
          SunshineKeys.AREA,
          FLOOR,
          WATER);

  private BuildingKeys() {}

  static Body read(Section room, Series outdoorC) {
    room.onlyWith(VOLUME, AIR_CHANGES);
    room.onlyWith(FLOOR_AREA, CONSTRUCTION);
    room.onlyWith(OCCUPANTS, OCCUPANT_GAIN);
    room.onlyWith(FLOOR, WATER);
    Series sunKw = SunshineKeys.read(room).orElseGet(() -> HeatMeasures.steady(room, 0));
    double onFloor = room.find(FLOOR).map(floor -> floor.get(SOLAR_SHARE)).orElse(0.0);
    Series otherKw = HeatMeasures.orZero(room, GAINS);
    Series people = HeatMeasures.orZero(room, OCCUPANTS);
    double eachKw = room.get(OCCUPANT_GAIN);
    Series gainKw =
        Series.of(
            sunKw.size(),
            t ->
                DoubleStream.of(otherKw.at(t), people.at(t) * eachKw, sunKw.at(t) * (1 - onFloor))
                    .sum());
    Body air = Body.single(room, capacity(room), gainKw, loss(room), outdoorC);
    List<Thermal.Mass> masses = new ArrayList<>(air.masses());
    double upwardKw = air.lossKwPerK() * (masses.get(0).initialC() - outdoorC.at(0));
    Series floorKw = sunKw.map(kw -> kw * onFloor);
    for (Section layer : Stream.of(FLOOR, WATER).flatMap(key -> room.find(key).stream()).toList()) {
      Thermal.Mass above = masses.get(masses.size() - 1);
      upwardKw = Math.max(0, upwardKw - above.gainKw().at(0));
      double coupling = layer.get(LAYER_CONDUCTANCE);
      masses.add(
          new Thermal.Mass(
              layer.get(LAYER_CAPACITY),
              coupling,
              masses.size() == 1 ? floorKw : HeatMeasures.steady(room, 0),
              layer.find(LAYER_INITIAL).orElse(above.initialC() + upwardKw / coupling)));
    }
    return new Body(masses, air.lossKwPerK(), outdoorC);
  }

  private static double capacity(Section room) {
    return room.oneOf(HEAT_CAPACITY, FLOOR_AREA).equals(HEAT_CAPACITY)
        ? room.get(HEAT_CAPACITY)
        : room.get(FLOOR_AREA) * room.get(CONSTRUCTION).kwhPerKSquareMetre;
  }

  private static double loss(Section room) {
    if (room.find(HEAT_LOSS).isEmpty() && room.find(SURFACES).isEmpty()) {
      throw room.self().missing("this needs `heat_loss` or `surfaces`");
    }
    double surfacesWPerK =
        room.find(SURFACES).orElse(Map.of()).values().stream()
            .mapToDouble(surface -> surface.get(AREA) * surface.get(U_VALUE))
            .sum();
    double airKwPerK = room.find(VOLUME).orElse(0.0) * room.get(AIR_CHANGES) * AIR_KWH_PER_LITRE_K;
    return room.find(HEAT_LOSS).orElse(0.0) + surfacesWPerK / 1000 + airKwPerK;
  }
}
