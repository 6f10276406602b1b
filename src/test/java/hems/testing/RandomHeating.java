package hems.testing;

import hems.scenario.Boiler;
import hems.scenario.Chp;
import hems.scenario.Comfort;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.Firmness;
import hems.scenario.Flexible;
import hems.scenario.HeatLoad;
import hems.scenario.HeatStore;
import hems.scenario.Lighting;
import hems.scenario.Link;
import hems.scenario.Rating;
import hems.scenario.Scenario;
import hems.scenario.Switching;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Random thermal devices, plant, flexible loads and lamps. */
record RandomHeating(Dice dice) {
  /** Some of each, and the links between them. */
  Scenario addTo(Scenario house) {
    List<Device> devices = new ArrayList<>(house.devices());
    List<Link> links = new ArrayList<>(house.links());
    boolean circuit = dice.chance(0.4);
    Stream.of(room(circuit), tank(circuit), fridge(), flexible(), lighting())
        .filter(any -> dice.chance(0.55))
        .forEach(devices::add);
    if (circuit) {
      Series gas = steady(dice.between(0.03, 0.12));
      devices.add(
          new Boiler(
              "boiler",
              steady(dice.between(4, 12)),
              steady(0.9),
              Optional.of(gas),
              dice.sometimes(0.5, 0, 0.02)));
      Stream.of(
              heatPump(),
              chp(gas),
              store(),
              new HeatLoad("radiators", dice.curve(t -> dice.between(0, 2))))
          .filter(any -> dice.chance(0.6))
          .forEach(devices::add);
    }
    List<String> turns =
        devices.stream()
            .map(Device::name)
            .filter(List.of("tank", "pump", "washer")::contains)
            .toList();
    if (turns.size() > 1 && dice.chance(0.3)) {
      links.add(new Link.OneAtATime("turns", turns));
    }
    if (house.devices(Controllable.class).isEmpty() && dice.chance(0.4)) {
      links.add(new Link.DiscomfortPrice(dice.between(0.1, 3)));
    }
    return house.withDevices(devices).withLinks(links);
  }

  private Thermal room(boolean circuit) {
    double outdoorC = dice.between(-5, 28);
    List<Thermal.Mass> masses = new ArrayList<>();
    masses.add(new Thermal.Mass(dice.between(2, 6), 0, dice.curve(t -> dice.between(0, 0.4)), 21));
    for (int layer = 0; layer < 2 && dice.chance(0.35); layer++) {
      masses.add(new Thermal.Mass(layer == 0 ? 3 : 0.4, dice.between(0.5, 1.5), steady(0), 23));
    }
    List<Drive> drives =
        new ArrayList<>(
            List.of(drive("room.heating", heating(circuit), circuit ? 6 : 2, circuit ? 1 : 3, 21)));
    if (outdoorC > 18 || dice.chance(0.2)) {
      drives.add(drive("room.cooling", Drive.Kind.COOLING, 1, 3, 23));
    }
    Series ambientC = dice.curve(t -> outdoorC + dice.between(-3, 3));
    return thermal(
        "room",
        masses,
        dice.between(0.05, 0.15),
        ambientC,
        drives,
        Optional.empty(),
        dice.curve(t -> dice.whole(18, 20)),
        24);
  }

  private Thermal tank(boolean circuit) {
    Thermal.Mass water =
        new Thermal.Mass(0.3, 0, dice.curve(t -> -dice.sometimes(0.5, 0, 1.5)), 55);
    Optional<Series> solar =
        Optional.of(dice.curve(t -> dice.sometimes(0.5, 0, 3))).filter(any -> dice.chance(0.25));
    Drive heater = drive("tank.heating", heating(circuit && dice.chance(0.7)), 3, 1, 55);
    return thermal(
        "tank",
        List.of(water),
        dice.chance(0.5) ? 0.002 : 0,
        steady(20),
        List.of(heater),
        solar,
        steady(45),
        65);
  }

  private Thermal fridge() {
    Thermal.Mass food = new Thermal.Mass(0.05, 0, dice.curve(t -> dice.between(0.02, 0.06)), 5);
    Drive compressor = drive("fridge.cooling", Drive.Kind.COOLING, 0.1, 2, 5);
    return thermal(
        "fridge",
        List.of(food),
        dice.chance(0.5) ? 0.001 : 0,
        steady(20),
        List.of(compressor),
        Optional.empty(),
        steady(2),
        8);
  }

  private Thermal thermal(
      String name,
      List<Thermal.Mass> masses,
      double lossKwPerK,
      Series ambientC,
      List<Drive> drives,
      Optional<Series> solarKw,
      Series minC,
      double maxC) {
    double initialC = masses.get(0).initialC();
    boolean ends = dice.chance(0.6);
    boolean heats = drives.get(0).heats();
    Comfort comfort =
        new Comfort(
            minC,
            steady(maxC),
            dice.chance(0.25) ? Optional.of(steady(dice.between(0.01, 0.5))) : Optional.empty(),
            steady(initialC),
            dice.between(0, 2),
            ends && heats ? initialC : Double.NEGATIVE_INFINITY,
            ends && !heats ? initialC : Double.POSITIVE_INFINITY,
            Firmness.STATED,
            List.of());
    return new Thermal(
        name, masses, lossKwPerK, ambientC, drives, solarKw, comfort, name.equals("tank"));
  }

  private static Drive.Kind heating(boolean circuit) {
    return circuit ? Drive.Kind.CIRCUIT_HEATING : Drive.Kind.ELECTRIC_HEATING;
  }

  private Drive drive(String key, Drive.Kind kind, double kw, double cop, double setpointC) {
    Rating rating = kind == Drive.Kind.CIRCUIT_HEATING ? new Rating(0, kw) : rating(kw);
    Series cops =
        cop > 1 && dice.chance(0.4) ? dice.curve(t -> cop + dice.between(-0.5, 0.5)) : steady(cop);
    return new Drive("devices." + key, kind, rating, cops, switching(rating), steady(setpointC), 1);
  }

  private Rating rating(double kw) {
    return dice.chance(0.5) ? Rating.onOff(kw) : new Rating(dice.chance(0.3) ? kw / 4 : 0, kw);
  }

  /** The times are not all whole slots. */
  private Switching switching(Rating rating) {
    if (!rating.isSwitched() || dice.chance(0.5)) {
      return Switching.FREE;
    }
    long half = dice.time().slotSeconds() / 2;
    return new Switching(
        half * dice.whole(0, 4),
        half * dice.whole(0, 5),
        dice.chance(0.4) ? half * dice.whole(4, 9) : Switching.LONG,
        dice.chance(0.3) ? dice.whole(1, dice.slots() / 2) : Integer.MAX_VALUE,
        dice.sometimes(0.5, 0.01, 0.1),
        dice.chance(0.5)
            ? Switching.State.AT_REST
            : new Switching.State(dice.chance(0.5), half * dice.whole(0, 4)));
  }

  private Flexible flexible() {
    Rating rating = rating(dice.between(0.5, 2));
    Span window = dice.span(4);
    double kwh =
        rating.maxKw() * dice.time().slotHours() * window.length() * dice.between(0.25, 0.6);
    return new Flexible(
        "pump",
        rating,
        List.of(new Flexible.Need("devices.pump.runs.0.energy", window, kwh, false)),
        switching(rating));
  }

  private Lighting lighting() {
    OptionalInt steps = dice.chance(0.5) ? OptionalInt.empty() : OptionalInt.of(dice.whole(1, 4));
    Lighting.Zone zone =
        new Lighting.Zone(
            "devices.lights.zones.hall",
            0.2,
            400,
            steps,
            dice.curve(t -> 100 * dice.whole(0, 3)),
            dice.curve(t -> 50 * dice.whole(0, 6)));
    return new Lighting(
        "lights", List.of(zone), dice.between(0, 1), dice.curve(t -> dice.between(0, 1)));
  }

  private Boiler heatPump() {
    Series cop = dice.curve(t -> dice.between(2, 4));
    return new Boiler("heat-pump", cop.map(ratio -> 1.5 * ratio), cop, Optional.empty(), 0);
  }

  private Chp chp(Series gasPrice) {
    List<Chp.Point> curve = new ArrayList<>();
    for (int i = 1, points = dice.whole(1, 3); i <= points; i++) {
      double heatKw = 0.8 * i + dice.between(0, 0.3);
      curve.add(new Chp.Point(0.4 * i, heatKw, (0.4 * i + heatKw) / dice.between(0.7, 0.9)));
    }
    Switching rules = switching(Rating.onOff(1));
    double ramp =
        dice.chance(0.5)
            ? dice.between(0.2, 0.6) / dice.time().slotHours()
            : Double.POSITIVE_INFINITY;
    return new Chp(
        "chp",
        curve,
        ramp,
        rules,
        rules.initial().on() ? 0.4 : 0,
        gasPrice,
        dice.sometimes(0.5, 0, 0.02));
  }

  private HeatStore store() {
    return new HeatStore(
        "buffer",
        4,
        2,
        dice.chance(0.5) ? 2 : 0,
        Firmness.STATED,
        2,
        3,
        dice.between(0.9, 1),
        dice.sometimes(0.5, 0, 0.03),
        dice.sometimes(0.5, 0, 0.02));
  }

  private Series steady(double value) {
    return Series.constant(dice.slots(), value);
  }
}
