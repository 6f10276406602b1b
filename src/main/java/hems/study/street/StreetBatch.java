package hems.study.street;

import hems.input.fault.InputException;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.StudyResult;
import hems.study.Workers;
import hems.study.batch.Batch;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.batch.Jobs;
import hems.study.batch.Shard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A batch whose runs are saved only when all are planned, since each depends on the others. */
public record StreetBatch(
    Jobs jobs, StudyOptions options, StreetStudy street, Saver saver, Store store) {
  /** Saves a job's files and gives its rows. */
  @FunctionalInterface
  public interface Saver {
    JobResult save(Jobs.Input input, Study study, StudyResult result);
  }

  /** Remembers the finished jobs, and what coordinating just these found. */
  public interface Store extends Batch.Store {
    Optional<Coordination> coordination(List<Jobs.Input> homes);

    void add(List<Jobs.Input> homes, Coordination coordination);
  }

  /** There is no coordination if no home has a plan. */
  public record Finished(List<JobResult> results, Optional<Coordination> coordination) {}

  private record Planned(Jobs.Input input, StreetStudy.Member member) {}

  /** The store's results stand only if every home is unchanged. */
  public Finished run(
      Workers workers, Batch.Listener listener, IntConsumer roundEnded, Predicate<Job> maySkip) {
    Optional<Finished> unchanged = unchanged(listener, maySkip);
    if (unchanged.isPresent()) {
      return unchanged.get();
    }
    Map<Integer, Planned> byIndex = new ConcurrentSkipListMap<>();
    Batch.Task alone =
        input -> {
          Study study = new Study(input.reading(), options);
          StudyResult result = study.run(Workers.ONE);
          byIndex.put(
              input.job().index(), new Planned(input, new StreetStudy.Member(study, result)));
          return JobResult.of(input.job(), result);
        };
    List<JobResult> results =
        new ArrayList<>(
            new Batch(jobs, options.cases(), alone, Batch.Store.NONE, listener)
                .run(Shard.WHOLE, workers));
    List<Planned> homes = List.copyOf(byIndex.values());
    StreetStudy.Coordinated coordinated =
        street.run(homes.stream().map(Planned::member).toList(), workers, roundEnded);
    workers
        .map(
            IntStream.range(0, homes.size()).boxed().toList(),
            i -> save(homes.get(i), coordinated.homes().get(i)))
        .forEach(saved -> results.set(saved.job().index(), saved));
    coordinated
        .coordination()
        .ifPresent(found -> store.add(homes.stream().map(Planned::input).toList(), found));
    return new Finished(results, coordinated.coordination());
  }

  private JobResult save(Planned home, StudyResult result) {
    JobResult saved = saver.save(home.input(), home.member().study(), result);
    if (!saved.hasFault()) {
      store.add(home.input(), saved);
    }
    return saved;
  }

  private Optional<Finished> unchanged(Batch.Listener listener, Predicate<Job> maySkip) {
    List<Jobs.Input> inputs = new ArrayList<>();
    List<JobResult> results = new ArrayList<>();
    for (Job job : jobs.in(Shard.WHOLE)) {
      try {
        inputs.add(jobs.read(job));
      } catch (InputException reportedByItsRun) {
        return Optional.empty();
      }
      Optional<JobResult> earlier = store.finished(inputs.get(job.index()));
      if (earlier.isEmpty() || !maySkip.test(job)) {
        return Optional.empty();
      }
      results.add(earlier.get().forJob(job));
    }
    Optional<Coordination> coordination = store.coordination(inputs);
    if (coordination.isEmpty()) {
      return Optional.empty();
    }
    inputs.forEach(listener::read);
    results.forEach(result -> listener.ended(result, true));
    return Optional.of(new Finished(results, coordination));
  }
}
