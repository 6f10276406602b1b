package hems.simulate;

import hems.plan.Case;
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
import hems.scenario.InverterLoss;
import hems.scenario.Lighting;
import hems.scenario.Load;
import hems.scenario.Outage;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.simulate.device.BoilerStepper;
import hems.simulate.device.ChpStepper;
import hems.simulate.device.FixedStepper;
import hems.simulate.device.HeatLoadStepper;
import hems.simulate.device.HeatStoreStepper;
import hems.simulate.device.OutageStepper;
import hems.simulate.device.ReadingStepper;
import hems.simulate.device.Store;
import hems.simulate.device.ThermalStepper;
import hems.simulate.engine.Bus;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import hems.simulate.follow.Dispatch;
import hems.simulate.follow.Output;
import hems.simulate.follow.Resources;
import hems.simulate.follow.StoreFollower;
import hems.simulate.rule.BatteryStepper;
import hems.simulate.rule.EarliestRuns;
import hems.simulate.rule.GeneratorStepper;
import hems.simulate.rule.Timer;
import hems.simulate.rule.VehicleStepper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Gives each type of device its rule, and its way to follow a plan if there is one. */
final class Steppers implements Device.Visitor<Stepper> {
  private final Scenario day;
  private final TimeGrid time;
  private final Optional<Plan> expected;
  private final Optional<Following> following;
  private final boolean fullControl;
  private final Bus bus;
  private final List<Output> outputs = new ArrayList<>();
  private final List<Store> stores = new ArrayList<>();

  /** Runs take no notice of the day, and keep their times in {@code expected} if that is given. */
  Steppers(Scenario day, Optional<Plan> expected, Optional<Following> following) {
    this.day = day;
    this.expected = expected;
    this.following = following;
    time = day.time();
    fullControl = following.filter(plan -> plan.planCase() == Case.FULL_CONTROL).isPresent();
    bus = new Bus(day);
  }

  /**
   * Steps the house through its slots: stage by stage, and within a stage in the devices' order.
   */
  Plan run() {
    List<Stepper> steppers = day.devices().stream().map(device -> device.accept(this)).toList();
    IntConsumer[] actions =
        Stream.concat(
                steppers.stream().flatMap(each -> each.actions().stream()),
                following.stream().map(this::dispatch))
            .sorted(Comparator.comparing(Stepper.Action::stage))
            .map(Stepper.Action::inSlot)
            .toArray(IntConsumer[]::new);
    for (int slot = 0; slot < time.slots(); slot++) {
      bus.begin(slot);
      for (IntConsumer action : actions) {
        action.accept(slot);
      }
    }
    return Plan.balanced(
        time.slots(),
        steppers.stream().map(Stepper::schedule).toList(),
        steppers.stream().flatMap(stepper -> stepper.runs().stream()).toList());
  }

  private Stepper.Action dispatch(Following policy) {
    boolean balancing = policy.response() == Following.Response.BALANCING;
    Resources resources = new Resources(bus, outputs, stores);
    Dispatch dispatch =
        new Dispatch(policy.plan(), policy.forecast().grid(), day, balancing, resources);
    return new Stepper.Action(Stage.DISPATCH, dispatch::inSlot);
  }

  @Override
  public Stepper load(Load load) {
    return fixed(load, load.powerKw());
  }

  @Override
  public Stepper generator(Generator generator) {
    if (following.isEmpty()) {
      return new GeneratorStepper(generator, bus);
    }
    Series expectedKw = forecastOf(generator, Generator.class).availableKw();
    Output output =
        new Output(
            generator,
            expectedKw,
            planned(generator).orElseThrow().powerKw(),
            bus.connect(generator));
    outputs.add(output);
    return output;
  }

  @Override
  public Stepper appliance(Appliance appliance) {
    List<Appliance.Use> uses = fullControl ? appliance.usesWithSaving() : appliance.uses();
    DeviceSchedule schedule = DeviceSchedule.ofUses(appliance.name(), uses, time);
    return new FixedStepper(schedule, List.of(), bus.connect(appliance));
  }

  @Override
  public Stepper controllable(Controllable appliance) {
    if (expected.isPresent()) {
      return FixedStepper.asIn(expected.get(), appliance, bus);
    }
    List<PlannedRun> runs = EarliestRuns.of(appliance, day);
    return new FixedStepper(
        Schedules.ofAppliance(appliance, runs, time), runs, bus.connect(appliance));
  }

  @Override
  public Stepper storage(Storage storage) {
    Store store = new Store(storage, time, bus.connect(storage));
    stores.add(store);
    if (following.isPresent()) {
      return new StoreFollower(store, planned(storage).orElseThrow());
    }
    return storage.isVehicle()
        ? new VehicleStepper(storage, store, bus, time)
        : new BatteryStepper(storage, store, bus, time);
  }

  @Override
  public Stepper thermal(Thermal thermal) {
    return fullControl
        ? ThermalStepper.following(
            thermal, forecastOf(thermal, Thermal.class), planned(thermal).orElseThrow(), day, bus)
        : ThermalStepper.byRule(thermal, day, bus);
  }

  @Override
  public Stepper flexible(Flexible load) {
    return fixed(
        load,
        planned(load).map(DeviceSchedule::powerKw).orElseGet(() -> Timer.powerKw(load, time)));
  }

  @Override
  public Stepper lighting(Lighting lighting) {
    return fixed(lighting, lighting.powerKw(fullControl));
  }

  @Override
  public Stepper boiler(Boiler boiler) {
    return new BoilerStepper(boiler, planned(boiler), time, bus);
  }

  @Override
  public Stepper chp(Chp chp) {
    return new ChpStepper(chp, planned(chp), time, bus);
  }

  @Override
  public Stepper heatStore(HeatStore store) {
    return new HeatStoreStepper(store, planned(store), time, bus.heat());
  }

  @Override
  public Stepper heatLoad(HeatLoad load) {
    return new HeatLoadStepper(load, bus.heat());
  }

  @Override
  public Stepper inverterLoss(InverterLoss loss) {
    return new ReadingStepper(loss, () -> bus.lossKw(loss), time);
  }

  @Override
  public Stepper outage(Outage outage) {
    return new OutageStepper(outage, bus, stores);
  }

  private Optional<DeviceSchedule> planned(Device device) {
    return following.map(policy -> policy.plan().of(device));
  }

  private <D extends Device> D forecastOf(D device, Class<D> type) {
    return type.cast(following.orElseThrow().forecast().device(device.name()));
  }

  private Stepper fixed(Device device, Series powerKw) {
    return new FixedStepper(
        DeviceSchedule.ofPower(device.name(), powerKw), List.of(), bus.connect(device));
  }
}
