package hems.scenario;

import hems.numeric.Epsilon;
import java.util.List;

/** The charging powers that a store can take in a slot. */
public record Charging(Storage store, StorePhysics physics, double hours) {
  /**
   * The most up to {@code wantedKw}; it is not to go past {@code fullKw}, which fills the store.
   */
  public double possibleKw(int slot, double levelKwh, double wantedKw, double fullKw) {
    double kw = Math.min(Math.min(wantedKw, fullKw), store.mostChargeKw(slot));
    if (kw < Epsilon.ZERO) {
      return 0;
    }
    if (store.rules().charger().equals(StoreRules.Charger.PLAIN) && store.charge().minKw() == 0) {
      return kw;
    }
    List<Rating> ranges = store.chargeRanges(slot);
    double ratedKw = ranges.isEmpty() ? 0 : ranges.get(ranges.size() - 1).maxKw();
    kw = Math.min(kw, taperedKw(levelKwh, ratedKw));
    boolean stopsPartWay =
        kw >= fullKw - Epsilon.PLAN_NOISE
            || physics.after(levelKwh, kw) >= store.tapersAboveKwh() - Epsilon.NEGLIGIBLE;
    if (stopsPartWay) {
      return kw > Switching.ON_ABOVE_KW + physics.runningKwh() / physics.storedPerKw() ? kw : 0;
    }
    double stepKw = 0;
    for (Rating range : ranges) {
      stepKw = kw >= range.minKw() - Epsilon.PLAN_NOISE ? Math.min(kw, range.maxKw()) : stepKw;
    }
    return stepKw;
  }

  /** The least power from {@code wantedKw} up that its charger has, or else its highest. */
  public double roundedUpKw(int slot, double wantedKw) {
    return Rating.nextUp(store.chargeRanges(slot), wantedKw).orElse(wantedKw);
  }

  /** The mean power of following the curve for a whole slot. */
  public double taperedKw(double levelKwh, double ratedKw) {
    double efficiency = store.charge().efficiency();
    double reachedKwh = levelKwh;
    double leftHours = hours;
    double kw = ratedKw;
    for (StoreRules.Taper point : store.rules().charger().curve()) {
      if (point.aboveKwh() > reachedKwh) {
        double neededHours = (point.aboveKwh() - reachedKwh) / (kw * efficiency);
        if (neededHours >= leftHours) {
          break;
        }
        leftHours -= neededHours;
        reachedKwh = point.aboveKwh();
      }
      kw = Math.min(ratedKw, point.kw());
    }
    return ((reachedKwh - levelKwh) / efficiency + kw * leftHours) / hours;
  }
}
