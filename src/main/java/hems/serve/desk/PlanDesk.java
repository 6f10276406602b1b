package hems.serve.desk;

import hems.input.Amendments;
import hems.scenario.origin.Diagnostic;
import hems.serve.store.Database;
import hems.serve.store.Inputs;
import hems.serve.store.PlanStore;
import hems.serve.store.StoredPlan;
import hems.serve.work.Bundle;
import hems.serve.work.WorkOrder;
import hems.serve.work.Workshop;
import hems.study.StudyOptions;
import hems.text.Durations;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Accepts, finds and deletes plans. A plan is accepted only once it has been read without fault.
 */
public final class PlanDesk {
  private final Database database;
  private final PlanStore plans;
  private final Workshop workshop;
  private final Dispatcher dispatcher;
  private final ServiceLimits limits;
  private final Clock clock;
  private final Map<Long, Object> counters = new ConcurrentHashMap<>();

  public PlanDesk(
      Database database,
      Workshop workshop,
      Dispatcher dispatcher,
      ServiceLimits limits,
      Clock clock) {
    this.database = database;
    this.plans = new PlanStore(database);
    this.workshop = workshop;
    this.dispatcher = dispatcher;
    this.limits = limits;
    this.clock = clock;
  }

  /** Queues a plan, which may go on from an earlier one. */
  public StoredPlan accept(long owner, Submission sent, Optional<String> previous) {
    checkOptions(sent.arguments());
    WorkOrder order = order(sent, previous.orElse(""));
    synchronized (counterOf(owner)) {
      requireRoom(owner);
      Workshop.Checked checked =
          workshop.check(
              new Workshop.Task(order, sent.files(), previous.map(id -> output(find(owner, id)))));
      byte[] zip = sent.files().zip();
      StoredPlan plan =
          database.transaction(
              () ->
                  plans.add(
                      owner,
                      Optional.empty(),
                      checked,
                      order,
                      new Inputs(database).add(zip),
                      zip.length,
                      clock.instant()));
      dispatcher.wake();
      return plan;
    }
  }

  /** The scenario's warnings, or an {@link InputException}. */
  public List<Diagnostic> validate(long owner, Submission sent) {
    checkOptions(sent.arguments());
    synchronized (counterOf(owner)) {
      return workshop
          .check(new Workshop.Task(order(sent, ""), sent.files(), Optional.empty()))
          .warnings();
    }
  }

  public StoredPlan find(long owner, String id) {
    return plans.find(owner, id).orElseThrow(() -> Refusal.missing("plan", id));
  }

  /** The newest first, of those that came before a plan. */
  public List<StoredPlan> list(long owner, Optional<String> before, int most) {
    return plans.before(
        before.map(id -> find(owner, id).turn()).orElse(Long.MAX_VALUE), owner, most);
  }

  public Bundle input(StoredPlan plan) {
    return new Inputs(database)
        .find(plan.input())
        .orElseThrow(() -> Refusal.missing("plan", plan.id()));
  }

  public Bundle output(StoredPlan plan) {
    if (!plan.hasEnded()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "the plan %s is still %s; ?wait=30s holds an answer until it ends"
              .formatted(plan.id(), plan.state().label()));
    }
    return plans.output(plan).orElseThrow(() -> Refusal.missing("plan", plan.id()));
  }

  public CompletableFuture<Void> endOf(StoredPlan plan, Duration longest) {
    return dispatcher.endOf(plan, longest);
  }

  public void delete(StoredPlan plan) {
    if (!plans.delete(plan) && plan.home().isPresent()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "the home %s still goes by this plan; delete the home instead"
              .formatted(plan.home().get()));
    }
    dispatcher.dropDeleted();
  }

  /** Deletes the plans that have been kept long enough. */
  public void deleteOld() {
    plans.deleteEndedBefore(clock.instant().minus(limits.keptFor()));
    dispatcher.dropDeleted();
  }

  /**
   * A user's requests are read one at a time, so that many of them cannot crowd out another user.
   */
  Object counterOf(long owner) {
    return counters.computeIfAbsent(owner, unused -> new Object());
  }

  StudyOptions checkOptions(List<String> arguments) {
    StudyOptions options = workshop.options(arguments);
    if (options.solve().timeLimit().compareTo(limits.timeLimit()) > 0) {
      throw Refusal.badRequest(
          "time-limit is at most %s here; `hems solve` takes any"
              .formatted(Durations.exact(limits.timeLimit().toSeconds())));
    }
    if (options
        .sampling()
        .filter(sampling -> sampling.samples() > ServiceLimits.SAMPLES)
        .isPresent()) {
      throw Refusal.badRequest(
          "samples is at most %d here; `hems solve` takes more".formatted(ServiceLimits.SAMPLES));
    }
    return options;
  }

  private WorkOrder order(Submission sent, String previous) {
    return new WorkOrder(
        sent.scenario(), sent.arguments(), clock.millis(), Amendments.NONE, previous);
  }

  private void requireRoom(long owner) {
    if (plans.unfinished(owner) >= limits.queuedPerUser()) {
      throw new Refusal(
          Refusal.Reason.TOO_MANY,
          "%d of your plans have yet to end, which is the limit".formatted(limits.queuedPerUser()));
    }
    if (plans.unfinished() >= limits.queued()) {
      throw new Refusal(
          Refusal.Reason.TOO_MANY, "the queue is full, with %d plans".formatted(limits.queued()));
    }
    if (plans.bytes(owner) >= limits.keptBytesPerUser()) {
      throw new Refusal(
          Refusal.Reason.TOO_MANY,
          "your plans take up %d MB, which is the limit; delete some"
              .formatted(limits.keptBytesPerUser() / 1_000_000));
    }
  }
}
