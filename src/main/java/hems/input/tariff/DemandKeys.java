package hems.input.tariff;

import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Value;
import hems.input.series.SeriesKind;
import hems.input.time.Lengths;
import hems.input.time.PlanCalendar;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.DemandInterval;
import hems.scenario.tariff.Peak;
import hems.scenario.tariff.PeakPrice;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Prices on the highest import. */
final class DemandKeys {
  private static final Key<Long> INTERVAL =
      Key.optional(
              "interval",
              ClockIntervals.LENGTH,
              "the import is averaged over this, counted from midnight")
          .whenAbsent("`step`");
  private static final Key<List<Interval>> TIME =
      Key.optional("time", Kinds.PERIODS, "only intervals that begin in these ranges count")
          .whenAbsent("always");
  private static final Key<Series> WEIGHT =
      Key.optional(
              "weight",
              SeriesKind.of(Measure.SHARE.between(0, 10)),
              "how much of an interval's mean counts")
          .whenAbsent("100%");
  private static final Key<BillingPeriod> PER =
      Key.withDefault(
          "per", Kinds.choice(BillingPeriod.values()), "month", "when the peak starts afresh");
  private static final Key<Integer> MEAN_OF =
      Key.withDefault(
          "mean_of",
          Kinds.INTEGER.where(days -> days >= 1, "1 or more"),
          "1",
          "the period's peak is the mean of so many of its highest daily peaks");
  private static final Key<List<Double>> PEAK_SO_FAR =
      Key.withDefault(
          "peak_so_far",
          Measure.POWER.kind().list(),
          "0",
          "the period's peak before the plan, or with `mean_of` those of other days; only a rise is charged");
  private static final Key<Double> INTERVAL_SO_FAR =
      Key.optional(
          "interval_so_far",
          Measure.ENERGY.kind(),
          "the import so far in the interval that the plan starts in");
  static final Key<List<List<Charge>>> DEMAND_CHARGE =
      Key.optional(
          "demand_charge",
          Form.of(
                  "demand charge",
                  PeakPriceKeys.PRICE,
                  PeakPriceKeys.STEPS,
                  PeakPriceKeys.LEAST_PEAK)
              .with(INTERVAL, TIME, WEIGHT, PER, MEAN_OF, PEAK_SO_FAR, INTERVAL_SO_FAR)
              .kind()
              .map(DemandKeys::build)
              .list(),
          "a price on the highest mean import of a billing period");
  static final Key<Charge> PEAK_PRICE =
      Key.optional(
          "peak_price",
          new Kind<>(PeakPriceKeys.PER_KW.shape(), DemandKeys::peakPrice),
          "a price on the plan's highest import in any slot, to trade cost against peak");

  private DemandKeys() {}

  private static Charge peakPrice(Value value) {
    double price = PeakPriceKeys.PER_KW.read(value);
    List<Span> slots =
        value.context().time().all().slots().mapToObj(s -> new Span(s, s + 1)).toList();
    return new Charge.Demand(price, slots, 0);
  }

  private static List<Charge> build(Section demand) {
    PlanCalendar calendar = demand.context().calendar();
    demand.context().countSeries(demand.self());
    PeakPrice price = PeakPriceKeys.read(demand, demand.get(PER));
    int meanOf = meanOf(demand);
    Function<Span, List<DemandInterval>> intervalsIn = intervals(demand);
    List<Span> days = BillingPeriod.DAY.spans(calendar);
    List<Charge> charges = new ArrayList<>();
    for (Span period : demand.get(PER).spans(calendar)) {
      List<Double> soFarKw = period.from() == 0 ? demand.get(PEAK_SO_FAR) : List.of();
      double highestKw = soFarKw.stream().reduce(0.0, Math::max);
      List<Peak> peaks = new ArrayList<>();
      if (meanOf == 1) {
        peaks.add(new Peak(intervalsIn.apply(period), highestKw));
      } else {
        soFarKw.forEach(kw -> peaks.add(new Peak(List.of(), kw)));
        days.stream()
            .map(period::intersect)
            .filter(day -> !day.isEmpty())
            .forEach(day -> peaks.add(new Peak(intervalsIn.apply(day), 0)));
      }
      Charge.Demand charge = new Charge.Demand(price, peaks, meanOf, highestKw > 0);
      if (!charge.intervals().isEmpty()) {
        charges.add(charge);
      }
    }
    return charges;
  }

  private static int meanOf(Section demand) {
    int most =
        switch (demand.get(PER)) {
          case DAY -> 1;
          case MONTH -> 31;
          case YEAR -> 366;
        };
    if (demand.get(MEAN_OF) > most) {
      throw demand
          .at(MEAN_OF)
          .unexpected("at most the days of the period in `per`, which are " + most);
    }
    return demand.get(MEAN_OF);
  }

  /** The intervals that count in a stretch of the plan. */
  private static Function<Span, List<DemandInterval>> intervals(Section demand) {
    PlanCalendar calendar = demand.context().calendar();
    ClockIntervals clock =
        ClockIntervals.of(
            demand.find(INTERVAL).orElse(calendar.grid().slotSeconds()),
            demand.at(INTERVAL),
            "the peak is that of whole slots");
    if (clock.secondsBefore(0) == 0 && demand.find(INTERVAL_SO_FAR).orElse(0.0) > 0) {
      demand.at(INTERVAL_SO_FAR).warn("this is not used, since an interval begins with the plan");
    }
    IntPredicate counts = BillingPeriod.beginsIn(demand.find(TIME), calendar);
    return stretch ->
        clock.in(stretch).stream()
            .filter(slots -> counts.test(slots.from()))
            .map(slots -> interval(demand, slots, clock))
            .toList();
  }

  private static DemandInterval interval(Section demand, Span slots, ClockIntervals clock) {
    double weight = demand.find(WEIGHT).map(series -> series.during(slots).mean()).orElse(1.0);
    return slots.from() == 0 && demand.has(INTERVAL_SO_FAR) && clock.secondsBefore(0) > 0
        ? new DemandInterval(
            slots,
            weight,
            (double) clock.secondsBefore(0) / Lengths.HOUR,
            demand.get(INTERVAL_SO_FAR))
        : new DemandInterval(slots, weight, 0, 0);
  }
}
