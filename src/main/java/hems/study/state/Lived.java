package hems.study.state;

import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A house's past up to the minute: its slots, cut wherever a plan took over inside one or something
 * was measured.
 */
final class Lived {
  private final HouseRecord house;
  private final List<Interval> stretches = new ArrayList<>();
  private final NavigableMap<Long, Opening> openings = new TreeMap<>();

  Lived(HouseRecord house) {
    this.house = house;
    NavigableSet<Long> cuts = new TreeSet<>(List.of(fromSecond(), house.goneSeconds()));
    Course course = house.devices();
    new Span(course.from(), 1).slots().forEach(slot -> cuts.add(slot * course.slotSeconds()));
    house.measurements().forEach(each -> cuts.add(each.second()));
    for (Opening opening : house.openings()) {
      openings.put(opening.time().fromSecond(), opening);
      cuts.addAll(List.of(opening.time().fromSecond(), opening.time().toSecond()));
    }
    long from = fromSecond();
    for (long to : cuts.subSet(from, false, house.goneSeconds(), true)) {
      stretches.add(new Interval(from, to));
      from = to;
    }
  }

  /** The first second that is known. */
  long fromSecond() {
    long kept = house.devices().from() * house.devices().slotSeconds();
    return Math.min(house.goneSeconds(), Math.max(kept, house.firstSecond()));
  }

  List<Interval> stretches() {
    return stretches;
  }

  /** How many of them have ended by a second. */
  int countUntil(long second) {
    return (int) stretches.stream().filter(each -> each.toSecond() <= second).count();
  }

  /** A power, which is 0 where it is not known. */
  double kw(String column, Interval stretch) {
    int slot = house.slotOf(stretch.fromSecond());
    double kw =
        openingOf(stretch)
            .map(opening -> opening.numbers().get(column))
            .orElseGet(
                () ->
                    (column.contains(".") ? house.devices() : house.meter()).number(column, slot));
    return Double.isNaN(kw) ? 0 : kw;
  }

  String mode(String column, Interval stretch) {
    return openingOf(stretch)
        .map(opening -> opening.modes().get(column))
        .orElseGet(() -> house.devices().mode(column, house.slotOf(stretch.fromSecond())));
  }

  /** A level or a temperature at a stretch's end; NaN inside a slot. */
  double stateAfter(String column, Interval stretch) {
    return stretch.toSecond() % house.devices().slotSeconds() == 0
        ? house.devices().number(column, house.slotOf(stretch.fromSecond()))
        : Double.NaN;
  }

  /** What has flowed in the slot that has begun, since a second. */
  double kwhOfThisSlot(String column, long second) {
    return stretches.stream()
        .filter(each -> each.fromSecond() >= Math.max(0, second))
        .mapToDouble(each -> kw(column, each) * each.seconds() / 3600)
        .sum();
  }

  private Optional<Opening> openingOf(Interval stretch) {
    return Optional.ofNullable(openings.floorEntry(stretch.fromSecond()))
        .map(Map.Entry::getValue)
        .filter(opening -> opening.time().contains(stretch.fromSecond()));
  }
}
