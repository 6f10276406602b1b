package hems.benchmark;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Seeded, made-up but ordinary houses: heat pump, tank, solar panels, battery and car. */
public final class OrdinaryHouses {
  private static final String DISHWASHER =
      "dishwasher: {type: controllable, runs: [{window: 08:00-23:00}], modes: {m: {phases:"
          + " [{power: 2 kW, for: 15 min}, {power: 0.1 kW, for: 75 min}, {power: 1.8 kW, for: 15 min}]}}}";

  private final SplittableRandom random;
  private final StringBuilder yaml = new StringBuilder();

  private OrdinaryHouses(long seed) {
    random = new SplittableRandom(seed);
  }

  public static String house(long seed) {
    OrdinaryHouses house = new OrdinaryHouses(seed);
    house.grid("0.08");
    house.maybe(0.85, "roof: {type: solar, power: {unit: kW, values: %s}}", house.sun());
    house.maybe(
        0.75,
        "home: {type: room, heat_loss: %s kW/K, heat_capacity: %s kWh/K, outdoor_temperature: {unit: °C, values: %s},"
            + " heating: {power: 2.5 kW, cop: 3.8%s}, initial_temperature: 20.5 °C, min_temperature: {06:00-22:00: 20 °C, else: 18.5 °C}, max_temperature: 22.5 °C}",
        house.oneOf("0.12", "0.16", "0.2"),
        house.oneOf("5", "7", "10"),
        house.outdoors(),
        house.oneOf("", ", min_power: 0.7 kW", ", control: on-off, min_on_time: 30 min"));
    house.maybe(
        0.75,
        "tank: {type: water-heater, heat_capacity: %s kWh/K, heat_loss: 0.0016 kW/K, heating: {power: %s, control: on-off},"
            + " heat_use: {07:00-07:30: 4 kW, 12:00-13:00: 0.8 kW, 19:00-21:00: 1.8 kW, else: 0}, initial_temperature: 52 °C, min_temperature: 45 °C, max_temperature: 65 °C}",
        house.oneOf("0.23", "0.35"),
        house.oneOf("2 kW", "3 kW", "0.6 kW, cop: 3"));
    house.maybe(0.65, "%s", battery(house.oneOf("5", "10", "13.5"), ""));
    house.maybe(
        0.5,
        "car: {type: vehicle, capacity: 60 kWh, initial_level: 50%%, charge_power: 7.4 kW, charge_efficiency: 92%%%s,"
            + " trips: [{away: day 1 08:00-day 1 %s, energy: 10 kWh, leave_with: 65%%}]}",
        house.oneOf("", ", min_charge_power: 1.4 kW"),
        house.oneOf("11:00", "17:00"));
    house.maybe(0.7, "%s", DISHWASHER);
    return house.yaml.toString();
  }

  /** A hybrid inverter, a battery and a car that taper, a three-phase charger and two circuits. */
  static String equipped(long seed) {
    OrdinaryHouses house = new OrdinaryHouses(seed);
    house.grid("0.08");
    house.maybe(1, "roof: {type: solar, power: {unit: kW, values: %s}}", house.sun());
    house.maybe(
        1,
        "%s",
        battery(house.oneOf("5", "10", "13.5"), ", charge_curve: [{above: 90%, power: 2 kW}]"));
    house.maybe(
        1,
        "car: {type: vehicle, capacity: 60 kWh, initial_level: %s, charge_power: 11.04 kW, charge_efficiency: 92%%,"
            + " charge_steps: [1.38 kW..3.68 kW, 4.14 kW..11.04 kW], charge_curve: [{above: 80%%, power: 5 kW}]%s,"
            + " trips: [{away: day 1 08:00-day 1 %s, energy: 12 kWh, leave_with: %s}]}",
        house.oneOf("35%", "60%"),
        house.oneOf("", ", min_on_time: 30 min, max_starts: 3"),
        house.oneOf("11:00", "17:00"),
        house.oneOf("70%", "90%"));
    house.maybe(1, "%s", DISHWASHER);
    return house.yaml
        + """
        inverters:
          hybrid: {limit: 5 kW, efficiency: 96%, devices: [roof, battery]}
        circuits:
          l1: {limit: 4.6 kW, devices: {car: 0.333, base: 1}}
          l2: {limit: 4.6 kW, devices: {car: 0.333, dishwasher: 1}}
        """;
  }

  /** A battery and no other decision. */
  static String oneStore(String sell, String moreKeys) {
    OrdinaryHouses house = new OrdinaryHouses(1);
    house.grid(sell);
    house.maybe(1, "roof: {type: solar, power: {unit: kW, values: %s}}", house.sun());
    house.maybe(1, "%s", battery("10", moreKeys));
    return house.yaml.toString();
  }

  private static String battery(String kwh, String moreKeys) {
    return "battery: {type: battery, capacity: %s kWh, initial_level: 40%%, min_level: 10%%, charge_power: 5 kW, charge_efficiency: 95%%, discharge_efficiency: 95%%%s}"
        .formatted(kwh, moreKeys);
  }

  private void grid(String sell) {
    double[] noise = random.doubles(24, -0.01, 0.01).toArray();
    List<Double> buy =
        day(
            hour ->
                0.18
                    + 0.06 * bump((int) hour, 8, 1.5)
                    - 0.06 * bump((int) hour, 13, 2.5)
                    + 0.11 * bump((int) hour, 19, 2)
                    + noise[(int) hour]);
    yaml.append(
        "step: 15 min\ngrid: {buy: %s, sell: %s, import_limit: 11 kW}\ndevices:\n"
            .formatted(buy, sell));
    maybe(
        1,
        "base: {type: load, power: {unit: kW, values: %s}}",
        day(
            hour ->
                0.2
                    + 0.15 * random.nextDouble()
                    + 0.4 * bump(hour, 7, 1)
                    + 0.8 * bump(hour, 19, 2)));
  }

  private List<Double> sun() {
    double peakKw = random.nextDouble(1, 7);
    return day(
        hour ->
            Math.abs(hour - 12.7) > 6
                ? 0
                : peakKw * bump(hour, 12.7, 3) * random.nextDouble(0.9, 1.05));
  }

  private List<Double> outdoors() {
    double meanC = random.nextDouble(0, 10);
    return day(hour -> meanC - 4 * Math.cos((hour - 3) * Math.PI / 12));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void maybe(double probability, String device, Object... values) {
    if (random.nextDouble() < probability) {
      yaml.append("  ").append(String.format(device, values)).append('\n');
    }
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static double bump(double hour, double centre, double width) {
    return Math.exp(-Math.pow((hour - centre) / width, 2));
  }

  private static List<Double> day(DoubleUnaryOperator atHour) {
    return IntStream.range(0, 96)
        .mapToObj(slot -> Math.round(1000 * atHour.applyAsDouble(slot / 4.0)) / 1000.0)
        .toList();
  }
}
