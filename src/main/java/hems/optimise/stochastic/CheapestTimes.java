package hems.optimise.stochastic;

import hems.numeric.Epsilon;
import hems.plan.Case;
import hems.plan.Plan;
import hems.plan.UseAdvice;
import hems.scenario.Appliance;
import hems.scenario.Device;
import hems.scenario.Scenario;
import hems.scenario.random.RandomUse;
import hems.scenario.random.Uncertainty;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Finds when each use that people decide on would add least to the expected bill, with the plan as
 * it is and the other appliances as they were drawn. It goes by each slot's own prices and limits.
 */
public final class CheapestTimes {
  /** More samples hardly change the advice. */
  private static final int MOST_SAMPLES = 100;

  /** How far a use without a window may move. */
  private static final long REACH_SECONDS = 3 * 3600;

  private static final long FINEST_STEP_SECONDS = 5 * 60;

  private final Uncertainty uncertainty;
  private final Scenario forecast;
  private final TimeGrid time;
  private final Case planCase;
  private final List<Sample> samples;
  private final Series plannedKw;

  /** What some power in a slot adds, as a mean over the samples. */
  private record Burden(double excessKwh, double cost) {
    static final Burden NONE = new Burden(0, 0);

    Burden plus(Burden other) {
      return new Burden(excessKwh + other.excessKwh, cost + other.cost);
    }

    boolean isLighterThan(Burden other) {
      return Math.abs(excessKwh - other.excessKwh) > Epsilon.ZERO
          ? excessKwh < other.excessKwh
          : cost < other.cost - Epsilon.ZERO;
    }
  }

  private record Draw(int slot, double kw) {}

  public CheapestTimes(Uncertainty uncertainty, List<Scenario> days, Case planCase, Plan plan) {
    this.uncertainty = uncertainty;
    this.planCase = planCase;
    forecast = uncertainty.forecast();
    time = forecast.time();
    samples = days.stream().limit(MOST_SAMPLES).map(day -> Sample.of(day, planCase)).toList();
    List<Device> decided =
        forecast.devices().stream()
            .filter(device -> !device.has(Device.Trait.FOLLOWS_THE_DAY))
            .toList();
    plannedKw = plan.powerOf(decided);
  }

  /** For each use that lies within the plan and has room to move. */
  public List<UseAdvice> advice() {
    List<UseAdvice> advice = new ArrayList<>();
    for (Appliance appliance : forecast.devices(Appliance.class)) {
      Map<Draw, Burden> known = new HashMap<>();
      appliance.uses().forEach(use -> adviceOn(appliance, use, known).ifPresent(advice::add));
    }
    return advice;
  }

  private Optional<UseAdvice> adviceOn(
      Appliance appliance, Appliance.Use use, Map<Draw, Burden> known) {
    List<Interval> others = otherTimes(appliance, use);
    if (others.isEmpty()) {
      return Optional.empty();
    }
    Burden usual = burden(appliance, use, known);
    Interval bestTime = use.time();
    Burden best = usual;
    for (Interval other : others) {
      Burden burden = burden(appliance, new Appliance.Use(use.mode(), other), known);
      if (burden.isLighterThan(best)) {
        best = burden;
        bestTime = other;
      }
    }
    return Optional.of(new UseAdvice(appliance.name(), use, bestTime, usual.cost() - best.cost()));
  }

  /** The nearest first, and none that overlaps another usual use of the appliance. */
  private List<Interval> otherTimes(Appliance appliance, Appliance.Use use) {
    long usualStart = use.time().fromSecond();
    long length = use.time().toSecond() - usualStart;
    long horizon = time.slots() * time.slotSeconds();
    if (usualStart < time.goneSeconds() || use.time().toSecond() > horizon) {
      return List.of();
    }
    Interval window = window(appliance, use);
    long step = time.slotSeconds() * Math.max(1, FINEST_STEP_SECONDS / time.slotSeconds());
    long first = -Math.floorDiv(-Math.max(time.goneSeconds(), window.fromSecond()), step) * step;
    long last = Math.min(horizon, window.toSecond()) - length;
    return LongStream.iterate(first, start -> start <= last, start -> start + step)
        .filter(start -> start != usualStart)
        .mapToObj(start -> new Interval(start, start + length))
        .filter(
            moved ->
                appliance.uses().stream().allMatch(o -> o.equals(use) || areApart(o.time(), moved)))
        .sorted(Comparator.comparingLong(moved -> Math.abs(moved.fromSecond() - usualStart)))
        .toList();
  }

  private static boolean areApart(Interval one, Interval other) {
    return one.toSecond() <= other.fromSecond() || other.toSecond() <= one.fromSecond();
  }

  private Interval window(Appliance appliance, Appliance.Use use) {
    return uncertainty.uses().stream()
        .filter(random -> random.device().equals(appliance.name()) && random.usual().equals(use))
        .findFirst()
        .flatMap(RandomUse::window)
        .orElse(
            new Interval(
                use.time().fromSecond() - REACH_SECONDS, use.time().toSecond() + REACH_SECONDS));
  }

  private Burden burden(Appliance appliance, Appliance.Use use, Map<Draw, Burden> known) {
    Appliance alone = new Appliance(appliance.name(), List.of(use), appliance.saving());
    Series kw = Sample.schedule(alone, forecast, planCase).powerKw();
    Burden sum = Burden.NONE;
    for (int slot = 0; slot < kw.size(); slot++) {
      if (kw.at(slot) != 0) {
        sum =
            sum.plus(
                known.computeIfAbsent(
                    new Draw(slot, kw.at(slot)), draw -> burden(appliance, draw)));
      }
    }
    return sum;
  }

  /** An appliance has one use at a time, so this draw takes the place of whatever it was doing. */
  private Burden burden(Appliance appliance, Draw draw) {
    double weight = time.hours(draw.slot()) / samples.size();
    Burden sum = Burden.NONE;
    for (Sample sample : samples) {
      SlotBill bill = new SlotBill(sample, draw.slot());
      double without = plannedKw.at(draw.slot()) - sample.powerKw(appliance).at(draw.slot());
      double with = without + draw.kw();
      double excessKw = bill.aboveHardLimitKw(with) - bill.aboveHardLimitKw(without);
      sum =
          sum.plus(new Burden(weight * excessKw, weight * (bill.cost(with) - bill.cost(without))));
    }
    return sum;
  }
}
