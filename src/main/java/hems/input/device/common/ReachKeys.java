package hems.input.device.common;

import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.keys.Value;
import hems.input.time.ClockTimes;
import hems.input.time.Times;
import hems.scenario.Reach;
import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;

/** A level or temperature that is asked for at a moment, or at some time in a range. */
public final class ReachKeys {
  private static final Key<Times> AT =
      Key.optional(
          "at",
          new Kind<>(
              new Shape.Single("clock time", "daily 07:00", Shape.Bare.NONE), ReachKeys::moment),
          "the moment; it repeats if it names days, as in `daily 07:00`");
  private static final Key<Times> WITHIN =
      Key.optional("within", Kinds.TIMES, "or a range in which any moment will do, such as `sun`");

  private ReachKeys() {}

  /** The key {@code reach}, whose items hold {@code least}. */
  public static Key<List<Section>> key(String label, Key<?> least) {
    return Key.optional(
        "reach",
        Form.of(label, least, AT, WITHIN).kind().list(),
        "what it must have at certain times");
  }

  /** A moment is read as the range of a day that begins with it. */
  private static Times moment(Value value) {
    String expected = "a moment, such as 07:00 or daily 07:00";
    String text = value.text(expected);
    List<MatchResult> clocks =
        ClockTimes.CLOCK.matcher(text.toLowerCase(Locale.ROOT)).results().toList();
    if (clocks.size() != 1) {
      throw value.unexpected(expected);
    }
    MatchResult clock = clocks.get(0);
    return Kinds.times(
        text.substring(0, clock.end()) + "-" + clock.group() + text.substring(clock.end()), value);
  }

  /** The occurrences that end within the plan. A moment inside a slot is the edge before it. */
  public static List<Reach> read(Section item, double least) {
    Key<Times> key = item.oneOf(AT, WITHIN).equals(AT) ? AT : WITHIN;
    Times times = item.get(key);
    TimeGrid time = item.context().time();
    List<Reach> found = new ArrayList<>();
    for (Interval range :
        item.at(key).expand(() -> key.equals(AT) ? times.beginnings() : times.requests())) {
      Span edges = item.context().calendar().inward(range);
      int last = key.equals(AT) ? item.context().calendar().outward(range).from() : edges.to();
      if (last > 0 && last <= time.slots()) {
        found.add(new Reach(item.self().path(), Math.min(last, edges.from()), last, least));
      }
    }
    if (found.isEmpty() && !times.isRoutine()) {
      item.at(key)
          .warn(
              "this is left out: it does not end within "
                  + item.context().calendar().describeHorizon());
    }
    return found;
  }
}
