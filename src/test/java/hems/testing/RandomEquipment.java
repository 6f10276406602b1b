package hems.testing;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.scenario.Scenario;

/** Small houses whose stores and wiring have random mixtures of the keys for real equipment. */
public final class RandomEquipment extends RandomYaml {

  private RandomEquipment(long seed, int hours) {
    super(seed, hours);
  }

  /** Of so many one-hour slots, at least 6. */
  public static Scenario house(long seed, int hours) {
    return new ScenarioReader().read(Source.text(text(seed, hours)), Overrides.NONE).scenario();
  }

  public static String text(long seed, int hours) {
    return new RandomEquipment(seed, hours).text();
  }

  private String text() {
    return String.join(
        "\n",
        "step: 1 h",
        "horizon: " + hours + " h",
        mapping(
            "grid",
            "buy: " + values(-0.03, 0.45),
            "sell: " + values(-0.03, 0.15),
            maybe(0.2, "import_limit: " + kw(4, 9)),
            maybe(0.2, "export_limit: " + kw(1, 4)),
            maybe(0.15, "outages: [" + range() + "]")),
        maybe(
            0.35,
            "inverters: {"
                + mapping(
                    "hybrid",
                    "limit: " + kw(2, 5),
                    "devices: [roof, battery]",
                    maybe(0.7, "efficiency: 95%"))
                + "}"),
        maybe(
            0.3,
            "circuits: {"
                + mapping(
                    "phase",
                    "limit: " + sometimes(kw(2, 4), "none"),
                    oneOf("devices: [car, pump]", "devices: {car: 50%, battery: 100%, roof: 50%}"))
                + "}"),
        "devices:",
        "  house: {type: load, power: {unit: kW, values: " + values(0.2, 2) + "}}",
        "  "
            + mapping(
                "roof",
                "type: solar",
                "power: {unit: kW, values: " + values(0, 5) + "}",
                maybe(0.15, "curtailable: false")),
        "  pump: {type: flexible, power: 1 kW, runs: [{window: "
            + clock(0)
            + "-"
            + clock(hours)
            + ", for: 2 h}]}",
        "  " + battery(),
        "  " + car(),
        "");
  }

  private String battery() {
    return mapping(
        "battery",
        "type: battery",
        "capacity: 8 kWh",
        "initial_level: " + oneOf("10%", "40%", "60%", "95%"),
        "charge_power: " + (chance(0.2) ? sometimes("0", kw(2, 4)) : kw(2, 4)),
        maybe(0.2, "discharge_power: " + sometimes("0", kw(1, 4))),
        oneOf("", "min_level: 10%", "min_level: " + sometimes("3 kWh", "10%")),
        oneOf("", "", "max_level: 90%", "max_level: " + sometimes("70%", "100%")),
        maybe(0.15, "running_loss: 80 W"),
        maybe(0.2, "never_feeds: [car]"),
        maybe(0.3, "self_discharge: 1%/h"),
        oneOf("", "", "", "charge_from: surplus", "charge_from: generation"),
        oneOf("", "", "", "discharge_to: deficit", "discharge_to: home"),
        maybe(0.1, "uncontrolled: idle"),
        store());
  }

  private String car() {
    String least =
        oneOf(
            "",
            "min_charge_power: 1.4 kW",
            "fixed_rates: true",
            "charge_steps: [1.4 kW..2 kW, 2.5 kW, 4 kW..5 kW]");
    return mapping(
        "car",
        "type: vehicle",
        "capacity: 12 kWh",
        "initial_level: " + oneOf("20%", "50%", "95%"),
        "charge_power: 5 kW",
        least,
        least.isEmpty()
            ? ""
            : oneOf(
                "",
                "",
                "max_starts: 2",
                "min_on_time: 2 h",
                "min_off_time: 2 h",
                "start_cost: 0.05"),
        maybe(0.12, "keep_charging: 1.4 kW"),
        maybe(0.2, "discharge_power: 2 kW"),
        maybe(0.15, "charge_from: surplus"),
        maybe(
            0.6,
            "trips: [{away: "
                + range()
                + ", energy: "
                + number(0, 2)
                + " kWh"
                + oneOf("", ", leave_with: 70%", ", leave_with: 100%")
                + "}]"),
        store());
  }

  private String store() {
    return joined(
        maybe(0.7, "charge_efficiency: 92%, discharge_efficiency: 95%"),
        maybe(
            0.25,
            oneOf(
                "charge_curve: [{above: 60%, power: 1.5 kW}]",
                "charge_curve: [{above: 50%, power: 2 kW}, {above: 80%, power: 1 kW}]")),
        maybe(
            0.25,
            "reach: [{level: 70%, "
                + oneOf("at: '" + clock(hours - 1) + "'", "within: " + range())
                + "}]"),
        oneOf("", "", "final_level: free", "final_level: free, final_value: 0.2"));
  }
}
