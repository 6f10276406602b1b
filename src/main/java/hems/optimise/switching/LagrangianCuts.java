package hems.optimise.switching;

import hems.milp.Equation;
import hems.milp.Linear;
import hems.milp.Solution;
import hems.milp.Subproblem;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.scenario.Device;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Lagrangian cuts and a Lagrangian heuristic for a device whose on/off machines move one quantity:
 * a temperature, or the slots that a load has run. Its LP relaxation is weak, since a fraction of a
 * slot can hold that quantity right at its bound.
 *
 * <p>With the duals of the linking rows as prices, {@link SwitchingProgram} finds the device's best
 * plan on its own. That plan is proposed to the dive, and its cost is a cut, valid at any prices:
 *
 * <pre>Σ price × on + start costs + Σ penalty × what the limits give ≥ the least such cost</pre>
 */
public final class LagrangianCuts implements Subproblem {
  /** How many slots of power a degree-hour outweighs, where comfort ranks before cost. */
  private static final double COMFORT_FIRST = 1e4;

  /** A dual below this is the LP solver's noise. */
  private static final double DUAL_NOISE = 1e-10;

  /** In the guided plan, a slot that the LP leaves off costs so many of the dearest slots more. */
  private static final double UNUSED_SURCHARGE = 10;

  /** The LP's shares are rounded to so many steps, so that the duals decide among similar ones. */
  private static final int SHARE_STEPS = 4;

  /** A machine in one slot in which it may run. */
  private record LinkingRow(int machine, int slot, Variable seen, Variable on, Equation equation) {}

  private final Site site;
  private final Device device;
  private final List<OnOff> switches;
  private final List<List<StateLimit>> limits;
  private final SwitchingProgram program;
  private final List<LinkingRow> links = new ArrayList<>();
  private final FewStarts fewStarts;
  private boolean countsStarts;

  /** The last prices at which the cost was minimised. */
  private double[][] billedCosts = new double[0][];

  private double[][] lastCosts = new double[0][];
  private SwitchingProgram.Result lastResult = new SwitchingProgram.Result(0, List.of());

  private LagrangianCuts(
      Site site,
      Device device,
      List<OnOff> switches,
      SwitchingProgram.Motion motion,
      List<List<StateLimit>> limits) {
    this.site = site;
    this.device = device;
    this.switches = switches;
    this.limits = limits;
    fewStarts = new FewStarts(site, switches, motion);
    program =
        new SwitchingProgram(motion, switches.stream().map(OnOff::rules).toList(), site.time());
  }

  /**
   * Puts the machines on the electrical balance, and registers the cuts and the heuristic.
   *
   * @param limits those on the quantity at each slot's end
   */
  public static void connect(
      Site site,
      Device device,
      List<RatedPower> machines,
      SwitchingProgram.Motion motion,
      List<List<StateLimit>> limits) {
    List<OnOff> switches = machines.stream().map(each -> each.switches().orElseThrow()).toList();
    LagrangianCuts cuts = new LagrangianCuts(site, device, switches, motion, limits);
    for (int i = 0; i < machines.size(); i++) {
      cuts.addLinkingRows(i, machines.get(i));
    }
    site.model().roundTogether(cuts.links.stream().map(LinkingRow::on).toList(), cuts::proposals);
    switches.forEach(OnOff::countSlots);
    site.goals().whenHeld(Goal.COST, unused -> cuts.billedCosts = cuts.lastCosts);
    site.goals().whenBegun(Goal.Rank.STARTS, () -> cuts.countsStarts = true);
    if (switches.stream().allMatch(OnOff::isFirm)) {
      site.model().strengthenWith(cuts::addCut);
      site.model().decompose(cuts);
    }
  }

  /**
   * The house sees a copy of each binary. The dual of the equation between them is then all that
   * the house pays for the slot, its cuts and limits included. The copy's own bounds never bind.
   */
  private void addLinkingRows(int machine, RatedPower power) {
    String name = device.name() + " draws";
    for (Period period : site.periods()) {
      if (switches.get(machine).on(period.slot()) instanceof Variable on) {
        Variable seen = site.model().variable(name, -1, 2);
        power.connect(device, period, seen);
        Equation equation = site.model().equalWithDual(name, seen, on);
        links.add(new LinkingRow(machine, period.slot(), seen, on, equation));
      }
    }
  }

  @Override
  public List<Tie> ties() {
    return links.stream().map(link -> new Tie(link.seen(), link.on(), link.equation())).toList();
  }

  @Override
  public Cheapest cheapestAt(double[] prices, double scale) {
    double[][] costs = bySlot(prices);
    SwitchingProgram.Result result = program.solve(costs, penalties(scale));
    return new Cheapest(
        cost(costs, scale),
        result.bound(),
        Optional.of(result.drives()).filter(drives -> !drives.isEmpty()).map(this::binaryValues));
  }

  private Sum cost(double[][] costs, double scale) {
    Sum cost = new Sum();
    switches.forEach(each -> cost.plus(each.rules().startCost(), each.starts()));
    links.forEach(link -> cost.plus(costs[link.machine()][link.slot()], link.on()));
    limits.stream()
        .flatMap(List::stream)
        .filter(limit -> !limit.isHard())
        .forEach(limit -> cost.plus(price(limit, scale), limit.give()));
    return cost;
  }

  private void addCut(Solution relaxed) {
    double[][] costs = costs(relaxed);
    double scale = scale(costs);
    Sum cost = cost(costs, scale);
    double least = cheapest(costs).bound();
    if (Double.isInfinite(least)) {
      site.model().atLeast(device.name() + " cannot keep its limits", Linear.ZERO, 1);
    } else if (relaxed.value(cost) < least - Epsilon.MATERIAL * scale) {
      double safe = least / scale - Epsilon.NEGLIGIBLE;
      site.model().atLeast(device.name() + " least cost", Sum.of(1 / scale, cost), safe);
    }
  }

  /** The cheapest plan at the duals, and one guided by the LP solution, which knows the house. */
  private List<double[]> proposals(Solution relaxed) {
    if (countsStarts) {
      return withFewStarts(relaxed);
    }
    double[][] costs = costs(relaxed);
    double scale = scale(costs);
    double[][] guided = new double[costs.length][limits.size()];
    for (int i = 0; i < costs.length; i++) {
      for (int slot = 0; slot < limits.size(); slot++) {
        guided[i][slot] =
            costs[i][slot] + scale * surcharge(relaxed.value(switches.get(i).on(slot)));
      }
    }
    return Stream.of(cheapest(costs), program.solve(guided, penalties(scale)))
        .map(SwitchingProgram.Result::drives)
        .filter(drives -> !drives.isEmpty())
        .map(this::binaryValues)
        .toList();
  }

  private List<double[]> withFewStarts(Solution relaxed) {
    List<List<Integer>> schedules = new ArrayList<>();
    schedules.add(fewStarts.guidedBy(relaxed, penalties(1)));
    if (billedCosts.length > 0) {
      double scale = scale(billedCosts);
      schedules.add(fewStarts.cheapestAt(billedCosts, scale, penalties(scale)));
    }
    return schedules.stream().filter(drives -> !drives.isEmpty()).map(this::binaryValues).toList();
  }

  /** Falls from 1 where the LP runs the machine a little to −1 where it runs it fully. */
  private static double surcharge(double share) {
    double rounded = Math.rint(SHARE_STEPS * share) / SHARE_STEPS;
    return share < Epsilon.NEGLIGIBLE ? UNUSED_SURCHARGE : 1 - 2 * rounded;
  }

  private double[] binaryValues(List<Integer> drives) {
    return links.stream()
        .mapToDouble(link -> drives.get(link.slot()) == link.machine() ? 1 : 0)
        .toArray();
  }

  private SwitchingProgram.Result cheapest(double[][] costs) {
    if (!Arrays.deepEquals(costs, lastCosts)) {
      lastCosts = costs;
      lastResult = program.solve(costs, penalties(scale(costs)));
    }
    return lastResult;
  }

  private double[][] costs(Solution relaxed) {
    return bySlot(links.stream().mapToDouble(link -> relaxed.dual(link.equation())).toArray());
  }

  /** Single precision drops the solver's noise, so that equal prices stay equal. */
  private double[][] bySlot(double[] prices) {
    double[][] costs = new double[switches.size()][limits.size()];
    for (int i = 0; i < prices.length; i++) {
      LinkingRow link = links.get(i);
      costs[link.machine()][link.slot()] = Math.abs(prices[i]) < DUAL_NOISE ? 0 : (float) prices[i];
    }
    return costs;
  }

  /** The cost of the dearest slot, or a small one where power is free. */
  private static double scale(double[][] costs) {
    double most =
        Arrays.stream(costs).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    return most > Epsilon.ZERO ? most : Epsilon.MATERIAL;
  }

  private List<List<SwitchingProgram.Penalty>> penalties(double scale) {
    return limits.stream()
        .map(inSlot -> inSlot.stream().map(limit -> penalty(limit, scale)).toList())
        .toList();
  }

  private SwitchingProgram.Penalty penalty(StateLimit limit, double scale) {
    return limit.isHard()
        ? new SwitchingProgram.Penalty(
            limit.side(), limit.hardBound(site.model()), Double.POSITIVE_INFINITY)
        : new SwitchingProgram.Penalty(limit.side(), limit.bound(), price(limit, scale));
  }

  private static double price(StateLimit limit, double scale) {
    return limit.weight() * (limit.priced() ? 1 : COMFORT_FIRST * scale);
  }
}
