package hems.plan;

import hems.scenario.Boiler;
import hems.scenario.Chp;
import hems.scenario.Drive;
import hems.scenario.HeatStore;
import hems.scenario.Scenario;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import java.util.OptionalDouble;

/** What the heat is worth that a plan leaves behind in rooms, tanks and buffers. */
final class StoredHeat {
  private StoredHeat() {}

  /** The change from start to end, at what making that heat, or cold, costs at the mean prices. */
  static double worth(Scenario scenario, Plan plan) {
    int last = scenario.time().slots() - 1;
    double worth = 0;
    for (Thermal device : scenario.devices(Thermal.class)) {
      double gainedKwh = 0;
      for (int i = 0; i < device.masses().size(); i++) {
        Thermal.Mass mass = device.masses().get(i);
        double endC = plan.of(device).column(Column.temperatureOf(i)).at(last);
        gainedKwh += mass.kwhPerK() * (endC - mass.initialC());
      }
      Drive drive = device.leadingDrive();
      double price = drive.isElectric() ? scenario.grid().buy().mean() : circuitPrice(scenario);
      worth += drive.sign() * gainedKwh * price / drive.cop().mean();
    }
    for (HeatStore store : scenario.devices(HeatStore.class)) {
      double gainedKwh = plan.of(store).column(Column.LEVEL_KWH).at(last) - store.initialKwh();
      worth += gainedKwh * circuitPrice(scenario);
    }
    return worth;
  }

  /** Of a kWh from the cheapest boiler or heat pump; without one, from a CHP unit's gas. */
  private static double circuitPrice(Scenario scenario) {
    Series buy = scenario.grid().buy();
    OptionalDouble fromBoilers =
        scenario.devices(Boiler.class).stream()
            .mapToDouble(
                boiler -> boiler.gasPrice().orElse(buy).mean() / boiler.efficiency().mean())
            .min();
    return fromBoilers.orElseGet(
        () ->
            scenario.devices(Chp.class).stream()
                .mapToDouble(chp -> chp.gasPrice().mean())
                .min()
                .orElse(0));
  }
}
