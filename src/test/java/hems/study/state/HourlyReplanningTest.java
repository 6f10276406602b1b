package hems.study.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.optimise.search.SolveOptions;
import hems.output.solve.ResultFolder;
import hems.output.solve.Timetables;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.scenario.Scenario;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Span;
import hems.study.CaseResult;
import hems.study.Setting;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.StudyResult;
import hems.study.Workers;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A day that is followed exactly and planned again every hour changes no decision, and costs what
 * the first plan said.
 */
class HourlyReplanningTest {
  private static final Instant MIDNIGHT = Instant.parse("2025-01-15T00:00:00Z");
  private static final String BATTERY =
      "battery: {type: battery, capacity: 8 kWh, initial_level: 40%, min_level: 10%, charge_power: 3 kW, charge_efficiency: 93%";
  private static final String WASHER =
      "washer: {type: controllable, modes: {eco: {phases: [{power: 2 kW, for: 1 h}, {power: 300 W, for: 90 min}]}}, ";

  /** Each kind's charges, and its devices besides a load and a roof. */
  private static final Map<String, List<String>> HOUSES =
      Map.of(
          "appliances",
          List.of(
              "import_limit: 5 kW",
              WASHER
                  + """
          runs: [{mode: eco, window: daily 06:00-19:00, max_pauses: 1, pause: anywhere}]}
          dryer: {type: controllable, after: washer, max_gap: 2 h, modes: {dry: {power: 2 kW, for: 1 h}}, runs: [{mode: dry, window: daily 06:00-23:00}]}
          dishwasher: {type: controllable, modes: {eco: {power: 1 kW, for: 2 h}}, runs: [{mode: eco, window: daily 19:00-07:00}, {mode: eco, window: 02:00-16:00}]}
          pump: {type: flexible, power: 733 W, min_on_time: 2 h, max_starts: 2, start_cost: 0.01, runs: [{window: daily 05:00-22:00, for: 7 h}]}"""),
          "battery and car",
          List.of(
              "demand_charge: {price: 0.2, interval: 1 h}, blocks: {per: day, steps: [{above: 12 kWh, add: 0.03}]}",
              BATTERY
                  + """
          }
          car: {type: vehicle, capacity: 50 kWh, initial_level: 40%, charge_power: 7 kW, min_charge_power: 1.4 kW, trips: [{away: daily 08:00-17:00, energy: 9 kWh, leave_with: 60%}]}"""),
          "equipment",
          List.of(
              "import_limit: 9 kW",
              BATTERY.replace("min_level: 10%, ", "")
                  + """
          , never_feeds: [car], min_level: {17:00-20:00: 30%, else: 10%}, reach: [{level: 100%, within: daily 02:00-21:00}]}
          car: {type: vehicle, capacity: 50 kWh, initial_level: 40%, charge_power: 7 kW, charge_steps: [2 kW..3 kW, 7 kW], min_on_time: 2 h, max_starts: 2, start_cost: 0.05,
            trips: [{away: daily 08:00-17:00, energy: 9 kWh, leave_with: 60%}]}"""),
          "netting",
          List.of(
              "netting: {per: 4 h}, peak_price: 0.1",
              BATTERY
                  + "}\n"
                  + WASHER
                  + "fill: {initial: 80%, per_day: 70%}, runs: [{mode: eco, window: daily 06:00-22:00}]}"),
          "auto",
          List.of(
              "import_limit: 9 kW",
              BATTERY
                  + ", final_level: auto}\n"
                  + WASHER
                  + "runs: [{mode: eco, window: daily 06:00-22:00}]}"),
          "adaptive",
          List.of(
              "import_limit: 9 kW",
              BATTERY
                  + ", control: adaptive}\n"
                  + WASHER
                  + "runs: [{mode: eco, window: daily 06:00-22:00}]}"),
          "adaptive with a spread",
          List.of(
              "import_limit: 9 kW",
              BATTERY
                  + ", control: adaptive}\nextra: {type: load, power: {else: 400 W, uncertainty: {spread: 50%}}}"),
          "heat",
          List.of(
              "import_limit: 9 kW",
              """
          home: {type: room, heat_loss: 160 W/K, heat_capacity: 3 kWh/K, floor: {heat_capacity: 4 kWh/K, conductance: 1100 W/K}, initial_temperature: 20.5 °C,
            outdoor_temperature: {unit: °C, each_day: [-3, 0, 6, 2]}, heating: {power: 2.2 kW, cop: 3}, min_temperature: 20 °C, max_temperature: 22.5 °C}
          tank: {type: water-heater, volume: 250 L, standby_loss: 70 W, heating: {power: 1 kW, control: on-off}, hot_water: {07:00-08:00: 60 L/h, 19:00-21:00: 30 L/h, else: 0},
            initial_temperature: 52 °C, min_temperature: 45 °C, max_temperature: 62 °C}"""));

  @TempDir Path folder;

  static Stream<Arguments> days() {
    return HOUSES.keySet().stream()
        .filter(kind -> kind.contains(System.getProperty("kind", "")))
        .sorted()
        .flatMap(
            kind ->
                IntStream.range(0, Integer.getInteger("days", 1))
                    .mapToObj(day -> Arguments.of(kind, 4 - day)));
  }

  /** Few different prices, so that many plans tie. */
  private static String text(String kind, int seed) {
    Random random = new Random(31L * seed + kind.length());
    String prices =
        random.ints(12, 1, 5).mapToObj(level -> "0." + level).collect(Collectors.joining(", "));
    String loads =
        random.ints(8, 200, 1500).mapToObj(String::valueOf).collect(Collectors.joining(", "));
    return """
        date: today
        start: now
        timezone: UTC
        step: 1 h
        grid: {buy: {each_day: [%s]}, sell: 0.06, %s}
        devices:
          base: {type: load, power: {unit: W, each_day: [%s]}}
          roof: {type: solar, power: {10:00-15:00: %s W, else: 0}}
        """
            .formatted(prices, HOUSES.get(kind).get(0), loads, 500 + random.nextInt(3000))
        + HOUSES.get(kind).get(1).indent(2);
  }

  @ParameterizedTest
  @MethodSource("days")
  void nothingChanges(String kind, int seed) {
    Source house = Source.text(text(kind, seed));
    StudyResult whole = planAndSave(house);
    Plan first = whole.audited().get(0).plan();
    for (int hour = 1; hour < 24; hour++) {
      Replanning again =
          new Replanning(
              new ScenarioReader(MIDNIGHT.plus(Duration.ofHours(hour))),
              house,
              options(24 - hour),
              folder,
              Replanning.USUAL_MIN_GAIN);
      StudyResult rest = planAndSave(again);
      assertThat(rest.unplanned()).as("at %s:00", hour).isEmpty();
      assertThat(again.reading().warnings()).isEmpty();
      CaseResult.Audited result = rest.audited().get(0);
      assertGoesOn(first.during(new Span(hour, 24)), result.plan(), 60 * hour);
      assertThat(billUntil(hour, house, first).cost() + result.figures().cost())
          .as("the cost at %s:00", hour)
          .isCloseTo(whole.audited().get(0).figures().cost(), within(1e-3));
    }
  }

  /**
   * Twice in some slots, and in the first one too. The washer fills its last slot, since otherwise
   * the minutes that are left of it rightly differ from its mean. Stopping a heater inside a slot
   * is a new choice, which is worth a few cents.
   */
  @ParameterizedTest
  @MethodSource("days")
  void nothingChangesAtOddMinutes(String kind, int seed) {
    Source house = Source.text(text(kind, seed).replace("90 min", "2 h"));
    double minGain = kind.equals("heat") ? 0.3 : Replanning.USUAL_MIN_GAIN;
    StudyResult whole = planAndSave(house);
    Plan first = whole.audited().get(0).plan();
    for (int minute = 7; minute < 24 * 60; minute += minute % 60 < 20 ? 31 : 211) {
      int hour = minute / 60;
      Replanning again =
          new Replanning(
              new ScenarioReader(MIDNIGHT.plus(Duration.ofMinutes(minute))),
              house,
              options(24 - hour),
              folder,
              minGain);
      StudyResult rest = planAndSave(again);
      assertThat(rest.unplanned()).as("at minute %s", minute).isEmpty();
      assertThat(again.reading().warnings()).isEmpty();
      CaseResult.Audited result = rest.audited().get(0);
      assertGoesOn(first.during(new Span(hour, 24)), result.plan(), minute);
      if (!kind.equals("netting") && !kind.equals("battery and car")) {
        double share = minute % 60 / 60.0;
        double goneCost =
            (1 - share) * (hour == 0 ? 0 : lessStarts(billUntil(hour, house, first)))
                + share * lessStarts(billUntil(hour + 1, house, first));
        assertThat(lessStarts(result.figures().bill()) + goneCost)
            .as("the cost at minute %s", minute)
            .isCloseTo(lessStarts(whole.audited().get(0).figures().bill()), within(1e-3));
      }
    }
  }

  private static double lessStarts(Bill bill) {
    return bill.cost() - bill.amount(Bill.Part.STARTS);
  }

  private static void assertGoesOn(Plan earlier, Plan later, int minute) {
    for (DeviceSchedule planned : earlier.devices()) {
      DeviceSchedule now = later.of(planned.device());
      assertThat(now.powerKw().toArray())
          .as("%s at minute %s", planned.device(), minute)
          .containsExactly(planned.powerKw().toArray(), within(1e-3));
      planned
          .columns()
          .forEach(
              (column, values) ->
                  assertThat(now.column(column).toArray())
                      .as("%s of %s at minute %s", column, planned.device(), minute)
                      .containsExactly(values.toArray(), within(1e-3)));
    }
  }

  /** The bill for the first hours, by a scenario that ends then and asks nothing of its devices. */
  private static Bill billUntil(int hour, Source house, Plan plan) {
    ScenarioReader reader = new ScenarioReader(MIDNIGHT);
    Grid grid =
        reader
            .read(house, Overrides.NONE.set("devices=").set("horizon=" + hour + " h"))
            .scenario()
            .grid();
    Scenario day = reader.read(house, Overrides.NONE).scenario();
    Span gone = new Span(0, hour);
    return Bill.of(
        day.withTime(day.time().during(gone))
            .map((path, nature, values) -> values.during(gone))
            .withGrid(grid),
        plan.during(gone));
  }

  private static StudyOptions options(int hours) {
    return new StudyOptions(
        List.of(new Setting("horizon", hours + " h")),
        List.of(Case.FULL_CONTROL),
        SolveOptions.DEFAULT);
  }

  private StudyResult planAndSave(Source house) {
    StudyResult whole =
        new Study(new ScenarioReader(MIDNIGHT).read(house, Overrides.NONE), options(24))
            .run(Workers.allCores());
    new ResultFolder(folder)
        .write(whole, new Timetables(whole, Workers.ONE), List.of(), Optional.empty());
    return whole;
  }

  /** The next plan goes on from what is saved here. */
  private StudyResult planAndSave(Replanning again) {
    StudyResult rest = again.run(Workers.allCores());
    new ResultFolder(folder)
        .write(
            rest, new Timetables(rest, Workers.ONE), again.settings(), Optional.of(again.state()));
    return rest;
  }
}
