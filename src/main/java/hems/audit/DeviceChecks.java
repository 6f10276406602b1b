package hems.audit;

import hems.plan.Case;
import hems.scenario.Appliance;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.Load;
import hems.scenario.Storage;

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
}
