package hems.plan.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hems.input.ScenarioReader;
import hems.input.Starter;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Column;
import hems.plan.Plan;
import hems.scenario.Boiler;
import hems.scenario.Device;
import hems.scenario.Link;
import hems.scenario.Outage;
import hems.scenario.Preference;
import hems.scenario.Reach;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.study.CaseResult;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.Workers;
import hems.testing.RandomEquipment;
import hems.testing.RandomHouses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Plain devices that are given only the timetable run up the plan's bill, and do its work. */
class FollowedTimetableTest {
  private static final int HOUSES = Integer.getInteger("timetable.houses", 40);
  private static final StudyOptions FULL_CONTROL =
      new StudyOptions(List.of(), List.of(Case.FULL_CONTROL), SolveOptions.DEFAULT);

  @ParameterizedTest
  @EnumSource(Starter.class)
  void aStarter(Starter starter, @TempDir Path folder) throws IOException {
    for (Map.Entry<String, String> file : starter.files().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Scenario house = new ScenarioReader().read(folder.resolve(Starter.SCENARIO_FILE)).scenario();

    assertThat(house.prefer()).contains(Preference.SIMPLE);
    assertThat(followed(house, planned(house).orElseThrow()).rows()).hasSizeBetween(1, 25);
  }

  static LongStream seeds() {
    return LongStream.range(0, HOUSES);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aHouseWithStoresAndAppliances(long seed) {
    Scenario house = RandomHouses.feasible(seed, 48, 30).preferring(Preference.SIMPLE);

    followed(house, planned(house).orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aHouseWithRealEquipment(long seed) {
    Scenario house = RandomEquipment.house(seed, 8).preferring(Preference.SIMPLE);
    Optional<CaseResult.Audited> result =
        house.devices(Outage.class).isEmpty() ? planned(house) : Optional.empty();
    assumeTrue(result.isPresent());
    followed(house, result.get());
  }

  @Test
  void heatedHouses() {
    int followed = 0;
    for (long seed = 0; seed < 2L * HOUSES; seed++) {
      Scenario house = RandomHouses.heated(seed, 12, 60).preferring(Preference.SIMPLE);
      boolean plain =
          house.devices(Boiler.class).isEmpty()
              && house.devices(Thermal.class).stream().allMatch(each -> each.solarKw().isEmpty());
      Optional<CaseResult.Audited> result = plain ? planned(house) : Optional.empty();
      if (result.isPresent()) {
        followed(house, result.get());
        followed++;
      }
    }
    assertThat(followed).isGreaterThan(HOUSES / 2);
  }

  private static Optional<CaseResult.Audited> planned(Scenario house) {
    return new Study(house, FULL_CONTROL).run(Workers.ONE).audited().stream().findFirst();
  }

  private static Timetable followed(Scenario house, CaseResult.Audited result) {
    Plan plan = result.plan();
    Timetable timetable = Timetable.of(house, Case.FULL_CONTROL, plan);
    Plan done = TimetabledHouse.following(house, timetable);
    double cost = result.figures().cost();

    assertThat(Bill.of(house, done).cost())
        .as(house.name())
        .isCloseTo(cost, within(Math.max(0.02, 0.01 * Math.abs(cost))));
    assertThat(timetable.rows()).isSortedAccordingTo(Comparator.comparing(Timetable.Row::from));
    int last = house.time().slots() - 1;
    for (int slot = 0; slot <= last; slot++) {
      double mostKw = Math.max(plan.importKw().at(slot), house.grid().importLimit().kw().at(slot));
      assertThat(done.importKw().at(slot))
          .as("%s: import in slot %d", house.name(), slot)
          .isLessThan(mostKw + 0.05);
    }
    for (Link.Circuit circuit : house.links(Link.Circuit.class)) {
      for (int slot = 0; slot <= last; slot++) {
        double kw = 0;
        for (Device device : house.devices()) {
          kw +=
              circuit.shares().getOrDefault(device.name(), 0.0)
                  * done.of(device).powerKw().at(slot);
        }
        assertThat(Math.abs(kw))
            .as("%s in slot %d", circuit.name(), slot)
            .isLessThan(circuit.limitKw().at(slot) + 0.05);
      }
    }
    for (Storage store : house.devices(Storage.class)) {
      Series doneKwh = done.of(store).column(Column.LEVEL_KWH);
      double nearKwh = 0.01 * store.levels().capacityKwh();
      for (Reach reach : store.rules().reach()) {
        assertThat(
                IntStream.rangeClosed(reach.firstEdge(), reach.lastEdge())
                    .mapToDouble(
                        edge -> edge == 0 ? store.levels().initialKwh() : doneKwh.at(edge - 1))
                    .max()
                    .orElseThrow())
            .as(reach.key())
            .isGreaterThan(reach.least() - nearKwh);
      }
      for (int slot = 0; slot <= last; slot++) {
        assertThat(doneKwh.at(slot))
            .as("%s's floor in slot %d", store.name(), slot)
            .isGreaterThan(
                Math.min(store.lowestAfter(slot), plan.of(store).column(Column.LEVEL_KWH).at(slot))
                    - nearKwh);
      }
      IntStream departures = store.trips().stream().mapToInt(trip -> trip.away().from() - 1);
      for (int slot :
          IntStream.concat(departures, IntStream.of(last))
              .filter(t -> 0 <= t && t <= last)
              .toArray()) {
        assertThat(doneKwh.at(slot))
            .as("%s: %s", house.name(), store.name())
            .isCloseTo(plan.of(store).column(Column.LEVEL_KWH).at(slot), within(nearKwh));
      }
    }
    for (Thermal device : house.devices(Thermal.class)) {
      for (int slot = 0; slot <= last; slot++) {
        double plannedC = plan.of(device).column(Column.TEMPERATURE_C).at(slot);
        assertThat(done.of(device).column(Column.TEMPERATURE_C).at(slot))
            .as("%s: %s in slot %d", house.name(), device.name(), slot)
            .isBetween(
                Math.min(plannedC, device.comfort().lowestAfter(slot)) - 0.1,
                Math.max(plannedC, device.comfort().highestAfter(slot)) + 0.1);
      }
    }
    return timetable;
  }
}
