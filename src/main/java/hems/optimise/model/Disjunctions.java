package hems.optimise.model;

import hems.milp.Disjunction;
import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.RoundingHeuristic;
import hems.milp.Sum;
import hems.milp.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** States either-or rules, with a binary only in slots that are known to need one. */
public final class Disjunctions {
  private final LinearModel model;
  private final Detail detail;
  private final double slotHours;
  private final Map<String, List<Variable>> counts = new LinkedHashMap<>();
  private final Map<String, SortedMap<Integer, Variable>> running = new LinkedHashMap<>();
  private final Map<Disjunction, Detail.Place> places = new HashMap<>();

  Disjunctions(LinearModel model, Detail detail, double slotHours) {
    this.slotHours = slotHours;
    this.model = model;
    this.detail = detail;
  }

  /**
   * SOS1 on two flows. As big-M rows: {@code one ≤ max × y} and {@code other ≤ max × (1 − y)}.
   *
   * @param tempting whether the prices reward both at once; the period is then a single slot
   * @return y, if the rule got a binary
   */
  public Optional<Variable> notBoth(
      String rule, Period period, boolean tempting, Linear one, Linear other) {
    if (!(one instanceof Variable first && other instanceof Variable second)) {
      return Optional.empty();
    }
    if (!tempting && !detail.hasBinary(rule, period.slot())) {
      addLazy(Disjunction.notBoth(first, second), rule, period);
      return Optional.empty();
    }
    Variable isFirst = model.timeline().at(period.slot() * slotHours, countedBinary(rule));
    model.switchBy(rule, isFirst, first, second);
    model.switchBy(rule, Sum.of(Linear.ONE).minus(isFirst), second, first);
    return Optional.of(isFirst);
  }

  /**
   * A semi-continuous flow, which is 0 or at least {@code least}: {@code least × y ≤ flow ≤ max ×
   * y}.
   */
  public void zeroOrAtLeast(String rule, Period period, Linear flow, double least) {
    if (least <= 0 || !(flow instanceof Variable variable)) {
      return;
    }
    if (!detail.hasBinary(rule, period.slot())) {
      addLazy(Disjunction.zeroOrAtLeast(variable, least), rule, period);
      return;
    }
    Variable isOn = onOff(rule, period);
    model.switchBy(rule, isOn, variable, Linear.ZERO);
    model.atMost(rule, Sum.of(least, isOn), flow);
  }

  /** A binary that is 1 while a flow runs, in a period of one slot. */
  public Variable onOff(String rule, Period period) {
    Variable isOn = model.timeline().at(period.slot() * slotHours, countedBinary(rule));
    running.computeIfAbsent(rule, unused -> new TreeMap<>()).put(period.slot(), isOn);
    return isOn;
  }

  /** The starts of the flows that have binaries. From now on a dive gathers their slots. */
  public Linear starts() {
    Sum starts = new Sum();
    running.forEach(
        (rule, bySlot) -> {
          bySlot.forEach(
              (slot, on) ->
                  starts.plus(
                      Rises.above(
                          model,
                          rule + " starts",
                          on,
                          Objects.requireNonNullElse(bySlot.get(slot - 1), Linear.ZERO))));
          List<Variable> binaries = List.copyOf(bySlot.values());
          model.roundFirst(binaries, RoundingHeuristic.gathering(binaries));
        });
    return starts;
  }

  /** Rounding the counts spreads the 1s evenly, as the fractions were. */
  public void roundCountsTogether() {
    counts.values().forEach(model::roundTogether);
  }

  public List<Detail.Place> places() {
    return List.copyOf(places.values());
  }

  public List<Detail.Place> placesOf(Set<Disjunction> broken) {
    return broken.stream().map(each -> Objects.requireNonNull(places.get(each))).toList();
  }

  /**
   * Neighbouring slots are nearly interchangeable, so branching on one binary hardly moves the
   * bound. Branching on how many are 1 so far does, so each rule keeps a running count.
   */
  public Variable countedBinary(String rule) {
    Variable binary = model.binary(rule);
    List<Variable> soFar = counts.computeIfAbsent(rule, unused -> new ArrayList<>());
    Linear before = soFar.isEmpty() ? Linear.ZERO : soFar.get(soFar.size() - 1);

    Variable count = model.integer(rule + " count", 0, model.upperBound(before) + 1);
    model.equal(rule + " count", count, Sum.of(before, binary));
    soFar.add(count);
    model.timeline().tally(count);
    return binary;
  }

  private void addLazy(Disjunction disjunction, String rule, Period period) {
    model.require(disjunction);
    places.put(disjunction, new Detail.Place(rule, period.span()));
  }
}
