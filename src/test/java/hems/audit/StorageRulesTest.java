package hems.audit;

import static hems.testing.HouseBuilder.hourly;
import static hems.testing.HouseBuilder.house;
import static hems.testing.StoreBuilder.battery;
import static hems.testing.StoreBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;

import hems.plan.Case;
import hems.plan.Rule;
import hems.plan.Violation;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import hems.testing.StoreBuilder;
import org.junit.jupiter.api.Test;

class StorageRulesTest {
  @Test
  void powerRating() {
    alone(1, battery("b", 9, 5, 3).dischargeKw(2))
        .power("b", -2.5)
        .levels("b", 2.5)
        .breaksOnly(Rule.POWER_RATING, "b, 00:00-01:00: discharges 0.5 kW above its 2 kW");
  }

  @Test
  void leastPower() {
    alone(1, battery("b", 9, 5, 3).leastKw(1.4, 0))
        .power("b", 1)
        .levels("b", 6)
        .breaksOnly(
            Rule.LEAST_POWER, "b, 00:00-01:00: charges 0.4 kW below its least power of 1.4 kW");
  }

  @Test
  void powerWhileAway() {
    alone(2, vehicle("car", 9, 5, 3).trip(1, 2, 2, 0))
        .power("car", 0, 1)
        .levels("car", 5, 4)
        .breaksOnly(Rule.POWER_WHILE_AWAY, "car, 01:00-02:00: charges 1 kW while it is away");
  }

  @Test
  void levelChange() {
    Edit edit =
        alone(2, battery("b", 9, 5, 3).efficiency(0.9, 0.8).selfDischarge(0.1)).power("b", 1, -2);
    edit.levels("b", 5.4, 2.36).passes();
    edit.levels("b", 5.4, 2.86)
        .breaksOnly(
            Rule.LEVEL_CHANGE,
            "b, 01:00-02:00: its level is 0.5 kWh higher than its power leads to");
  }

  @Test
  void levelThatCreepsByLessThanARoundingErrorASlotIsCaught() {
    Edit edit =
        Edit.of(house(60, 1).with(battery("b", 9, 5, 3)))
            .levels("b", Series.of(60, slot -> 5 + 2e-5 * slot).toArray());
    assertThat(edit.violations()).extracting(Violation::rule).containsOnly(Rule.LEVEL_CHANGE);
  }

  @Test
  void capacity() {
    Edit overdrawn = alone(1, battery("b", 9, 1, 3)).power("b", -2).levels("b", -1);
    assertThat(overdrawn.violations())
        .extracting(Violation::message)
        .contains("b, 00:00-01:00: is 1 kWh below empty");
    Edit overfull = alone(1, battery("b", 9, 8, 3)).power("b", 2).levels("b", 10);
    assertThat(overfull.violations())
        .extracting(Violation::rule)
        .containsExactly(Rule.CAPACITY, Rule.MAX_LEVEL);
  }

  @Test
  void chargeFrom() {
    Edit.of(hourly(1).solar("roof", 1).with(store().chargeFrom(Storage.Source.GENERATION)))
        .power("b", 3)
        .levels("b", 8)
        .breaksOnly(
            Rule.CHARGE_FROM,
            "b, 00:00-01:00: charging is 2 kW above the generation, the only source allowed");
    Edit.of(hourly(1).solar("roof", 1).with(store().chargeFrom(Storage.Source.GRID)))
        .power("b", 3)
        .levels("b", 8)
        .breaksOnly(
            Rule.CHARGE_FROM,
            "b, 00:00-01:00: charging is 1 kW above the import, the only source allowed");
  }

  @Test
  void uncontrolledVehicleChargesFromAnySource() {
    StoreBuilder car = vehicle("car", 9, 0, 3).chargeFrom(Storage.Source.GENERATION).finalLevel(3);
    Edit edit = Edit.of(hourly(1).with(car), Case.UNCONTROLLED);
    assertThat(edit.as(Case.RESOURCE_ONLY).violations())
        .extracting(Violation::rule)
        .containsExactly(Rule.CHARGE_FROM);
  }

  @Test
  void dischargeTo() {
    Edit good =
        Edit.of(
            hourly(1)
                .load("base", 1)
                .solar("roof", 2)
                .with(store().dischargeTo(Storage.Sink.HOME)));
    good.power("b", -1).levels("b", 4).passes();
    good.power("b", -3)
        .levels("b", 2)
        .breaksOnly(
            Rule.DISCHARGE_TO,
            "b, 00:00-01:00: 2 kW of the discharge is exported, but may only serve the home");
  }

  @Test
  void minLevel() {
    alone(2, store().band(3, 9))
        .power("b", -3, 0)
        .levels("b", 2, 2)
        .breaksOnly(Rule.MIN_LEVEL, "b, 00:00-02:00: is 1 kWh below its min_level of 3 kWh");
  }

  @Test
  void maxLevel() {
    alone(1, store().band(0, 7))
        .power("b", 3)
        .levels("b", 8)
        .breaksOnly(Rule.MAX_LEVEL, "b, 00:00-01:00: is 1 kWh above its max_level of 7 kWh");
  }

  @Test
  void storeOutsideItsBandMayStayButNotMoveFurtherOut() {
    Edit low = alone(2, store().band(7, 9));
    low.power("b", 1, 0).levels("b", 6, 6).passes();
    low.power("b", 1, -0.5)
        .levels("b", 6, 5.5)
        .breaksOnly(Rule.MIN_LEVEL, "b, 01:00-02:00: is 1.5 kWh below its min_level of 7 kWh");
    alone(2, store().band(0, 4))
        .power("b", -2, 1.5)
        .levels("b", 3, 4.5)
        .breaksOnly(Rule.MAX_LEVEL, "b, 01:00-02:00: is 0.5 kWh above its max_level of 4 kWh");
  }

  @Test
  void vehicleThatIsAwayNowMayComeHomeBelowItsFloor() {
    alone(2, vehicle("car", 9, 4, 3).band(3, 9).trip(-1, 1, 4, 9))
        .power("car", 0, 0)
        .levels("car", 2, 2)
        .passes();
  }

  @Test
  void finalLevel() {
    alone(1, store().finalLevel(5))
        .power("b", -1)
        .levels("b", 4)
        .breaksOnly(
            Rule.FINAL_LEVEL, "b, 01:00: ends 1 kWh short of the 5 kWh that final_level asks for");
  }

  @Test
  void leaveWith() {
    alone(2, vehicle("car", 9, 5, 3).trip(1, 2, 2, 8))
        .power("car", 2, 0)
        .levels("car", 7, 5)
        .breaksOnly(
            Rule.LEAVE_WITH, "car, 01:00: leaves 1 kWh short of the 8 kWh that the trip asks for");
  }

  @Test
  void tripEnergy() {
    alone(2, vehicle("car", 9, 5, 3).trip(0, 2, 4, 0))
        .levels("car", 4, 2.5)
        .breaksOnly(Rule.TRIP_ENERGY, "car, 00:00-02:00: lacks 1.5 kWh of the trip's 4 kWh");
  }

  @Test
  void uncontrolledStorage() {
    String message =
        "b, 00:00-01:00: discharges 1 kW that its rule for the uncontrolled case would not";
    StoreBuilder car = vehicle("b", 9, 5, 3).dischargeKw(3);
    for (StoreBuilder store : new StoreBuilder[] {store(), store().idle(), car}) {
      Edit edit = alone(1, store).power("b", -1).levels("b", 4);
      edit.passes();
      edit.as(Case.UNCONTROLLED).breaksOnly(Rule.UNCONTROLLED_STORAGE, message);
    }
  }

  private static StoreBuilder store() {
    return battery("b", 9, 5, 3);
  }

  private static Edit alone(int hours, StoreBuilder store) {
    return Edit.of(hourly(hours).with(store));
  }
}
