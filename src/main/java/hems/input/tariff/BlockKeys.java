package hems.input.tariff;

import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.time.PlanCalendar;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Direction;
import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** A price that changes with how much has been imported, or exported, in a billing period. */
final class BlockKeys {
  private static final Key<Double> ABOVE =
      Key.required("above", Measure.ENERGY.kind(), "the energy at which this block begins");
  private static final Key<Double> ADD =
      Key.required(
          "add",
          Measure.PRICE.kind(),
          "goes on top of `buy`, or of `sell`, for a kWh in this block; may be negative");
  private static final Key<BillingPeriod> PER =
      Key.required("per", Kinds.choice(BillingPeriod.values()), "when the count starts afresh");
  private static final Key<List<Interval>> TIME =
      Key.optional("time", Kinds.PERIODS, "only energy in these ranges counts, and pays the steps")
          .whenAbsent("always");
  private static final Key<Double> USED =
      Key.withDefault(
          "used_so_far",
          Measure.ENERGY.kind(),
          "0",
          "the energy that the period has counted before the plan starts");
  private static final Key<List<Section>> STEPS =
      Key.required(
          "steps",
          Form.of("block", ABOVE, ADD).kind().list(),
          "the blocks after the first, rising");
  private static final Form TARIFF = Form.of("block tariff", PER, TIME, USED, STEPS);
  static final Key<List<List<Charge>>> BLOCKS = key("blocks", Direction.IMPORT, "imported");
  static final Key<List<List<Charge>>> EXPORT_BLOCKS =
      key("export_blocks", Direction.EXPORT, "exported");

  private BlockKeys() {}

  private static Key<List<List<Charge>>> key(String name, Direction direction, String verb) {
    return Key.optional(
        name,
        TARIFF.kind().map(blocks -> build(blocks, direction)).aloneOrList(),
        "prices that step with the energy " + verb);
  }

  private static List<Charge> build(Section blocks, Direction direction) {
    PlanCalendar calendar = blocks.context().calendar();
    blocks.context().countSeries(blocks.self());
    List<Span> periods = blocks.get(PER).spans(calendar);
    IntPredicate counts = BillingPeriod.beginsIn(blocks.find(TIME), calendar);
    List<List<Span>> times = periods.stream().map(period -> period.stretches(counts)).toList();
    List<Charge> charges = new ArrayList<>();
    double lastAbove = -1;
    double lastAdd = 0;
    for (Section step : blocks.get(STEPS)) {
      if (step.get(ABOVE) <= lastAbove) {
        throw step.at(ABOVE).unexpected("more than the block before");
      }
      step.context().count(times.stream().mapToInt(List::size).sum(), step.self());
      double surcharge = direction.of(step.get(ADD) - lastAdd, lastAdd - step.get(ADD));
      for (int period = 0; period < periods.size(); period++) {
        double roomKwh = Math.max(0, step.get(ABOVE) - (period == 0 ? blocks.get(USED) : 0));
        if (!times.get(period).isEmpty()) {
          charges.add(new Charge.Block(direction, times.get(period), roomKwh, surcharge));
        }
      }
      lastAbove = step.get(ABOVE);
      lastAdd = step.get(ADD);
    }
    return charges;
  }
}
