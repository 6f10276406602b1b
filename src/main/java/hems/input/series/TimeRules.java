package hems.input.series;

import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Value;
import hems.input.time.Lengths;
import hems.input.time.PlanCalendar;
import hems.input.time.Times;
import hems.input.yaml.Node;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A mapping of time ranges and days to values, which may nest. Each minute of the plan goes to the
 * rule of the highest rank: one that names dates beats the others, and an {@code else} comes after
 * the rules beside it. Two of one rank are an overlap.
 */
final class TimeRules {
  static final Key<Value> ELSE =
      Key.optional("else", Kinds.open("series"), "the value at all times that no range names");

  /** Beats any depth of {@code else}, whose levels lower a rank by 1, ½, ¼ and so on. */
  private static final double DATED_RANK = 4;

  private record Rule(Value where, double rank, IntToDoubleFunction slots) {}

  private final SeriesReader reader;
  private final PlanCalendar calendar;
  private final @Nullable Rule[] byMinute;
  private int rules;

  private TimeRules(SeriesReader reader, PlanCalendar calendar) {
    this.reader = reader;
    this.calendar = calendar;
    this.byMinute = new Rule[(int) (calendar.seconds() / Lengths.MINUTE)];
  }

  static Resampled read(Value mapping, SeriesReader reader) {
    TimeRules rules = new TimeRules(reader, mapping.context().calendar());
    BitSet always = new BitSet();
    always.set(0, rules.byMinute.length);
    rules.addAll(mapping, always, 0, 1);
    rules.checkNoGap(mapping);
    mapping.context().countSeries(mapping);
    Series means = Series.of(rules.calendar.grid().slots(), rules::mean);
    return new Resampled(means::at, rules.rules + " values by time of day or by day", false);
  }

  private void addAll(Value mapping, BitSet scope, double rank, double elseStep) {
    List<Value> entries =
        mapping.mapping("time ranges").entries().entrySet().stream()
            .filter(entry -> SeriesReader.looksLikeRule(entry.getKey()))
            .map(entry -> mapping.child(entry.getKey(), entry.getValue()))
            .toList();
    mapping.context().all(entries, entry -> add(entry, scope, rank, elseStep));
  }

  private Value add(Value entry, BitSet scope, double outerRank, double elseStep) {
    BitSet minutes = scope;
    double rank = outerRank - elseStep;
    if (!entry.name().equals(ELSE.name())) {
      Times times = entry.reading(() -> Kinds.times(entry.name(), entry));
      minutes = minutes(entry.expand(times::periods));
      minutes.and(scope);
      rank = outerRank + (times.namesDates() ? DATED_RANK : 0);
    }
    if (entry.node() instanceof Node.Mapping inner && SeriesReader.hasOnlyRules(inner)) {
      addAll(entry, minutes, rank, elseStep / 2);
    } else if (entry.node() instanceof Node.Sequence) {
      throw entry.unexpected("one value, time ranges, or {each_day: [...]}");
    } else {
      claim(minutes, new Rule(entry, rank, reader.read(entry).slots()));
    }
    return entry;
  }

  private BitSet minutes(List<Interval> periods) {
    BitSet minutes = new BitSet();
    for (Interval period : periods) {
      minutes.set(
          (int) (Math.max(0, period.fromSecond()) / Lengths.MINUTE),
          (int) Math.min(byMinute.length, period.toSecond() / Lengths.MINUTE));
    }
    return minutes;
  }

  private void claim(BitSet minutes, Rule rule) {
    rules++;
    for (int minute = minutes.nextSetBit(0); minute >= 0; minute = minutes.nextSetBit(minute + 1)) {
      Rule other = byMinute[minute];
      if (other != null && other.rank() == rule.rank()) {
        String overlap = stretch(minute, m -> minutes.get(m) && other.equals(byMinute[m]));
        throw rule.where()
            .error(
                "this overlaps `%s` (line %s) during %s"
                    .formatted(other.where().name(), other.where().origin().line(), overlap));
      }
      if (other == null || other.rank() < rule.rank()) {
        byMinute[minute] = rule;
      }
    }
  }

  private void checkNoGap(Value mapping) {
    int gap = (int) (calendar.grid().goneSeconds() / Lengths.MINUTE);
    while (gap < byMinute.length && byMinute[gap] != null) {
      gap++;
    }
    if (gap < byMinute.length) {
      throw mapping.error(
          "there is no value for %s; add that range (its end is not part of a range), or `else`"
              .formatted(stretch(gap, minute -> byMinute[minute] == null)));
    }
  }

  private String stretch(int from, IntPredicate goesOn) {
    int to = from;
    while (to < byMinute.length && goesOn.test(to)) {
      to++;
    }
    return calendar.describe(new Interval(from * Lengths.MINUTE, to * Lengths.MINUTE));
  }

  /** A slot under one rule gets exactly that rule's value. */
  private double mean(int slot) {
    int from = (int) (calendar.grid().secondAt(slot) / Lengths.MINUTE);
    int minutes = (int) (calendar.grid().seconds(slot) / Lengths.MINUTE);
    double sum = 0;
    double first = valueIn(slot, from);
    boolean steady = true;
    for (int minute = 0; minute < minutes; minute++) {
      double value = valueIn(slot, from + minute);
      sum += value;
      steady &= value == first;
    }
    return steady ? first : sum / minutes;
  }

  private double valueIn(int slot, int minute) {
    return Objects.requireNonNull(byMinute[minute]).slots().applyAsDouble(slot);
  }
}
