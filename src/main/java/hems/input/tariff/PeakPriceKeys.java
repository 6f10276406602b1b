package hems.input.tariff;

import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Rate;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.scenario.tariff.PeakPrice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a demand charge asks for a peak: a price for each kW, or an amount by brackets. */
final class PeakPriceKeys {
  static final Kind<Double> PER_KW =
      Rate.ofMoney("8 EUR/kW", Optional.of("kW"), "kW").map(Rate::amount);
  private static final Kind<Rate> PER_PERIOD =
      Rate.ofMoney("25 EUR", Optional.of("period"), "period", "day", "month", "year");
  private static final Key<Double> UP_TO =
      Key.optional("up_to", Measure.POWER_LIMIT.kind(), "the highest peak in this bracket")
          .whenAbsent("no end; for the last only");
  private static final Key<Rate> AMOUNT =
      Key.required(
          "amount",
          new Kind<>(new Shape.Single("money", "25 EUR", Shape.Bare.ANY), PER_PERIOD::read),
          "the whole charge for a period whose peak is in this bracket");
  static final Key<Double> PRICE =
      Key.optional("price", PER_KW, "for each kW of the period's peak").whenAbsent("`steps`");
  static final Key<List<Section>> STEPS =
      Key.optional(
          "steps",
          Form.of("peak bracket", UP_TO, AMOUNT)
              .kind()
              .list()
              .where(steps -> !steps.isEmpty(), "at least one bracket"),
          "a fixed amount by the peak's bracket, rising; in place of `price`");
  static final Key<Double> LEAST_PEAK =
      Key.withDefault(
          "least_peak", Measure.POWER.kind(), "0", "each period is billed at least this peak");

  private PeakPriceKeys() {}

  static PeakPrice read(Section demand, BillingPeriod period) {
    return demand.oneOf(PRICE, STEPS).equals(PRICE)
        ? new PeakPrice(demand.get(PRICE), demand.get(LEAST_PEAK), List.of())
        : new PeakPrice(0, demand.get(LEAST_PEAK), brackets(demand.get(STEPS), period));
  }

  private static List<PeakPrice.Bracket> brackets(List<Section> steps, BillingPeriod period) {
    List<PeakPrice.Bracket> brackets = new ArrayList<>();
    PeakPrice.Bracket before = new PeakPrice.Bracket(-1, 0);
    for (Section step : steps) {
      if (Double.isInfinite(before.upToKw())) {
        throw step.self().error("the bracket before this one has no end; give it `up_to`");
      }
      double upToKw = step.find(UP_TO).orElse(Double.POSITIVE_INFINITY);
      if (upToKw <= before.upToKw()) {
        throw step.at(UP_TO).unexpected("more than the bracket before");
      }
      double amount = amount(step, period);
      if (amount < before.amount()) {
        throw step.at(AMOUNT).unexpected("at least the amount of the bracket before");
      }
      before = new PeakPrice.Bracket(upToKw, amount);
      brackets.add(before);
    }
    brackets.set(
        brackets.size() - 1, new PeakPrice.Bracket(Double.POSITIVE_INFINITY, before.amount()));
    return brackets;
  }

  private static double amount(Section step, BillingPeriod period) {
    Rate amount = step.get(AMOUNT);
    String per = Kinds.asWord(period.name());
    if (!amount.per().equals("period") && !amount.per().equals(per)) {
      throw step.at(AMOUNT).unexpected("an amount for a " + per + ", which is this charge's `per`");
    }
    return amount.amount();
  }
}
