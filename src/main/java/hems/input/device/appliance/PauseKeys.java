package hems.input.device.appliance;

import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.scenario.Run;
import hems.scenario.time.TimeGrid;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** How a run may pause. These keys stand on a mode, and a run can override each of them. */
final class PauseKeys {
  private enum Where {
    BETWEEN_PHASES,
    ANYWHERE
  }

  private static final Key<Integer> MAX_PAUSES =
      Key.withDefault("max_pauses", Kinds.COUNT, "0", "how often a run may pause");
  private static final Key<Long> MAX_PAUSE_TIME =
      Key.optional("max_pause_time", Kinds.LENGTH, "the total length of a run's pauses")
          .whenAbsent("no limit");
  private static final Key<Long> SHORTEST =
      Key.withDefault("shortest_pause", Kinds.LENGTH, "0", "the least length of each pause");
  private static final Key<Long> LONGEST =
      Key.optional("longest_pause", Kinds.LENGTH, "the most length of each pause")
          .whenAbsent("no limit");
  private static final Key<Where> PAUSE =
      Key.withDefault(
          "pause",
          Kinds.choice(Where.values()),
          "between-phases",
          "where a phase ends on a slot edge, or at every slot edge");

  static final List<Key<?>> KEYS = List.of(MAX_PAUSES, MAX_PAUSE_TIME, SHORTEST, LONGEST, PAUSE);

  private PauseKeys() {}

  static Run.Pauses read(Section run, Section mode) {
    Function<Key<?>, Section> holder = key -> run.has(key) ? run : mode;
    if (!holder.apply(MAX_PAUSES).has(MAX_PAUSES)) {
      Stream.of(MAX_PAUSE_TIME, SHORTEST, LONGEST, PAUSE)
          .filter(key -> holder.apply(key).has(key))
          .forEach(
              key -> holder.apply(key).at(key).warn("this has no effect without `max_pauses`"));
    }
    long shortest = holder.apply(SHORTEST).get(SHORTEST);
    long longest = holder.apply(LONGEST).find(LONGEST).orElse(Run.Pauses.UNLIMITED);
    TimeGrid time = run.context().time();
    if (longest < shortest) {
      throw holder.apply(LONGEST).at(LONGEST).unexpected("at least `shortest_pause`");
    }
    if (longest / time.slotSeconds() < Math.max(1, time.slotsFor(shortest))) {
      holder
          .apply(LONGEST)
          .at(LONGEST)
          .warn("no pause of whole slots has an allowed length, so there will be none");
    }
    return new Run.Pauses(
        holder.apply(MAX_PAUSES).get(MAX_PAUSES),
        holder.apply(MAX_PAUSE_TIME).find(MAX_PAUSE_TIME).orElse(Run.Pauses.UNLIMITED),
        holder.apply(PAUSE).get(PAUSE) == Where.ANYWHERE,
        shortest,
        longest);
  }
}
