package hems.oracle;

import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.scenario.Appliance;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.Load;
import hems.scenario.Series;
import hems.scenario.Storage;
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
        house.eachSlot(
            t -> house.solver().between(generator.curtailable() ? 0 : mostKw.at(t), mostKw.at(t)));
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
}
