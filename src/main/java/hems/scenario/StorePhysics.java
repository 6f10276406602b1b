package hems.scenario;

import hems.numeric.Epsilon;

/**
 * How a store's level moves over one step, at a power that is positive for a charge:
 *
 * <pre>level' = retention × level + storedPerKw × charge − drawnPerKw × discharge − running</pre>
 *
 * @param runningKwh lost only if there is any power
 */
public record StorePhysics(
    double retention, double storedPerKw, double drawnPerKw, double runningKwh) {
  static StorePhysics of(
      double selfDischarge,
      double chargeEfficiency,
      double dischargeEfficiency,
      double runningLossKw,
      double hours) {
    return new StorePhysics(
        Math.pow(1 - selfDischarge, hours),
        chargeEfficiency * hours,
        hours / dischargeEfficiency,
        runningLossKw * hours);
  }

  public double after(double levelKwh, double kw) {
    return retention * levelKwh
        + (kw == 0 ? 0 : kw * (kw > 0 ? storedPerKw : drawnPerKw) - runningKwh);
  }

  /** The power that ends the step at a target; 0 if running at all would take it past that. */
  public double kwToReach(double levelKwh, double targetKwh) {
    double missingKwh = targetKwh - retention * levelKwh;
    double flowKwh = missingKwh + runningKwh;
    return missingKwh > Epsilon.ROUNDING
        ? flowKwh / storedPerKw
        : Math.min(0, flowKwh) / drawnPerKw;
  }
}
