package hems.input.reading;

import hems.scenario.time.Interval;
import java.util.List;
import java.util.Map;

/**
 * What earlier plans had the appliances do. Seconds and slots are those of the plan that is being
 * read, so the past ones are negative, or lie in what has gone of its first slot.
 *
 * @param fromSecond the first that is known
 * @param sameEndSince the first slot of the first plan that ended when this one does; 0 if none did
 * @param stretches from {@code fromSecond} up to now, none longer than a slot
 * @param fills how full appliances were to be at the next slot edge, but for a run that starts now
 * @param statedAt by a run's dotted path, the second at which its progress was measured
 */
public record Past(
    long fromSecond,
    int sameEndSince,
    List<Stretch> stretches,
    Map<String, Double> fills,
    Map<String, Long> statedAt) {

  /** A time in which no power or mode changed. A mode is blank while it is off or paused. */
  public record Stretch(Interval time, Map<String, Double> powerKw, Map<String, String> modes) {
    public double kw(String device) {
      return powerKw.getOrDefault(device, 0.0);
    }

    public String mode(String device) {
      return modes.getOrDefault(device, "");
    }
  }

  /** A device's power up to now. */
  public double lastKw(String device) {
    return stretches.isEmpty() ? 0 : stretches.get(stretches.size() - 1).kw(device);
  }

  public double kwhSince(String device, long second) {
    return stretches.stream()
        .filter(each -> each.time().fromSecond() >= second)
        .mapToDouble(each -> each.kw(device) * each.time().seconds() / 3600)
        .sum();
  }

  /**
   * The second at which a run's {@code done} or {@code under_way} was true. One in the file was
   * written for the first plan, unless its window has opened since.
   */
  public long whenStated(String run, long opensSecond) {
    long now =
        stretches.isEmpty() ? fromSecond : stretches.get(stretches.size() - 1).time().toSecond();
    return statedAt.getOrDefault(run, opensSecond <= fromSecond ? fromSecond : now);
  }
}
