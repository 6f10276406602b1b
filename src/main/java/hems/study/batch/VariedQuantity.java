package hems.study.batch;

import hems.input.unit.Dimension;
import hems.input.unit.Unit;
import hems.input.unit.Units;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The values of an axis as numbers in one unit.
 *
 * @param unit as it was typed, or the base unit if several were; may be empty
 */
public record VariedQuantity(String unit, Map<String, Double> numberOf) {
  /**
   * Empty unless all values are amounts of one kind. An empty value is passed over, and 0 needs no
   * unit.
   */
  public static Optional<VariedQuantity> of(Collection<String> values) {
    Map<String, VariedAmount> amounts = new HashMap<>();
    for (String value : values) {
      Optional<VariedAmount> amount = VariedAmount.parse(value);
      if (amount.isEmpty() && !value.isEmpty()) {
        return Optional.empty();
      }
      amount.ifPresent(found -> amounts.put(value, found));
    }
    List<String> units =
        amounts.values().stream()
            .filter(amount -> amount.number() != 0 || !amount.unit().isEmpty())
            .map(VariedAmount::unit)
            .distinct()
            .toList();
    if (units.size() <= 1) {
      return amounts.isEmpty()
          ? Optional.empty()
          : Optional.of(in(String.join("", units), amounts, VariedAmount::number));
    }
    List<Optional<Dimension>> kinds =
        units.stream().map(unit -> Units.parse(unit).map(Unit::dimension)).distinct().toList();
    return kinds
        .get(0)
        .filter(kind -> kinds.size() == 1)
        .map(kind -> in(kind.baseUnit(), amounts, VariedQuantity::inBaseUnit));
  }

  public double number(String value) {
    return numberOf.getOrDefault(value, Double.NaN);
  }

  private static VariedQuantity in(
      String unit, Map<String, VariedAmount> amounts, Function<VariedAmount, Double> number) {
    return new VariedQuantity(
        unit,
        amounts.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, each -> number.apply(each.getValue()))));
  }

  private static double inBaseUnit(VariedAmount amount) {
    return Units.parse(amount.unit()).map(unit -> unit.toBase(amount.number())).orElse(0.0);
  }
}
