package hems.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import hems.audit.Audit;
import hems.milp.Deadline;
import hems.milp.chain.ChainProgram;
import hems.milp.export.ModelFormat;
import hems.optimise.adaptive.EndValues;
import hems.optimise.elastic.Elasticity;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Site;
import hems.optimise.search.Planner;
import hems.optimise.search.Problem;
import hems.optimise.search.SolveOptions;
import hems.optimise.search.Watcher;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.SearchEnd;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import hems.study.FallbackPlans;
import hems.study.adaptive.CasePlanner;
import hems.testing.WholeModels;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a result claims about itself is true. */
class ProofTest {
  private static final String IDLE_PHASE =
      """
      step: 1 h
      horizon: 4 h
      grid: {buy: 0.20}
      one_at_a_time: {fuse: [washer, pump]}
      devices:
        washer:
          type: controllable
          modes: {soak: {phases: [{power: 2 kW, for: 1 h}, {power: 0 W, for: 1 h}, {power: 1 kW, for: 1 h}]}}
          runs: [{window: 00:00-04:00}]
        pump: {type: flexible, power: 1 kW, runs: [{window: 01:00-02:00, for: 1 h}]}
      """;

  private static final String OPTIONAL_RUN =
      """
      step: 1 h
      grid: {buy: 0.30, standing_charge: 1.5}
      devices:
        washer:
          type: controllable
          modes: {n: {power: 2 kW, for: 2 h}}
          runs: [{window: 08:00-20:00, optional: true}]
      """;

  private static final String ONE_STORE =
      """
      step: 1 h
      horizon: 12 h
      grid: {buy: [0.2, 0.21, 0.25, 0.18, 0.1, 0.12, 0.27, 0.28, 0.2, 0.22, 0.15, 0.19], sell: 0.3}
      devices:
        house: {type: load, power: {unit: kW, values: [0.3, 0.5, 1.2, 0.8, 0.4, 0.3, 0.9, 1.4, 1.1, 0.6, 0.5, 0.35]}}
        roof: {type: solar, power: {04:00-08:00: 2.2 kW, else: 0}}
        battery: {type: battery, capacity: 5 kWh, initial_level: 40%, charge_power: 1.7 kW, charge_efficiency: 94%, discharge_efficiency: 96%}
      """;

  @Test
  void aPhaseOfNoPowerLeavesItsTurnToAnother() {
    Solved solved = Houses.solved(IDLE_PHASE);
    assertThat(solved.power("washer")).containsExactly(2, 0, 1, 0);
    assertThat(solved.cost()).isCloseTo(4 * 0.2, within(1e-9));
  }

  @Test
  void anExportedModelHoldsOptionalRunsAndHasItsConstantInAColumn() {
    Scenario house = Houses.read(OPTIONAL_RUN);
    String mps =
        Optimiser.exportModel(house, Case.FULL_CONTROL, Uncontrolled.plan(house), ModelFormat.MPS);
    ModelBuilder model = new ModelBuilder();
    assertThat(model.importFromMpsString(mps)).isTrue();
    ModelSolver solver = new ModelSolver("scip");
    solver.solve(model);
    assertThat(solver.getObjectiveValue()).isCloseTo(4 * 0.3 + 1.5, within(1e-6));
    assertThat(mps).containsPattern("constant +COST +1.5").doesNotContainPattern("RHS +COST");
  }

  /**
   * A trip or a leak puts the default final level out of reach, or the charger must stop part-way.
   */
  @ParameterizedTest
  @ValueSource(strings = {"commuter", "on-off-charger", "resting-at-the-floor"})
  void anExportedModelIsEasedAsThePlanWas(String name) {
    Scenario house = Houses.read(EquipmentTest.day(name));
    double cost = Solved.of(house, Case.FULL_CONTROL, Solved.EXACT).cost();
    ModelBuilder model = new ModelBuilder();
    assertThat(
            model.importFromMpsString(
                Optimiser.exportModel(
                    house, Case.FULL_CONTROL, Uncontrolled.plan(house), ModelFormat.MPS)))
        .isTrue();
    ModelSolver solver = new ModelSolver("scip");

    assertThat(solver.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
    assertThat(solver.getObjectiveValue()).isCloseTo(cost, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wear_cost=0.01",
        "fixed_rates=true",
        "discharge_to=home",
        "charge_from=generation",
        "self_discharge=1%/h",
        "final_level=auto"
      })
  void theProgramForOneStoreFindsWhatTheBackEndProves(String setting) {
    Scenario written = Houses.read(ONE_STORE, "devices.battery." + setting);
    Plan byRule = Uncontrolled.plan(written);
    Scenario house = EndValues.workedOut(written, byRule);
    Site site =
        new Planner(new Problem(house, Case.FULL_CONTROL, byRule), Solved.EXACT)
            .wholeModel(Elasticity.NONE)
            .site();
    double bound =
        ChainProgram.solve(
                site.model(),
                site.goals().expression(Goal.COST).collected(),
                Deadline.after(Duration.ofMinutes(1)))
            .orElseThrow()
            .bound();
    Solved proven =
        Solved.of(house, Case.FULL_CONTROL, Solved.EXACT.by(SolveOptions.Search.BACKEND));
    assertThat(bound).isCloseTo(Bill.of(house, proven.plan()).objective(), within(1e-6));
  }

  @Test
  void theProgramForOneStoreDeclinesARowAcrossSlots() {
    Scenario house =
        Houses.read(
            ONE_STORE
                + "  pump: {type: flexible, power: 1 kW, runs: [{window: 00:00-12:00, for: 2 h}]}");
    Site site = WholeModels.of(house);
    assertThat(
            ChainProgram.solve(
                site.model(),
                site.goals().expression(Goal.COST).collected(),
                Deadline.after(Duration.ofMinutes(1))))
        .isEmpty();
  }

  @Test
  void aBillAboveTheModelsValueOrBelowItsBoundIsNotBelieved() {
    assertThat(Optimiser.agrees(1.0, 1.0, 0.99)).isTrue();
    assertThat(Optimiser.agrees(1.01, 1.0, 0.99)).isFalse();
    assertThat(Optimiser.agrees(0.98, 1.0, 0.99)).isFalse();
  }

  @Test
  void withoutTimeThePlanByRuleStandsInAndSaysSo() {
    Scenario house = Houses.read(ONE_STORE, "devices.battery.initial_level=100%");
    SolveOptions noTime = Solved.EXACT.with(1, Duration.ZERO);
    Outcome cutShort = Solved.outcome(house, Case.FULL_CONTROL, noTime);
    Outcome.Planned planned =
        (Outcome.Planned)
            new FallbackPlans(house, Case.FULL_CONTROL, Uncontrolled.plan(house))
                .orBetter(cutShort, noTime);
    assertThat(planned.status()).isEqualTo(Status.FEASIBLE);
    assertThat(planned.end().reason()).isEqualTo(SearchEnd.Reason.TIME_LIMIT);
    // Self-use would end below the initial level, so only the idle battery is valid.
    assertThat(planned.plan().of("battery").powerKw().toArray()).containsOnly(0);
  }

  @Test
  void soItDoesForABatteryThatFollowsTheMeter() {
    Scenario house = Houses.read(ONE_STORE, "devices.battery.control=adaptive");

    Outcome outcome =
        new FallbackPlans(house, Case.FULL_CONTROL, Uncontrolled.plan(house))
            .orBetter(new Outcome.TimedOut(), Solved.EXACT);

    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(
            Audit.verdict(
                    house, Case.FULL_CONTROL, Status.FEASIBLE, ((Outcome.Planned) outcome).plan())
                .faults())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"schedule", "adaptive"})
  void aWatcherHearsOfAPlanAndCanKeepIt(String control) {
    AtomicBoolean heard = new AtomicBoolean();
    Watcher watcher =
        new Watcher() {
          @Override
          public void reached(Case planCase, double objective, double bound) {
            heard.compareAndSet(false, Double.isFinite(objective));
          }

          @Override
          public boolean wantsToStop() {
            return heard.get();
          }
        };
    Scenario house = Houses.read(ONE_STORE, "devices.battery.control=" + control);
    Outcome.Planned planned =
        (Outcome.Planned)
            new CasePlanner(
                    house,
                    Case.FULL_CONTROL,
                    Uncontrolled.plan(house),
                    Solved.EXACT.watchedBy(watcher))
                .plan();
    assertThat(planned.end().reason()).isEqualTo(SearchEnd.Reason.INTERRUPTED);
  }

  @Test
  void aLongPlanBreaksTiesAtTheSameCost() {
    Solved solved =
        Houses.solved(
            """
        prefer: simple
        step: 1 h
        horizon: 9 d
        grid: {buy: 0.3}
        devices:
          house: {type: load, power: 1 kW}
          battery: {type: battery, capacity: 12 kWh, initial_level: 12 kWh, charge_power: 3 kW, final_level: free}
        """);
    assertThat(solved.cost()).isCloseTo((9 * 24 - 12) * 0.3, within(1e-6));
    assertThat(Arrays.copyOf(solved.power("battery"), 12))
        .containsOnly(new double[] {-1}, within(1e-6));
  }
}
