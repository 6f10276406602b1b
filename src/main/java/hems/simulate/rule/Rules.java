package hems.simulate.rule;

import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.PlannedRun;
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
import hems.scenario.Lighting;
import hems.scenario.Load;
import hems.scenario.Scenario;
import hems.scenario.Series;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.TimeGrid;
import hems.simulate.device.BoilerStepper;
import hems.simulate.device.ChpStepper;
import hems.simulate.device.FixedStepper;
import hems.simulate.device.HeatLoadStepper;
import hems.simulate.device.HeatStoreStepper;
import hems.simulate.device.Store;
import hems.simulate.device.ThermalStepper;
import hems.simulate.engine.Bus;
import hems.simulate.engine.Stepper;
import java.util.List;
import java.util.Optional;

/** Gives each type of device its rule. */
public record Rules(Scenario scenario, Bus bus, Optional<Plan> expected)
    implements Device.Visitor<Stepper> {
  private TimeGrid time() {
    return scenario.time();
  }

  @Override
  public Stepper load(Load load) {
    return fixed(load, load.powerKw());
  }

  @Override
  public Stepper generator(Generator generator) {
    return new GeneratorStepper(generator, bus);
  }

  @Override
  public Stepper appliance(Appliance appliance) {
    DeviceSchedule schedule = DeviceSchedule.ofUses(appliance.name(), appliance.uses(), time());
    return new FixedStepper(schedule, List.of(), bus.connect(appliance));
  }

  @Override
  public Stepper controllable(Controllable controllable) {
    if (expected.isPresent()) {
      return FixedStepper.asIn(expected.get(), controllable, bus);
    }
    List<PlannedRun> runs = EarliestRuns.of(controllable, scenario);
    DeviceSchedule schedule = Schedules.ofAppliance(controllable, runs, time());
    return new FixedStepper(schedule, runs, bus.connect(controllable));
  }

  @Override
  public Stepper storage(Storage storage) {
    Store store = new Store(storage, time(), bus.connect(storage));
    return storage.isVehicle()
        ? new VehicleStepper(storage, store, time())
        : new BatteryStepper(storage, store, bus);
  }

  @Override
  public Stepper thermal(Thermal thermal) {
    return ThermalStepper.byRule(thermal, time(), bus);
  }

  @Override
  public Stepper flexible(Flexible flexible) {
    return fixed(flexible, Timer.powerKw(flexible, time()));
  }

  @Override
  public Stepper lighting(Lighting lighting) {
    return fixed(lighting, lighting.powerKw(false));
  }

  @Override
  public Stepper boiler(Boiler boiler) {
    return new BoilerStepper(boiler, Optional.empty(), bus);
  }

  @Override
  public Stepper chp(Chp chp) {
    return new ChpStepper(chp, Optional.empty(), time(), bus);
  }

  @Override
  public Stepper heatStore(HeatStore store) {
    return new HeatStoreStepper(store, Optional.empty(), time(), bus.heat());
  }

  @Override
  public Stepper heatLoad(HeatLoad load) {
    return new HeatLoadStepper(load, bus.heat());
  }

  public Stepper fixed(Device device, Series powerKw) {
    return new FixedStepper(
        DeviceSchedule.ofPower(device.name(), powerKw), List.of(), bus.connect(device));
  }
}
