package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.optimise.switching.LagrangianCuts;
import hems.optimise.switching.OnOff;
import hems.optimise.switching.RatedPower;
import hems.optimise.switching.StateLimit;
import hems.optimise.switching.SwitchStates;
import hems.optimise.switching.SwitchingProgram;
import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.Drive;
import hems.scenario.Reach;
import hems.scenario.Scenario;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A room, tank or fridge. Each slot has a power for each drive, and a temperature for each mass at
 * its end:
 *
 * <pre>T = keep × T before + drift + rise × (heating − cooling + collected sun)</pre>
 */
public final class ThermalFormulation implements Formulation {
  /** Keeps a bound that is a whole number of steps away from being rounded a step inward. */
  private static final double STEP_MARGIN = 1e-8;

  private final Thermal device;
  private final TimeGrid time;

  private final ThermalStep step;
  private final List<RatedPower> powers = new ArrayList<>();
  private final List<Linear> solar = new ArrayList<>();
  private final List<List<Linear>> temperatures = new ArrayList<>();

  public ThermalFormulation(Thermal device, Scenario scenario) {
    this.device = device;
    time = scenario.time();

    step = new ThermalStep(device, time);
  }

  @Override
  public void markEdges(Edges edges) {
    edges.aroundEverySlot();
  }

  @Override
  public void addTo(Site site) {
    device.drives().forEach(drive -> powers.add(connect(site, drive)));
    List<Linear> before =
        Arrays.stream(device.initialC()).<Linear>mapToObj(Linear.Constant::new).toList();
    for (Period period : site.periods()) {
      solar.add(collected(site, period));
      before = advance(site.model(), period.slot(), before);
      temperatures.add(before);
      if (powers.size() > 1 && device.booster().isEmpty()) {
        neverBoth(site, period);
      }
    }
    ThermalBand band = new ThermalBand(site, device, step);
    List<List<StateLimit>> limits = band.keep(temperatures);
    Map<Reach, Linear> missedK = new LinkedHashMap<>();
    device
        .comfort()
        .reach()
        .forEach(reach -> missedK.put(reach, band.keepReach(reach, temperatures)));
    if (device.drives().get(0).stopsWhenHot()) {
      HeatingLimit limit = new HeatingLimit(site, device, step, powers);
      limit.keep(temperatures, solar, limits);
      missedK.forEach(limit::boostTo);
    }
    if (isOneMassOnOff()) {
      if (device.lossKwPerK() == 0 && powers.size() == 1) {
        roundBounds(site.model(), limits);
      }
      SwitchingProgram.Motion motion =
          new SwitchingProgram.Motion(
              device.initialC()[0], slot -> step.in(slot).keep(0, 0), this::shiftK);
      LagrangianCuts.connect(site, device, powers, motion, limits);
    }
  }

  private boolean isOneMassOnOff() {
    return device.masses().size() == 1
        && device.solarKw().isEmpty()
        && device.drives().stream().allMatch(drive -> drive.rating().isOnOff());
  }

  private double shiftK(int running, int slot) {
    return step.drift(0, slot)
        + (running == SwitchStates.OFF ? 0 : stepK(device.drives().get(running), slot));
  }

  private double stepK(Drive drive, int slot) {
    return step.rise(0, drive, slot) * drive.mostKw(slot);
  }

  /**
   * Without a leak, the temperature is its drift plus a whole number of equal steps. Moving the
   * bounds inward to such values makes the device's own relaxation exact.
   */
  private void roundBounds(LinearModel model, List<List<StateLimit>> limits) {
    Drive drive = device.drives().get(0);
    double sizeK = Math.abs(stepK(drive, 0));
    double driftedC = device.initialC()[0];
    for (int slot = 0;
        slot < limits.size() && sizeK > 0 && stepK(drive, slot) == stepK(drive, 0);
        slot++) {
      driftedC += step.drift(0, slot);
      for (StateLimit limit : limits.get(slot)) {
        if (limit.isHard()) {
          double steps =
              Math.floor(limit.side() * (limit.hardBound(model) - driftedC) / sizeK + STEP_MARGIN);
          Sum degrees = Sum.of(limit.side(), temperatures.get(slot).get(0));
          model.atMost(device.name() + " band", degrees, limit.side() * driftedC + steps * sizeK);
        }
      }
    }
  }

  private RatedPower connect(Site site, Drive drive) {
    RatedPower power = new RatedPower(site, device.name(), drive);
    if (!drive.isElectric()) {
      site.periods().forEach(period -> site.heat().take(period, power.kw(period.slot())));
    } else if (!isOneMassOnOff()) {
      power.connect(device);
    }
    return power;
  }

  private Linear collected(Site site, Period period) {
    double offeredKw = device.solarKw().map(kw -> kw.at(period.slot())).orElse(0.0);
    Linear kw = site.model().upTo(device.name() + " solar", offeredKw);
    if (offeredKw > 0) {
      site.goals()
          .add(Goal.of(Goal.Rank.SMOOTHING), period.hours(), Sum.of(-1, kw).plus(offeredKw));
    }
    return kw;
  }

  private List<Linear> advance(LinearModel model, int slot, List<Linear> before) {
    List<Linear> after = new ArrayList<>();
    String name = device.name() + " temperature";
    for (int mass = 0; mass < before.size(); mass++) {
      Sum reached =
          Sum.of(step.in(slot).rise(mass, 0), solar.get(slot)).plus(step.drift(mass, slot));
      for (int other = 0; other < before.size(); other++) {
        reached.plus(step.in(slot).keep(mass, other), before.get(other));
      }
      for (int i = 0; i < powers.size(); i++) {
        reached.plus(step.rise(mass, device.drives().get(i), slot), powers.get(i).kw(slot));
      }
      Variable degrees = model.variable(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      model.equal(name, degrees, reached);
      after.add(degrees);
    }
    return after;
  }

  private void neverBoth(Site site, Period period) {
    int slot = period.slot();
    String rule = device.name() + " heats";
    for (int i = 0; i < 2; i++) {
      Optional<OnOff> switches = powers.get(i).switches();
      Linear other = powers.get(1 - i).kw(slot);
      if (switches.isPresent()) {
        double mostKw = site.model().upperBound(other);
        site.model().atMost(rule, Sum.of(other).plus(mostKw, switches.get().on(slot)), mostKw);
        return;
      }
    }
    boolean paysToWaste = site.grid().buy().at(slot) < 0;
    site.disjunctions()
        .notBoth(rule, period, paysToWaste, powers.get(0).kw(slot), powers.get(1).kw(slot));
  }

  @Override
  public DeviceSchedule schedule(Site site, Solution solution) {
    return Schedules.ofThermal(
        device,
        powers.stream().map(power -> power.valuesIn(solution)).toList(),
        Series.of(time.slots(), slot -> solution.value(solar.get(slot))),
        IntStream.range(0, device.masses().size())
            .mapToObj(i -> Series.of(time.slots(), t -> solution.value(temperatures.get(t).get(i))))
            .toList());
  }
}
