package hems.audit;

import static hems.audit.finding.Quantity.KW;

import hems.audit.finding.Check;
import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.Case;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.scenario.Device;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import hems.text.Lists;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the stores' charge comes from, and where their discharge goes. */
record SourceCheck(Subject subject) implements Check {
  @Override
  public void run() {
    Series generationKw =
        suppliedKw(
            subject.scenario().devices().stream()
                .filter(device -> device.has(Device.Trait.GENERATES))
                .toList());
    charging(Storage.Source.GENERATION, generationKw, "generation");
    charging(Storage.Source.GRID, subject.plan().importKw(), "import");
    discharging();
    stores().filter(Storage::hasMeterRules).forEach(this::meterRules);
  }

  private void meterRules(Storage store) {
    Plan plan = subject.plan();
    Findings findings = subject.findings(store.name());
    Series dischargeKw = suppliedKw(List.of(store));
    if (chargingFrom(Storage.Source.SURPLUS).contains(store)) {
      Series chargeKw = takenKw(List.of(store));
      findings.eachSlot(
          Rule.CHARGE_FROM,
          KW,
          tolerance(),
          slot -> Math.min(chargeKw.at(slot), plan.importKw().at(slot)),
          (amount, slot) ->
              "charges while " + amount + " is imported, but may take only a surplus");
    }
    if (store.dischargeTo() == Storage.Sink.DEFICIT) {
      findings.eachSlot(
          Rule.DISCHARGE_TO,
          KW,
          tolerance(),
          slot -> Math.min(dischargeKw.at(slot), plan.exportKw().at(slot)),
          (amount, slot) ->
              "discharges while " + amount + " is exported, but may only cover a deficit");
    }
    List<String> named = store.rules().neverFeeds();
    if (!named.isEmpty()) {
      Series othersKw =
          flowKw(
              subject.scenario().devices().stream()
                  .filter(each -> !named.contains(each.name()))
                  .toList(),
              1);
      findings.eachSlot(
          Rule.NEVER_FEEDS,
          KW,
          Tolerance.ofCells(plan.devices().size() + 1),
          slot -> dischargeKw.at(slot) - othersKw.at(slot) - plan.exportKw().at(slot),
          (amount, slot) ->
              amount + " of its discharge can only have gone to " + Lists.listed(named));
    }
  }

  private void charging(Storage.Source source, Series sourceKw, String sourceName) {
    List<Storage> stores = chargingFrom(source);
    if (stores.isEmpty()) {
      return;
    }
    Series chargeKw = takenKw(stores);
    Findings findings = subject.findings(names(stores));
    findings.eachSlot(
        Rule.CHARGE_FROM,
        KW,
        tolerance(),
        slot -> chargeKw.at(slot) - Math.max(0, sourceKw.at(slot)),
        (amount, slot) ->
            "charging is " + amount + " above the " + sourceName + ", the only source allowed");
  }

  /** export ≤ what all other devices supply − what the stores that charge from generation take. */
  private void discharging() {
    List<Storage> homeOnly =
        stores().filter(store -> store.dischargeTo() == Storage.Sink.HOME).toList();
    if (homeOnly.isEmpty()) {
      return;
    }
    Series othersKw =
        suppliedKw(
            subject.scenario().devices().stream().filter(d -> !homeOnly.contains(d)).toList());
    Series reservedKw = takenKw(chargingFrom(Storage.Source.GENERATION));
    Series homeKw = suppliedKw(homeOnly);
    Series exportKw = subject.plan().exportKw();
    Findings findings = subject.findings(names(homeOnly));
    findings.eachSlot(
        Rule.DISCHARGE_TO,
        KW,
        tolerance(),
        slot ->
            Math.min(
                homeKw.at(slot),
                exportKw.at(slot) - Math.max(0, othersKw.at(slot) - reservedKw.at(slot))),
        (amount, slot) -> amount + " of the discharge is exported, but may only serve the home");
  }

  /** In the uncontrolled case a vehicle charges from any source, unless it takes only a surplus. */
  private List<Storage> chargingFrom(Storage.Source source) {
    boolean byRule = subject.planCase() == Case.UNCONTROLLED && source != Storage.Source.SURPLUS;
    return stores()
        .filter(store -> store.chargeFrom() == source && !(byRule && store.isVehicle()))
        .toList();
  }

  private Stream<Storage> stores() {
    return subject.scenario().devices(Storage.class).stream();
  }

  /** What {@code keep_charging} asks for may come from anywhere. */
  private Series takenKw(List<Storage> stores) {
    return subject.sum(
        stores.stream()
            .map(
                store ->
                    Series.of(
                        subject.time().slots(),
                        slot ->
                            Math.max(
                                0,
                                subject.plan().of(store).powerKw().at(slot)
                                    - store.keepStepKw(slot))))
            .toList());
  }

  private Series suppliedKw(List<? extends Device> devices) {
    return flowKw(devices, -1);
  }

  private Series flowKw(List<? extends Device> devices, int sign) {
    return subject.sum(
        devices.stream()
            .map(device -> subject.plan().of(device).powerKw().map(kw -> Math.max(0, sign * kw)))
            .toList());
  }

  private double tolerance() {
    return Tolerance.ofCells(
        1 + (int) subject.scenario().devices().stream().filter(Device::isResource).count());
  }

  private static String names(List<Storage> stores) {
    return stores.stream().map(Storage::name).collect(Collectors.joining(" and "));
  }
}
