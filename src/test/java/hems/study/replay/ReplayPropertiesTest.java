package hems.study.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.scenario.Scenario;
import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.Span;
import hems.study.CaseResult;
import hems.study.adaptive.AdaptiveHouses;
import hems.study.summary.Figure;
import hems.testing.RandomHouses;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ReplayPropertiesTest {
  @Property(seed = "31", tries = 10)
  void historyPassesTheAuditAndItsDaysAddUp(@ForAll long seed) {
    Scenario house = RandomHouses.feasible(seed, 48, 60);
    int hours = 1 + Math.floorMod(seed, 9);
    ReplayResult result = Replays.of(house, Replays.every(hours, 8, Forecast.PERSISTENCE));
    for (int index = 0; index < 3; index++) {
      CaseResult.Audited total = result.total().audited().get(index);
      assertThat(sum(result.breakdown().days(), index, Figure.IMPORT))
          .isCloseTo(total.figures().importKwh(), within(1e-5));
      assertThat(sum(result.breakdown().months(), index, Figure.COST))
          .isCloseTo(total.figures().cost(), within(1e-5));
    }
  }

  @Property(seed = "33", tries = 3)
  void heatedHouseKeepsPhysicsFromPlanToPlan(@ForAll long seed) {
    Scenario house = RandomHouses.heated(seed, 30, 60);
    ReplayOptions options = Replays.every(2 + Math.floorMod(seed, 6), 8, Forecast.PERSISTENCE);
    assertThat(Replays.of(house, options).total().audited()).hasSize(3);
  }

  /** Prices for the second day come out at 13:00, so nothing may change before then. */
  @Property(seed = "32", tries = 5)
  void noDecisionDependsOnDataThatCameLater(@ForAll long seed) {
    Scenario house = RandomHouses.feasible(seed, 48, 60);
    int now = 1 + Math.floorMod(seed, 13);
    Scenario otherFuture =
        house.map(
            (path, nature, values) -> {
              int from = nature == SeriesMap.Nature.PRICE ? 24 : now;
              return nature == SeriesMap.Nature.SETTING
                  ? values
                  : Series.of(48, slot -> values.at(slot) * (slot < from ? 1 : 0.3 + slot % 2));
            });
    ReplayOptions options = Replays.every(4, 30, Forecast.PERSISTENCE);
    Plan one = Replays.fullControl(house, options).plan();
    Plan other = Replays.fullControl(otherFuture, options).plan();
    List<DeviceSchedule> before = one.during(new Span(0, now)).devices();
    assertThat(other.during(new Span(0, now)).devices()).isEqualTo(before);
    assertThat(other.devices()).isNotEqualTo(one.devices());
  }

  /** Everything that is unknown at a moment is scrambled: use, weather, and unpublished prices. */
  @Property(seed = "34", tries = 60)
  void noLevelOfAnAdaptiveBatteryDependsOnWhatCameLater(@ForAll long seed) {
    Random random = new Random(seed);
    String yaml =
        """
      step: 1 h
      horizon: 5 days
      grid: {buy: 0.3, sell: 0.05}
      devices:
        house: {type: load, power: 1 kW}
        roof: {type: solar, power: {08:00-17:00: 3 kW, else: 0}}
        battery: {type: battery, capacity: 8 kWh, initial_level: 50%, charge_power: 3 kW, control: adaptive}
      """;
    Scenario house = scrambled(AdaptiveHouses.read(yaml), random, 0, 0);
    int now = 30 + random.nextInt(50);
    int published = 24 * (now / 24 + (now % 24 < 13 ? 1 : 2));
    Forecast forecast = seed % 4 == 0 ? Forecast.AVERAGE : Forecast.HISTORY;
    ReplayOptions options = Replays.every(List.of(3, 7, 24).get(random.nextInt(3)), 36, forecast);

    Plan one = Replays.onlyFullControl(house, options);
    Plan other = Replays.onlyFullControl(scrambled(house, random, now + 1, published), options);

    Span known = new Span(0, now + 1);
    assertThat(other.during(known).devices()).isEqualTo(one.during(known).devices());
    assertThat(other.of("battery")).isNotEqualTo(one.of("battery"));
  }

  private static Scenario scrambled(Scenario house, Random random, int measured, int published) {
    return house.map(
        (path, nature, values) -> {
          int from = nature == SeriesMap.Nature.PRICE ? published : measured;
          return nature == SeriesMap.Nature.SETTING
              ? values
              : Series.of(
                  values.size(),
                  t -> values.at(t) * (t < from ? 1 : 0.4 + 1.2 * random.nextDouble()));
        });
  }

  private static double sum(List<ReplayResult.Period> periods, int index, Figure figure) {
    return periods.stream().mapToDouble(p -> p.rows().get(index).get(figure).orElseThrow()).sum();
  }
}
