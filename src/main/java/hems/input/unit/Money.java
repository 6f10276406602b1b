package hems.input.unit;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A currency, or its hundredth part.
 *
 * @param currency an ISO 4217 code or a sign that several share; empty if it could be any
 * @param perMainUnit 1, or 100 for cents and pence
 */
public record Money(Optional<String> currency, double perMainUnit) {
  public static final Money ANY = new Money(Optional.empty(), 1);

  /** Listed here because the JDK's list is slow to load, and holds words such as ALL and TOP. */
  private static final Set<String> CODES =
      Set.of(
          ("AED ARS AUD BAM BDT BGN BRL CAD CHF CLP CNY COP CZK DKK DZD EGP EUR GBP GEL GHS HKD HRK"
                  + " HUF IDR ILS INR IRR ISK JOD JPY KES KRW KZT LKR MAD MDL MKD MXN MYR NGN NOK NPR"
                  + " NZD PEN PHP PKR PLN QAR RON RSD RUB SAR SEK SGD THB TND TRY TWD UAH USD UYU VND"
                  + " ZAR")
              .split(" ", -1));

  private static final Map<String, String> SIGNS =
      Map.ofEntries(
          Map.entry("€", "EUR"),
          Map.entry("EURO", "EUR"),
          Map.entry("EUROS", "EUR"),
          Map.entry("£", "GBP"),
          Map.entry("$", "$"),
          Map.entry("US$", "USD"),
          Map.entry("A$", "AUD"),
          Map.entry("KR", "kr"),
          Map.entry("¥", "¥"),
          Map.entry("₺", "TRY"),
          Map.entry("TL", "TRY"),
          Map.entry("₹", "INR"),
          Map.entry("ZŁ", "PLN"),
          Map.entry("KČ", "CZK"),
          Map.entry("RMB", "CNY"),
          Map.entry("R$", "BRL"));

  /** The currency that each hundredth belongs to, or nothing where many have one of that name. */
  private static final Map<String, String> HUNDREDTHS =
      Map.ofEntries(
          Map.entry("C", ""),
          Map.entry("¢", ""),
          Map.entry("CT", ""),
          Map.entry("CTS", ""),
          Map.entry("CENT", ""),
          Map.entry("CENTS", ""),
          Map.entry("SNT", "EUR"),
          Map.entry("C€", "EUR"),
          Map.entry("€CT", "EUR"),
          Map.entry("EUROCENT", "EUR"),
          Map.entry("P", "GBP"),
          Map.entry("PENCE", "GBP"),
          Map.entry("ØRE", "kr"),
          Map.entry("ÖRE", "kr"),
          Map.entry("ORE", "kr"),
          Map.entry("RP", "CHF"),
          Map.entry("KURUŞ", "TRY"),
          Map.entry("KURUS", "TRY"));

  private static final Map<String, Set<String>> SHARED_SIGNS =
      Map.of(
          "$", Set.of("USD", "AUD", "CAD", "NZD", "SGD", "HKD", "MXN", "TWD", "ARS", "CLP", "COP"),
          "kr", Set.of("SEK", "NOK", "DKK", "ISK"),
          "¥", Set.of("JPY", "CNY"));

  /** Reads a code, a sign or the name of a hundredth: {@code EUR}, {@code £}, {@code ct}. */
  public static Optional<Money> parse(String text) {
    String name = text.strip().toUpperCase(Locale.ROOT);
    String currency = CODES.contains(name) ? name : SIGNS.get(name);
    if (currency != null) {
      return Optional.of(new Money(Optional.of(currency), 1));
    }
    String whole = HUNDREDTHS.get(name);
    if (whole == null) {
      return Optional.empty();
    }
    return Optional.of(new Money(whole.isEmpty() ? Optional.empty() : Optional.of(whole), 100));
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
