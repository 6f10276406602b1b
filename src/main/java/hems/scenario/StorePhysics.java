package hems.scenario;

/**
 * How a store's level moves over one step, at a power that is positive for a charge:
 *
 * <pre>level' = retention × level + storedPerKw × charge − drawnPerKw × discharge</pre>
 */
public record StorePhysics(double retention, double storedPerKw, double drawnPerKw) {
  static StorePhysics of(
      double selfDischarge, double chargeEfficiency, double dischargeEfficiency, double hours) {
    return new StorePhysics(
        Math.pow(1 - selfDischarge, hours), chargeEfficiency * hours, hours / dischargeEfficiency);
  }

  public double after(double levelKwh, double kw) {
    return retention * levelKwh + kw * (kw > 0 ? storedPerKw : drawnPerKw);
  }

  /** The power that ends the step at a target. */
  public double kwToReach(double levelKwh, double targetKwh) {
    double missingKwh = targetKwh - retention * levelKwh;
    return missingKwh / (missingKwh > 0 ? storedPerKw : drawnPerKw);
  }
}
