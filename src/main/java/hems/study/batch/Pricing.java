package hems.study.batch;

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
 */
public record Pricing(String currency, double peakPrice, double usualBill) {
  /** For a run that failed, or that was stored without one. */
  public static final Pricing UNKNOWN = new Pricing("", 0, 0);

  public static Pricing of(StudyResult study) {
    return new Pricing(
        study.scenario().currency(),
        study.peakPrice(),
        Decimals.asWritten(study.billed().uncontrolled().cost()));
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
    Series figures =
        Series.of(
            Figure.ALL.size(),
            at -> changed.getOrDefault(Figure.ALL.get(at), row.figures().at(at)));
    return new SummaryRow(row.planCase(), row.status(), figures, row.message());
  }
}
