package hems.input.time;

import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.text.Durations;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;

/**
 * Turns days and clock times into seconds since the plan's start, and those into slots.
 *
 * @param zoned whether the scenario names its time zone; without one the clock never changes
 */
public record PlanCalendar(TimeGrid grid, boolean zoned) {
  public LocalDate firstDay() {
    return grid.start().toLocalDate();
  }

  public LocalDate lastDay() {
    return grid.at(grid.slots()).minusSeconds(1).toLocalDate();
  }

  public long seconds() {
    return grid.slots() * grid.slotSeconds();
  }

  /**
   * A clock time that occurs twice is the first; one that is skipped is the moment of the change.
   */
  public long secondOf(LocalDate day, int minuteOfDay) {
    LocalDateTime local = day.atStartOfDay().plusMinutes(minuteOfDay);
    ZoneId zone = grid.start().getZone();
    ZoneOffsetTransition change = zone.getRules().getTransition(local);
    long epochSecond =
        change != null && change.isGap()
            ? change.toEpochSecond()
            : local.atZone(zone).toEpochSecond();
    return epochSecond - grid.start().toEpochSecond();
  }

  public boolean touches(Interval time) {
    return time.toSecond() > Math.max(0, time.fromSecond()) && time.fromSecond() < seconds();
  }

  /** The slots wholly inside a stretch of time; they may lie outside the plan. */
  public Span inward(Interval time) {
    return new Span(slotAtOrAfter(time.fromSecond()), slotAtOrBefore(time.toSecond()));
  }

  /** The slots that a stretch of time touches; they may lie outside the plan. */
  public Span outward(Interval time) {
    return new Span(slotAtOrBefore(time.fromSecond()), slotAtOrAfter(time.toSecond()));
  }

  private int slotAtOrBefore(long second) {
    return (int) Math.floorDiv(second, grid.slotSeconds());
  }

  private int slotAtOrAfter(long second) {
    return -slotAtOrBefore(-second);
  }

  public String describe(long second) {
    return grid.describe(grid.start().plusSeconds(second));
  }

  public String describe(Interval time) {
    String from = describe(time.fromSecond());
    return from + (from.contains(" ") ? " to " : "-") + describe(time.toSecond());
  }

  /** Why something misses the plan, for a message. */
  public String describeHorizon() {
    return "the plan, which covers "
        + Durations.exact(seconds())
        + " from "
        + (grid.dated() ? firstDay() + " " : "")
        + grid.start().toLocalTime();
  }
}
