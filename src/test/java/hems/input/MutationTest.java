package hems.input;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.fault.InputException;
import hems.input.reading.Reading;
import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.scenario.tariff.Grid;
import hems.study.CaseResult;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.Workers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damaged scenarios and data files. {@code -Dmutations=5000} sets how many; the seed is the count
 * so far.
 */
class MutationTest {
  private static final int INPUTS = Integer.getInteger("mutations", 400);
  private static final int SOLVED_INPUTS = INPUTS / 10;
  private static final Overrides COARSE = Overrides.NONE.set("step", "1 h").set("horizon", "24 h");
  private static final StudyOptions ALL_CASES =
      new StudyOptions(
          List.of(),
          Case.ALONE,
          new SolveOptions(0.01, 0.01, Duration.ofSeconds(2), Optional.empty(), true));

  /** A bound or a ramp that does not apply is infinite by design, as is the last bracket. */
  private static final String OPEN_BOUND =
      "minC=\\[(-Infinity,? ?)++]|maxC=\\[(Infinity,? ?)++]|(finalMinC|leastPerKwh)=-Infinity|(finalMaxC|rampKwPerHour|upToKw|upToC)=Infinity";

  /** A file to damage, and the scenario that reads it. */
  private record Target(Path file, Path scenario) {}

  @TempDir Path folder;

  @Test
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void eachGivesAScenarioOfFiniteNumbersOrAMessage() throws IOException {
    List<Target> shipped = shipped();
    List<Target> examples = examples();
    int read = 0;
    for (int seed = 0; seed < INPUTS; seed++) {
      Mutator mutator = new Mutator(seed * 0x9E3779B97F4A7C15L);
      Target target = mutator.pick(seed % 2 == 0 ? shipped : examples);
      String original = Files.readString(target.file());
      Files.write(target.file(), mutator.mutate(original));
      try {
        read += reads(target.scenario()) ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        String text = new String(Files.readAllBytes(target.file()), StandardCharsets.UTF_8);
        throw new AssertionError("input " + seed + ", " + target.file() + ":\n" + text, e);
      }
      Files.writeString(target.file(), original);
    }

    assertThat(read).as("both outcomes occur").isBetween(INPUTS / 20, INPUTS - INPUTS / 20);
  }

  /** A case has the status {@code error} if its plan fails the audit. */
  @Test
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void oddNumbersThatAreReadGivePlansThatPassTheAudit() throws IOException {
    List<String> examples = ReferenceTest.examples();
    Path file = folder.resolve("odd.yaml");
    int planned = 0;
    for (int seed = 0; seed < SOLVED_INPUTS; seed++) {
      Mutator mutator = new Mutator(seed * 0x9E3779B97F4A7C15L);
      String text = mutator.withOddNumber(mutator.pick(examples));
      Files.writeString(file, text);
      List<CaseResult> cases = solved(file);
      assertThat(cases)
          .as("input %d:%n%s", seed, text)
          .noneMatch(each -> each.status() == Status.ERROR);
      planned += cases.stream().anyMatch(each -> each.status() == Status.OPTIMAL) ? 1 : 0;
    }

    assertThat(planned).isGreaterThan(SOLVED_INPUTS / 3);
  }

  private static List<CaseResult> solved(Path file) {
    try {
      Reading reading = new ScenarioReader().read(Source.file(file), COARSE);
      return new Study(reading, ALL_CASES).run(Workers.ONE).cases();
    } catch (InputException refused) {
      return List.of();
    }
  }

  private static boolean reads(Path file) {
    try {
      Scenario scenario = new ScenarioReader().read(file).scenario();
      Grid grid = scenario.grid();
      assertThat(
              List.of(scenario.devices(), scenario.links(), grid.buy(), grid.sell(), grid.charges())
                  .toString()
                  .replaceAll(OPEN_BOUND, ""))
          .doesNotContainPattern("[=\\[ ]-?(NaN|Infinity)(?<!name=NaN)");
      assertThat(grid.importLimit().kw().sum() + grid.exportLimit().kw().sum()).isNotNaN();
      return true;
    } catch (InputException e) {
      assertThat(e.problems())
          .isNotEmpty()
          .allSatisfy(
              problem -> {
                assertThat(problem.origin().file()).isNotEmpty();
                assertThat(problem.message()).isNotBlank().doesNotContain("Exception", "java.");
              });
      return false;
    }
  }

  private List<Target> shipped() throws IOException {
    List<Target> targets = new ArrayList<>();
    for (String name :
        List.of("ordinary-day.yaml", "thesis/thesis-08.yaml", "spot-price/spot-price.yaml")) {
      Path scenarios = Path.of("scenarios").toAbsolutePath();
      for (Path file : new ScenarioReader().read(scenarios.resolve(name)).files()) {
        Path copy = folder.resolve(scenarios.relativize(file));
        Files.createDirectories(copy.getParent());
        targets.add(new Target(Files.copy(file, copy), folder.resolve(name)));
      }
    }
    return targets;
  }

  private List<Target> examples() throws IOException {
    List<Target> targets = new ArrayList<>();
    for (String yaml : ReferenceTest.examples()) {
      Path file = Files.writeString(folder.resolve("example-" + targets.size() + ".yaml"), yaml);
      targets.add(new Target(file, file));
    }
    return targets;
  }
}
