package hems.input.device.appliance;

import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.input.keys.Value;
import hems.input.time.Times;
import hems.scenario.Appliance;
import hems.scenario.Mode;
import hems.scenario.random.RandomUse;
import hems.scenario.time.Interval;
import java.util.List;
import java.util.Optional;

/** How the start and length of a use vary from day to day. */
final class RandomUseKeys {
  private static final Key<Times> WINDOW =
      Key.optional(
          "window", Kinds.TIMES, "it stays inside; without `start_spread`, anywhere there alike");
  private static final Key<Long> START_SPREAD =
      Key.withDefault("start_spread", Kinds.LENGTH, "0", "the standard deviation of its start");
  private static final Key<Long> LENGTH_SPREAD =
      Key.withDefault("length_spread", Kinds.LENGTH, "0", "the standard deviation of its length");

  static final Key<Section> UNCERTAINTY =
      Key.optional(
          "uncertainty",
          Form.of("uncertain use", WINDOW, START_SPREAD, LENGTH_SPREAD).kind(),
          "how its start and length vary; see the page on uncertainty");

  private RandomUseKeys() {}

  /** Hands the context a random use for each occurrence of a use. */
  static void read(Section keys, String device, Mode mode, List<Interval> occurrences) {
    Value where = keys.at(WINDOW);
    Optional<List<Interval>> windows =
        keys.find(WINDOW).map(times -> where.reading(times::occurrences));
    for (Interval time : occurrences) {
      keys.context()
          .addRandom(
              new RandomUse(
                  device,
                  new Appliance.Use(mode, time),
                  windows.map(all -> around(time, all, where)),
                  keys.get(START_SPREAD),
                  keys.get(LENGTH_SPREAD)));
    }
  }

  private static Interval around(Interval time, List<Interval> windows, Value where) {
    return windows.stream()
        .filter(
            window -> window.contains(time.fromSecond()) && time.toSecond() <= window.toSecond())
        .findFirst()
        .orElseThrow(
            () ->
                where.error(
                    "this must hold the use's usual time, "
                        + where.context().calendar().describe(time)));
  }
}
