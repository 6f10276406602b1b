package hems.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.audit.Audit;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import hems.testing.Plans;
import hems.testing.RandomHouses;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The rules, the audit, the bill and the two oracles are written apart, and must agree. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class OraclesTest {
  @Property(seed = "1", tries = 300)
  void uncontrolledPlanPassesTheAuditAlsoWhenSaved(@ForAll long seed) {
    Scenario house = seed % 8 == 0 ? RandomHouses.realistic(seed) : RandomHouses.tiny(seed);
    assertPasses(house, Case.UNCONTROLLED, Status.SIMULATED, Uncontrolled.plan(house));
  }

  @Property(seed = "2", tries = 25)
  void plainPlanPassesTheAuditAndCostsItsObjective(@ForAll long seed) {
    Scenario house = RandomHouses.tiny(seed);
    for (Case planCase : List.of(Case.RESOURCE_ONLY, Case.FULL_CONTROL)) {
      PlainFormulation.Result result = plain(house, planCase);
      if (result.best().isPresent()) {
        PlainFormulation.Best best = result.best().get();
        assertPasses(house, planCase, result.status(), best.plan());
        assertThat(Bill.of(house, best.plan()).objective())
            .isCloseTo(best.objective(), within(1e-5));
      }
    }
  }

  @Property(seed = "3", tries = 40)
  void plainFormulationAgreesWithBruteForce(@ForAll long seed) {
    Scenario house = RandomHouses.appliancesOnly(seed);
    Optional<Score> tried = BruteForce.best(house);
    Optional<PlainFormulation.Best> solved = plain(house, Case.FULL_CONTROL).best();
    assertThat(solved.isPresent()).isEqualTo(tried.isPresent());
    if (tried.isPresent()) {
      assertThat(solved.get().objective()).isCloseTo(tried.get().objective(), within(1e-5));
    }
  }

  @Property(seed = "4", tries = 15)
  void feasibleHouseHasAPlan(@ForAll long seed) {
    Scenario house = RandomHouses.feasible(seed, 10, 60);
    assertThat(plain(house, Case.FULL_CONTROL).status()).isEqualTo(Status.OPTIMAL);
  }

  private static PlainFormulation.Result plain(Scenario house, Case planCase) {
    return PlainFormulation.solve(
        house, planCase, Uncontrolled.plan(house), PlainFormulation.Settings.EXACT);
  }

  private static void assertPasses(Scenario house, Case planCase, Status status, Plan plan) {
    for (Plan form : List.of(plan, Plans.rounded(plan, true), Plans.rounded(plan, false))) {
      assertThat(Audit.verdict(house, planCase, status, form).faults()).isEmpty();
    }
  }
}
