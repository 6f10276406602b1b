package hems.plan;

import hems.numeric.Epsilon;
import hems.plan.Bill.Part;
import hems.scenario.Appliance;
import hems.scenario.Boiler;
import hems.scenario.Chp;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.Flexible;
import hems.scenario.Generator;
import hems.scenario.HeatLoad;
import hems.scenario.HeatStore;
import hems.scenario.InverterLoss;
import hems.scenario.Lighting;
import hems.scenario.Link;
import hems.scenario.Load;
import hems.scenario.Outage;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.Switching;
import hems.scenario.Thermal;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Grid;
import hems.scenario.tariff.NettedPeriod;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Prices a plan: the tariff's lines, and each device's own. */
final class Billing implements Device.Visitor<Bill>, Charge.Visitor {
  private static final Bill FREE = new Bill(Map.of(), 0);

  private final Scenario scenario;
  private final Plan plan;
  private final Meter meter;
  private final List<Bill> lines = new ArrayList<>();

  private Billing(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    this.plan = plan;
    this.meter = new Meter(scenario.time());
  }

  static Bill of(Scenario scenario, Plan plan) {
    return new Billing(scenario, plan).bill();
  }

  private Bill bill() {
    Grid grid = scenario.grid();
    if (!grid.isNetted()) {
      lines.add(line(Part.IMPORT, meter.weighted(plan.importKw(), grid.buy())));
      lines.add(line(Part.EXPORT, -meter.weighted(plan.exportKw(), grid.sell())));
    }
    lines.add(excess(plan.importKw(), grid.importLimit()));
    lines.add(excess(plan.exportKw(), grid.exportLimit()));
    grid.charges().forEach(charge -> charge.accept(this));
    scenario.devices().forEach(device -> lines.add(device.accept(this)));
    double discomfortPrice = Link.DiscomfortPrice.of(scenario);
    if (discomfortPrice > 0) {
      lines.add(new Bill(Map.of(), discomfortPrice * Discomfort.of(scenario, plan).index()));
    }
    return total(lines);
  }

  private Bill excess(Series kw, Grid.Limit limit) {
    if (!limit.isSoft()) {
      return FREE;
    }
    Series aboveKw = Series.of(kw.size(), slot -> Math.max(0, kw.at(slot) - limit.kw().at(slot)));
    return line(Part.EXCESS, meter.weighted(aboveKw, limit.excessPrice().orElseThrow()));
  }

  @Override
  public void standing(Charge.Standing standing) {
    lines.add(line(Part.STANDING, standing.amount()));
  }

  @Override
  public void block(Charge.Block block) {
    Series kw = block.direction().of(plan.importKw(), plan.exportKw());
    double kwh = 0;
    for (Span span : block.times()) {
      kwh += meter.kwh(kw, span);
    }
    double beyondKwh = Math.max(0, kwh - Math.max(0, block.aboveKwh()));
    lines.add(line(Part.BLOCK, block.surcharge() * beyondKwh));
  }

  @Override
  public void demand(Charge.Demand demand) {
    double peakKw =
        demand.billedKw(
            peak -> peak.kw(slots -> meter.kwh(plan.importKw(), slots), scenario.time()));
    lines.add(line(Part.DEMAND, demand.price().amount(peakKw) - demand.amountSoFar()));
  }

  @Override
  public void netting(Charge.Netting netting) {
    double cost = 0;
    double earnings = 0;
    for (NettedPeriod period : netting.pricedBy(scenario.grid())) {
      double netKwh =
          meter.kwh(plan.importKw(), period.slots()) - meter.kwh(plan.exportKw(), period.slots());
      cost += period.importCost(netKwh);
      earnings += period.exportEarnings(netKwh);
    }
    lines.add(line(Part.IMPORT, cost));
    lines.add(line(Part.EXPORT, -earnings));
  }

  @Override
  public void carbon(Charge.Carbon carbon) {
    double kg = meter.weighted(plan.importKw(), carbon.kgPerKwh());
    lines.add(line(Part.CARBON, carbon.pricePerKg() * kg));
  }

  @Override
  public Bill load(Load load) {
    return FREE;
  }

  @Override
  public Bill appliance(Appliance appliance) {
    return FREE;
  }

  @Override
  public Bill controllable(Controllable controllable) {
    double forgone = 0;
    for (PlannedRun planned : plan.runs()) {
      if (planned.isLeftOut() && planned.device().equals(controllable.name())) {
        forgone += planned.run().worth().orElse(0);
      }
    }
    return forgone == 0 ? FREE : new Bill(Map.of(), forgone);
  }

  @Override
  public Bill generator(Generator generator) {
    Series powerKw = plan.of(generator).powerKw();
    return new Bill(
        Map.of(
            Part.GENERATION,
            meter.weighted(powerKw, generator.payment()),
            Part.WEAR,
            -generator.wearCost() * meter.kwh(powerKw)),
        0);
  }

  @Override
  public Bill storage(Storage storage) {
    DeviceSchedule schedule = plan.of(storage);
    Switching rules = storage.rules().charger().switching();
    double dischargedKwh = meter.kwh(schedule.powerKw().map(kw -> Math.max(0, -kw)));
    return new Bill(
        Map.of(
            Part.WEAR,
            storage.wearCost() * dischargedKwh,
            Part.STARTS,
            rules.isFree() ? 0 : startCosts(rules, schedule.powerKw().map(kw -> Math.max(0, kw)))),
        -storage
            .levels()
            .gainOfEndingAt(schedule.column(Column.LEVEL_KWH).at(scenario.time().slots() - 1)));
  }

  @Override
  public Bill thermal(Thermal thermal) {
    double startCosts = 0;
    for (Drive drive : thermal.drives()) {
      startCosts += startCosts(drive.switching(), plan.of(thermal).column(Column.outputOf(drive)));
    }
    Series degrees = plan.of(thermal).column(Column.TEMPERATURE_C);
    Series outsideK =
        Series.of(degrees.size(), slot -> thermal.comfort().outsideK(slot, degrees.at(slot)));
    return new Bill(
        Map.of(Part.STARTS, startCosts),
        thermal.comfort().excessPrice().map(price -> meter.weighted(outsideK, price)).orElse(0.0));
  }

  @Override
  public Bill flexible(Flexible flexible) {
    Series kw = plan.of(flexible).powerKw();
    double forgone = 0;
    for (Flexible.Need need : flexible.needs()) {
      if (need.worth().isPresent() && meter.kwh(kw, need.window()) < Epsilon.NEGLIGIBLE) {
        forgone += need.worth().getAsDouble();
      }
    }
    return new Bill(Map.of(Part.STARTS, startCosts(flexible.switching(), kw)), forgone);
  }

  @Override
  public Bill lighting(Lighting lighting) {
    return FREE;
  }

  @Override
  public Bill boiler(Boiler boiler) {
    double heatKwh = -meter.kwh(plan.of(boiler).column(Column.HEAT_KW));
    return total(
        List.of(
            boiler.gasPrice().map(price -> gas(boiler, price)).orElse(FREE),
            boiler.isSwitched()
                ? line(
                    Part.STARTS,
                    startCosts(boiler.switching(), plan.of(boiler).column(Column.HEAT_KW)))
                : FREE,
            line(Part.UPKEEP, boiler.upkeepCost() * heatKwh)));
  }

  @Override
  public Bill chp(Chp chp) {
    Series powerKw = plan.of(chp).powerKw();
    return total(
        List.of(
            gas(chp, chp.gasPrice()),
            line(Part.STARTS, startCosts(chp.switching(), powerKw)),
            line(Part.UPKEEP, -chp.upkeepCost() * meter.kwh(powerKw))));
  }

  @Override
  public Bill heatStore(HeatStore store) {
    Series dischargeKw = plan.of(store).column(Column.HEAT_KW).map(kw -> Math.max(0, -kw));
    return line(Part.UPKEEP, store.upkeepCost() * meter.kwh(dischargeKw));
  }

  @Override
  public Bill heatLoad(HeatLoad load) {
    return FREE;
  }

  @Override
  public Bill inverterLoss(InverterLoss loss) {
    return FREE;
  }

  @Override
  public Bill outage(Outage outage) {
    return FREE;
  }

  private Bill gas(Device burner, Series price) {
    return line(Part.GAS, meter.weighted(plan.of(burner).column(Column.GAS_KW), price));
  }

  private static double startCosts(Switching rules, Series kw) {
    return rules.startCost() * rules.startsIn(kw);
  }

  private static Bill line(Part part, double amount) {
    return new Bill(Map.of(part, amount), 0);
  }

  private static Bill total(List<Bill> lines) {
    Map<Part, Double> parts = new EnumMap<>(Part.class);
    double steering = 0;
    for (Bill line : lines) {
      line.parts().forEach((part, amount) -> parts.merge(part, amount, Double::sum));
      steering += line.steering();
    }
    parts.values().removeIf(amount -> amount == 0);
    return new Bill(parts, steering);
  }
}
