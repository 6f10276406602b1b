package hems.input.unit;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A currency, or its hundredth part.
 *
 * @param currency an ISO 4217 code or a sign that several share; empty if it could be any
 * @param perMainUnit 1, or 100 for cents and pence
 */
public record Money(Optional<String> currency, double perMainUnit) {
  public static final Money ANY = new Money(Optional.empty(), 1);

  /** Listed here because the JDK's list is slow to load, and holds words such as ALL and TOP. */
  private static final String CODES =
      "AED ARS AUD BAM BDT BGN BRL CAD CHF CLP CNY COP CZK DKK DZD EGP EUR GBP GEL GHS HKD HRK"
          + " HUF IDR ILS INR IRR ISK JOD JPY KES KRW KZT LKR MAD MDL MKD MXN MYR NGN NOK NPR"
          + " NZD PEN PHP PKR PLN QAR RON RSD RUB SAR SEK SGD THB TND TRY TWD UAH USD UYU VND ZAR";

  private static final Map<String, Money> BY_NAME = new HashMap<>();

  static {
    for (String code : CODES.split(" ", -1)) {
      define(code, 1, code);
    }
    define("EUR", 1, "€ EURO EUROS");
    define("EUR", 100, "SNT C€ €CT EUROCENT");
    define("GBP", 1, "£");
    define("GBP", 100, "P PENCE");
    define("TRY", 1, "₺ TL");
    define("TRY", 100, "KURUŞ KURUS");
    define("kr", 1, "KR");
    define("kr", 100, "ØRE ÖRE ORE");
    define("$", 1, "$");
    define("USD", 1, "US$");
    define("AUD", 1, "A$");
    define("BRL", 1, "R$");
    define("¥", 1, "¥");
    define("CNY", 1, "RMB");
    define("INR", 1, "₹");
    define("PLN", 1, "ZŁ");
    define("CZK", 1, "KČ");
    define("CHF", 100, "RP");
    define(null, 100, "C ¢ CT CTS CENT CENTS"); // Many currencies have a cent.
  }

  private static final Map<String, Set<String>> SHARED_SIGNS =
      Map.of(
          "$", Set.of("USD", "AUD", "CAD", "NZD", "SGD", "HKD", "MXN", "TWD", "ARS", "CLP", "COP"),
          "kr", Set.of("SEK", "NOK", "DKK", "ISK"),
          "¥", Set.of("JPY", "CNY"));

  /** Reads a code, a sign or the name of a hundredth: {@code EUR}, {@code £}, {@code ct}. */
  public static Optional<Money> parse(String text) {
    return Optional.ofNullable(BY_NAME.get(text.strip().toUpperCase(Locale.ROOT)));
  }

  private static void define(@Nullable String currency, double perMainUnit, String names) {
    for (String name : names.split(" ", -1)) {
      BY_NAME.put(name, new Money(Optional.ofNullable(currency), perMainUnit));
    }
  }

  /** False only if both labels are known and cannot name the same currency. */
  public static boolean mayBeSame(String label, String other) {
    Set<String> meanings = meanings(label);
    Set<String> others = meanings(other);
    return meanings.isEmpty() || others.isEmpty() || meanings.stream().anyMatch(others::contains);
  }

  private static Set<String> meanings(String label) {
    return parse(label)
        .flatMap(Money::currency)
        .map(currency -> SHARED_SIGNS.getOrDefault(currency, Set.of(currency)))
        .orElse(Set.of());
  }
}
