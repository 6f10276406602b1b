package hems.optimise.switching;

import hems.milp.Equation;
import hems.milp.Linear;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.model.Balance;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.scenario.Device;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Helps the solver with a device whose on/off machines move one quantity: a temperature, or the
 * slots that a load has run. Its relaxation is weak, since a fraction of a slot can hold that
 * quantity right at its bound.
 *
 * <p>With the relaxation's prices, {@link CheapestSwitching} finds the device's best plan on its
 * own. That plan is proposed to the solver, and its cost is a cut, valid at any prices:
 *
 * <pre>Σ price × on + start costs + Σ penalty × what the limits give ≥ the least such cost</pre>
 */
public final class LagrangianCuts {
  /** How many slots of power a degree-hour outweighs, where comfort ranks before cost. */
  private static final double COMFORT_FIRST = 1e4;

  /** A machine in one slot in which it may run. */
  private record LinkingRow(int machine, int slot, Variable on, Equation equation) {}

  private final Site site;
  private final Device device;
  private final List<OnOff> switches;
  private final List<List<StateLimit>> limits;
  private final SwitchingProgram program;
  private final List<LinkingRow> links = new ArrayList<>();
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
    program =
        new SwitchingProgram(motion, switches.stream().map(OnOff::rules).toList(), site.time());
  }

  /**
   * Puts the machines on the electrical balance, and hands the solver its help.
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
    LagrangianCuts aid = new LagrangianCuts(site, device, switches, motion, limits);
    for (int i = 0; i < machines.size(); i++) {
      aid.addLinkingRows(i, machines.get(i).rating().maxKw());
    }
    site.model().roundTogether(aid.links.stream().map(LinkingRow::on).toList(), aid::proposals);
    if (switches.stream().allMatch(OnOff::isFirm)) {
      site.model().strengthenWith(aid::addCut);
    }
  }

  /**
   * The house sees a copy of each binary. The dual of the equation between them is then all that
   * the house pays for the slot, its cuts and limits included. The copy's own bounds never bind.
   */
  private void addLinkingRows(int machine, double kw) {
    String name = device.name() + " draws";
    for (Period period : site.periods()) {
      if (switches.get(machine).on(period.slot()) instanceof Variable on) {
        Variable seen = site.model().variable(name, -1, 2);
        site.balance(period).drawOneOf(device, List.of(new Balance.Draw(kw, seen)));
        Equation equation = site.model().equal(name, seen, on);
        site.model().requestDual(equation);
        links.add(new LinkingRow(machine, period.slot(), on, equation));
      }
    }
  }

  private void addCut(Solution relaxed) {
    double[][] costs = costs(relaxed);
    Sum cost = new Sum();
    switches.forEach(each -> cost.plus(each.rules().startCost(), each.starts()));
    links.forEach(socket -> cost.plus(costs[socket.machine()][socket.slot()], socket.on()));
    double scale = scale(costs);
    limits.stream()
        .flatMap(List::stream)
        .filter(limit -> !limit.isHard())
        .forEach(limit -> cost.plus(price(limit, scale), limit.give()));
    double least = cheapest(costs).bound();
    if (Double.isInfinite(least)) {
      site.model().atLeast(device.name() + " cannot keep its limits", Linear.ZERO, 1);
    } else if (relaxed.value(cost) < least - 1e-3 * scale) {
      site.model()
          .atLeast(device.name() + " least cost", Sum.of(1 / scale, cost), least / scale - 1e-6);
    }
  }

  /** The cheapest plan, and the one that is most like the relaxation, which knows the house. */
  private List<double[]> proposals(Solution relaxed) {
    double[][] costs = costs(relaxed);
    double scale = scale(costs);
    double[][] alike = new double[costs.length][limits.size()];
    for (int i = 0; i < costs.length; i++) {
      for (int slot = 0; slot < limits.size(); slot++) {
        double share = relaxed.value(switches.get(i).on(slot));
        alike[i][slot] =
            costs[i][slot] + scale * (share < 1e-6 ? 10 : 1 - Math.rint(4 * share) / 2);
      }
    }
    return Stream.of(cheapest(costs), program.solve(alike, penalties(scale)))
        .map(SwitchingProgram.Result::drives)
        .filter(drives -> !drives.isEmpty())
        .map(this::binaryValues)
        .toList();
  }

  private double[] binaryValues(List<Integer> drives) {
    return links.stream()
        .mapToDouble(socket -> drives.get(socket.slot()) == socket.machine() ? 1 : 0)
        .toArray();
  }

  private SwitchingProgram.Result cheapest(double[][] costs) {
    if (!Arrays.deepEquals(costs, lastCosts)) {
      lastCosts = costs;
      lastResult = program.solve(costs, penalties(scale(costs)));
    }
    return lastResult;
  }

  /** Single precision drops the solver's noise, so that equal prices stay equal. */
  private double[][] costs(Solution relaxed) {
    double[][] costs = new double[switches.size()][limits.size()];
    for (LinkingRow socket : links) {
      double price = relaxed.dual(socket.equation());
      costs[socket.machine()][socket.slot()] = Math.abs(price) < 1e-10 ? 0 : (float) price;
    }
    return costs;
  }

  /** The size of a slot's cost. */
  private static double scale(double[][] costs) {
    double most =
        Arrays.stream(costs).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    return most > 1e-9 ? most : 1e-3;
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
