package hems.input.series;

import hems.input.keys.Context;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Value;
import hems.input.time.PlanCalendar;
import hems.input.unit.Dimension;
import hems.input.yaml.Node;
import hems.scenario.random.Distribution;
import hems.scenario.random.RandomSeries;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;

/** Reads a series that may say, under {@code uncertainty}, how it can turn out otherwise. */
record UncertaintyKeys(SeriesReader reader, Value whole, Section keys) {
  private static final Key<Value> HISTORY =
      Key.optional(
          "history",
          Kinds.open("days"),
          "past days of the series' file, such as `28 days`; its value is then their mean");
  private static final Key<Long> CORRELATION_TIME =
      Key.withDefault(
          "correlation_time", Kinds.LENGTH, "2 h", "how long a deviation lasts; 0 for one slot");
  private static final Key<String> GROUP =
      Key.optional("group", Kinds.TEXT, "series of one group rise and fall together")
          .whenAbsent("independent; all with a `history` take the same day");

  private static final Form FORM =
      Form.of("uncertainty").with(DistributionKeys.KEYS).with(HISTORY, CORRELATION_TIME, GROUP);

  static final Key<Section> UNCERTAINTY =
      Key.optional(
          "uncertainty", FORM.kind(), "how it may turn out otherwise; see the page on uncertainty");

  /** The series as it is expected. Its uncertainty, if it has one, goes to the context. */
  static Resampled read(Value value, SeriesReader reader) {
    if (!(value.node() instanceof Node.Mapping mapping)
        || !mapping.entries().containsKey(UNCERTAINTY.name())) {
      return reader.read(value);
    }
    Value certain = value.holding(mapping.without(UNCERTAINTY.name()));
    Value given = value.under(UNCERTAINTY.name());
    if (given.node() instanceof Node.Empty) {
      return reader.read(certain);
    }
    Section keys = UNCERTAINTY.kind().read(given);
    UncertaintyKeys uncertainty = new UncertaintyKeys(reader, certain, keys);
    return keys.has(HISTORY) ? uncertainty.fromHistory() : uncertainty.aroundForecast();
  }

  private Resampled aroundForecast() {
    Resampled expected = reader.read(whole);
    Series forecast = Series.of(whole.context().time().slots(), expected.slots());
    Measure measure = reader.measure();
    boolean neverNegative =
        measure.dimension() != Dimension.PRICE
            && measure.dimension() != Dimension.TEMPERATURE
            && (measure.min() > -measure.max() || forecast.stream().allMatch(value -> value >= 0));
    Measure drawn = neverNegative ? measure.between(0, measure.max()) : measure;
    add(new DistributionKeys(drawn, forecast).read(keys), whole.path(), drawn);
    return new Resampled(
        expected.slots(), expected.understood() + "; uncertain", expected.spread());
  }

  private Resampled fromHistory() {
    DistributionKeys.KEYS.forEach(other -> keys.oneOf(HISTORY, other));
    keys.oneOf(HISTORY, CORRELATION_TIME);
    if (!whole.mapping("a series").entries().containsKey(SeriesFile.FILE.name())) {
      throw keys.at(HISTORY).error("past days come from a file, but this series has no `file`");
    }
    List<LocalDate> days = PastDays.read(keys.at(HISTORY));
    Distribution.History history =
        new Distribution.History(days.stream().map(this::startingOn).toList());
    add(history, HISTORY.name(), reader.measure());
    return new Resampled(
        history.mean()::at,
        "the mean of %s past days, from %s to %s"
            .formatted(days.size(), days.get(0), days.get(days.size() - 1)),
        false);
  }

  private Series startingOn(LocalDate day) {
    TimeGrid time = whole.context().time();
    ZonedDateTime start = day.atTime(time.start().toLocalTime()).atZone(time.start().getZone());
    Context context = whole.context();
    PlanCalendar own = context.calendar();
    context.setCalendar(
        new PlanCalendar(new TimeGrid(start, time.step(), time.slots(), true), own.zoned()));
    try {
      return Series.of(time.slots(), reader.read(whole).slots());
    } finally {
      context.setCalendar(own);
    }
  }

  private void add(Distribution distribution, String ownGroup, Measure range) {
    whole
        .context()
        .addRandom(
            new RandomSeries(
                whole.path(),
                distribution,
                keys.get(CORRELATION_TIME),
                keys.find(GROUP).map(name -> "group " + name).orElse(ownGroup),
                Math.max(range.min(), reader.measure().min()),
                range.max()));
  }
}
