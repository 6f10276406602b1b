package hems.testing;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.scenario.Scenario;

/**
 * Small houses whose heating and appliances have random mixtures of the keys for real equipment.
 */
public final class RandomHeatEquipment extends RandomYaml {
  private final boolean hasCircuit;

  private RandomHeatEquipment(long seed, int hours) {
    super(seed, hours);
    hasCircuit = chance(0.3);
  }

  /** Of so many one-hour slots, at least 6. */
  public static Scenario house(long seed, int hours) {
    return new ScenarioReader().read(Source.text(text(seed, hours)), Overrides.NONE).scenario();
  }

  public static String text(long seed, int hours) {
    return new RandomHeatEquipment(seed, hours).text();
  }

  private String text() {
    String limit = "import_limit: " + kw(4, 9);
    return String.join(
        "\n",
        "step: 1 h",
        "horizon: " + hours + " h",
        "gas: {price: 0.1}",
        mapping(
            "grid",
            "buy: " + values(-0.03, 0.45),
            "sell: " + values(-0.03, 0.1),
            oneOf("", "", limit, limit + ", import_excess_price: " + values(0, 0.5)),
            maybe(0.2, "export_limit: 1 kW, export_excess_price: " + values(0, 0.2))),
        maybe(0.35, "one_at_a_time: {heat-pump: [room, tank]}"),
        "devices:",
        "  roof: {type: solar, power: {unit: kW, values: " + values(0, 3) + "}}",
        "  " + room(),
        "  " + tank(),
        maybe(0.6, "  " + pump()),
        maybe(0.5, "  " + washer()),
        hasCircuit ? "  " + boiler() : "",
        maybe(
            hasCircuit ? 0.7 : 0,
            "  buffer: {type: heat-store, capacity: 6 kWh, initial_level: "
                + oneOf("50%", "100%")
                + ", charge_power: "
                + oneOf("0.02 kW", "3 kW", "3 kW")
                + ", self_discharge: 1%/h}"),
        "");
  }

  private String room() {
    return mapping(
        "room",
        "type: room, heat_loss: 100 W/K, heat_capacity: 4 kWh/K",
        "outdoor_temperature: {unit: °C, values: " + values(0, 10) + "}",
        hasCircuit ? "heating: {power: 6 kW, source: heat-circuit}" : heating(2, "cop: 3"),
        "initial_temperature: " + oneOf("20.5 °C", "22.5 °C"),
        "min_temperature: " + oneOf("19 °C", sometimes("20 °C", "18 °C")),
        "max_temperature: 23 °C",
        maybe(0.25, "excess_price: " + values(0, 0.6)),
        maybe(0.2, "final_temperature: free"));
  }

  private String tank() {
    boolean boosts = chance(0.6);
    return mapping(
        "tank",
        "type: water-heater, heat_capacity: 0.4 kWh/K, heat_loss: 3 W/K",
        hasCircuit && chance(0.5)
            ? "heating: {power: 4 kW, source: heat-circuit, up_to: 55 °C}"
            : heating(1, joined("cop: 2.5", maybe(0.65, "up_to: 55 °C"))),
        boosts ? "booster: {power: " + oneOf("3 kW", kw(1, 3), sometimes("0", "3 kW")) + "}" : "",
        "heat_use: {unit: kW, values: " + values(0, 1.2) + "}",
        maybe(0.2, "solar: {unit: kW, values: " + values(0, 2.5) + "}"),
        "initial_temperature: " + oneOf("48 °C", "53 °C", "60 °C"),
        "min_temperature: 42 °C, max_temperature: 66 °C",
        maybe(
            0.45,
            "reach: [{temperature: "
                + (boosts ? oneOf("54 °C", "60 °C") : "54 °C")
                + ", "
                + oneOf("at: '" + clock(hours - 1) + "'", "within: " + range())
                + "}]"),
        oneOf("", "", "final_temperature: free", "final_temperature: 50 °C"));
  }

  private String heating(int mostKw, String keys) {
    String full = mostKw + " kW";
    String least = oneOf("", "", "control: on-off", "min_power: 0.4 kW");
    return mapping(
        "heating",
        "power: " + oneOf(full, full, sometimes("0", full), sometimes(kw(0.2, mostKw), full)),
        keys,
        least,
        least.isEmpty() ? "" : switching());
  }

  private String switching() {
    return oneOf(
        "", "", "", "max_starts: 2", "min_on_time: 2 h", "min_off_time: 2 h", "start_cost: 0.05");
  }

  private String pump() {
    String control = oneOf("control: on-off", "min_power: 1.4 kW", "control: modulating");
    return mapping(
        "pump",
        "type: flexible, power: 2 kW",
        control,
        control.endsWith("modulating") ? "" : switching(),
        "runs: [{" + joined(window(), "energy: " + number(0.1, 5) + " kWh", worth()) + "}]");
  }

  private String washer() {
    return mapping(
        "washer",
        "type: controllable",
        "modes: {wash: {phases: [{power: 2 kW, for: 1 h}, {power: 1 kW, for: 1 h}], max_pauses: 1}}",
        "runs: [{"
            + joined(window(), worth(), oneOf("", "shortest_pause: 2 h", "longest_pause: 1 h"))
            + "}]");
  }

  private String window() {
    return "window: " + oneOf("00:00", "01:00") + "-" + clock(hours);
  }

  private String worth() {
    return maybe(0.5, "worth: " + number(0, 0.5));
  }

  private String boiler() {
    return mapping(
        "boiler",
        "type: boiler, power: 10 kW",
        oneOf(
            "",
            "min_power: 2 kW",
            "min_power: 2 kW, start_cost: 0.05",
            "min_power: 1 kW, max_starts: 2",
            "min_power: 3 kW, min_off_time: 2 h"));
  }
}
