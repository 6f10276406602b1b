package hems.study.compare;

import hems.scenario.Link;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.batch.Outturn;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import java.util.function.ToDoubleFunction;

/** One variant's figures for a year. A figure that does not apply is NaN. */
public record Candidate(JobResult result, Outturn outturn, Interest interest) {
  private static final double DAYS_A_YEAR = 365;

  /** The period of a present value where nothing is bought. */
  private static final double USUAL_YEARS = 15;

  public Job job() {
    return result.job();
  }

  public boolean isBaseline() {
    return job().index() == 0;
  }

  public SummaryRow row() {
    return result.pricing().billed(result.rows().get(0));
  }

  /** By how much the period's sums are multiplied. A leap year is a year as it is. */
  public double scale() {
    double days = outturn.basis().days();
    return days == DAYS_A_YEAR + 1 ? 1 : DAYS_A_YEAR / days;
  }

  public double yearlyBill() {
    return scale() * get(Figure.COST);
  }

  /** What planning saves against the same devices under their own rules. */
  public double yearlyControlGain() {
    return scale() * outturn.controlGain();
  }

  /**
   * The worth of the energy by which the stores end fuller than they began, as the scaling repeats
   * it.
   */
  public double yearlyStoredWorth() {
    return scale() * (get(Figure.COST) - get(Figure.ADJUSTED_COST));
  }

  public double purchaseCost() {
    return sum(Link.Purchase::cost);
  }

  /** The bill and the upkeep. */
  public double yearlyOutlay() {
    return yearlyBill() + sum(Link.Purchase::upkeep);
  }

  public double yearlyTotal() {
    return yearlyOutlay()
        + sum(bought -> bought.cost() / interest.presentValueFactor(bought.lifeYears()));
  }

  /** The longest life among its purchases. */
  public double lifeYears() {
    return outturn.purchases().stream()
        .mapToDouble(Link.Purchase::lifeYears)
        .max()
        .orElse(USUAL_YEARS);
  }

  /** The size of a device that it may buy; 0 if it does not. */
  public double sizeOf(String device) {
    return sum(bought -> bought.device().equals(device) ? bought.size().amount() : 0);
  }

  public double selfSufficiencyPercent() {
    return percentLeft(get(Figure.IMPORT), get(Figure.labelled("load_kwh").orElseThrow()));
  }

  public double selfConsumptionPercent() {
    return percentLeft(get(Figure.EXPORT), outturn.generatedKwh());
  }

  public double yearlyBatteryCycles() {
    return scale() * outturn.batteryCycles();
  }

  /** A battery that trades with the grid can make the part larger than the whole. */
  private static double percentLeft(double part, double whole) {
    return whole > 0 ? 100 * Math.max(0, 1 - part / whole) : Double.NaN;
  }

  private double get(Figure figure) {
    return row().get(figure).orElseThrow();
  }

  private double sum(ToDoubleFunction<Link.Purchase> amount) {
    return outturn.purchases().stream().mapToDouble(amount).sum();
  }
}
