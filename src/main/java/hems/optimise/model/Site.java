package hems.optimise.model;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Elasticity;
import hems.scenario.Device;
import hems.scenario.Scenario;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.Arrays;
import java.util.List;

/** What the formulations of one model write into. */
public final class Site {
  private final LinearModel model;
  private final Goals goals;
  private final Scenario scenario;
  private final List<Period> periods;
  private final int[] periodOfSlot;
  private final List<Balance> balances;
  private final HeatBalance heat = new HeatBalance();
  private final Slacks slacks;
  private final Disjunctions disjunctions;
  private final Detail detail;
  private boolean restricted;

  public Site(Scenario scenario, List<Period> periods, Elasticity elasticity, Detail detail) {
    this.scenario = scenario;
    this.periods = periods;
    this.detail = detail;
    model = new LinearModel();
    goals = new Goals(model);
    periodOfSlot = new int[scenario.time().slots()];
    for (Period period : periods) {
      Arrays.fill(periodOfSlot, period.span().from(), period.span().to(), period.index());
    }
    balances = periods.stream().map(period -> new Balance()).toList();
    slacks = new Slacks(model, goals, elasticity);
    disjunctions = new Disjunctions(model, detail, scenario.time().slotHours());
  }

  private Site(Site trunk, Scenario day) {
    scenario = day;
    periods = trunk.periods;
    detail = trunk.detail;
    model = trunk.model;
    goals = new Goals(model);
    periodOfSlot = trunk.periodOfSlot;
    balances = trunk.balances.stream().map(Balance::copy).toList();
    slacks = trunk.slacks;
    disjunctions = trunk.disjunctions;
  }

  /** For one sample of an extensive form: it has copies of these balances, and its own goals. */
  public Site branch(Scenario day) {
    return new Site(this, day);
  }

  public LinearModel model() {
    return model;
  }

  public Goals goals() {
    return goals;
  }

  public Slacks slacks() {
    return slacks;
  }

  public Disjunctions disjunctions() {
    return disjunctions;
  }

  public Scenario scenario() {
    return scenario;
  }

  public TimeGrid time() {
    return scenario.time();
  }

  public Grid grid() {
    return scenario.grid();
  }

  public List<Period> periods() {
    return periods;
  }

  /** Those that make up a span whose ends were marked as edges. */
  public List<Period> periodsIn(Span span) {
    Span inside = span.intersect(time().all());
    return inside.isEmpty()
        ? List.of()
        : periods.subList(periodOfSlot[inside.from()], periodOfSlot[inside.to() - 1] + 1);
  }

  public Period periodOf(int slot) {
    return periods.get(periodOfSlot[slot]);
  }

  public Balance balance(Period period) {
    return balances.get(period.index());
  }

  public HeatBalance heat() {
    return heat;
  }

  /** The value in each slot of something that has an expression for each period. */
  public Series bySlot(List<Linear> perPeriod, Solution solution) {
    double[] values =
        perPeriod.stream()
            .mapToDouble(solution::value)
            .map(value -> Math.abs(value) < Epsilon.ZERO ? 0 : value)
            .toArray();
    return Series.of(periodOfSlot.length, slot -> values[periodOfSlot[slot]]);
  }

  /** A device's power in each slot. */
  public Series powerOf(Device device, Solution solution) {
    List<String> alone = List.of(device.name());
    return bySlot(balances.stream().<Linear>map(each -> each.power(alone)).toList(), solution);
  }

  public boolean hasAllPauses() {
    return detail.allPauses();
  }

  /** Notes that the model leaves out some valid plans, so that its bound proves nothing. */
  public void markRestricted() {
    restricted = true;
  }

  public boolean isRestricted() {
    return restricted;
  }
}
