package hems.study.replay;

import hems.scenario.EndValue;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Values what a scheduled battery holds where a plan ends but the replay goes on. A plan takes its
 * forecast as certain, and would otherwise store no more sun than that forecast needs.
 */
final class OpenEnd {
  /** Lifts a tie between storing and exporting above the solver's tolerance. */
  private static final double MARGIN = 1.001;

  private OpenEnd() {}

  static Scenario valued(Scenario expected) {
    double sell = Math.max(0, expected.grid().sell().stream().min().orElse(0));
    return expected.withDevices(
        expected.devices().stream()
            .map(
                each ->
                    each instanceof Storage store && hasOpenEnd(store) ? valued(store, sell) : each)
            .toList());
  }

  /** A final level or value that the scenario states is obeyed by every plan. */
  private static boolean hasOpenEnd(Storage store) {
    Storage.Levels levels = store.levels();
    return !store.isVehicle()
        && !store.isAdaptive()
        && levels.finalValue() == 0
        && (levels.endValue().auto() || (levels.finalByDefault() && levels.finalKwh().isPresent()));
  }

  /** As with {@code auto}, but a kWh is worth at least the lowest export that it could replace. */
  private static Storage valued(Storage battery, double sell) {
    EndValue worth = new EndValue(true, List.of(), MARGIN * sell / battery.charge().efficiency());
    return battery.with(battery.levels().ending(OptionalDouble.empty(), worth), battery.trips());
  }
}
