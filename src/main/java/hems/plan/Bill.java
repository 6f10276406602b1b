package hems.plan;

import hems.scenario.Scenario;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/**
 * What a plan costs.
 *
 * @param parts those that are not 0, in the order of {@link Part}; income is negative
 * @param steering what the optimiser weighs besides the bill, such as energy left in a store
 */
public record Bill(Map<Part, Double> parts, double steering) {
  public Bill {
    Map<Part, Double> ordered = new EnumMap<>(Part.class);
    ordered.putAll(parts);
    parts = Collections.unmodifiableMap(ordered);
  }

  /** A line of the bill. */
  public enum Part {
    IMPORT,
    EXPORT,
    WEAR,
    GENERATION,
    STANDING,
    BLOCK,
    DEMAND,
    CARBON,
    EXCESS,
    GAS,
    STARTS,
    UPKEEP;

    /** The name in files. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Its column in a summary. */
    public String column() {
      return label() + "_cost";
    }
  }

  public static Bill of(Scenario scenario, Plan plan) {
    return Billing.of(scenario, plan);
  }

  public double amount(Part part) {
    return parts.getOrDefault(part, 0.0);
  }

  public double cost() {
    return parts.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** What the optimiser makes least. */
  public double objective() {
    return cost() + steering;
  }
}
