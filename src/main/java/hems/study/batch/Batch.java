package hems.study.batch;

import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.fault.InputException;
import hems.input.reading.Reading;
import hems.plan.Status;
import hems.scenario.Diagnostic;
import hems.study.Failures;
import hems.study.Setting;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.StudyResult;
import hems.study.Workers;
import hems.study.summary.SummaryRow;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Runs jobs side by side. One that fails gets its rows and stops no other. */
public final class Batch {
  private final Jobs jobs;
  private final StudyOptions options;
  private final ScenarioReader reader;
  private final Store store;
  private final Listener listener;
  private final String program = Release.version() + Release.build();
  private final Map<Path, String> inputDigests = new ConcurrentHashMap<>();

  /**
   * Keeps finished work. It is called from several threads, and an {@link UncheckedIOException}
   * from it ends the batch.
   */
  public interface Store {
    /** The rows of an earlier run with this fingerprint, if all that it saved is still there. */
    Optional<List<SummaryRow>> finished(Job job, String fingerprint);

    void save(Finished work);
  }

  /**
   * A job's work, ready to be saved.
   *
   * @param fingerprint covers the program, the options and the content of every input
   * @param settings all that were applied to the scenario's file
   */
  public record Finished(
      JobResult summary,
      String fingerprint,
      List<Setting> settings,
      Study study,
      StudyResult result) {}

  /** Follows a batch. It is called from several threads. */
  public interface Listener {
    void warned(List<Diagnostic> warnings);

    void failed(Job job, List<Diagnostic> errors);

    /** The job has its rows, though some may be without a plan. */
    void solved(JobResult result);

    void ended(Job job, boolean resumed);
  }

  public Batch(
      Jobs jobs, StudyOptions options, ScenarioReader reader, Store store, Listener listener) {
    this.jobs = jobs;
    this.options = options;
    this.reader = reader;
    this.store = store;
    this.listener = listener;
  }

  public List<JobResult> run(List<Job> chosen, Workers workers) {
    return workers.map(chosen, this::run);
  }

  /** What the jobs that have run were made from. */
  public Provenance provenance() {
    Map<String, String> inputs = new TreeMap<>();
    inputDigests.forEach((file, digest) -> inputs.put(jobs.portableName(file), digest));
    return new Provenance(Release.version(), options.toString(), jobs.digest(), firstDay(), inputs);
  }

  private String firstDay() {
    try {
      return read(jobs.job(0)).scenario().time().start().toLocalDate().toString();
    } catch (InputException reportedByItsShard) {
      return "";
    }
  }

  private Reading read(Job job) {
    return reader.read(Source.file(jobs.fileOf(job)), Setting.overrides(settingsOf(job)));
  }

  private List<Setting> settingsOf(Job job) {
    return Stream.concat(options.settings().stream(), job.varied().stream()).toList();
  }

  private JobResult run(Job job) {
    try {
      return solveOrResume(job);
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      List<Diagnostic> errors = Failures.explain(e);
      listener.failed(job, errors);
      String message = SummaryRow.firstOf(errors.stream().map(Diagnostic::toString).toList());
      List<SummaryRow> rows =
          e instanceof InputException
              ? List.of(SummaryRow.withoutPlan(Optional.empty(), Status.ERROR, message))
              : options.cases().stream()
                  .map(each -> SummaryRow.withoutPlan(Optional.of(each), Status.ERROR, message))
                  .toList();
      return ended(new JobResult(job, rows), false);
    }
  }

  private JobResult solveOrResume(Job job) {
    Reading reading = read(job);
    listener.warned(reading.warnings());
    listener.warned(options.warnings(reading));
    String fingerprint = fingerprint(job, reading);
    Optional<List<SummaryRow>> earlier = store.finished(job, fingerprint);
    if (earlier.isPresent()) {
      JobResult resumed = new JobResult(job, earlier.get());
      listener.solved(resumed);
      return ended(resumed, true);
    }
    Study study = new Study(reading, options);
    StudyResult result = study.run(Workers.ONE);
    JobResult summary = new JobResult(job, SummaryRow.of(result));
    if (!result.hasFault()) {
      store.save(new Finished(summary, fingerprint, settingsOf(job), study, result));
    }
    listener.solved(summary);
    return ended(summary, false);
  }

  private JobResult ended(JobResult result, boolean resumed) {
    listener.ended(result.job(), resumed);
    return result;
  }

  /** The plan's start is part of it because {@code tomorrow} moves while no file changes. */
  private String fingerprint(Job job, Reading reading) {
    String start = reading.scenario().time().start().toString();
    List<String> parts = new ArrayList<>(List.of(program, options.toString(), job.title(), start));
    reading.files().forEach(file -> parts.add(inputDigests.computeIfAbsent(file, Digest::of)));
    return Digest.of(parts);
  }
}
