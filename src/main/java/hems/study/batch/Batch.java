package hems.study.batch;

import hems.input.fault.InputException;
import hems.plan.Case;
import hems.plan.Status;
import hems.scenario.origin.Diagnostic;
import hems.study.Failures;
import hems.study.Workers;
import hems.study.summary.SummaryRow;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/**
 * Runs a task on each job of a sweep, side by side. Only a job's summary rows are kept, so memory
 * hardly grows with the number of jobs. The task, store and listener are called from several
 * threads.
 *
 * @param cases those that get a row if a job fails
 */
public record Batch(Jobs jobs, List<Case> cases, Task task, Store store, Listener listener) {

  /** What is done with each job, such as a plan or a replay. */
  @FunctionalInterface
  public interface Task {
    /** Saves the job's files and gives its rows. An {@link UncheckedIOException} ends the batch. */
    JobResult run(Jobs.Input input);

    /** False if a file that the store does not watch is missing, so that the job must run again. */
    default boolean maySkip(Job job) {
      return true;
    }
  }

  /** Remembers finished jobs, so that a batch can be resumed. */
  public interface Store {
    Store NONE = new Store() {};

    /** The result of an earlier run on the same inputs, if all that it saved is still there. */
    default Optional<JobResult> finished(Jobs.Input input) {
      return Optional.empty();
    }

    default void add(Jobs.Input input, JobResult result) {}
  }

  /** Follows a batch. */
  public interface Listener {
    Listener STOP_AT_FAILURE = new Listener() {};

    default void read(Jobs.Input input) {}

    /** If this returns, the job gets rows of errors and the other jobs go on. */
    default void failed(Job job, Throwable failure) {
      throw new CompletionException(failure);
    }

    /** The job has its rows, though some may be without a plan. */
    default void ended(JobResult result, boolean resumed) {}
  }

  public List<JobResult> run(Shard shard, Workers workers) {
    return workers.map(jobs.in(shard), this::run);
  }

  private JobResult run(Job job) {
    try {
      return runOrResume(job);
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      listener.failed(job, e);
      String message =
          SummaryRow.firstOf(Failures.explain(e).stream().map(Diagnostic::toString).toList());
      Stream<Optional<Case>> failed =
          e instanceof InputException
              ? Stream.of(Optional.empty())
              : cases.stream().map(Optional::of);
      return new JobResult(
          job, failed.map(each -> SummaryRow.withoutPlan(each, Status.ERROR, message)).toList());
    }
  }

  private JobResult runOrResume(Job job) {
    Jobs.Input input = jobs.read(job);
    listener.read(input);
    Optional<JobResult> earlier = store.finished(input);
    boolean resumed = earlier.isPresent() && task.maySkip(job);
    JobResult result = resumed ? earlier.get().forJob(job) : task.run(input);
    if (!resumed && !result.hasFault()) {
      store.add(input, result);
    }
    listener.ended(result, resumed);
    return result;
  }
}
