package hems.input.tariff;

import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.keys.Value;
import hems.input.time.PlanCalendar;
import hems.scenario.tariff.Charge;
import hems.scenario.time.Span;
import java.util.List;

/** Export that cancels import within a period. */
final class NettingKeys {
  private static final Key<List<Span>> PER =
      Key.required(
          "per",
          new Kind<>(
              new Shape.Single("length, `day`, `month`, `year`", "1 h", Shape.Bare.NONE),
              NettingKeys::periods),
          "import and export cancel within this; a length is counted from midnight");
  private static final Key<Double> NET_SO_FAR =
      Key.withDefault(
          "net_so_far",
          Measure.ENERGY.signed().kind(),
          "0",
          "the period's import less its export before the plan starts");
  static final Key<Charge> NETTING =
      Key.optional(
          "netting",
          Form.of("netting", PER, NET_SO_FAR).kind().map(NettingKeys::build),
          "bills only the net energy of each period");

  private NettingKeys() {}

  private static Charge build(Section netting) {
    netting.context().countSeries(netting.self());
    return new Charge.Netting(
        netting.get(PER), netting.get(NET_SO_FAR), Charge.Netting.Earlier.NONE);
  }

  private static List<Span> periods(Value per) {
    String expected = "day, month, year or a length such as 1 h";
    String text = per.text(expected);
    PlanCalendar calendar = per.context().calendar();
    for (BillingPeriod period : BillingPeriod.values()) {
      if (period.name().equalsIgnoreCase(text)) {
        return period.spans(calendar);
      }
    }
    if (!text.matches("[\\d.].*")) {
      throw per.unexpected(expected);
    }
    return ClockIntervals.of(ClockIntervals.LENGTH.read(per), per, "whole slots are netted")
        .in(calendar.grid().all());
  }
}
