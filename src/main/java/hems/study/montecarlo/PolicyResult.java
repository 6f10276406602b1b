package hems.study.montecarlo;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;

/**
 * How one policy did on the fresh days.
 *
 * @param deviation the standard deviation of a day's cost
 * @param percentiles the cost at each of {@link #PERCENTS}
 * @param worstMean the mean cost of the dearest days, by the risk's share of them
 * @param savings against each policy that knows less, on the same days
 * @param savingShare of the rule-based cost on the same days; empty unless that is positive
 * @param lapses the share of the days with each
 */
public record PolicyResult(
    Strategy strategy,
    int days,
    Estimate cost,
    double deviation,
    double adjustedCost,
    SortedMap<Integer, Double> percentiles,
    double worstMean,
    Map<Strategy, Estimate> savings,
    OptionalDouble savingShare,
    Map<Lapse, Double> lapses,
    Histogram histogram,
    DayAmounts means) {
  public static final List<Integer> PERCENTS = List.of(1, 5, 25, 50, 75, 95, 99);
}
