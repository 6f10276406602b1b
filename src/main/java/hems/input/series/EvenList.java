package hems.input.series;

import hems.input.keys.ListPeriod;
import hems.input.keys.Value;
import hems.input.time.Lengths;
import hems.input.time.PlanCalendar;
import hems.input.yaml.Node;
import hems.scenario.time.TimeGrid;
import hems.text.Durations;
import java.util.List;

/** A list of values that each last equally long. */
record EvenList(Value where, List<Double> values) {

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
    return new EvenList(list, list.context().all(items, reader::one));
  }

  private static boolean isBareNumber(Value item) {
    return item.node() instanceof Node.Scalar scalar
        && scalar.text().chars().allMatch(c -> Character.isDigit(c) || c == '.' || c == '-');
  }

  Resampled overHorizon() {
    return where.context().listPeriod(where).map(this::over).orElseGet(this::overThePlan);
  }

  private Resampled over(ListPeriod period) {
    TimeGrid time = where.context().time();
    long step = time.slotSeconds();
    long first =
        Math.floorMod(time.start().toEpochSecond() - period.fromSecond(), period.seconds());
    warnIfUneven(period.seconds());
    return new Resampled(
        slot -> mean(first + slot * step, step, period.seconds()),
        understood(period.seconds(), Durations.exact(period.seconds()) + ", repeated"),
        false);
  }

  private Resampled overThePlan() {
    PlanCalendar calendar = where.context().calendar();
    long step = calendar.grid().slotSeconds();
    long period = calendar.seconds();
    warnIfUneven(period);
    warnIfMeantForADay(calendar.grid());
    return new Resampled(
        slot -> mean(slot * step, step, period), understood(period, "the horizon"), true);
  }

  Resampled overEachDay() {
    TimeGrid time = where.context().time();
    warnIfUneven(Lengths.DAY);
    return new Resampled(
        slot -> mean(time.at(slot).toLocalTime().toSecondOfDay(), time.slotSeconds(), Lengths.DAY),
        understood(Lengths.DAY, "each day"),
        false);
  }

  private String understood(long period, String over) {
    return values.size() + " values of " + lengthOfEach(period) + " each, over " + over;
  }

  private String lengthOfEach(long period) {
    return Durations.exact(Math.round((double) period / values.size()));
  }

  /** A day on which the clocks change is a day too. */
  private void warnIfMeantForADay(TimeGrid time) {
    long seconds = time.slots() * time.slotSeconds();
    boolean isADay =
        seconds == Lengths.DAY || time.start().plusDays(1).isEqual(time.at(time.slots()));
    if (!isADay && List.of(24, 48, 96).contains(values.size())) {
      where.warn(
          "these %s values are spread over the plan's %s, so each lasts %s; if they are a day from midnight, write them under `each_day`"
              .formatted(values.size(), Durations.exact(seconds), lengthOfEach(seconds)));
    }
  }

  private void warnIfUneven(long period) {
    if (period % (values.size() * Lengths.MINUTE) != 0 && period > values.size() * Lengths.MINUTE) {
      where.warn(
          "%s values over %s last %s each; is one missing or extra? `each_day` follows the clock"
              .formatted(values.size(), Durations.exact(period), lengthOfEach(period)));
    }
  }

  /** Times are multiplied by the number of values, so that each value begins at a whole number. */
  private double mean(long fromSecond, long seconds, long period) {
    long from = fromSecond * values.size();
    long to = (fromSecond + seconds) * values.size();
    double mean = 0;
    for (long index = from / period; index * period < to; index++) {
      long overlap = Math.min(to, (index + 1) * period) - Math.max(from, index * period);
      mean += values.get((int) (index % values.size())) * ((double) overlap / (to - from));
    }
    return mean;
  }
}
