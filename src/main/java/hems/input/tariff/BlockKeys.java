package hems.input.tariff;

import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.scenario.tariff.Charge;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;

/** A price that changes with how much has been imported in a billing period. */
final class BlockKeys {
  private static final Key<Double> ABOVE =
      Key.required("above", Measure.ENERGY.kind(), "the import at which this block begins");
  private static final Key<Double> ADD =
      Key.required(
          "add",
          Measure.PRICE.kind(),
          "what a kWh in this block costs over `buy`; may be negative");

  private static final Key<BillingPeriod> PER =
      Key.required("per", Kinds.choice(BillingPeriod.values()), "when the count starts afresh");
  private static final Key<Double> USED =
      Key.withDefault(
          "used_so_far", Measure.ENERGY.kind(), "0", "the period's import before the plan starts");
  private static final Key<List<Section>> STEPS =
      Key.required(
          "steps",
          Form.of("block", ABOVE, ADD).kind().list(),
          "the blocks after the first, rising");

  static final Key<List<Charge>> BLOCKS =
      Key.optional(
          "blocks",
          Form.of("block tariff", PER, USED, STEPS).kind().map(BlockKeys::build),
          "prices that step with the energy imported");

  private BlockKeys() {}

  private static List<Charge> build(Section blocks) {
    List<Span> periods = blocks.get(PER).spans(blocks.context().calendar());
    List<Charge> charges = new ArrayList<>();
    double lastAbove = -1;
    double lastAdd = 0;
    for (Section step : blocks.get(STEPS)) {
      if (step.get(ABOVE) <= lastAbove) {
        throw step.at(ABOVE).unexpected("more than the block before");
      }
      step.context().count(periods.size(), step.self());
      for (Span period : periods) {
        double used = period.from() == 0 ? blocks.get(USED) : 0;
        charges.add(
            new Charge.Block(period, Math.max(0, step.get(ABOVE) - used), step.get(ADD) - lastAdd));
      }
      lastAbove = step.get(ABOVE);
      lastAdd = step.get(ADD);
    }
    return charges;
  }
}
