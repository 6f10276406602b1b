package hems.audit;

import static hems.testing.HouseBuilder.hourly;
import static hems.testing.RunBuilder.mode;
import static hems.testing.RunBuilder.phase;
import static hems.testing.RunBuilder.run;
import static hems.testing.StoreBuilder.battery;
import static org.assertj.core.api.Assertions.assertThat;

import hems.plan.Case;
import hems.plan.Rule;
import hems.plan.Status;
import hems.plan.Verdict;
import hems.plan.Violation;
import hems.scenario.Appliance;
import hems.scenario.Mode;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HouseRulesTest {
  private static final Mode HOUR = mode("wash", phase(2, 60));

  @Test
  void balance() {
    Edit.of(hourly(2).load("base", 1))
        .grid(Series.of(1, 0.9995), Series.of(0, 0))
        .breaksOnly(
            Rule.BALANCE,
            "grid, 01:00-02:00: import less export is 0.0005 kW off the sum of the devices' powers");
  }

  @Test
  void valueThatIsNotANumberBreaksTheBalance() {
    Edit edit = Edit.of(hourly(1).appliance("washer", run(HOUR, 0, 1))).power("washer", Double.NaN);
    assertThat(edit.violations()).extracting(Violation::rule).contains(Rule.BALANCE);
  }

  @Test
  void gridDirection() {
    Edit good = Edit.of(hourly(1).load("base", 1));
    good.grid(Series.of(3), Series.of(2))
        .breaksOnly(Rule.GRID_DIRECTION, "grid, 00:00-01:00: imports and exports 2 kW at once");
    good.grid(Series.of(0), Series.of(-1))
        .breaksOnly(Rule.GRID_DIRECTION, "grid, 00:00-01:00: import or export is 1 kW below 0");
  }

  @Test
  void importLimit() {
    Edit edit =
        Edit.of(hourly(3).importLimit(3).load("base", 2).with(battery("b", 9, 0, 5)))
            .power("b", 0, 2, 3)
            .levels("b", 0, 2, 5);
    String message = "grid, 01:00-03:00: imports up to 2 kW above the limit of 3 kW";
    assertThat(edit.violations())
        .containsExactly(
            new Violation(Rule.IMPORT_LIMIT, "grid", new Span(1, 3), 2, "kW", message));
  }

  @Test
  void exportLimit() {
    Edit.of(hourly(1).exportLimit(1).solar("roof", 4))
        .power("roof", -4)
        .breaksOnly(Rule.EXPORT_LIMIT, "grid, 00:00-01:00: exports 3 kW above the limit of 1 kW");
  }

  @Test
  void softLimitIsNoRule() {
    Edit.of(hourly(1).softExportLimit(1, 0.5).solar("roof", 4)).power("roof", -4).passes();
  }

  @Test
  void inverterLimit() {
    Edit.of(hourly(1).solar("roof", 4).inverter("hybrid", 3, "roof"))
        .power("roof", -3.5)
        .breaksOnly(
            Rule.INVERTER_LIMIT, "hybrid, 00:00-01:00: passes 0.5 kW above its limit of 3 kW");
  }

  @Test
  void fixedPower() {
    Edit.of(hourly(2).load("base", 1))
        .power("base", 1, 0.9999)
        .breaksOnly(
            Rule.FIXED_POWER, "base, 01:00-02:00: takes 0.9999 kW where the scenario has 1 kW");
  }

  @Test
  void savingModeIsOnUnderFullControlOnly() {
    Mode usual = mode("usual", phase(2, 30), phase(0, 60));
    Appliance.Saving saving =
        new Appliance.Saving(mode("eco", phase(0.4, 60)), List.of(new Interval(3600, 5400)));
    Appliance.Use use = new Appliance.Use(usual, new Interval(-900, 10_800));
    Appliance fridge = new Appliance("fridge", List.of(use), Optional.of(saving));
    Edit plain = Edit.of(hourly(3).with(fridge), Case.RESOURCE_ONLY).power("fridge", 0.5, 1, 0.5);
    Edit saved = plain.power("fridge", 0.5, 0.2 + 1, 0);
    plain.passes();
    saved.as(Case.FULL_CONTROL).passes();
    assertThat(saved.violations()).extracting(Violation::rule).containsExactly(Rule.FIXED_POWER);
    assertThat(plain.as(Case.FULL_CONTROL).violations()).hasSize(1);
  }

  @Test
  void availablePower() {
    Edit good = Edit.of(hourly(1).solar("roof", 2));
    good.power("roof", -2.5)
        .breaksOnly(
            Rule.AVAILABLE_POWER, "roof, 00:00-01:00: supplies 0.5 kW more than is available");
    good.power("roof", 2)
        .breaksOnly(
            Rule.AVAILABLE_POWER,
            "roof, 00:00-01:00: takes 2 kW, but can only supply (as negative power)");
  }

  @Test
  void notCurtailable() {
    Edit.of(hourly(1).uncurtailableSolar("roof", 4).inverter("hybrid", 3, "roof"))
        .power("roof", -2.5)
        .breaksOnly(
            Rule.NOT_CURTAILABLE,
            "roof, 00:00-01:00: leaves 0.5 kW unused, but is not curtailable");
  }

  @Test
  void caseAndStatusSettleWhichRequestsMayBeMissed() {
    Edit good = Edit.of(hourly(1).importLimit(3).with(battery("b", 9, 5, 5).finalLevel(5)));
    Edit overLimit = good.power("b", 4).levels("b", 9);
    Edit endsLow = good.power("b", -1).levels("b", 4);
    Edit impossible = good.levels("b", 6);
    assertThat(verdict(overLimit, Case.RESOURCE_ONLY, Status.OVER_LIMIT).passed()).isTrue();
    assertThat(verdict(overLimit, Case.RESOURCE_ONLY, Status.OPTIMAL).passed()).isFalse();
    assertThat(verdict(overLimit, Case.FULL_CONTROL, Status.OVER_LIMIT).passed()).isFalse();
    assertThat(verdict(endsLow, Case.RESOURCE_ONLY, Status.OVER_LIMIT).passed()).isFalse();
    assertThat(verdict(endsLow, Case.FULL_CONTROL, Status.BEST_EFFORT).shortfalls()).hasSize(1);
    assertThat(verdict(impossible, Case.FULL_CONTROL, Status.BEST_EFFORT).passed()).isFalse();
    assertThat(verdict(impossible, Case.UNCONTROLLED, Status.SIMULATED).passed()).isFalse();
  }

  @Test
  void optionalRunMayBeLeftOutUnderAnyStatus() {
    Edit edit = Edit.of(hourly(1).appliance("w", run(HOUR, 0, 1).optional())).power("w", 0);
    Verdict verdict = verdict(edit, Case.FULL_CONTROL, Status.OPTIMAL);
    assertThat(verdict.passed()).isTrue();
    assertThat(verdict.shortfalls()).hasSize(1);
  }

  private static Verdict verdict(Edit edit, Case planCase, Status status) {
    return Audit.verdict(edit.scenario(), planCase, status, edit.plan());
  }
}
