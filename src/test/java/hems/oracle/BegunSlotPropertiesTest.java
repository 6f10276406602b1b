package hems.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import hems.audit.Audit;
import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.SearchEnd;
import hems.plan.Status;
import hems.plan.Verdict;
import hems.plan.timetable.Timetable;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Run;
import hems.scenario.Scenario;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.simulate.Following;
import hems.simulate.Uncontrolled;
import hems.study.adaptive.AdaptiveHouses;
import hems.study.adaptive.CasePlanner;
import hems.testing.Plans;
import hems.testing.RandomEquipment;
import hems.testing.RandomHouses;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Random houses whose first slot has begun: every case's plan passes the audit. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class BegunSlotPropertiesTest {
  private static final SolveOptions BEST_EFFORT = SolveOptions.DEFAULT.withBestEffort();

  @Property(seed = "171", tries = 8)
  void storesAndWiring(@ForAll long seed) {
    Overrides now =
        Overrides.NONE.set("start=now").set("now=00:%02d".formatted(1 + Math.floorMod(seed, 59)));
    Scenario house =
        new ScenarioReader().read(Source.text(RandomEquipment.text(seed, 7)), now).scenario();
    assertThat(house.time().hasBegun()).isTrue();
    audit(seed % 3 == 0 ? AdaptiveHouses.withSpread(AdaptiveHouses.adapted(house)) : house);
  }

  @Property(seed = "172", tries = 15)
  void appliancesAndTariffs(@ForAll long seed) {
    audit(begun(RandomHouses.tiny(seed), seed));
  }

  @Property(seed = "173", tries = 15)
  void heatAndSwitchingRules(@ForAll long seed) {
    audit(begun(RandomHouses.heated(seed, 8, 30), seed));
  }

  /** As the reader would have it: a new run waits for a whole slot, and a paused one may. */
  private static Scenario begun(Scenario house, long seed) {
    long minutes = 1 + Math.floorMod(seed, house.time().slotSeconds() / 60 - 1);
    List<Device> devices =
        house.devices().stream()
            .map(
                device ->
                    device instanceof Controllable appliance
                        ? new Controllable(
                            appliance.name(),
                            appliance.runs().stream()
                                .map(run -> waiting(run, house.time()))
                                .toList(),
                            appliance.fill())
                        : device)
            .toList();
    return house.withDevices(devices).withTime(house.time().begunBy(60 * minutes));
  }

  private static Run waiting(Run run, TimeGrid time) {
    int from = run.progress().isPresent() ? 0 : Math.max(1, run.window().from());
    return new Run(
        run.key(),
        run.mode(),
        new Span(from, time.slots()),
        run.isPaused() ? new Run.Pauses(9, Run.Pauses.UNLIMITED, true) : run.pauses(),
        run.optional(),
        run.priority(),
        run.progress());
  }

  private static void audit(Scenario house) {
    Assume.that(
        house.devices(Controllable.class).stream()
            .flatMap(appliance -> appliance.runs().stream())
            .allMatch(run -> run.profileKw(house.time()).size() < house.time().slots()));
    Plan byRule = Uncontrolled.plan(house);
    Verdict ruled = Audit.verdict(house, Case.UNCONTROLLED, Status.SIMULATED, byRule);
    assertThat(ruled.faults()).isEmpty();
    for (Case planCase : List.of(Case.RESOURCE_ONLY, Case.FULL_CONTROL)) {
      Outcome outcome = new CasePlanner(house, planCase, byRule, BEST_EFFORT).plan();
      if (ruled.shortfalls().isEmpty()) {
        assertThat(outcome).as(planCase.label()).isInstanceOf(Outcome.Planned.class);
      }
      if (outcome instanceof Outcome.Planned planned) {
        Plan plan = planned.plan();
        assertThat(
                Audit.verdict(house, planCase, planned.status(), Plans.rounded(plan, true))
                    .faults())
            .as(planCase.label())
            .isEmpty();
        assertThat(planned.end().reason())
            .as("the model's cost is the bill")
            .isNotEqualTo(SearchEnd.Reason.DOUBTED);
        assertThat(Timetable.of(house, planCase, plan).rows())
            .noneMatch(row -> row.from().isBefore(house.time().moment(0)));
        Plan followed = new Following(house, planCase, plan, Following.Response.FIXED).run(house);
        assertThat(Audit.verdict(house, planCase, Status.SIMULATED, followed).faults())
            .as("followed")
            .isEmpty();
      }
    }
  }
}
