package hems.plan;

import hems.scenario.Comfort;
import hems.scenario.Link;
import hems.scenario.Scenario;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.List;

/**
 * The discomfort index of Shirazi, Zakariazadeh and Jadid (2015), by its parts.
 *
 * @param temperatures of the thermal devices, in the scenario's order
 * @param delayHours from each run's earliest start to its start, added up
 */
public record Discomfort(List<Deviation> temperatures, double delayHours) {
  public Discomfort {
    temperatures = List.copyOf(temperatures);
  }

  /**
   * How far a device is from what people would like, judged at the end of each slot.
   *
   * @param points its weight × the degree-days away from its preferred temperature
   */
  public record Deviation(String device, double points, double degreeHoursOutsideBand) {}

  public static Discomfort of(Scenario scenario, Plan plan) {
    TimeGrid time = scenario.time();
    int delaySlots =
        plan.runs().stream()
            .filter(planned -> !planned.isLeftOut() && planned.run().progress().isEmpty())
            .mapToInt(planned -> planned.startSlot() - planned.run().window().from())
            .sum();
    return new Discomfort(
        scenario.devices(Thermal.class).stream().map(each -> deviation(each, plan, time)).toList(),
        delaySlots * time.slotHours());
  }

  static Deviation deviation(Thermal device, Plan plan, TimeGrid time) {
    Comfort comfort = device.comfort();
    Series temperatureC = plan.of(device).column(Column.TEMPERATURE_C);
    double away = 0;
    double outside = 0;
    for (int slot = 0; slot < time.slots(); slot++) {
      double degrees = temperatureC.at(slot);
      away += Math.abs(degrees - comfort.preferredC().at(slot)) * time.shareLeft(slot);
      outside += comfort.outsideK(slot, degrees) * time.shareLeft(slot);
    }
    double points = away * time.slotHours() / Link.DiscomfortPrice.DEGREE_HOURS_A_POINT;
    return new Deviation(
        device.name(), comfort.discomfortWeight() * points, outside * time.slotHours());
  }

  public double temperaturePoints() {
    return temperatures.stream().mapToDouble(Deviation::points).sum();
  }

  public double degreeHoursOutsideBands() {
    return temperatures.stream().mapToDouble(Deviation::degreeHoursOutsideBand).sum();
  }

  public double index() {
    return temperaturePoints() + delayHours;
  }
}
