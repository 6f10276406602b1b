package hems.cli.option;

import hems.milp.Backend;
import hems.optimise.search.SolveOptions;
import hems.optimise.search.Watcher;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how exactly to plan. */
public class SearchOptions {
  @Option(
      names = "--gap",
      paramLabel = "SHARE",
      description = "How far above the best possible cost a plan may be. Default: 0.1%%.")
  private Converters.@Nullable Share gap;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For each case; then the best plan so far is given. Default: 60s.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      completionCandidates = Backends.class,
      converter = Backends.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: scip.")
  private @Nullable Backend solver;

  @Option(
      names = "--search",
      paramLabel = "WHO",
      completionCandidates = Searches.class,
      converter = Searches.class,
      description =
          "One of ${COMPLETION-CANDIDATES}; backend checks the built-in search. Default: built-in.")
  private SolveOptions.Search search = SolveOptions.DEFAULT.search();

  /**
   * The default gap is the looser of a share and an amount of money; --gap is a share alone. Who
   * names a gap or a limit wants the search to go on until it reaches one of them.
   */
  public SolveOptions solveOptions(boolean bestEffort) {
    SolveOptions defaults = SolveOptions.DEFAULT;
    return new SolveOptions(
        gap == null ? defaults.relativeGap() : gap.value(),
        gap == null ? defaults.absoluteGap() : 0,
        timeLimit == null ? defaults.timeLimit() : timeLimit,
        Optional.ofNullable(solver),
        bestEffort,
        gap != null || timeLimit != null,
        search,
        Watcher.NONE);
  }

  /** Empty unless --gap is given. */
  public OptionalDouble givenGap() {
    return gap == null ? OptionalDouble.empty() : OptionalDouble.of(gap.value());
  }

  static final class Searches extends Choices<SolveOptions.Search> {
    Searches() {
      super(
          SolveOptions.Search.values(),
          each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
  }

  static final class Backends extends Choices<Backend> {
    Backends() {
      super(Backend.values(), backend -> backend.name().toLowerCase(Locale.ROOT));
    }
  }
}
