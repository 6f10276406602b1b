package hems.study.state;

import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns of schedules, joined in time. Slots are counted from some plan's start, so that the
 * past ones are negative.
 *
 * @param from the slot of each column's first value
 * @param to the slot after its last
 * @param numbers NaN where a value is not known
 */
record Course(
    long slotSeconds,
    int from,
    int to,
    Map<String, List<Double>> numbers,
    Map<String, List<String>> modes) {
  /** These hold at their slot's end; all others are means over it. */
  private static final Pattern STATE = Pattern.compile(".*(\\.level_kwh|_c|_pct)");

  static boolean isAState(String column) {
    return STATE.matcher(column).matches();
  }

  Course {
    int slots = to - from;
    if (slotSeconds <= 0
        || slots < 0
        || Stream.concat(numbers.values().stream(), modes.values().stream())
            .anyMatch(column -> column.size() != slots)) {
      throw new IllegalArgumentException("the columns do not fit their slots");
    }
  }

  double number(String column, int slot) {
    List<Double> values = numbers.get(column);
    return values == null || slot < from || slot >= to ? Double.NaN : values.get(slot - from);
  }

  String mode(String column, int slot) {
    List<String> names = modes.get(column);
    return names == null || slot < from || slot >= to ? "" : names.get(slot - from);
  }

  Series series(String column, Span slots) {
    return Series.of(slots.length(), i -> number(column, slots.from() + i));
  }

  /** A power or a price, which is 0 where it is not known. */
  Series flow(String column, Span slots) {
    return series(column, slots).map(value -> Double.isNaN(value) ? 0 : value);
  }

  /** This one's past, and then a plan with the same slots that starts at slot 0. */
  Course then(Course plan) {
    Span slots = new Span(Math.min(0, from), plan.to);
    return new Course(
        slotSeconds,
        slots.from(),
        slots.to(),
        columns(
            plan.numbers.keySet(),
            slots,
            (name, slot) -> (slot < 0 ? this : plan).number(name, slot)),
        columns(
            plan.modes.keySet(), slots, (name, slot) -> (slot < 0 ? this : plan).mode(name, slot)));
  }

  /** With other numbers, by their column and slot. */
  Course with(BiFunction<String, Integer, Double> value) {
    return new Course(
        slotSeconds, from, to, columns(numbers.keySet(), new Span(from, to), value), modes);
  }

  /** Some columns, from some slot on. */
  Course keeping(Predicate<String> wanted, int earliest) {
    Span slots = new Span(Math.min(to, Math.max(from, earliest)), to);
    return new Course(
        slotSeconds,
        slots.from(),
        to,
        columns(numbers.keySet().stream().filter(wanted).toList(), slots, this::number),
        columns(modes.keySet().stream().filter(wanted).toList(), slots, this::mode));
  }

  /**
   * On the slots of a plan that starts so much later. Between this one's end and that start,
   * nothing runs and every state stays as it was left.
   */
  Course seenFrom(long laterSeconds, long otherSlotSeconds) {
    Span slots =
        new Span(
            (int) Math.min(0, Math.floorDiv(from * slotSeconds - laterSeconds, otherSlotSeconds)),
            (int) Math.max(0, Math.floorDiv(to * slotSeconds - laterSeconds, otherSlotSeconds)));
    IntToLongFunction start = slot -> laterSeconds + slot * otherSlotSeconds;
    return new Course(
        otherSlotSeconds,
        slots.from(),
        slots.to(),
        columns(
            numbers.keySet(),
            slots,
            (name, slot) ->
                isAState(name)
                    ? stateAt(name, start.applyAsLong(slot + 1))
                    : mean(name, start.applyAsLong(slot), start.applyAsLong(slot + 1))),
        columns(
            modes.keySet(), slots, (name, slot) -> mode(name, slotOf(start.applyAsLong(slot)))));
  }

  private double stateAt(String column, long second) {
    int slot = Math.min(to - 1, slotOf(second - 1));
    double after = number(column, slot);
    double before = number(column, slot - 1);
    double shareLeft = Math.max(0, (double) ((slot + 1) * slotSeconds - second) / slotSeconds);
    return Double.isNaN(before) ? after : after + shareLeft * (before - after);
  }

  private double mean(String column, long fromSecond, long toSecond) {
    double mean = 0;
    for (int slot = slotOf(fromSecond); slot * slotSeconds < toSecond; slot++) {
      long seconds =
          Math.min(toSecond, (slot + 1) * slotSeconds) - Math.max(fromSecond, slot * slotSeconds);
      mean +=
          slot < from || slot >= to
              ? 0
              : number(column, slot) * ((double) seconds / (toSecond - fromSecond));
    }
    return mean;
  }

  int slotOf(long second) {
    return (int) Math.floorDiv(second, slotSeconds);
  }

  private static <T> Map<String, List<T>> columns(
      Collection<String> names, Span slots, BiFunction<String, Integer, T> value) {
    Map<String, List<T>> columns = new TreeMap<>();
    names.forEach(
        name ->
            columns.put(name, slots.slots().mapToObj(slot -> value.apply(name, slot)).toList()));
    return columns;
  }
}
