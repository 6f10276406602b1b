package hems.cli;

/** A house whose best plan under uncertainty can be worked out by hand. */
final class UncertainHouse {
  /**
   * The second hour's load L is uniform from 1 to 3 kW. Storing q in the first costs 0.1 × q + 0.4
   * × max(0, L − q), whose mean is least where L exceeds q a quarter of the time: at q = 2.5, for
   * 0.275. With q = 2 the mean is 0.3, with q = 0 it is 0.8, and with q = L it is 0.2.
   */
  static final String YAML =
      """
      step: 1 h
      horizon: 2 h
      grid:
        buy: [0.10, 0.40]
      devices:
        base:
          type: load
          power:
            values: [0 kW, 2 kW]
            uncertainty: {distribution: uniform, spread: 577.35 W}
        battery: {type: battery, capacity: 5 kWh, initial_level: 0, charge_power: 5 kW}
      """;

  private UncertainHouse() {}
}
