package hems.input.tariff;

import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Rate;
import hems.input.keys.Section;
import hems.input.keys.Value;
import hems.input.time.Lengths;
import hems.input.time.PlanCalendar;
import hems.scenario.tariff.Charge;
import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.text.Durations;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Prices on the highest import. */
final class DemandKeys {
  private static final Kind<Double> PER_KW =
      Rate.ofMoney("8 EUR/kW", Optional.of("kW"), "kW").map(Rate::amount);

  private static final Key<Double> PRICE =
      Key.required("price", PER_KW, "for each kW of the period's peak");
  private static final Key<Long> INTERVAL =
      Key.optional(
              "interval",
              Kinds.POSITIVE_LENGTH.where(s -> Lengths.DAY % s == 0, "a length that divides a day"),
              "the import is averaged over this, counted from midnight")
          .whenAbsent("`step`");
  private static final Key<List<Interval>> TIME =
      Key.optional("time", Kinds.PERIODS, "only intervals that begin in these ranges count")
          .whenAbsent("always");
  private static final Key<BillingPeriod> PER =
      Key.withDefault(
          "per", Kinds.choice(BillingPeriod.values()), "month", "when the peak starts afresh");
  private static final Key<Double> PEAK_SO_FAR =
      Key.withDefault(
          "peak_so_far",
          Measure.POWER.kind(),
          "0",
          "the period's peak before the plan; only a rise above it is charged");

  static final Key<List<List<Charge>>> DEMAND_CHARGE =
      Key.optional(
          "demand_charge",
          Form.of("demand charge", PRICE, INTERVAL, TIME, PER, PEAK_SO_FAR)
              .kind()
              .map(DemandKeys::build)
              .list(),
          "a price on the highest mean import of a billing period");

  static final Key<Charge> PEAK_PRICE =
      Key.optional(
          "peak_price",
          new Kind<>(PER_KW.shape(), DemandKeys::peakPrice),
          "a price on the plan's highest import in any slot, to trade cost against peak");

  private DemandKeys() {}

  private static Charge peakPrice(Value value) {
    double price = PER_KW.read(value);
    List<Span> slots =
        value.context().time().all().slots().mapToObj(s -> new Span(s, s + 1)).toList();
    return new Charge.Demand(price, slots, 0);
  }

  private static List<Charge> build(Section demand) {
    PlanCalendar calendar = demand.context().calendar();
    demand.context().countSeries(demand.self());
    long interval = interval(demand, calendar.grid());
    BitSet counted = new BitSet();
    for (Interval time : demand.find(TIME).orElse(List.of(new Interval(0, calendar.seconds())))) {
      counted.set(Math.max(0, calendar.inward(time).from()), calendar.outward(time).to());
    }
    List<Charge> charges = new ArrayList<>();
    for (Span period : demand.get(PER).spans(calendar)) {
      List<Span> intervals =
          intervals(period, interval, calendar.grid()).stream()
              .filter(span -> counted.get(span.from()))
              .toList();
      if (!intervals.isEmpty()) {
        double soFar = period.from() == 0 ? demand.get(PEAK_SO_FAR) : 0;
        charges.add(new Charge.Demand(demand.get(PRICE), intervals, soFar));
      }
    }
    return charges;
  }

  private static long interval(Section demand, TimeGrid time) {
    long step = time.slotSeconds();
    long interval = demand.find(INTERVAL).orElse(step);
    if (interval < step) {
      demand.at(INTERVAL).warn("this is shorter than `step`, so the peak is that of whole slots");
    } else if (interval % step != 0) {
      throw demand
          .at(INTERVAL)
          .unexpected("a multiple of `step`, which is " + Durations.exact(step));
    }
    return Math.max(step, interval);
  }

  /** A new interval begins wherever the clock passes a multiple of its length. */
  private static List<Span> intervals(Span period, long seconds, TimeGrid time) {
    List<Span> intervals = new ArrayList<>();
    int from = period.from();
    for (int slot = from + 1; slot <= period.to(); slot++) {
      long sinceEdge = time.at(slot).toLocalTime().toSecondOfDay() % seconds;
      if (slot == period.to() || sinceEdge < time.slotSeconds()) {
        intervals.add(new Span(from, slot));
        from = slot;
      }
    }
    return intervals;
  }
}
