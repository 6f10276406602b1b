package hems.optimise.device;

import hems.milp.Sum;
import hems.optimise.elastic.Request;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.scenario.Generator;
import hems.scenario.Link;
import hems.scenario.Scenario;

/** −limit ≤ the members' summed power ≤ limit. */
public final class InverterFormulation {
  private InverterFormulation() {}

  /** What an inverter may cut from a member that is not curtailable: the offer above its limit. */
  static double clippedKw(Scenario scenario, Generator generator, int slot) {
    double clipped = 0;
    for (Link.Inverter inverter : scenario.links(Link.Inverter.class)) {
      if (inverter.devices().contains(generator.name())) {
        double offered =
            scenario.devices(Generator.class).stream()
                .filter(member -> inverter.devices().contains(member.name()))
                .mapToDouble(member -> member.availableKw().at(slot))
                .sum();
        clipped = Math.max(clipped, offered - inverter.limitKw());
      }
    }
    return clipped;
  }

  public static void addTo(Site site, Link.Inverter inverter) {
    Request request =
        Request.rating(
            "inverters." + inverter.name() + ".limit", inverter.name(), inverter.limitKw(), "kW");
    for (Period period : site.periods()) {
      if (!site.slacks().mayGive(request)) {
        site.balance(period).relyOn(inverter);
      }
      Sum power = site.balance(period).power(inverter.devices());
      site.slacks().atMost(request, period.span(), period.hours(), power, inverter.limitKw());
      site.slacks()
          .atMost(request, period.span(), period.hours(), Sum.of(-1, power), inverter.limitKw());
    }
  }
}
