package hems.serve.work;

import hems.input.Outline;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.fault.Limit;
import hems.input.reading.Reading;
import hems.optimise.search.Watcher;
import hems.output.format.Json;
import hems.output.solve.ResultFolder;
import hems.output.solve.StudyJson;
import hems.output.solve.Timetables;
import hems.scenario.origin.Diagnostic;
import hems.scenario.time.TimeGrid;
import hems.study.CaseResult;
import hems.study.Failures;
import hems.study.Setting;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.StudyResult;
import hems.study.Workers;
import hems.study.state.Replanning;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/** Reads and solves orders as {@code hems solve} does, on the files that were sent. */
public final class Workshop {
  private static final String PREVIOUS = "previous";

  private final SolveConventions conventions;
  private final Path scratchFolder;

  /**
   * An order with its files.
   *
   * @param previous the result that it goes on from
   */
  public record Task(WorkOrder order, Bundle input, Optional<Bundle> previous) {}

  /** What reading an order has shown. */
  public record Checked(String name, List<Diagnostic> warnings) {}

  private record Prepared(StudyOptions options, Reading reading, Optional<Replanning> again) {
    List<Diagnostic> warnings(WorkOrder order) {
      return Stream.of(order.warnings(), reading.warnings(), options.warnings(reading))
          .flatMap(List::stream)
          .distinct()
          .limit(Limit.PROBLEMS.most())
          .toList();
    }
  }

  public Workshop(SolveConventions conventions, Path scratchFolder) {
    this.conventions = conventions;
    this.scratchFolder = scratchFolder;
  }

  public StudyOptions options(List<String> arguments) {
    return conventions.parse(arguments).options();
  }

  /** Throws an {@link InputException} for all that {@link #solve} would refuse to read. */
  public Checked check(Task task) {
    try (Scratch scratch = new Scratch(scratchFolder)) {
      Prepared prepared = prepare(task, scratch, Watcher.NONE);
      return new Checked(prepared.reading().scenario().name(), prepared.warnings(task.order()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The scenario's keys and slots. */
  public Outline outline(WorkOrder order, Bundle input) {
    try (Scratch scratch = new Scratch(scratchFolder)) {
      FileSystem sent = scratch.mount(input, "");
      return reader(order, input, sent)
          .outline(
              Source.file(sent.getPath(order.scenario())),
              Setting.overrides(options(order.arguments()).settings()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Every failure ends in a delivery too.
   *
   * @param folder where the result says that its files are
   */
  public Delivery solve(Task task, Path folder, Watcher watcher, Workers workers) {
    try (Scratch scratch = new Scratch(scratchFolder)) {
      Prepared prepared = prepare(task, scratch, watcher);
      Optional<Replanning> again = prepared.again();
      Study.loadSolver(prepared.options()).join();
      StudyResult result =
          again.isPresent()
              ? again.get().run(workers)
              : new Study(prepared.reading(), prepared.options()).run(workers);
      if (result.hasFault()) {
        return Delivery.failed(
            conventions.exitCode(result), result.faults(), prepared.warnings(task.order()));
      }
      ResultFolder saved = new ResultFolder(scratch.results());
      Timetables timetables = new Timetables(result, workers);
      saved.write(
          result,
          timetables,
          again.map(Replanning::settings).orElse(prepared.options().settings()),
          again.map(Replanning::state));
      return deliver(result, timetables, prepared.warnings(task.order()), saved, folder);
    } catch (CompletionException e) {
      return failed(Objects.requireNonNullElse(e.getCause(), e));
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      return failed(e);
    }
  }

  public Delivery failed(Throwable failure) {
    return Delivery.failed(conventions.exitCode(failure), Failures.explain(failure), List.of());
  }

  private Prepared prepare(Task task, Scratch scratch, Watcher watcher) throws IOException {
    SolveConventions.Asked asked = conventions.parse(task.order().arguments());
    StudyOptions options = asked.options().watchedBy(watcher);
    FileSystem sent = scratch.mount(task.input(), "");
    ScenarioReader reader = reader(task.order(), task.input(), sent);
    Source source = Source.file(sent.getPath(task.order().scenario()));
    if (task.previous().isEmpty()) {
      return new Prepared(
          options, reader.read(source, Setting.overrides(options.settings())), Optional.empty());
    }
    Path previous = scratch.mount(task.previous().get(), PREVIOUS + "/").getPath(PREVIOUS);
    Replanning again = new Replanning(reader, source, options, previous, asked.minGain());
    return new Prepared(options, again.reading(), Optional.of(again));
  }

  private static ScenarioReader reader(WorkOrder order, Bundle input, FileSystem sent) {
    return new ScenarioReader(
        order.now(), new SentFiles(sent, input.names(), order.scenario()), order.amendments());
  }

  private Delivery deliver(
      StudyResult result,
      Timetables timetables,
      List<Diagnostic> warnings,
      ResultFolder saved,
      Path folder)
      throws IOException {
    int exitCode = conventions.exitCode(result);
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> written = Files.list(saved.path())) {
      for (Path file : written.toList()) {
        files.put(String.valueOf(file.getFileName()), Files.readAllBytes(file));
      }
    }
    files.put(
        Delivery.RESULT,
        Delivery.bytes(
            Json.document(
                exitCode, List.of(), warnings, StudyJson.of(result, timetables, folder))));
    List<Diagnostic> reasons =
        result.unplanned().stream()
            .map(each -> Diagnostic.of(each.planCase().label() + ": " + each.message()))
            .toList();
    List<String> tables = files.keySet().stream().filter(name -> name.endsWith(".csv")).toList();
    TimeGrid time = result.scenario().time();
    boolean isPlanned = result.cases().get(result.cases().size() - 1) instanceof CaseResult.Audited;
    return new Delivery(
        new Conclusion(exitCode, reasons, warnings, tables),
        Bundle.of(files),
        isPlanned ? Optional.of(time.at(time.slots()).toInstant()) : Optional.empty());
  }
}
