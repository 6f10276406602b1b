package hems.input.series;

import hems.input.keys.Value;
import hems.input.time.Lengths;
import hems.input.time.PlanCalendar;
import hems.input.yaml.Node;
import hems.scenario.TimeGrid;
import hems.text.Durations;
import java.util.List;

/** A list of values that each last equally long. */
final class EvenList {
  private final Value where;
  private final double[] values;

  private EvenList(Value where, double[] values) {
    this.where = where;
    this.values = values;
  }

  static EvenList read(Value list, SeriesReader reader) {
    List<Value> items = list.items();
    if (items.isEmpty()) {
      throw list.unexpected("at least one value");
    }
    boolean needsUnit = reader.unit().isEmpty() && reader.measure().shape().bare().needsUnit();
    if (needsUnit && items.size() > 2 && items.stream().allMatch(EvenList::isBareNumber)) {
      boolean allZero = items.stream().allMatch(item -> item.text("").equals("0"));
      if (!allZero) {
        throw list.error(
            "these numbers need a unit (%s); write {unit: ..., values: [...]}"
                .formatted(reader.measure().dimension().usualUnits()));
      }
    }
    List<Double> values = list.context().all(items, reader::one);
    return new EvenList(list, values.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static boolean isBareNumber(Value item) {
    return item.node() instanceof Node.Scalar scalar
        && scalar.text().chars().allMatch(c -> Character.isDigit(c) || c == '.' || c == '-');
  }

  Resampled overHorizon() {
    PlanCalendar calendar = where.context().calendar();
    long step = calendar.grid().slotSeconds();
    long period = calendar.seconds();
    return new Resampled(
        slot -> mean(slot * step, step, period), understood(period, "the horizon"));
  }

  Resampled overEachDay() {
    TimeGrid time = where.context().time();
    return new Resampled(
        slot -> mean(time.at(slot).toLocalTime().toSecondOfDay(), time.slotSeconds(), Lengths.DAY),
        understood(Lengths.DAY, "each day"));
  }

  private String understood(long period, String over) {
    String each = Durations.exact(Math.round((double) period / values.length));
    if (period % (values.length * Lengths.MINUTE) != 0 && period > values.length * Lengths.MINUTE) {
      where.warn(
          "%s values over %s last %s each; is one missing or extra? `each_day` follows the clock"
              .formatted(values.length, Durations.exact(period), each));
    }
    return values.length + " values of " + each + " each, over " + over;
  }

  /** Time is counted in parts of a second, so that the edge of each value is a whole number. */
  private double mean(long fromSecond, long seconds, long period) {
    long from = fromSecond * values.length;
    long to = (fromSecond + seconds) * values.length;
    double mean = 0;
    for (long index = from / period; index * period < to; index++) {
      long overlap = Math.min(to, (index + 1) * period) - Math.max(from, index * period);
      mean += values[(int) (index % values.length)] * ((double) overlap / (to - from));
    }
    return mean;
  }
}
