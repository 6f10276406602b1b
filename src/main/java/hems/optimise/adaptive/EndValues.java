package hems.optimise.adaptive;

import hems.plan.Plan;
import hems.scenario.Device;
import hems.scenario.EndValue;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Works out {@code final_level: auto}: what each kWh that a store ends with would save afterwards.
 */
public final class EndValues {
  /**
   * A saving after the plan counts a little less, so that an equal one within it is taken first.
   */
  private static final double DISCOUNT = 0.999;

  private EndValues() {}

  /**
   * The scenario with those values in its stores. Each store is valued on what those before it
   * leave.
   *
   * @param uncontrolled says what the other devices do after the plan, by its last day
   */
  public static Scenario workedOut(Scenario scenario, Plan uncontrolled) {
    List<Storage> stores =
        scenario.devices(Storage.class).stream()
            .filter(store -> store.levels().endValue().auto())
            .toList();
    if (stores.isEmpty()) {
      return scenario;
    }
    Map<String, Device> valued = new HashMap<>();
    for (int i = 0; i < stores.size(); i++) {
      Storage store = stores.get(i);
      // A vehicle's charging is demand like any other; a later battery is not there yet.
      List<Storage> absent =
          stores.stream().skip(i).filter(each -> each.equals(store) || !each.isVehicle()).toList();
      MarginalValue value =
          MarginalValue.afterThePlan(
              new StoreSlots(store, new Prospect(scenario, uncontrolled, absent)));
      Storage.Levels levels = store.levels();
      valued.put(
          store.name(),
          store.with(
              levels.ending(levels.finalKwh(), fromEmpty(value.steps(), levels)), store.trips()));
    }
    return scenario.withDevices(
        scenario.devices().stream()
            .map(device -> valued.getOrDefault(device.name(), device))
            .toList());
  }

  /** The first step reaches down to empty, and the last up to full. */
  private static EndValue fromEmpty(List<EndValue.Step> inBand, Storage.Levels levels) {
    List<EndValue.Step> steps = new ArrayList<>();
    for (EndValue.Step step : inBand) {
      double belowKwh = steps.isEmpty() ? levels.minKwh() : 0;
      double aboveKwh =
          steps.size() == inBand.size() - 1 ? levels.capacityKwh() - levels.maxKwh() : 0;
      double perKwh = Math.max(levels.endValue().leastPerKwh(), DISCOUNT * step.perKwh());
      steps.add(new EndValue.Step(belowKwh + step.kwh() + aboveKwh, perKwh));
    }
    return new EndValue(true, steps);
  }
}
