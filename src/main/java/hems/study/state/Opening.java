package hems.study.state;

import hems.plan.ResultUnit;
import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import hems.study.saved.ScheduleColumns;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The first minutes of a slot, which were lived under one plan before another took over the rest. A
 * course has only the last plan's values for that slot.
 *
 * @param numbers the powers of those minutes; one that is left out is as in the course
 */
record Opening(Interval time, Map<String, Double> numbers, Map<String, String> modes) {

  /** Of the slot that a new plan finds begun. */
  static Opening of(Interval time, Course devices, Course meter) {
    Map<String, Double> numbers = new TreeMap<>();
    devices.numbers().keySet().stream()
        .filter(column -> column.endsWith(ResultUnit.KW.columnFor("")))
        .forEach(column -> numbers.put(column, devices.flow(column, new Span(0, 1)).at(0)));
    Stream.of(ScheduleColumns.IMPORT, ScheduleColumns.EXPORT)
        .forEach(column -> numbers.put(column, meter.flow(column, new Span(0, 1)).at(0)));
    Map<String, String> modes = new TreeMap<>();
    devices.modes().keySet().forEach(column -> modes.put(column, devices.mode(column, 0)));
    return new Opening(time, numbers, modes);
  }

  /** From a plan that starts so much later, and of whose first slot so much has gone. */
  Opening seenFrom(long laterSeconds, long goneSeconds) {
    long to = Math.min(goneSeconds, time.toSecond() - laterSeconds);
    return new Opening(new Interval(time.fromSecond() - laterSeconds, to), numbers, modes);
  }

  /** What it adds to a slot's mean, if a course has {@code kw} there. */
  double addedKw(String column, int slot, long slotSeconds, double kw) {
    long seconds =
        Math.min(time.toSecond(), (slot + 1) * slotSeconds)
            - Math.max(time.fromSecond(), slot * slotSeconds);
    return seconds > 0 ? (numbers.getOrDefault(column, kw) - kw) * seconds / slotSeconds : 0;
  }

  /** Once its slot is over, only the devices' values that differ from the course are kept. */
  Opening against(Course devices) {
    if (time.toSecond() > 0) {
      return this;
    }
    int slot = devices.slotOf(time.fromSecond());
    Map<String, Double> otherNumbers = new TreeMap<>(numbers);
    otherNumbers
        .entrySet()
        .removeIf(each -> !(Math.abs(devices.number(each.getKey(), slot) - each.getValue()) > 0));
    Map<String, String> otherModes = new TreeMap<>(modes);
    otherModes
        .entrySet()
        .removeIf(each -> each.getValue().equals(devices.mode(each.getKey(), slot)));
    return new Opening(time, otherNumbers, otherModes);
  }

  boolean isEmpty() {
    return numbers.isEmpty() && modes.isEmpty();
  }
}
