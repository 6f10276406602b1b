package hems.input.device.appliance;

import hems.input.keys.Key;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.series.SeriesKind;
import hems.numeric.Epsilon;
import hems.scenario.Run;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.List;

/** Narrows a run's window to the times at which people would be likely to start it. */
final class LikelyStartKeys {
  private static final Key<Series> PROBABILITY =
      Key.optional(
          "start_probability", SeriesKind.of(Measure.SHARE), "how likely a start is at each time");
  private static final Key<Double> THRESHOLD =
      Key.optional(
              "min_probability",
              Measure.SHARE.kind(),
              "it starts in the likeliest stretch that reaches this")
          .whenAbsent("half the highest in the window");

  static final List<Key<?>> KEYS = List.of(PROBABILITY, THRESHOLD);

  private LikelyStartKeys() {}

  static Run narrowed(Section keys, Run run) {
    keys.onlyWith(PROBABILITY, THRESHOLD);
    if (!keys.has(PROBABILITY) || run.progress().isPresent()) {
      return run;
    }
    Series chance = keys.get(PROBABILITY);
    int after = run.profileKw(keys.context().time()).size() - 1;
    Span starts = new Span(run.window().from(), run.window().to() - after);
    double least =
        keys.find(THRESHOLD).orElse(starts.slots().mapToDouble(chance::at).max().orElse(0) / 2);
    Span best = likeliest(chance, starts, least);
    if (best.isEmpty()) {
      throw keys.at(PROBABILITY)
          .error(
              "no start in " + keys.context().time().describe(run.window()) + " is likely enough");
    }
    return run.within(new Span(best.from(), best.to() + after));
  }

  private static Span likeliest(Series chance, Span starts, double least) {
    Span best = new Span(0, 0);
    double bestTotal = 0;
    int from = starts.from();
    double total = 0;
    for (int slot = starts.from(); slot < starts.to(); slot++) {
      boolean likely = chance.at(slot) >= least - Epsilon.ROUNDING;
      from = likely ? from : slot + 1;
      total = likely ? total + chance.at(slot) : 0;
      if (total > bestTotal) {
        best = new Span(from, slot + 1);
        bestTotal = total;
      }
    }
    return best;
  }
}
