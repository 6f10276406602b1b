package hems.optimise;

import hems.milp.Equation;
import hems.milp.Linear;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.scenario.Drive;
import hems.scenario.Switching;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Helps the solver with a single mass on on/off drives, whose relaxation is weak: a fraction of a
 * slot can hold the temperature right at its bound.
 *
 * <p>With the relaxation's prices for power, {@link CheapestSwitching} finds the device's best plan
 * on its own. That plan is proposed to the solver, and its cost is a cut, valid at any prices:
 *
 * <pre>Σ price × on + start costs + Σ penalty × degrees given ≥ the least such cost</pre>
 */
final class OnOffThermostat {
  /** How many slots of power a degree-hour outweighs, where comfort ranks before cost. */
  private static final double COMFORT_FIRST = 1e4;

  private final Site site;
  private final Thermal device;
  private final ThermalStep step;
  private final List<OnOff> switches;
  private final List<List<TemperatureLimit>> limits;
  private final List<Switching> rules;
  private final CheapestSwitching program;
  private final List<List<Equation>> sockets = new ArrayList<>();
  private double[][] lastCosts = new double[0][];
  private CheapestSwitching.Result lastResult = new CheapestSwitching.Result(0, List.of());

  OnOffThermostat(
      Site site,
      Thermal device,
      ThermalStep step,
      List<OnOff> switches,
      List<List<TemperatureLimit>> limits) {
    this.site = site;
    this.device = device;
    this.step = step;
    this.switches = switches;
    this.limits = limits;
    rules = device.drives().stream().map(Drive::switching).toList();
    program = new CheapestSwitching(device, step, rules, site.time());
  }

  static boolean suits(Thermal device) {
    return device.masses().size() == 1
        && device.solarKw().isEmpty()
        && device.drives().stream().allMatch(drive -> drive.rating().isOnOff());
  }

  /** Puts the drives on the electrical balance, and hands the solver its help. */
  void connect(List<List<Linear>> temperatures) {
    if (device.lossKwPerK() == 0 && switches.size() == 1) {
      roundBounds(temperatures);
    }
    for (int i = 0; i < switches.size(); i++) {
      sockets.add(plugIn(device.drives().get(i), switches.get(i)));
    }
    List<Variable> binaries = new ArrayList<>();
    switches.forEach(each -> slots().forEach(slot -> binaries.add((Variable) each.on(slot))));
    site.model().roundTogether(binaries, this::proposals);
    if (switches.stream().allMatch(OnOff::isFirm)) {
      site.model().strengthenWith(this::addCut);
    }
  }

  /**
   * The house sees a copy of each binary. The dual of the equation between them is then all that
   * the house pays for the slot, its cuts and limits included. The copy's own bounds never bind.
   */
  private List<Equation> plugIn(Drive drive, OnOff own) {
    List<Equation> equations = new ArrayList<>();
    for (Period period : site.periods()) {
      Variable seen = site.model().variable(drive.key() + " draws", -1, 2);
      site.balance(period)
          .drawOneOf(device, List.of(new Balance.Draw(drive.rating().maxKw(), seen)));
      Equation equation = site.model().equal(drive.key() + " draws", seen, own.on(period.slot()));
      site.model().watch(equation);
      equations.add(equation);
    }
    return equations;
  }

  /**
   * Without a leak, the temperature is its drift plus a whole number of equal steps. Moving the
   * bounds inward to such values makes the device's own relaxation exact.
   */
  private void roundBounds(List<List<Linear>> temperatures) {
    Drive drive = device.drives().get(0);
    double stepK = Math.abs(step.rise(0, drive, 0)) * drive.rating().maxKw();
    double driftedC = device.initialC()[0];
    for (int slot = 0; slot < limits.size() && drive.cop().at(slot) == drive.cop().at(0); slot++) {
      driftedC += step.drift(0, slot);
      for (TemperatureLimit limit : limits.get(slot)) {
        if (limit.isHard()) {
          double steps = Math.floor(limit.side() * (hardBound(limit) - driftedC) / stepK + 1e-8);
          site.model()
              .atMost(
                  device.name() + " band",
                  Sum.of(limit.side(), temperatures.get(slot).get(0)),
                  limit.side() * driftedC + steps * stepK);
        }
      }
    }
  }

  private void addCut(Solution relaxed) {
    double[][] costs = costs(relaxed);
    Sum cost = new Sum();
    for (int i = 0; i < switches.size(); i++) {
      cost.plus(rules.get(i).startCost(), switches.get(i).starts());
      for (int slot = 0; slot < limits.size(); slot++) {
        cost.plus(costs[i][slot], switches.get(i).on(slot));
      }
    }
    double scale = scale(costs);
    limits.stream()
        .flatMap(List::stream)
        .filter(limit -> !limit.isHard())
        .forEach(limit -> cost.plus(price(limit, scale), limit.give()));
    double least = cheapest(costs).bound();
    if (Double.isInfinite(least)) {
      site.model().atLeast(device.name() + " cannot keep its band", Linear.ZERO, 1);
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
        .map(CheapestSwitching.Result::drives)
        .filter(drives -> !drives.isEmpty())
        .map(this::binaryValues)
        .toList();
  }

  private double[] binaryValues(List<Integer> drives) {
    return IntStream.range(0, switches.size() * drives.size())
        .mapToDouble(i -> drives.get(i % drives.size()) == i / drives.size() ? 1 : 0)
        .toArray();
  }

  private CheapestSwitching.Result cheapest(double[][] costs) {
    if (!Arrays.deepEquals(costs, lastCosts)) {
      lastCosts = costs;
      lastResult = program.solve(costs, penalties(scale(costs)));
    }
    return lastResult;
  }

  /** Single precision drops the solver's noise, so that equal prices stay equal. */
  private double[][] costs(Solution relaxed) {
    return sockets.stream()
        .map(
            slots ->
                slots.stream()
                    .mapToDouble(relaxed::price)
                    .map(price -> Math.abs(price) < 1e-10 ? 0 : (float) price)
                    .toArray())
        .toArray(double[][]::new);
  }

  /** The size of a slot's cost. */
  private static double scale(double[][] costs) {
    double most =
        Arrays.stream(costs).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    return most > 1e-9 ? most : 1e-3;
  }

  private List<List<CheapestSwitching.Penalty>> penalties(double scale) {
    return limits.stream()
        .map(inSlot -> inSlot.stream().map(limit -> penalty(limit, scale)).toList())
        .toList();
  }

  private CheapestSwitching.Penalty penalty(TemperatureLimit limit, double scale) {
    return limit.isHard()
        ? new CheapestSwitching.Penalty(limit.side(), hardBound(limit), Double.POSITIVE_INFINITY)
        : new CheapestSwitching.Penalty(limit.side(), limit.boundC(), price(limit, scale));
  }

  private double hardBound(TemperatureLimit limit) {
    return limit.boundC() + limit.side() * site.model().most(limit.give());
  }

  private static double price(TemperatureLimit limit, double scale) {
    return limit.weight() * (limit.priced() ? 1 : COMFORT_FIRST * scale);
  }

  private IntStream slots() {
    return site.time().all().slots();
  }
}
