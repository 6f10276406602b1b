package hems.study.state;

import hems.plan.Case;
import hems.scenario.time.Interval;
import hems.scenario.time.TimeGrid;
import hems.study.saved.ScheduleColumns;
import hems.study.summary.SummaryRow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/**
 * All that earlier plans say of a house, seen from one plan's start. It is stored beside that plan,
 * whose schedule begins only then.
 *
 * @param followed the case whose plans the house keeps to
 * @param start that plan's start, as schedules show it
 * @param goneSeconds of its first slot
 * @param firstSecond the start of the first plan
 * @param sameEndSecond the start of the first plan that ended at {@code endSecond}
 * @param devices the devices' columns, and what the last plan had them do from then on
 * @param meter the grid's columns, which a tariff may need for longer
 * @param openings in order
 */
record HouseRecord(
    int format,
    String followed,
    String start,
    long goneSeconds,
    long firstSecond,
    long sameEndSecond,
    long endSecond,
    List<Measurement> measurements,
    Course devices,
    Course meter,
    List<Opening> openings) {
  static final int FORMAT = 1;

  /** Long enough for a weekly window. */
  private static final Duration DEVICES_KEPT = Duration.ofDays(8);

  private static final List<String> METER =
      List.of(
          ScheduleColumns.IMPORT,
          ScheduleColumns.EXPORT,
          ScheduleColumns.BUY_PRICE,
          ScheduleColumns.SELL_PRICE);

  HouseRecord {
    measurements = List.copyOf(measurements);
  }

  /** Of a plan that went on from no other. */
  static HouseRecord first(
      Case followed, String start, Course schedule, List<Measurement> measurements) {
    Course none = new Course(schedule.slotSeconds(), 0, 0, Map.of(), Map.of());
    return new HouseRecord(
            FORMAT,
            followed.label(),
            start,
            0,
            0,
            0,
            schedule.to() * schedule.slotSeconds(),
            measurements,
            none,
            none,
            List.of())
        .then(followed, schedule);
  }

  /** Of a first plan that found its first slot begun. */
  HouseRecord begunBy(long seconds) {
    List<Measurement> then = measurements.stream().map(each -> each.seenFrom(-seconds)).toList();
    return new HouseRecord(
        format,
        followed,
        start,
        seconds,
        seconds,
        sameEndSecond,
        endSecond,
        then,
        devices,
        meter,
        openings);
  }

  Case followedCase() {
    return SummaryRow.caseLabelled(followed).orElse(Case.FULL_CONTROL);
  }

  /** With the schedule of the plan that starts here. */
  HouseRecord then(Case planCase, Course schedule) {
    return new HouseRecord(
        format,
        planCase.label(),
        start,
        goneSeconds,
        firstSecond,
        sameEndSecond,
        endSecond,
        measurements,
        devices.then(schedule.keeping(name -> name.contains("."), 0)),
        meter.then(schedule.keeping(METER::contains, 0)),
        openings);
  }

  HouseRecord following(Case planCase) {
    return new HouseRecord(
        format,
        planCase.label(),
        start,
        goneSeconds,
        firstSecond,
        sameEndSecond,
        endSecond,
        measurements,
        devices,
        meter,
        openings);
  }

  HouseRecord with(List<Measurement> others) {
    return new HouseRecord(
        format,
        followed,
        start,
        goneSeconds,
        firstSecond,
        sameEndSecond,
        endSecond,
        others,
        devices,
        meter,
        openings);
  }

  /**
   * Seen from a plan that starts so much later.
   *
   * @param countsTheMeter whether the tariff looks back, which it does by a calendar year at most
   */
  HouseRecord seenFrom(TimeGrid time, long laterSeconds, boolean countsTheMeter) {
    long step = time.slotSeconds();
    long end = time.slots() * step;
    int devicesFrom = (int) -time.slotsFor(DEVICES_KEPT.toSeconds());
    int meterFrom = countsTheMeter ? -(time.start().getDayOfYear() + 1) * time.slotsADay() : 0;
    Course laterDevices = devices.seenFrom(laterSeconds, step).keeping(any -> true, devicesFrom);
    Course laterMeter =
        meter.seenFrom(laterSeconds, step).keeping(any -> true, Math.min(devicesFrom, meterFrom));
    List<Opening> lived =
        openings.stream()
            .map(each -> each.seenFrom(laterSeconds, time.goneSeconds()))
            .filter(each -> each.time().seconds() > 0)
            .collect(Collectors.toCollection(ArrayList::new));
    long reached = Math.max(0, lived.isEmpty() ? 0 : lived.get(lived.size() - 1).time().toSecond());
    if (reached < time.goneSeconds()) {
      lived.add(Opening.of(new Interval(reached, time.goneSeconds()), laterDevices, laterMeter));
    }
    return new HouseRecord(
        format,
        followed,
        time.stamp(0),
        time.goneSeconds(),
        firstSecond - laterSeconds,
        endSecond - laterSeconds == end ? Math.min(0, sameEndSecond - laterSeconds) : 0,
        end,
        measurements.stream()
            .map(each -> each.seenFrom(laterSeconds))
            .filter(each -> each.second() <= time.goneSeconds())
            .toList(),
        laterDevices,
        withOpenings(laterMeter, lived),
        lived.stream()
            .map(each -> each.against(laterDevices))
            .filter(each -> !each.isEmpty() && each.time().fromSecond() >= devicesFrom * step)
            .toList());
  }

  /** The meter is kept for long, so a slot that is over has only its mean there. */
  private static Course withOpenings(Course meter, List<Opening> openings) {
    List<Opening> counted =
        openings.stream()
            .filter(each -> each.numbers().containsKey(ScheduleColumns.IMPORT))
            .toList();
    return counted.isEmpty()
        ? meter
        : meter.with(
            (column, slot) -> {
              double value = meter.number(column, slot);
              return slot >= 0
                  ? value
                  : value
                      + counted.stream()
                          .mapToDouble(
                              each -> each.addedKw(column, slot, meter.slotSeconds(), value))
                          .sum();
            });
  }

  int slotOf(long second) {
    return (int) Math.floorDiv(second, devices.slotSeconds());
  }

  /** The second at which something was last measured. */
  OptionalLong measuredAt(String subject) {
    return measurements.stream()
        .filter(each -> each.subject().equals(subject))
        .mapToLong(Measurement::second)
        .max();
  }

  /** The second at which the scenario's value was true. The file's is that of the first plan. */
  long statedAt(String subject) {
    return measuredAt(subject).orElse(firstSecond);
  }

  /**
   * The slot from which the limits and prices count that are meant for one plan: the start of the
   * horizon that is being finished, or else that of the day, counted from the first plan.
   */
  int horizonFrom() {
    return slotOf(
        sameEndSecond < 0 ? sameEndSecond : -(-firstSecond % Duration.ofDays(1).toSeconds()));
  }
}
