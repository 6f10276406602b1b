package hems.study.batch;

import hems.optimise.search.SolveOptions;
import hems.study.Sampling;
import hems.study.StudyOptions;
import hems.text.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Tells whether stored results come from the same program, options and inputs as a batch's jobs.
 */
public final class Fingerprints {
  private final Jobs jobs;
  private final String options;
  private final Function<Jobs.Input, List<Path>> filesOfOptions;
  private final String program = Release.version() + Release.build();
  private final Map<Path, String> inputDigests = new ConcurrentHashMap<>();

  /** {@code options} holds all that shapes the task's results, as {@link #describe} does. */
  public Fingerprints(Jobs jobs, String options) {
    this(jobs, options, input -> List.of());
  }

  /** {@code filesOfOptions} gives what the task reads besides a job's scenario. */
  public Fingerprints(Jobs jobs, String options, Function<Jobs.Input, List<Path>> filesOfOptions) {
    this.filesOfOptions = filesOfOptions;
    this.jobs = jobs;
    this.options = options;
  }

  /**
   * Shards store this text and merge only if it is equal, so its words are part of the format. A
   * new option adds to the end of it, and only when it differs from its default.
   */
  public static String describe(StudyOptions options) {
    SolveOptions solve = options.solve();
    return ("StudyOptions[settings=%s, cases=%s, solve=SolveOptions[relativeGap=%s, absoluteGap=%s,"
                + " timeLimit=%s, backend=%s, bestEffort=%s], sampling=%s]")
            .formatted(
                options.settings(),
                options.cases(),
                solve.relativeGap(),
                solve.absoluteGap(),
                solve.timeLimit(),
                solve.backend(),
                solve.bestEffort(),
                options.sampling().map(Fingerprints::describe))
        + searchOf(solve);
  }

  /** Any other gap or limit makes a search patient, and is in the text already. */
  private static String searchOf(SolveOptions solve) {
    SolveOptions usual = SolveOptions.DEFAULT;
    boolean hasUsualLimits =
        solve.absoluteGap() == usual.absoluteGap() && solve.timeLimit().equals(usual.timeLimit());
    return (solve.search() == usual.search() ? "" : ", search=" + solve.search())
        + (solve.patient() && hasUsualLimits ? ", patient" : "");
  }

  private static String describe(Sampling drawn) {
    return "Sampling[samples=%s, seed=%s, risk=Risk[weight=%s, worstShare=%s]]"
        .formatted(drawn.samples(), drawn.seed(), drawn.risk().weight(), drawn.risk().worstShare());
  }

  /** The plan's start is part of it because {@code tomorrow} moves while no file changes. */
  public String of(Jobs.Input input) {
    String start = input.reading().scenario().time().start().toString();
    List<String> parts =
        new ArrayList<>(
            List.of(program, options, input.job().title(), input.settings().toString(), start));
    Lists.followedBy(input.reading().files(), filesOfOptions.apply(input))
        .forEach(file -> parts.add(inputDigests.computeIfAbsent(file, Digest::of)));
    return Digest.of(parts);
  }

  /** What the jobs that have run were made from. */
  public Provenance provenance() {
    Map<String, String> inputs = new TreeMap<>();
    inputDigests.forEach((file, digest) -> inputs.put(jobs.portableName(file), digest));
    return new Provenance(Release.version(), options, jobs.digest(), jobs.firstDay(), inputs);
  }
}
