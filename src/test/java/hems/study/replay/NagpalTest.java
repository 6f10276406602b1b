package hems.study.replay;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.ScenarioReader;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Figures;
import hems.scenario.Scenario;
import hems.study.CaseResult;
import hems.study.StudyOptions;
import hems.study.Workers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The study's prices and weather are not published, so only its orderings can be checked. */
class NagpalTest {
  private static final CaseResult.Audited THERMOSTATS = week("thermostats", Case.UNCONTROLLED);
  private static final CaseResult.Audited THERMAL_ONLY = week("thermal-only", Case.FULL_CONTROL);
  private static final CaseResult.Audited FULL = week("full-control", Case.FULL_CONTROL);

  @Test
  void energyCostFallsWithEachStepOfControl() {
    assertFalls(figures -> figures.bill().amount(Bill.Part.IMPORT));
  }

  /**
   * The study's peak also falls under full control. Here one request comes too late to keep two
   * appliances apart, so that needs notice.
   */
  @Test
  void peakFallsWithThermalControlAndToTheCapWithNotice() {
    double thermalOnlyKw = THERMAL_ONLY.figures().peakImportKw();
    assertThat(thermalOnlyKw).isLessThan(THERMOSTATS.figures().peakImportKw());
    assertThat(FULL.figures().peakImportKw()).isLessThanOrEqualTo(thermalOnlyKw + 1e-6);
    assertThat(week("full-control", Case.FULL_CONTROL, Duration.ofDays(1)).figures().peakImportKw())
        .isLessThanOrEqualTo(4 + 1e-6);
  }

  @Test
  void useAboveTheCapFallsWithEachStepOfControl() {
    assertFalls(Figures::limitExcessKwh);
  }

  @Test
  void everyRequestIsMet() {
    assertThat(THERMAL_ONLY.shortfalls()).isEmpty();
    assertThat(FULL.shortfalls()).isEmpty();
  }

  private static void assertFalls(ToDoubleFunction<Figures> figure) {
    assertThat(figure.applyAsDouble(THERMAL_ONLY.figures()))
        .isLessThan(figure.applyAsDouble(THERMOSTATS.figures()))
        .isGreaterThan(figure.applyAsDouble(FULL.figures()));
  }

  private static CaseResult.Audited week(String name, Case planCase) {
    return week(name, planCase, Duration.ZERO);
  }

  /** The study plans at every step. Twice a day, and at each request, keeps the test short. */
  private static CaseResult.Audited week(String name, Case planCase, Duration notice) {
    ReplayOptions rolling =
        new ReplayOptions(
            Duration.ofHours(12), Duration.ofHours(24), notice, Optional.empty(), Forecast.PERFECT);
    Scenario scenario =
        new ScenarioReader().read(Path.of("scenarios", "nagpal", name + ".yaml")).scenario();
    StudyOptions options = new StudyOptions(List.of(), List.of(planCase), SolveOptions.DEFAULT);
    ReplayResult result = new Replay(scenario, options, rolling).run(Workers.ONE, progress -> {});
    assertThat(result.total().unplanned()).isEmpty();
    return result.total().audited().get(0);
  }
}
