package hems.optimise.search;

import hems.optimise.device.BoilerFormulation;
import hems.optimise.device.ChpFormulation;
import hems.optimise.device.ControllableFormulation;
import hems.optimise.device.FixedFormulation;
import hems.optimise.device.FlexibleFormulation;
import hems.optimise.device.GeneratorFormulation;
import hems.optimise.device.HeatLoadFormulation;
import hems.optimise.device.HeatStoreFormulation;
import hems.optimise.device.StorageFormulation;
import hems.optimise.device.ThermalFormulation;
import hems.optimise.device.WiringFormulation;
import hems.optimise.elastic.Elasticity;
import hems.optimise.model.Formulation;
import hems.plan.Case;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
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
import hems.scenario.Load;
import hems.scenario.Outage;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import java.util.List;

/** Chooses each device's formulation. */
record Formulations(Problem problem, Elasticity elasticity) implements Device.Visitor<Formulation> {

  Formulation of(Device device) {
    return problem.planCase() == Case.FULL_CONTROL || device.isResource()
        ? device.accept(this)
        : asUncontrolled(device);
  }

  @Override
  public Formulation load(Load load) {
    return new FixedFormulation(
        load, DeviceSchedule.ofPower(load.name(), load.powerKw()), List.of());
  }

  @Override
  public Formulation generator(Generator generator) {
    return new GeneratorFormulation(generator, problem.scenario());
  }

  @Override
  public Formulation appliance(Appliance appliance) {
    return new FixedFormulation(
        appliance,
        DeviceSchedule.ofUses(
            appliance.name(), appliance.usesWithSaving(), problem.scenario().time()),
        List.of());
  }

  @Override
  public Formulation controllable(Controllable controllable) {
    return new ControllableFormulation(controllable, problem.scenario().time(), elasticity);
  }

  @Override
  public Formulation storage(Storage storage) {
    return new StorageFormulation(storage, problem.scenario());
  }

  @Override
  public Formulation thermal(Thermal thermal) {
    return new ThermalFormulation(thermal, problem.scenario());
  }

  @Override
  public Formulation flexible(Flexible flexible) {
    return new FlexibleFormulation(flexible);
  }

  @Override
  public Formulation lighting(Lighting lighting) {
    return new FixedFormulation(
        lighting, DeviceSchedule.ofPower(lighting.name(), lighting.powerKw(true)), List.of());
  }

  @Override
  public Formulation boiler(Boiler boiler) {
    return new BoilerFormulation(boiler);
  }

  @Override
  public Formulation chp(Chp chp) {
    return new ChpFormulation(chp);
  }

  @Override
  public Formulation heatStore(HeatStore store) {
    return new HeatStoreFormulation(store);
  }

  @Override
  public Formulation heatLoad(HeatLoad load) {
    return new HeatLoadFormulation(load);
  }

  @Override
  public Formulation inverterLoss(InverterLoss loss) {
    return new WiringFormulation.Settled(loss);
  }

  @Override
  public Formulation outage(Outage outage) {
    return new WiringFormulation.Settled(outage);
  }

  private Formulation asUncontrolled(Device device) {
    Plan plan = problem.uncontrolled();
    return new FixedFormulation(
        device,
        plan.of(device),
        plan.runs().stream().filter(run -> run.device().equals(device.name())).toList());
  }
}
