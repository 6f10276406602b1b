package hems.oracle;

import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.Schedules;
import hems.scenario.Appliance;
import hems.scenario.Boiler;
import hems.scenario.Chp;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Flexible;
import hems.scenario.Generator;
import hems.scenario.HeatLoad;
import hems.scenario.HeatStore;
import hems.scenario.InverterLoss;
import hems.scenario.Lighting;
import hems.scenario.Link;
import hems.scenario.Load;
import hems.scenario.Outage;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import java.util.List;

/** Gives each type of device its plain formulation. */
record PlainDevices(PlainHouse house, Plan uncontrolled) implements Device.Visitor<PlainDevice> {
  @Override
  public PlainDevice load(Load load) {
    return PlainDevice.fixed(DeviceSchedule.ofPower(load.name(), load.powerKw()));
  }

  @Override
  public PlainDevice generator(Generator generator) {
    Series mostKw = generator.availableKw();
    List<Expr> outputKw =
        house.eachSlot(t -> house.solver().between(leastKw(generator, t), mostKw.at(t)));
    for (int slot = 0; slot < house.slots(); slot++) {
      double perKwh = generator.wearCost() - generator.payment().at(slot);
      house.objective().add(perKwh * house.hours(), outputKw.get(slot));
    }
    return new PlainDevice(
        slot -> Expr.of(0),
        outputKw::get,
        mostKw,
        () ->
            DeviceSchedule.ofPower(generator.name(), PlainDevice.values(outputKw).map(kw -> -kw)));
  }

  /** Even what cannot be curtailed is clipped by an inverter that is offered too much. */
  private double leastKw(Generator generator, int slot) {
    double kw = generator.curtailable() ? 0 : generator.availableKw().at(slot);
    for (Link.Inverter inverter : house.scenario().links(Link.Inverter.class)) {
      if (inverter.devices().contains(generator.name())) {
        double offeredKw =
            house.scenario().devices(Generator.class).stream()
                .filter(member -> inverter.devices().contains(member.name()))
                .mapToDouble(member -> member.availableKw().at(slot))
                .sum();
        kw -= Math.max(0, offeredKw - inverter.limitKw());
      }
    }
    return Math.max(0, kw);
  }

  @Override
  public PlainDevice appliance(Appliance appliance) {
    List<Appliance.Use> uses =
        house.hasFullControl() ? appliance.usesWithSaving() : appliance.uses();
    return PlainDevice.fixed(
        DeviceSchedule.ofUses(appliance.name(), uses, house.scenario().time()));
  }

  @Override
  public PlainDevice controllable(Controllable controllable) {
    return house.hasFullControl()
        ? PlainRun.appliance(house, controllable)
        : PlainRun.asUncontrolled(house, controllable, uncontrolled);
  }

  @Override
  public PlainDevice storage(Storage storage) {
    return new PlainStorage(house, storage).device();
  }

  @Override
  public PlainDevice thermal(Thermal thermal) {
    return house.hasFullControl()
        ? new PlainThermal(house, thermal).formulate()
        : new PlainPlant(house).fixed(uncontrolled.of(thermal));
  }

  @Override
  public PlainDevice flexible(Flexible flexible) {
    return house.hasFullControl()
        ? new PlainPlant(house).flexible(flexible)
        : PlainDevice.fixed(uncontrolled.of(flexible));
  }

  @Override
  public PlainDevice lighting(Lighting lighting) {
    return PlainDevice.fixed(
        DeviceSchedule.ofPower(lighting.name(), lighting.powerKw(house.hasFullControl())));
  }

  @Override
  public PlainDevice boiler(Boiler boiler) {
    return new PlainPlant(house).boiler(boiler);
  }

  @Override
  public PlainDevice chp(Chp chp) {
    return new PlainPlant(house).chp(chp);
  }

  @Override
  public PlainDevice heatStore(HeatStore store) {
    return new PlainPlant(house).store(store);
  }

  @Override
  public PlainDevice heatLoad(HeatLoad load) {
    return new PlainPlant(house)
        .fixed(
            house.hasFullControl()
                ? Schedules.ofHeatLoad(load, load.heatKw())
                : uncontrolled.of(load));
  }

  @Override
  public PlainDevice inverterLoss(InverterLoss loss) {
    return PlainWiring.loss(house, loss);
  }

  @Override
  public PlainDevice outage(Outage outage) {
    return PlainWiring.outage(house, outage);
  }
}
