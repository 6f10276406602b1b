package hems.plan.timetable;

import hems.plan.Case;
import hems.plan.Plan;
import hems.scenario.Device;
import hems.scenario.Scenario;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A plan as the changes that a person or a script must make.
 *
 * @param rows in order of time, and then in the order of the scenario's devices
 */
public record Timetable(List<Row> rows) {
  /** Follows a tank's name in the rows of its booster. */
  public static final String BOOSTER = ".booster";

  public Timetable {
    rows = List.copyOf(rows);
  }

  /** What one device is to do from one moment up to another. A device's rows never overlap. */
  public record Row(String device, ZonedDateTime from, ZonedDateTime to, Instruction instruction) {}

  public static Timetable of(Scenario scenario, Case planCase, Plan plan) {
    List<Row> rows = new ArrayList<>();
    for (Leeway leeway : Leeway.values()) {
      MeterTrack meter = new MeterTrack(scenario, plan, leeway);
      Orders orders = new Orders(scenario, planCase, plan, meter);
      rows.clear();
      // Batteries react to the meter, so they come after all that it measures.
      scenario.devices().stream()
          .sorted(Comparator.comparing(MeterTrack::followsMeter))
          .forEachOrdered(device -> rows.addAll(device.accept(orders).rows().get()));
      if (meter.keptToPlan()) {
        break;
      }
    }
    List<String> names =
        scenario.devices().stream()
            .flatMap(device -> Stream.of(device.name(), device.name() + BOOSTER))
            .toList();
    rows.sort(
        Comparator.comparing((Row row) -> row.from().toInstant())
            .thenComparingInt(row -> names.indexOf(row.device())));
    return new Timetable(rows);
  }

  /** The plan summed up in a few lines for each device. Appliances come first. */
  public static List<String> advice(Scenario scenario, Case planCase, Plan plan) {
    Orders orders =
        new Orders(scenario, planCase, plan, new MeterTrack(scenario, plan, Leeway.NONE));
    return scenario.devices().stream()
        .sorted(Comparator.comparing(Device::isResource))
        .flatMap(
            device ->
                device.accept(orders).advice().get().stream()
                    .map(line -> device.name() + ": " + line))
        .toList();
  }
}
