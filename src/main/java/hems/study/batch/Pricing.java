package hems.study.batch;

import hems.plan.Figures;
import hems.scenario.time.Series;
import hems.study.StudyResult;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import hems.text.Decimals;
import java.util.Map;

/**
 * How to read a run's costs as a bill. They include a {@code peak_price}, which nobody pays.
 *
 * @param currency a label, or empty
 * @param peakPrice for each kW of the highest import
 * @param usualBill that of the uncontrolled case, also if it has no row
 * @param hasBase whether a percentage of that bill means something
 */
public record Pricing(String currency, double peakPrice, double usualBill, boolean hasBase) {
  /** For a run that failed, or that was stored without one. */
  public static final Pricing UNKNOWN = new Pricing("", 0, 0, true);

  public static Pricing of(StudyResult study) {
    Figures usual = study.billed().uncontrolled();
    return new Pricing(
        study.scenario().currency(),
        study.peakPrice(),
        Decimals.asWritten(usual.cost()),
        usual.isBase());
  }

  /** The row as a person is shown it: billed, and without a percentage of next to nothing. */
  SummaryRow shown(SummaryRow row) {
    return hasBase ? billed(row) : with(billed(row), Map.of(Figure.SAVING, Double.NaN));
  }

  /** The row with its costs and its saving as they are without the price on the peak. */
  public SummaryRow billed(SummaryRow row) {
    if (peakPrice == 0 || row.get(Figure.COST).isEmpty()) {
      return row;
    }
    double steering = peakPrice * row.get(Figure.PEAK_IMPORT).orElseThrow();
    double bill = row.get(Figure.COST).orElseThrow() - steering;
    Map<Figure, Double> changed =
        Map.of(
            Figure.COST,
            bill,
            Figure.ADJUSTED_COST,
            row.get(Figure.ADJUSTED_COST).orElseThrow() - steering,
            Figure.SAVING,
            usualBill > 0 ? 100 * (1 - bill / usualBill) : Double.NaN);
    return with(row, changed);
  }

  private static SummaryRow with(SummaryRow row, Map<Figure, Double> changed) {
    Series figures =
        Series.of(
            Figure.ALL.size(),
            at -> changed.getOrDefault(Figure.ALL.get(at), row.figures().at(at)));
    return new SummaryRow(row.planCase(), row.status(), figures, row.message());
  }
}
