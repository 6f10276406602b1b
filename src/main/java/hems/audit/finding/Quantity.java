package hems.audit.finding;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** What a violation is measured in. */
public enum Quantity {
  KW("kW"),
  KWH("kWh"),
  MINUTES("min"),
  PAUSES("pauses"),
  STARTS("starts"),
  DEGREES("°C"),
  PERCENT("%"),
  MONEY("");

  private final String symbol;

  Quantity(String symbol) {
    this.symbol = symbol;
  }

  String symbol() {
    return symbol;
  }

  /** The amount with its unit, to four decimals at most. */
  public String of(double amount) {
    if (!Double.isFinite(amount)) {
      return amount + " " + symbol;
    }
    BigDecimal rounded = BigDecimal.valueOf(amount).setScale(4, RoundingMode.HALF_UP);
    return (rounded.stripTrailingZeros().toPlainString() + " " + symbol).strip();
  }
}
