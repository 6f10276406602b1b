package hems.output.format;

import hems.plan.Bill;
import hems.scenario.Scenario;
import hems.scenario.time.TimeGrid;
import hems.text.Decimals;
import hems.text.Lists;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Counts, amounts and bills as sentences show them. */
public final class Words {
  private Words() {}

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The slots and devices of a scenario. */
  public static String outline(Scenario scenario) {
    TimeGrid time = scenario.time();
    String day = time.dated() ? time.start().toLocalDate() + " " : "";
    return count(time.slots(), "slot")
        + " of "
        + Decimals.atMost(time.slotSeconds() / 60.0, 2)
        + " min from "
        + day
        + time.start().toLocalTime()
        + (time.hasBegun() ? " (" + time.seconds(0) / 60 + " min of the first are left)" : "")
        + ", "
        + count(scenario.devices().size(), "device");
  }

  /** Rounded from what a file holds, as a table's cell is, so that the two agree. */
  public static String money(double amount) {
    return Decimals.fixed(Decimals.asWritten(amount), 4);
  }

  public static String money(double amount, Scenario scenario) {
    return (money(amount) + " " + scenario.currency()).strip();
  }

  public static String percent(double share) {
    return Decimals.atMost(100 * share, 2) + "%";
  }

  public static String kwh(double energy) {
    return Decimals.atMost(energy, 2) + " kWh";
  }

  public static String capitalised(String words) {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** The first few items, and then a count of the rest. */
  public static List<String> atMost(int limit, List<String> items) {
    return Lists.atMost(limit, items);
  }

  public static String bill(Bill bill, Scenario scenario) {
    String parts =
        bill.parts().entrySet().stream()
            .map(part -> part.getKey().label() + " " + money(part.getValue()))
            .collect(Collectors.joining(", "));
    return money(bill.cost(), scenario) + (parts.isEmpty() ? "" : ": " + parts);
  }
}
