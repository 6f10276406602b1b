package hems.study.replay;

import static org.assertj.core.api.Assertions.assertThat;

import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.plan.Plan;
import hems.scenario.Scenario;
import hems.study.CaseResult;
import hems.study.StudyOptions;
import hems.study.StudyResult;
import hems.study.Workers;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;

/** Replays for tests. Every case of each must pass the audit. */
final class Replays {
  private Replays() {}

  /** Requests come without notice, and prices at 13:00. */
  static ReplayOptions every(int hours, int lookAheadHours, Forecast forecast) {
    return new ReplayOptions(
        Duration.ofHours(hours),
        Duration.ofHours(lookAheadHours),
        Duration.ZERO,
        Optional.of(LocalTime.of(13, 0)),
        forecast);
  }

  /** Each plan knows everything, to the replay's end. */
  static ReplayOptions clairvoyant(int everyHours) {
    Duration year = Duration.ofDays(365);
    return new ReplayOptions(
        Duration.ofHours(everyHours), year, year, Optional.empty(), Forecast.PERFECT);
  }

  static ReplayResult of(Scenario house, ReplayOptions options) {
    StudyOptions all = new StudyOptions(List.of(), Case.ALONE, SolveOptions.DEFAULT);
    ReplayResult result = new Replay(house, all, options).run(Workers.ONE, progress -> {});
    assertThat(result.total().unplanned()).isEmpty();
    return result;
  }

  static CaseResult.Audited fullControl(Scenario house, ReplayOptions options) {
    return of(house, options).total().audited().get(2);
  }

  static Plan onlyFullControl(Scenario house, ReplayOptions options) {
    StudyOptions one =
        new StudyOptions(List.of(), List.of(Case.FULL_CONTROL), SolveOptions.DEFAULT);
    StudyResult total = new Replay(house, one, options).run(Workers.ONE, progress -> {}).total();
    assertThat(total.unplanned()).isEmpty();
    return total.audited().get(0).plan();
  }
}
