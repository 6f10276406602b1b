package hems.input.keys;

import hems.input.unit.Money;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/**
 * Money, or a share, for each of something: {@code 45 ct/day}, {@code 8 EUR/kW}, {@code 2%/month}.
 *
 * @param amount in main units of the currency, or as a fraction
 * @param per in lower case, one of the words that the key allows
 */
public record Rate(double amount, String per) {
  private static final Pattern PER = Pattern.compile(" ?(?:/|\\bper |\\ba )\\s*");

  /** Money for each of {@code units}; without one it is for {@code implied}, if that is given. */
  public static Kind<Rate> ofMoney(String example, Optional<String> implied, String... units) {
    Shape.Bare bare = implied.isPresent() ? Shape.Bare.ANY : Shape.Bare.ZERO;
    return kind(
        new Shape.Single("money per " + String.join(", ", units), example, bare),
        implied,
        List.of(units),
        (symbol, value) -> {
          Optional<Money> money = Money.parse(symbol);
          money.ifPresent(found -> value.context().checkCurrency(found.currency(), value));
          return symbol.isEmpty() ? Optional.of(1.0) : money.map(Money::perMainUnit);
        });
  }

  /** A percentage for each of {@code units}. */
  public static Kind<Rate> ofShare(String example, String... units) {
    return kind(
        new Shape.Single("% per " + String.join(", ", units), example, Shape.Bare.ZERO),
        Optional.empty(),
        List.of(units),
        (symbol, value) -> symbol.equals("%") ? Optional.of(100.0) : Optional.empty());
  }

  private static Kind<Rate> kind(
      Shape.Single shape,
      Optional<String> implied,
      List<String> units,
      BiFunction<String, Value, Optional<Double>> divisorOf) {
    String expected = shape.label() + ", such as " + shape.example();
    return new Kind<>(
        shape,
        value -> {
          Amount amount = Amount.parse(value.text(expected), expected);
          if (amount.number() == 0) {
            return new Rate(0, units.get(0).toLowerCase(Locale.ROOT));
          }
          String[] parts = PER.split(amount.unit(), 2);
          String per = (parts.length == 2 ? parts[1] : implied.orElse("")).toLowerCase(Locale.ROOT);
          Optional<Double> divisor = divisorOf.apply(parts[0], value);
          if (divisor.isEmpty() || units.stream().noneMatch(per::equalsIgnoreCase)) {
            throw value.unexpected(expected);
          }
          if (amount.number() < 0) {
            throw value.unexpected("0 or more");
          }
          return new Rate(amount.number() / divisor.get(), per);
        });
  }
}
