package hems.simulate;

import hems.plan.DeviceSchedule;
import hems.plan.PlannedRun;
import hems.scenario.Appliance;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.Load;
import hems.scenario.Storage;
import hems.scenario.TimeGrid;
import java.util.List;

/** Gives each type of device its rule. */
record Rules(TimeGrid time, Bus bus) implements Device.Visitor<Stepper> {
  @Override
  public Stepper load(Load load) {
    DeviceSchedule schedule = DeviceSchedule.ofPower(load.name(), load.powerKw());
    return new FixedStepper(schedule, List.of(), bus.connect(load));
  }

  @Override
  public Stepper generator(Generator generator) {
    return new GeneratorStepper(generator, bus);
  }

  @Override
  public Stepper appliance(Appliance appliance) {
    DeviceSchedule schedule = DeviceSchedule.ofUses(appliance.name(), appliance.uses(), time);
    return new FixedStepper(schedule, List.of(), bus.connect(appliance));
  }

  @Override
  public Stepper controllable(Controllable controllable) {
    List<PlannedRun> runs = EarliestRuns.of(controllable, time);
    DeviceSchedule schedule = DeviceSchedule.ofRuns(controllable.name(), runs, time);
    return new FixedStepper(schedule, runs, bus.connect(controllable));
  }

  @Override
  public Stepper storage(Storage storage) {
    Store store = new Store(storage, time, bus.connect(storage));
    return storage.isVehicle()
        ? new VehicleStepper(storage, store, time)
        : new BatteryStepper(storage, store, bus);
  }
}
