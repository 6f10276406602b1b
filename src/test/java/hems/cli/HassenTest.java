package hems.cli;

import static hems.cli.Fixtures.rows;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.optimise.Optimiser;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.Load;
import hems.scenario.Scenario;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.simulate.Uncontrolled;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** The checks against Hassen (2010) that need no reconstructed input. */
class HassenTest {
  private static final Path STUDY = Path.of("scenarios/hassen");
  private static final Path FRIDGE_LOG = STUDY.resolve("published-fridge.csv");
  private static final Path SCHEDULE = STUDY.resolve("published-schedule.csv");

  @Test
  void theMeasuredFridgeGivesAllItsTemperatures() throws IOException {
    String yaml =
        """
        grid: {buy: 1}
        devices:
          fridge:
            {type: fridge, cooling: {power: 100 W}, coefficients: {alpha: 5.2946, gamma: 1.2},
             initial_temperature: 4 °C, min_temperature: 1 °C, max_temperature: 7 °C}
        """;
    Scenario house = new ScenarioReader().read(Source.text(yaml), Overrides.NONE).scenario();
    assertThat(
            temperatures(house.devices(Thermal.class).get(0), column(FRIDGE_LOG, "compressor_on")))
        .containsExactly(column(FRIDGE_LOG, "temperature_c").toArray(), within(0.01));
  }

  @Test
  void theFitRecoversThatFridge() {
    assertThat(hems("fit", FRIDGE_LOG).exits(0).out())
        .contains("type: fridge", "alpha: 5.295, gamma: 1.2}");
  }

  @Test
  void thePublishedFridgeColumnJustKeepsItsBand() throws IOException {
    Series degrees =
        Series.of(temperatures(modelA().devices(Thermal.class).get(0), column(SCHEDULE, "fridge")));
    assertThat(degrees.stream().min().orElseThrow()).isCloseTo(2.01, within(0.005));
    assertThat(degrees.max()).isCloseTo(7.99, within(0.005));
  }

  /** The thesis's first slot is its initial state, so the plan begins with the second. */
  @Test
  void ourFridgePlanIsNoDearerThanThePublishedOne() throws IOException {
    Scenario day = modelA();
    Span moving = new Span(1, 96);
    Scenario fridge =
        day.withDevices(day.devices().subList(0, 1))
            .withLinks(List.of())
            .withTime(day.time().during(moving))
            .map((path, nature, values) -> values.during(moving));
    Outcome outcome =
        Optimiser.optimise(
            fridge, Case.FULL_CONTROL, Uncontrolled.plan(fridge), SolveOptions.DEFAULT);
    assertThat(Bill.of(fridge, ((Outcome.Planned) outcome).plan()).cost())
        .isLessThanOrEqualTo(published(Map.of("fridge", 0.25)) + 1e-9);
  }

  @Test
  void thePublishedScheduleCostsWhatTheThesisImplies() throws IOException {
    Map<String, Double> kw =
        Map.of(
            "cooling",
            11.5,
            "heating",
            0.4,
            "water_heater",
            3.6,
            "fridge",
            0.25,
            "stove",
            1.5,
            "pool_pump",
            0.75,
            "storage_discharge",
            -0.1);
    assertThat(published(kw)).isCloseTo(2.165, within(0.0005));
  }

  @Test
  void modelAHasThePublishedLightsAndFills() throws IOException {
    Scenario day = modelA();
    assertThat(day.devices(Load.class).get(0).powerKw().toArray())
        .containsExactly(
            column(SCHEDULE, "lighting_zones").map(zones -> 0.15 * zones).toArray(), within(1e-9));
    Series dishes =
        day.devices(Controllable.class).get(0).fill().orElseThrow().levels(List.of(), day.time());
    // Table 3.3 starts from 10% at the end of the first hour.
    assertThat(
            IntStream.of(8, 12, 13, 17)
                .map(hour -> (int) Math.round(10 + 100 * (dishes.at(4 * hour - 1) - dishes.at(3)))))
        .containsExactly(17, 66, 113, 120);
  }

  private static Scenario modelA() {
    return new ScenarioReader().read(STUDY.resolve("hassen-a.yaml")).scenario();
  }

  /** The bill for some columns of the published schedule, at the scenario's prices. */
  private static double published(Map<String, Double> kwByColumn) throws IOException {
    Scenario day = modelA();
    List<Device> loads = new ArrayList<>();
    for (Map.Entry<String, Double> device : kwByColumn.entrySet()) {
      loads.add(
          new Load(
              device.getKey(),
              column(SCHEDULE, device.getKey()).map(on -> on * device.getValue())));
    }
    Scenario fixed = day.withDevices(loads).withLinks(List.of());
    return Bill.of(fixed, Uncontrolled.plan(fixed)).cost();
  }

  private static double[] temperatures(Thermal fridge, Series on) {
    ThermalStep step = new ThermalStep(fridge, 0.25);
    Drive compressor = fridge.drives().get(0);
    double[] degrees = new double[on.size()];
    degrees[0] = fridge.initialC()[0];
    for (int slot = 1; slot < degrees.length; slot++) {
      degrees[slot] =
          step.driven(
                  new double[] {degrees[slot - 1]},
                  slot,
                  compressor,
                  on.at(slot) * compressor.rating().maxKw())[0];
    }
    return degrees;
  }

  private static Series column(Path file, String name) throws IOException {
    List<CSVRecord> rows = rows(file);
    return Series.of(rows.size(), row -> Double.parseDouble(rows.get(row).get(name)));
  }
}
