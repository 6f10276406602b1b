package hems.input.keys;

import hems.scenario.time.TimeGrid;

/**
 * The time that a plain list was written for. Outside it, the list repeats.
 *
 * @param fromSecond since 1970
 */
public record ListPeriod(long fromSecond, long seconds) {
  public static ListPeriod of(TimeGrid time) {
    return new ListPeriod(time.start().toEpochSecond(), time.slots() * time.slotSeconds());
  }
}
