package hems.audit;

import static hems.audit.finding.Quantity.DEGREES;
import static hems.audit.finding.Quantity.KW;

import hems.audit.finding.Check;
import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.Column;
import hems.plan.Rule;
import hems.scenario.Drive;
import hems.scenario.Switching;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import java.util.List;
import java.util.stream.IntStream;

/** A room, tank or fridge: what its drives take and give, and the temperatures that follow. */
record ThermalCheck(Subject subject, Thermal device, Findings findings, RungeKutta warming)
    implements Check {
  ThermalCheck(Subject subject, Thermal device) {
    this(subject, device, subject.findings(device.name()), new RungeKutta(device, subject.time()));
  }

  @Override
  public void run() {
    intake("takes", subject.plan().of(device).powerKw(), true);
    intake("draws from the heat circuit", subject.column(device, Column.HEAT_KW), false);
    for (Drive drive : device.drives()) {
      MachineRules machine = new MachineRules(findings, subject.time(), takenKw(drive));
      machine.rating(drive::ratingAt, Tolerance.CELL * (1 + 1 / leastCop(drive)));
      machine.switching(drive.switching());
    }
    Series heatingKw =
        subject.sum(
            List.of(
                subject.column(device, Column.HEATING_KW),
                subject.column(device, Column.BOOSTER_KW)));
    device.drives().stream().filter(Drive::stopsWhenHot).forEach(this::upTo);
    Series coolingKw = subject.column(device, Column.COOLING_KW);
    findings.eachSlot(
        Rule.HEATS_AND_COOLS,
        KW,
        slot -> Math.min(heatingKw.at(slot), coolingKw.at(slot)),
        (amount, slot) -> "heats and cools " + amount + " at once");
    Series solarKw = subject.column(device, Column.SOLAR_KW);
    device.solarKw().ifPresent(offeredKw -> collector(solarKw, offeredKw));
    for (int mass = 0; mass < device.masses().size(); mass++) {
      change(mass, heatingKw, subject.sum(List.of(solarKw, coolingKw.map(kw -> -kw))));
    }
    new ComfortRules(subject, device, warming, findings).check();
  }

  /** A booster's heat counts as coming after the heating has stopped, as far as there is time. */
  private void upTo(Drive heating) {
    Series kw = takenKw(heating);
    Series boosterKw = subject.column(device, Column.BOOSTER_KW);
    double degreesPerKw = subject.time().slotHours() / device.masses().get(0).kwhPerK();
    double strongestKw = device.booster().map(booster -> booster.rating().maxKw()).orElse(0.0);
    findings.eachSlot(
        Rule.HEATING_UP_TO,
        DEGREES,
        Tolerance.CELL
            * (2 + degreesPerKw * (3 + strongestKw / heating.rating().maxKw() / leastCop(heating))),
        slot -> {
          if (kw.at(slot) <= Switching.ON_ABOVE_KW) {
            return 0;
          }
          double restShare = Math.max(0, 1 - kw.at(slot) / heating.mostKw(slot));
          double laterKw =
              Math.min(
                  boosterKw.at(slot),
                  restShare * device.booster().map(booster -> booster.mostKw(slot)).orElse(0.0));
          double heatKw = kw.at(slot) * heating.cop().at(slot) + boosterKw.at(slot) - laterKw;
          double solarKw = subject.column(device, Column.SOLAR_KW).at(slot);
          return warming.after(before(slot), slot, heatKw, solarKw)[0] - heating.upToC();
        },
        (amount, slot) ->
            "its heating works " + amount + " above its up_to of " + DEGREES.of(heating.upToC()));
  }

  private Series takenKw(Drive drive) {
    Series movedKw = subject.column(device, Column.outputOf(drive));
    return Series.of(movedKw.size(), slot -> movedKw.at(slot) / drive.cop().at(slot));
  }

  private static double leastCop(Drive drive) {
    return drive.cop().stream().min().orElseThrow();
  }

  private void intake(String verb, Series kw, boolean electric) {
    List<Drive> drives = device.drives().stream().filter(d -> d.isElectric() == electric).toList();
    Series dueKw = subject.sum(drives.stream().map(this::takenKw).toList());
    findings.eachSlot(
        Rule.ENERGY_CONVERSION,
        KW,
        Tolerance.CELL * (1 + drives.stream().mapToDouble(drive -> 1 / leastCop(drive)).sum()),
        slot -> Math.abs(kw.at(slot) - dueKw.at(slot)),
        (amount, slot) ->
            "%s %s where its heating and cooling need %s"
                .formatted(verb, KW.of(kw.at(slot)), KW.of(dueKw.at(slot))));
  }

  private void collector(Series usedKw, Series offeredKw) {
    findings.eachSlot(
        Rule.AVAILABLE_POWER,
        KW,
        slot -> Math.max(-usedKw.at(slot), usedKw.at(slot) - offeredKw.at(slot)),
        (amount, slot) -> "its solar heat is " + amount + " outside what the collector offers");
  }

  /** Each slot starts from the temperatures in the row before, which are rounded like its own. */
  private void change(int mass, Series intoLastKw, Series intoFirstKw) {
    Series degrees = subject.column(device, Column.temperatureOf(mass));
    Series unexplained =
        Series.of(
            degrees.size(),
            t ->
                degrees.at(t)
                    - warming.after(before(t), t, intoLastKw.at(t), intoFirstKw.at(t))[mass]);
    double degreesPerKw = subject.time().slotHours() / device.masses().get(mass).kwhPerK();
    findings.eachSlot(
        Rule.TEMPERATURE_CHANGE,
        DEGREES,
        Tolerance.CELL * (2 + 2 * degreesPerKw),
        slot -> Math.abs(unexplained.at(slot)),
        (amount, slot) ->
            "its %s is %s %s than its heat flows lead to"
                .formatted(
                    List.of("temperature", "floor", "water").get(mass),
                    amount,
                    unexplained.at(slot) > 0 ? "higher" : "lower"));
  }

  private double[] before(int slot) {
    return slot == 0
        ? device.initialC()
        : IntStream.range(0, device.masses().size())
            .mapToDouble(mass -> subject.column(device, Column.temperatureOf(mass)).at(slot - 1))
            .toArray();
  }
}
