package hems.study.saved;

import hems.plan.Case;
import hems.plan.Column;

/** The names that the writer and the reader of a schedule file share. */
public final class ScheduleColumns {
  public static final String TIME = "time";
  public static final String BUY_PRICE = "buy_price";
  public static final String SELL_PRICE = "sell_price";
  public static final String LOAD = "load_kw";
  public static final String IMPORT = "import_kw";
  public static final String EXPORT = "export_kw";

  private ScheduleColumns() {}

  public static String fileName(Case planCase) {
    return "schedule-" + planCase.label() + ".csv";
  }

  public static String power(String device) {
    return device + ".power_kw";
  }

  public static String mode(String device) {
    return device + ".mode";
  }

  public static String of(String device, Column column) {
    return device + "." + column.label();
  }
}
