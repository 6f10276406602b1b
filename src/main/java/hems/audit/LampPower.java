package hems.audit;

import hems.audit.finding.Subject;
import hems.plan.Case;
import hems.scenario.Lighting;
import hems.scenario.time.Series;

/** The power of a lighting device, worked out lamp by lamp. */
final class LampPower {
  private LampPower() {}

  static Series of(Lighting lighting, Subject subject) {
    boolean followsPrice = subject.planCase() == Case.FULL_CONTROL;
    Series extra = lighting.cheapness().map(share -> lighting.extra() * (followsPrice ? share : 1));
    return subject.sum(
        lighting.zones().stream()
            .map(zone -> Series.of(extra.size(), slot -> kw(zone, slot, extra.at(slot))))
            .toList());
  }

  private static double kw(Lighting.Zone zone, int slot, double extra) {
    double lampLux = zone.requiredLux().at(slot) * (1 + extra) - zone.daylightLux().at(slot);
    if (zone.steps().isEmpty()) {
      return zone.fullKw() * Math.max(0, Math.min(lampLux, zone.fullLux())) / zone.fullLux();
    }
    int groups = zone.steps().getAsInt();
    int lit = 0;
    while (lit < groups && (lit + 1e-9) * zone.fullLux() / groups < lampLux) {
      lit++;
    }
    return zone.fullKw() * lit / groups;
  }
}
