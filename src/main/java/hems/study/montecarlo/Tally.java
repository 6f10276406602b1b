package hems.study.montecarlo;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/** Sums up one policy's days, in constant memory. */
final class Tally {
  /** A cost below this is shown as 0, so a share of it would mean nothing. */
  private static final double LEAST_COST = 5e-7;

  private final Strategy strategy;
  private final Moments cost = new Moments();
  private final Moments adjustedCost = new Moments();
  private final CostCounts counts = new CostCounts();
  private final Map<Strategy, Moments> savings = new EnumMap<>(Strategy.class);
  private final Map<Lapse, Integer> lapses = new EnumMap<>(Lapse.class);

  private DayAmounts amounts = DayAmounts.NONE;

  Tally(Strategy strategy) {
    this.strategy = strategy;
  }

  /** Takes one day, on which it is compared with each policy that knows less. */
  void add(DayOutcome own, Map<Strategy, DayOutcome> all) {
    cost.add(own.cost());
    adjustedCost.add(own.adjustedCost());
    counts.add(own.cost());
    amounts = amounts.plus(own.amounts());
    own.lapses().forEach(lapse -> lapses.merge(lapse, 1, Integer::sum));
    all.forEach(
        (other, outcome) -> {
          if (other.compareTo(strategy) < 0) {
            savings
                .computeIfAbsent(other, unused -> new Moments())
                .add(outcome.cost() - own.cost());
          }
        });
  }

  CostCounts counts() {
    return counts;
  }

  PolicyResult result(double worstShare, Histogram.Axis axis) {
    SortedMap<Integer, Double> percentiles = new TreeMap<>();
    PolicyResult.PERCENTS.forEach(each -> percentiles.put(each, counts.quantile(each / 100.0)));
    Map<Strategy, Estimate> saved = new EnumMap<>(Strategy.class);
    savings.forEach((other, moments) -> saved.put(other, moments.estimate()));
    Map<Lapse, Double> shares = new EnumMap<>(Lapse.class);
    for (Lapse lapse : Lapse.values()) {
      shares.put(lapse, (double) lapses.getOrDefault(lapse, 0) / cost.count());
    }
    return new PolicyResult(
        strategy,
        cost.count(),
        cost.estimate(),
        cost.deviation(),
        adjustedCost.mean(),
        percentiles,
        counts.worstMean(worstShare),
        saved,
        savingShare(),
        shares,
        counts.histogram(axis),
        amounts.over(cost.count()));
  }

  private OptionalDouble savingShare() {
    Moments saving = savings.get(Strategy.RULE_BASED);
    return saving != null && cost.mean() + saving.mean() >= LEAST_COST
        ? OptionalDouble.of(saving.mean() / (cost.mean() + saving.mean()))
        : OptionalDouble.empty();
  }
}
