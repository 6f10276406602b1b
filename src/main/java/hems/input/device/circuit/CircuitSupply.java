package hems.input.device.circuit;

import hems.input.fault.BadText;
import hems.input.keys.Context;
import hems.input.keys.Measure;
import hems.input.keys.Value;
import hems.numeric.Epsilon;
import hems.scenario.Chp;
import hems.scenario.Device;
import hems.scenario.HeatLoad;
import hems.scenario.HeatStore;
import hems.scenario.time.TimeGrid;
import java.util.Collection;
import java.util.List;

/** Whether anything can supply the heat that is taken from the circuit. */
public final class CircuitSupply {
  private CircuitSupply() {}

  public static void check(Value devices, Collection<Device> all) {
    List<Device> takers =
        all.stream().filter(device -> device.has(Device.Trait.TAKES_HEAT)).toList();
    List<Device> suppliers =
        all.stream().filter(device -> device.has(Device.Trait.SUPPLIES_HEAT)).toList();
    List<Chp> units = only(Chp.class, all);
    List<HeatLoad> loads = only(HeatLoad.class, all);
    if (takers.isEmpty() || suppliers.size() > units.size()) {
      return;
    }
    if (units.isEmpty()) {
      Context context = devices.context();
      context.report(
          context.missing(
              devices,
              "%s takes heat from the circuit, but there is no `boiler`, `heat-pump` or `chp`"
                  .formatted(BadText.quote(takers.get(0).name()))));
    } else if (loads.size() == takers.size() && only(HeatStore.class, all).isEmpty()) {
      warnOfTooLittleDemand(devices, units, loads);
    }
  }

  /** With nothing to store heat, a unit can run only while its least heat is taken at once. */
  private static void warnOfTooLittleDemand(Value devices, List<Chp> units, List<HeatLoad> loads) {
    double leastKw =
        units.stream().mapToDouble(unit -> unit.curve().get(0).heatKw()).min().orElseThrow();
    TimeGrid time = devices.context().time();
    for (int slot = 0; slot < time.slots(); slot++) {
      double kw = demandKw(loads, slot);
      if (kw > 0 && kw < leastKw - Epsilon.ZERO) {
        devices.warn(
            "at %s only %s of heat is taken, but a CHP unit gives %s or nothing; add a `boiler` or a `heat-store`"
                .formatted(
                    time.describe(slot), Measure.POWER.show(kw), Measure.POWER.show(leastKw)));
        return;
      }
    }
  }

  private static double demandKw(List<HeatLoad> loads, int slot) {
    return loads.stream().mapToDouble(load -> load.heatKw().at(slot)).sum();
  }

  private static <D extends Device> List<D> only(Class<D> type, Collection<Device> all) {
    return all.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
