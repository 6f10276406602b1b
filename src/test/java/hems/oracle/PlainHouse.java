package hems.oracle;

import hems.plan.Case;
import hems.scenario.Device;
import hems.scenario.Firmness;
import hems.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The plain formulation while it is being built: its devices, and all that it minimises. */
final class PlainHouse {
  private final Scenario scenario;
  private final Case planCase;
  private final PlainSolver solver;
  private final Map<String, PlainDevice> devices = new LinkedHashMap<>();
  private final Expr limitExcessKwh = new Expr();
  private final Map<Integer, Expr> leftOutByPriority = new TreeMap<>(Comparator.reverseOrder());
  private final Expr outsideBand = new Expr();
  private final Expr endsShort = new Expr();
  private final Expr objective = new Expr();
  private final Map<Integer, Expr> heatKw = new HashMap<>();

  PlainHouse(Scenario scenario, Case planCase, PlainSolver solver) {
    this.scenario = scenario;
    this.planCase = planCase;
    this.solver = solver;
  }

  Scenario scenario() {
    return scenario;
  }

  boolean hasFullControl() {
    return planCase == Case.FULL_CONTROL;
  }

  PlainSolver solver() {
    return solver;
  }

  int slots() {
    return scenario.time().slots();
  }

  double hours() {
    return scenario.time().slotHours();
  }

  List<Expr> eachSlot(IntFunction<Expr> make) {
    return IntStream.range(0, slots()).mapToObj(make).toList();
  }

  void add(Device device, PlainDevice formulated) {
    devices.put(device.name(), formulated);
  }

  Map<String, PlainDevice> devices() {
    return devices;
  }

  Expr limitExcessKwh() {
    return limitExcessKwh;
  }

  Expr runsLeftOut(int priority) {
    return leftOutByPriority.computeIfAbsent(priority, unused -> new Expr());
  }

  /** In kWh × h, for the stores that start outside. */
  Expr outsideBand() {
    return outsideBand;
  }

  /** What is taken from the heat circuit, less what is supplied. */
  Expr heatKw(int slot) {
    return heatKw.computeIfAbsent(slot, unused -> new Expr());
  }

  Expr objective() {
    return objective;
  }

  /** What is made least before the objective, in order. */
  List<Expr> ranks() {
    List<Expr> ranks = new ArrayList<>();
    ranks.add(limitExcessKwh);
    ranks.addAll(leftOutByPriority.values());
    ranks.add(outsideBand);
    ranks.add(endsShort);
    ranks.removeIf(rank -> rank.terms().isEmpty());
    return ranks;
  }

  /** Nothing may be lacking at the end, unless that was eased. */
  void endWith(Firmness ending, Expr lacking) {
    if (ending == Firmness.EASED) {
      endsShort.add(1, solver.positivePart(lacking));
    } else {
      solver.atMost(lacking, 0);
    }
  }

  /** In kWh or degrees, for the final levels that nobody asked for. */
  Expr endsShort() {
    return endsShort;
  }
}
