package hems.study;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.ScenarioReader;
import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class StudyTest {
  @Test
  void aPlanThatFailsTheAuditIsAnErrorAndIsNotHandedOn() {
    Scenario day = new ScenarioReader().read(Path.of("scenarios/ordinary-day.yaml")).scenario();
    Plan good = Uncontrolled.plan(day);
    Plan freeEnergy =
        new Plan(good.importKw().map(kw -> 0), good.exportKw(), good.devices(), good.runs());
    Study study = new Study(day, new StudyOptions(List.of(), Case.ALONE, SolveOptions.DEFAULT));

    CaseResult result =
        study.resultOf(
            Case.UNCONTROLLED,
            new Outcome.Planned(Status.SIMULATED, freeEnergy, OptionalDouble.empty()));

    assertThat(result).isInstanceOf(CaseResult.Unplanned.class);
    assertThat(result.status()).isEqualTo(Status.ERROR);
  }
}
