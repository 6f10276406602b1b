package hems.study.batch;

import static org.assertj.core.api.Assertions.assertThat;

import hems.milp.Backend;
import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.plan.Risk;
import hems.study.Sampling;
import hems.study.Setting;
import hems.study.StudyOptions;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FingerprintsTest {
  private static final SolveOptions SOLVE =
      new SolveOptions(0.01, 0, Duration.ofSeconds(90), Optional.of(Backend.CBC), true);
  private static final StudyOptions ALL_GIVEN =
      new StudyOptions(
          List.of(new Setting("currency", "EUR")),
          List.of(Case.UNCONTROLLED),
          SOLVE,
          Optional.of(new Sampling(3, 7, new Risk(0.5, 0.2))));

  /** The text is from a shard of release 1.0.0. */
  @Test
  void optionsAreDescribedAsReleasedShardsHaveThem() {
    assertThat(Fingerprints.describe(ALL_GIVEN))
        .isEqualTo(
            "StudyOptions[settings=[currency=EUR], cases=[UNCONTROLLED], solve=SolveOptions["
                + "relativeGap=0.01, absoluteGap=0.0, timeLimit=PT1M30S, backend=Optional[CBC],"
                + " bestEffort=true], sampling=Optional[Sampling[samples=3, seed=7,"
                + " risk=Risk[weight=0.5, worstShare=0.2]]]]");
  }

  /** One that was left out would let a batch resume from results made with another value of it. */
  @Test
  void noOptionIsLeftOut() {
    long options =
        Stream.of(StudyOptions.class, SolveOptions.class, Sampling.class, Risk.class)
            .mapToLong(type -> type.getRecordComponents().length)
            .sum();

    assertThat(options)
        .as("add a new option to Fingerprints.describe, and then count it here")
        .isEqualTo(17);
  }

  @Test
  void anotherSearchIsAnotherResult() {
    SolveOptions usual = SolveOptions.DEFAULT;
    SolveOptions patient =
        new SolveOptions(
            usual.relativeGap(), usual.absoluteGap(), usual.timeLimit(), Optional.empty(), false);
    assertThat(
            Stream.of(usual, patient, usual.by(SolveOptions.Search.BACKEND))
                .map(
                    solve ->
                        Fingerprints.describe(
                            new StudyOptions(List.of(), List.of(), solve, Optional.empty()))))
        .doesNotHaveDuplicates();
  }
}
