package hems.plan;

/** The unit of a column of the results. */
public enum ResultUnit {
  KW("_kw", "kW"),
  KWH("_kwh", "kWh"),
  CELSIUS("_c", "°C"),
  PERCENT("_pct", "%"),
  KG("_kg", "kg"),
  /** In the scenario's currency, which has no fixed symbol. */
  MONEY("", ""),
  NONE("", "");

  private final String suffix;
  private final String symbol;

  ResultUnit(String suffix, String symbol) {
    this.suffix = suffix;
    this.symbol = symbol;
  }

  /** The name that files have for a quantity: "peak import" in kW is {@code peak_import_kw}. */
  public String columnFor(String words) {
    return words.replace(' ', '_') + suffix;
  }

  public String symbol() {
    return symbol;
  }
}
