package hems.input.device.common;

import hems.input.keys.Value;
import hems.input.time.PlanCalendar;
import hems.scenario.time.Interval;
import java.util.Comparator;
import java.util.List;

/** One occurrence of a use or trip, and the key that gave its time. */
public record Occurrence<T>(T what, Interval time, Value where) {
  /** All of them in time order; {@code reason} says why two may not overlap. */
  public static <T> List<Occurrence<T>> inOrder(List<List<Occurrence<T>>> groups, String reason) {
    List<Occurrence<T>> sorted =
        groups.stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingLong(each -> each.time().fromSecond()))
            .toList();
    for (int i = 1; i < sorted.size(); i++) {
      Occurrence<T> earlier = sorted.get(i - 1);
      Occurrence<T> later = sorted.get(i);
      long end = Math.min(earlier.time().toSecond(), later.time().toSecond());
      if (later.time().fromSecond() < end) {
        PlanCalendar calendar = later.where().context().calendar();
        String overlap = calendar.describe(new Interval(later.time().fromSecond(), end));
        throw later
            .where()
            .error(
                "this overlaps %s during %s, but %s"
                    .formatted(earlier.where().path(), overlap, reason));
      }
    }
    return sorted;
  }
}
