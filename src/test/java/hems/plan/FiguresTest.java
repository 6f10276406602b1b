package hems.plan;

import static hems.testing.HouseBuilder.house;
import static hems.testing.StoreBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.plan.Bill.Part;
import hems.scenario.Generator;
import hems.scenario.Scenario;
import hems.scenario.tariff.Charge;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Four half-hours that import 6, 2, 0 and 1 kW, and export 4 kW in the third. */
class FiguresTest {
  private static final Offset<Double> EXACT = within(1e-12);
  private static final Scenario HOUSE =
      house(4, 30)
          .buy(0.2, 0.4)
          .sell(0.1)
          .softImportLimit(5, 3)
          .exportLimit(1)
          .charge(new Charge.Standing(0.5))
          .charge(new Charge.Block(new Span(0, 2), 3, 0.05))
          .charge(new Charge.Demand(2, List.of(new Span(0, 2), new Span(2, 4)), 2.5))
          .charge(new Charge.Carbon(Series.of(0.1, 0.2, 0.3, 0.4), 0.5))
          .load("base", 2, 2, 1, 3)
          .with(new Generator("roof", Series.of(0, 0, 5, 0), true, Series.constant(4, 0.04), 0.01))
          .with(vehicle("car", 10, 5, 4).dischargeKw(4).wearCost(0.03).finalValue(0.25))
          .build();
  private static final Figures FIGURES =
      Figures.of(
          HOUSE,
          Plan.balanced(
              4,
              List.of(
                  DeviceSchedule.ofPower("base", Series.of(2, 2, 1, 3)),
                  DeviceSchedule.ofPower("roof", Series.of(0, 0, -5, 0)),
                  DeviceSchedule.ofStore("car", Series.of(4, 0, 0, -2), Series.of(7, 7, 7, 6))),
              List.of()));

  @Test
  void billHasEveryPart() {
    Map<Part, Double> expected =
        Map.of(
            Part.IMPORT, 4 * 0.2 + 0.5 * 0.4,
            Part.EXPORT, -2 * 0.1,
            Part.WEAR, 2.5 * 0.01 + 1 * 0.03,
            Part.GENERATION, -2.5 * 0.04,
            Part.STANDING, 0.5,
            Part.BLOCK, (4 - 3) * 0.05,
            Part.DEMAND, (4 - 2.5) * 2,
            Part.CARBON, 0.7 * 0.5,
            Part.EXCESS, 0.5 * 3);
    expected.forEach(
        (part, amount) ->
            assertThat(FIGURES.bill().amount(part)).as(part.label()).isCloseTo(amount, EXACT));
    assertThat(FIGURES.cost()).isCloseTo(6.155, EXACT);
  }

  @Test
  void energyLeftInAStoreSteersButIsNotBilled() {
    assertThat(FIGURES.bill().objective()).isCloseTo(6.155 - 0.25, EXACT);
    assertThat(FIGURES.storedChangeKwh()).isEqualTo(1);
    assertThat(FIGURES.adjustedCost()).isCloseTo(6.155 - 0.3, EXACT);
  }

  @Test
  void loadLeavesOutStorageAndGeneration() {
    assertThat(FIGURES.loadKw()).isEqualTo(Series.of(2, 2, 1, 3));
    assertThat(FIGURES.loadKwh()).isEqualTo(4);
    assertThat(FIGURES.peakLoadKw()).isEqualTo(3);
    assertThat(FIGURES.peakToAverage()).hasValue(1.5);
    assertThat(FIGURES.vehicles()).containsExactly(new Figures.Charged("car", 2));
  }

  @Test
  void gridFiguresCountBothDirections() {
    assertThat(FIGURES.importKwh()).isEqualTo(4.5);
    assertThat(FIGURES.exportKwh()).isEqualTo(2);
    assertThat(FIGURES.peakImportKw()).isEqualTo(6);
    assertThat(FIGURES.limitExcessKwh()).isEqualTo(0.5 + 1.5);
    assertThat(FIGURES.carbonKg()).hasValueCloseTo(0.7, EXACT);
  }
}
