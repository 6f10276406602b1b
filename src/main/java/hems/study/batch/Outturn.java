package hems.study.batch;

import hems.scenario.Link;
import java.util.List;

/**
 * What a comparison keeps of a variant's replay, besides its row. Journals and shards store it, so
 * its names are part of their format.
 *
 * @param generatedKwh by all generators, after curtailment
 * @param batteryCycles the energy that the batteries gave, over their capacity; 0 without any
 * @param controlGain what planning saved against the devices' own rules, like for like
 * @param missed the first request that was not met, a level at the very end aside; or empty
 */
public record Outturn(
    Basis basis,
    List<Link.Purchase> purchases,
    List<MonthlyBill> months,
    double generatedKwh,
    double batteryCycles,
    double controlGain,
    String missed) {
  public Outturn {
    purchases = List.copyOf(purchases);
    months = List.copyOf(months);
  }

  /**
   * What was replayed.
   *
   * @param period its first and last day; empty if the scenario has no date
   * @param files the names of its data files
   */
  public record Basis(
      String period, double days, long stepSeconds, String forecast, List<String> files) {}

  public record MonthlyBill(String month, double bill) {}
}
