package hems.study.state;

import hems.plan.Case;
import hems.scenario.time.TimeGrid;
import hems.study.saved.ScheduleColumns;
import hems.study.summary.SummaryRow;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * All that earlier plans say of a house, seen from one plan's start. It is stored beside that plan,
 * whose schedule begins only then.
 *
 * @param followed the case whose plans the house keeps to
 * @param start that plan's start, as schedules show it
 * @param firstSecond the start of the first plan
 * @param sameEndSecond the start of the first plan that ended at {@code endSecond}
 * @param devices the devices' columns, and what the last plan had them do from then on
 * @param meter the grid's columns, which a tariff may need for longer
 */
record HouseRecord(
    int format,
    String followed,
    String start,
    long firstSecond,
    long sameEndSecond,
    long endSecond,
    List<Measurement> measurements,
    Course devices,
    Course meter) {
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
            schedule.to() * schedule.slotSeconds(),
            measurements,
            none,
            none)
        .then(followed, schedule);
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
        firstSecond,
        sameEndSecond,
        endSecond,
        measurements,
        devices.then(schedule.keeping(name -> name.contains("."), 0)),
        meter.then(schedule.keeping(METER::contains, 0)));
  }

  HouseRecord following(Case planCase) {
    return new HouseRecord(
        format,
        planCase.label(),
        start,
        firstSecond,
        sameEndSecond,
        endSecond,
        measurements,
        devices,
        meter);
  }

  HouseRecord with(List<Measurement> others) {
    return new HouseRecord(
        format, followed, start, firstSecond, sameEndSecond, endSecond, others, devices, meter);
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
    return new HouseRecord(
        format,
        followed,
        time.stamp(0),
        firstSecond - laterSeconds,
        endSecond - laterSeconds == end ? Math.min(0, sameEndSecond - laterSeconds) : 0,
        end,
        measurements.stream()
            .map(each -> each.seenFrom(laterSeconds))
            .filter(each -> each.second() <= 0)
            .toList(),
        devices.seenFrom(laterSeconds, step).keeping(any -> true, devicesFrom),
        meter.seenFrom(laterSeconds, step).keeping(any -> true, Math.min(devicesFrom, meterFrom)));
  }

  int slotOf(long second) {
    return (int) Math.floorDiv(second, devices.slotSeconds());
  }

  /** The slot at whose start something was last measured. */
  OptionalInt measuredAt(String subject) {
    return measurements.stream()
        .filter(each -> each.subject().equals(subject))
        .mapToInt(each -> slotOf(each.second()))
        .max();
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
