package hems.study;

import hems.input.reading.Reading;
import hems.optimise.search.SolveOptions;
import hems.optimise.search.Watcher;
import hems.plan.Case;
import hems.scenario.origin.Diagnostic;
import java.util.List;
import java.util.Optional;

/**
 * What to make of each scenario.
 *
 * @param settings applied to the scenario's file, in order
 * @param cases those to report; they are kept in the standard order
 * @param sampling present if plans are made for drawn days
 */
public record StudyOptions(
    List<Setting> settings, List<Case> cases, SolveOptions solve, Optional<Sampling> sampling) {
  public StudyOptions {
    settings = List.copyOf(settings);
    cases = cases.stream().distinct().sorted().toList();
  }

  /** For the scenario as it is written. */
  public StudyOptions(List<Setting> settings, List<Case> cases, SolveOptions solve) {
    this(settings, cases, solve, Optional.empty());
  }

  public StudyOptions withSampling(Optional<Sampling> other) {
    return new StudyOptions(settings, cases, solve, other);
  }

  /** What a user must know of these options on this scenario. */
  public List<Diagnostic> warnings(Reading reading) {
    return sampling.isPresent() ? Sampling.warnings(reading.uncertainty()) : List.of();
  }

  public boolean optimises() {
    return cases.stream().anyMatch(each -> each != Case.UNCONTROLLED);
  }

  public StudyOptions watchedBy(Watcher watcher) {
    return new StudyOptions(settings, cases, solve.watchedBy(watcher), sampling);
  }
}
