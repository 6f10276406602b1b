package hems.optimise;

import hems.milp.Sum;
import hems.scenario.Link;
import hems.scenario.Series;

/** −limit ≤ the members' summed power ≤ limit. */
final class InverterFormulation {
  private InverterFormulation() {}

  static void addTo(Site site, Link.Inverter inverter) {
    Request request =
        Request.property(
            "inverters." + inverter.name() + ".limit",
            inverter.name(),
            new Adjustment.Raise(Series.of(inverter.limitKw()), "kW"));
    for (Period period : site.periods()) {
      Sum power = new Sum();
      inverter.devices().forEach(device -> power.plus(site.balance(period).power(device)));
      site.slacks().atMost(request, period.span(), period.hours(), power, inverter.limitKw());
      site.slacks()
          .atMost(request, period.span(), period.hours(), Sum.of(-1, power), inverter.limitKw());
    }
  }
}
