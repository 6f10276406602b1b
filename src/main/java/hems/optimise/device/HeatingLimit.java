package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Request;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.optimise.switching.RatedPower;
import hems.optimise.switching.StateLimit;
import hems.scenario.Drive;
import hems.scenario.Reach;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import java.util.ArrayList;
import java.util.List;

/**
 * A tank's heating works only below {@code up_to}. In each slot in which it takes h of its most
 * power H, and the booster b of B, the temperature T at the slot's end keeps to:
 *
 * <pre>
 * T − rise × b               ≤ up_to
 * T − rise × B × (1 − h ÷ H) ≤ up_to
 * </pre>
 *
 * <p>By the second row, the booster gets beyond the limit only in the part of the slot that the
 * heating leaves.
 */
final class HeatingLimit {
  /** An explanation may suggest a limit that is so much higher. */
  private static final double MOST_RAISE_K = 50;

  private final Site site;
  private final Thermal tank;
  private final ThermalStep step;
  private final List<RatedPower> powers;

  /** How far the tank is above the limit at each edge, as far as no explanation moves the limit. */
  private final List<Linear> beyondK = new ArrayList<>();

  /** The most by which that grows in each slot. */
  private final List<Linear> addedK = new ArrayList<>();

  /** {@code powers} are the heating's, and then the booster's if there is one. */
  HeatingLimit(Site site, Thermal tank, ThermalStep step, List<RatedPower> powers) {
    this.site = site;
    this.tank = tank;
    this.step = step;
    this.powers = powers;
  }

  /** {@code limits} are the bounds on the temperatures, which this joins where it is one. */
  void keep(List<List<Linear>> temperatures, List<Linear> solarKw, List<List<StateLimit>> limits) {
    LinearModel model = site.model();
    Drive heating = tank.drives().get(0);
    double upToC = heating.upToC();
    Request request = Request.rating(heating.key() + ".up_to", tank.name(), upToC, "°C");
    double hottestC = tank.initialC()[0];
    beyondK.add(new Linear.Constant(Math.max(0, hottestC - upToC)));
    boolean isFirm = true;
    for (Period period : site.periods()) {
      int slot = period.slot();
      Linear degrees = temperatures.get(slot).get(0);
      Linear raised = site.slacks().of(request, period.span(), MOST_RAISE_K, 1);
      isFirm &= raised.equals(Linear.ZERO);
      double ceilingC = ceilingC(limits.get(slot));
      Linear sunK = Sum.of(step.in(slot).rise(0, 0), solarKw.get(slot));
      double coastingC = step.coast(new double[] {hottestC}, slot)[0] + model.upperBound(sunK);
      double boostK = model.upperBound(boostK(slot));
      if (heating.mostKw(slot) > 0) {
        Linear whileOff = whileOff(period, Math.min(ceilingC, coastingC + boostK) - upToC);
        addRows(period, degrees, Sum.of(raised, whileOff).plus(upToC));
      }
      hottestC = Math.min(ceilingC, Math.max(coastingC, upToC + model.upperBound(raised)) + boostK);
      if (isFirm) {
        limitBeyond(slot, degrees, Sum.of(sunK, boostK(slot)), hottestC - upToC);
        if (hottestC <= upToC) {
          limits.get(slot).add(StateLimit.hard(1, upToC));
        }
      }
    }
  }

  /**
   * The tank is above the limit by at most what is left from before, and what the sun and the
   * booster add. The other rows imply this, but their relaxation does not; with it, a day on which
   * boosting does not pay needs no binary.
   */
  private void limitBeyond(int slot, Linear degrees, Linear heatedK, double mostK) {
    Linear beforeK = beyondK.get(slot);
    LinearModel model = site.model();
    double upToC = tank.drives().get(0).upToC();
    double driftK = step.coast(new double[] {upToC}, slot)[0] - upToC;
    double mostBeforeK = model.upperBound(beforeK);
    // max(0, keep × before + drift) is convex, so it lies below its chord.
    double leastLeftK = Math.max(0, driftK);
    double mostLeftK = Math.max(0, step.in(slot).keep(0, 0) * mostBeforeK + driftK);
    double slope = mostBeforeK > Epsilon.ZERO ? (mostLeftK - leastLeftK) / mostBeforeK : 1;
    Linear afterK = model.upTo(name(), Math.max(0, mostK));
    addedK.add(Sum.of(heatedK).plus(leastLeftK));
    beyondK.add(afterK);
    model.atMost(name(), Sum.of(degrees).minus(afterK), upToC);
    model.atMost(name(), afterK, Sum.of(addedK.get(slot)).plus(slope, beforeK));
  }

  /** At whichever edge a temperature above the limit is reached, that much must have been added. */
  void boostTo(Reach reach, Linear missedK) {
    double neededK = reach.least() - tank.drives().get(0).upToC();
    if (neededK > 0 && reach.lastEdge() < beyondK.size()) {
      Sum gainedK = Sum.of(beyondK.get(reach.firstEdge()), missedK);
      reach.when().slots().forEach(slot -> gainedK.plus(addedK.get(slot)));
      site.model().atLeast(name(), gainedK, neededK);
    }
  }

  private double ceilingC(List<StateLimit> limits) {
    return limits.stream()
        .filter(limit -> limit.side() > 0)
        .mapToDouble(limit -> limit.hardBound(site.model()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Linear boostK(int slot) {
    return tank.booster()
        .<Linear>map(booster -> Sum.of(step.rise(0, booster, slot), powers.get(1).kw(slot)))
        .orElse(Linear.ZERO);
  }

  /** Up to so many degrees in a slot in which the heating is off, and otherwise 0. */
  private Linear whileOff(Period period, double mostK) {
    if (mostK <= 0) {
      return Linear.ZERO;
    }
    RatedPower heating = powers.get(0);
    if (heating.switches().isPresent()) {
      return Sum.of(-mostK, heating.switches().get().on(period.slot())).plus(mostK);
    }
    Linear aboveK = site.model().upTo(name(), mostK);
    site.disjunctions().notBoth(name(), period, false, heating.kw(period.slot()), aboveK);
    return aboveK;
  }

  private void addRows(Period period, Linear degrees, Linear limitC) {
    int slot = period.slot();
    site.model().atMost(name(), Sum.of(degrees).minus(boostK(slot)), limitC);
    tank.booster()
        .ifPresent(
            booster -> {
              double fullK = step.rise(0, booster, slot) * booster.mostKw(slot);
              double lostKPerKw = fullK / tank.drives().get(0).mostKw(slot);
              site.model()
                  .atMost(
                      name(),
                      Sum.of(degrees).plus(lostKPerKw, powers.get(0).kw(slot)).plus(-fullK),
                      limitC);
            });
  }

  private String name() {
    return tank.name() + " up to";
  }
}
