package hems.optimise.stochastic;

import hems.optimise.device.FixedFormulation;
import hems.optimise.device.GeneratorFormulation;
import hems.optimise.model.Formulation;
import hems.plan.Case;
import hems.plan.DeviceSchedule;
import hems.plan.SlotTariff;
import hems.scenario.Appliance;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.Load;
import hems.scenario.Scenario;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.List;

/**
 * What one drawn day brings, whatever the plan.
 *
 * @param demands its loads and uses
 * @param demandKw their sum
 */
record Sample(
    Scenario day,
    List<FixedFormulation> demands,
    Series demandKw,
    List<Generator> generators,
    SlotTariff tariff) {

  static Sample of(Scenario day, Case planCase) {
    List<FixedFormulation> demands = new ArrayList<>();
    for (Device device : day.devices()) {
      if (device instanceof Load load) {
        demands.add(
            new FixedFormulation(
                load, DeviceSchedule.ofPower(load.name(), load.powerKw()), List.of()));
      } else if (device instanceof Appliance appliance) {
        demands.add(new FixedFormulation(appliance, schedule(appliance, day, planCase), List.of()));
      }
    }
    List<Series> powers = demands.stream().map(each -> each.fixed().powerKw()).toList();
    return new Sample(
        day,
        demands,
        Series.sum(day.time().slots(), powers),
        day.devices(Generator.class),
        new SlotTariff(day.grid()));
  }

  static DeviceSchedule schedule(Appliance appliance, Scenario day, Case planCase) {
    List<Appliance.Use> uses =
        planCase == Case.FULL_CONTROL ? appliance.usesWithSaving() : appliance.uses();
    return DeviceSchedule.ofUses(appliance.name(), uses, day.time());
  }

  List<Formulation> formulations() {
    List<Formulation> all = new ArrayList<>(demands);
    generators.forEach(generator -> all.add(new GeneratorFormulation(generator, day)));
    return all;
  }

  Series powerKw(Device demand) {
    return demands.stream()
        .filter(each -> each.device().name().equals(demand.name()))
        .findFirst()
        .orElseThrow()
        .fixed()
        .powerKw();
  }

  double offeredKw(int slot) {
    double kw = 0;
    for (Generator generator : generators) {
      kw += generator.availableKw().at(slot);
    }
    return kw;
  }
}
