package hems.input.tariff;

import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Rate;
import hems.input.keys.Value;
import hems.input.time.PlanCalendar;
import hems.scenario.tariff.Charge;
import hems.scenario.time.Interval;
import java.util.Locale;
import java.util.Optional;

/** A fixed charge, of which a plan bears the share of each period that it covers. */
final class StandingKeys {
  private static final Kind<Rate> RATE =
      Rate.ofMoney("0.45 EUR/day", Optional.of("day"), "day", "month", "year");

  static final Key<Charge> STANDING_CHARGE =
      Key.optional(
          "standing_charge",
          new Kind<>(RATE.shape(), StandingKeys::read),
          "a fixed amount; a bare number is per day");

  private StandingKeys() {}

  private static Charge read(Value value) {
    Rate rate = RATE.read(value);
    PlanCalendar calendar = value.context().calendar();
    double periods = 0;
    for (Interval period :
        BillingPeriod.valueOf(rate.per().toUpperCase(Locale.ROOT)).touching(calendar)) {
      long covered =
          Math.min(calendar.seconds(), period.toSecond())
              - Math.max(calendar.grid().goneSeconds(), period.fromSecond());
      periods += (double) covered / Math.max(1, period.toSecond() - period.fromSecond());
    }
    return new Charge.Standing(rate.amount() * periods);
  }
}
