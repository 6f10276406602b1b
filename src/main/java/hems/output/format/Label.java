package hems.output.format;

import java.util.Locale;
import java.util.Map;

/** A column's name as a page shows it: {@code peak_import_kw} is "peak import", in kW. */
public record Label(String words, String unit) {
  private static final Map<String, String> UNITS =
      Map.of("kw", "kW", "kwh", "kWh", "c", "°C", "pct", "%", "kg", "kg", "h", "h", "min", "min");

  public static Label of(String column) {
    int last = column.lastIndexOf('_');
    String unit = UNITS.getOrDefault(column.substring(last + 1), "");
    return new Label((unit.isEmpty() ? column : column.substring(0, last)).replace('_', ' '), unit);
  }

  public String capitalised() {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
