package hems.simulate.follow;

import hems.plan.Case;
import hems.plan.DeviceSchedule;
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
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.simulate.device.BoilerStepper;
import hems.simulate.device.ChpStepper;
import hems.simulate.device.FixedStepper;
import hems.simulate.device.HeatStoreStepper;
import hems.simulate.device.Store;
import hems.simulate.device.ThermalStepper;
import hems.simulate.engine.Bus;
import hems.simulate.engine.Simulation;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import hems.simulate.rule.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives each type of device its way to follow a plan. */
public final class Followers implements Device.Visitor<Stepper> {
  private final Following policy;
  private final Scenario actual;
  private final Bus bus;
  private final Rules rules;
  private final List<Output> outputs = new ArrayList<>();
  private final List<Store> stores = new ArrayList<>();

  public Followers(Following policy, Scenario actual) {
    this.policy = policy;
    this.actual = actual;
    bus = new Bus(actual);
    rules = new Rules(actual, bus, Optional.empty());
  }

  public Simulation simulation() {
    List<Stepper> steppers = actual.devices().stream().map(device -> device.accept(this)).toList();
    Dispatch dispatch = new Dispatch(policy, actual, new Resources(bus, outputs, stores));
    return new Simulation(bus, steppers, new Stepper.Action(Stage.DISPATCH, dispatch::inSlot));
  }

  @Override
  public Stepper load(Load load) {
    return rules.load(load);
  }

  @Override
  public Stepper appliance(Appliance appliance) {
    List<Appliance.Use> uses =
        policy.planCase() == Case.FULL_CONTROL ? appliance.usesWithSaving() : appliance.uses();
    DeviceSchedule schedule = DeviceSchedule.ofUses(appliance.name(), uses, actual.time());
    return new FixedStepper(schedule, List.of(), bus.connect(appliance));
  }

  @Override
  public Stepper controllable(Controllable controllable) {
    return FixedStepper.asIn(policy.plan(), controllable, bus);
  }

  @Override
  public Stepper generator(Generator generator) {
    Generator expected = policy.forecast().devices(Generator.class).get(outputs.size());
    Output output =
        new Output(
            generator,
            expected.availableKw(),
            policy.plan().of(generator).powerKw(),
            bus.connect(generator));
    outputs.add(output);
    return output;
  }

  @Override
  public Stepper storage(Storage storage) {
    Store store = new Store(storage, actual.time(), bus.connect(storage));
    stores.add(store);
    return new StoreFollower(store, policy.plan().of(storage));
  }

  @Override
  public Stepper thermal(Thermal thermal) {
    if (policy.planCase() != Case.FULL_CONTROL) {
      return rules.thermal(thermal);
    }
    Thermal expected =
        policy.forecast().devices(Thermal.class).stream()
            .filter(each -> each.name().equals(thermal.name()))
            .findFirst()
            .orElseThrow();
    return ThermalStepper.following(
        thermal, expected, policy.plan().of(thermal), actual.time(), bus);
  }

  @Override
  public Stepper flexible(Flexible flexible) {
    return FixedStepper.asIn(policy.plan(), flexible, bus);
  }

  @Override
  public Stepper lighting(Lighting lighting) {
    return rules.fixed(lighting, lighting.powerKw(policy.planCase() == Case.FULL_CONTROL));
  }

  @Override
  public Stepper boiler(Boiler boiler) {
    return new BoilerStepper(boiler, Optional.of(policy.plan().of(boiler)), bus);
  }

  @Override
  public Stepper chp(Chp chp) {
    return new ChpStepper(chp, Optional.of(policy.plan().of(chp)), actual.time(), bus);
  }

  @Override
  public Stepper heatStore(HeatStore store) {
    return new HeatStoreStepper(
        store, Optional.of(policy.plan().of(store)), actual.time(), bus.heat());
  }

  @Override
  public Stepper heatLoad(HeatLoad load) {
    return rules.heatLoad(load);
  }
}
