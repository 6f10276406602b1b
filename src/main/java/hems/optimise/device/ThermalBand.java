package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Amounts;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Request;
import hems.optimise.model.Site;
import hems.optimise.switching.StateLimit;
import hems.scenario.Comfort;
import hems.scenario.Firmness;
import hems.scenario.Link;
import hems.scenario.Reach;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What is asked of a thermal device's temperature: its band, its end, and what people prefer. */
final class ThermalBand {
  /** No request gives way by more. */
  private static final double FARTHEST_K = 1e4;

  private final Site site;
  private final Thermal device;
  private final Comfort comfort;
  private final ThermalStep step;
  private final int slots;
  private final double hours;
  private final double pricePerDegree;
  private final List<List<StateLimit>> limits = new ArrayList<>();

  ThermalBand(Site site, Thermal device, ThermalStep step) {
    this.site = site;
    this.device = device;
    this.step = step;
    comfort = device.comfort();
    slots = site.time().slots();
    hours = site.time().slotHours();
    double points = comfort.discomfortWeight() * hours / Link.DiscomfortPrice.DEGREE_HOURS_A_POINT;
    pricePerDegree = Link.DiscomfortPrice.of(site.scenario()) * points;
  }

  /** Adds the rows on the masses' temperatures after each slot, and returns them slot by slot. */
  List<List<StateLimit>> keep(List<List<Linear>> temperatures) {
    temperatures.forEach(unused -> limits.add(new ArrayList<>()));
    Sum finalMean = new Sum();
    for (int mass = 0; mass < device.masses().size(); mass++) {
      finalMean.plus(device.share(mass), temperatures.get(slots - 1).get(mass));
    }
    for (int side : new int[] {-1, 1}) {
      keepSide(side, temperatures);
      keepEnd(side, finalMean);
    }

    return limits;
  }

  /** Once the band is kept. Returns by how much the temperature is missed. */
  Linear keepReach(Reach reach, List<List<Linear>> temperatures) {
    Request request =
        Request.missable(
            reach.key() + ".temperature",
            device.name(),
            device.name() + " must reach " + Amounts.about(reach.least()) + " °C",
            Adjustment.Shift.ofTemperature(Series.of(reach.least()), -1),
            Goal.of(Goal.Rank.UNMET));
    double initialC = device.initialC()[0];
    return ReachRows.add(
        site,
        reach,
        request,
        edge -> edge == 0 ? new Linear.Constant(initialC) : temperatures.get(edge - 1).get(0),
        coldestC(reach.lastEdge()));
  }

  /** A tank is never colder up to an edge than it is without any heat, or than its firm floor. */
  private double coldestC(int lastEdge) {
    double[] degrees = device.initialC();
    double coldestC = degrees[0];
    for (int slot = 0; slot < lastEdge; slot++) {
      degrees = step.coast(degrees, slot);
      for (StateLimit limit : limits.get(slot)) {
        degrees[0] =
            limit.side() < 0 ? Math.max(degrees[0], limit.hardBound(site.model())) : degrees[0];
      }
      coldestC = Math.min(coldestC, degrees[0]);
    }
    return coldestC;
  }

  /** Of devices that share a heat pump, hot water is given up last. */
  private Goal goalOf(int side) {
    if (isSafetyLimit(side)) {
      return new Goal(Goal.Rank.UNMET, Integer.MAX_VALUE);
    }
    boolean comesFirst = device.isTank() && !site.scenario().takingTurnsWith(device).isEmpty();
    return new Goal(Goal.Rank.UNMET, comesFirst ? 1 : 0);
  }

  private void keepSide(int side, List<List<Linear>> temperatures) {
    Request request =
        request(
            side < 0 ? "min_temperature" : "max_temperature",
            "must keep to its " + (side < 0 ? "min" : "max") + "_temperature",
            side < 0 ? comfort.minC() : comfort.maxC(),
            side,
            goalOf(side));
    int recovery = comfort.isSoft() ? 0 : recoverySlots(side);
    for (int slot = 0; slot < slots; slot++) {
      Linear degrees = temperatures.get(slot).get(0);
      double share = site.time().shareLeft(slot);
      if (pricePerDegree > 0) {
        add(
            slot,
            degrees,
            soft(side, comfort.preferredC().at(slot), Goal.COST, pricePerDegree * share));
      }
      double boundC = bound(side, slot);
      if (Double.isInfinite(boundC)) {
        continue;
      }
      if (comfort.isSoft()) {
        add(
            slot,
            degrees,
            soft(
                side,
                boundC,
                Goal.COST,
                comfort.excessPrice().orElseThrow().at(slot) * hours * share));
      } else if (slot < recovery) {
        add(slot, degrees, soft(side, boundC, Goal.of(Goal.Rank.RECOVERY), hours));
      } else {
        Linear give = site.slacks().of(request, new Span(slot, slot + 1), FARTHEST_K, hours);
        add(slot, degrees, new StateLimit(side, boundC, give, hours, false));
      }
    }
  }

  /** A miss at the end weighs as much as one in a single slot, so that the band comes first. */
  private void keepEnd(int side, Linear meanC) {
    double boundC = side < 0 ? comfort.finalMinC() : comfort.finalMaxC();
    if (Double.isFinite(boundC) && comfort.ending() == Firmness.EASED) {
      add(slots - 1, meanC, soft(side, boundC, StorageBand.AS_NEAR_AS_IT_CAN, 1));
    } else if (Double.isFinite(boundC)) {
      String need =
          "must end at " + Amounts.about(boundC) + " °C or " + (side < 0 ? "more" : "less");
      Request request =
          request("final_temperature", need, Series.of(boundC), side, Goal.of(Goal.Rank.UNMET));
      Linear give = site.slacks().of(request, new Span(slots, slots), FARTHEST_K, hours);
      add(slots - 1, meanC, new StateLimit(side, boundC, give, hours, false));
    }
  }

  private StateLimit soft(int side, double boundC, Goal goal, double weight) {
    Variable give = site.model().variable(device.name() + " off by", 0, FARTHEST_K);
    site.goals().add(goal, weight, give);
    return new StateLimit(side, boundC, give, weight, goal.equals(Goal.COST));
  }

  private void add(int slot, Linear degrees, StateLimit limit) {
    site.model()
        .atMost(
            device.name() + " band",
            Sum.of(limit.side(), degrees).minus(limit.give()),
            limit.side() * limit.bound());
    limits.get(slot).add(limit);
  }

  /** For a start beyond one side of the band, twice the slots that full power needs to get back. */
  private int recoverySlots(int side) {
    double[] reachedC = device.initialC();
    if (side * (reachedC[0] - (side < 0 ? comfort.minC() : comfort.maxC()).at(0))
        <= Epsilon.NEGLIGIBLE) {
      return 0;
    }

    for (int slot = 0; slot < slots; slot++) {
      reachedC = step.flatOut(reachedC, slot, -side);
      if (side * (reachedC[0] - bound(side, slot)) <= Epsilon.NEGLIGIBLE) {
        return 2 * (slot + 1);
      }
    }
    return slots;
  }

  /** A bound that only its own drive can take it past, such as a tank's top, gives way last. */
  private boolean isSafetyLimit(int side) {
    return device.drives().stream().allMatch(drive -> drive.sign() == side)
        && IntStream.range(0, slots)
            .allMatch(slot -> Double.isInfinite(bound(side, slot)) || !driftsPast(side, slot));
  }

  private boolean driftsPast(int side, int slot) {
    double gainKw = device.masses().stream().mapToDouble(mass -> mass.gainKw().at(slot)).sum();
    double leakKw = device.lossKwPerK() * (device.ambientC().at(slot) - bound(side, slot));
    return side * (gainKw + leakKw) > 0;
  }

  private double bound(int side, int slot) {
    return side < 0 ? comfort.lowestAfter(slot) : comfort.highestAfter(slot);
  }

  private Request request(String key, String need, Series stated, int side, Goal goal) {
    return Request.missable(
        device.key() + "." + key,
        device.name(),
        device.name() + " " + need,
        Adjustment.Shift.ofTemperature(stated, side),
        goal);
  }
}
