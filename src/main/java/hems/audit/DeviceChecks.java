package hems.audit;

import hems.audit.finding.Check;
import hems.audit.finding.Subject;
import hems.audit.run.RunsCheck;
import hems.audit.run.UsePower;
import hems.plan.Case;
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

/** Gives each type of device its check. */
record DeviceChecks(Subject subject) implements Device.Visitor<Check> {
  @Override
  public Check load(Load load) {
    return new FixedPowerCheck(subject, load, load.powerKw());
  }

  @Override
  public Check generator(Generator generator) {
    return new GeneratorCheck(subject, generator);
  }

  @Override
  public Check appliance(Appliance appliance) {
    boolean saving = subject.planCase() == Case.FULL_CONTROL;
    return new FixedPowerCheck(subject, appliance, UsePower.of(appliance, saving, subject.time()));
  }

  @Override
  public Check controllable(Controllable controllable) {
    return new RunsCheck(subject, controllable);
  }

  @Override
  public Check storage(Storage storage) {
    return new StorageCheck(subject, storage);
  }

  @Override
  public Check thermal(Thermal thermal) {
    return new ThermalCheck(subject, thermal);
  }

  @Override
  public Check flexible(Flexible flexible) {
    return new FlexibleCheck(subject, flexible);
  }

  @Override
  public Check lighting(Lighting lighting) {
    return new FixedPowerCheck(subject, lighting, LampPower.of(lighting, subject));
  }

  @Override
  public Check boiler(Boiler boiler) {
    return () -> new PlantChecks(subject).boiler(boiler);
  }

  @Override
  public Check chp(Chp chp) {
    return () -> new PlantChecks(subject).chp(chp);
  }

  @Override
  public Check heatStore(HeatStore store) {
    return () -> new PlantChecks(subject).store(store);
  }

  @Override
  public Check heatLoad(HeatLoad load) {
    return () -> new PlantChecks(subject).load(load);
  }

  @Override
  public Check inverterLoss(InverterLoss loss) {
    return () -> new WiringChecks(subject).loss(loss);
  }

  @Override
  public Check outage(Outage outage) {
    return () -> new WiringChecks(subject).outage(outage);
  }
}
