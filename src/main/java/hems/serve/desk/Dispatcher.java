package hems.serve.desk;

import hems.input.fault.InputException;
import hems.milp.Deadline;
import hems.optimise.search.Watcher;
import hems.scenario.origin.Diagnostic;
import hems.serve.store.Database;
import hems.serve.store.Inputs;
import hems.serve.store.PlanStore;
import hems.serve.store.StoredPlan;
import hems.serve.work.Bundle;
import hems.serve.work.Delivery;
import hems.serve.work.Workshop;
import hems.study.Workers;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The threads that work off the queue. */
public final class Dispatcher implements AutoCloseable {
  private static final Duration AFTER_A_FAULT = Duration.ofSeconds(5);

  private final PlanStore plans;
  private final Workshop workshop;
  private final ServiceLimits limits;
  private final Clock clock;
  private final Consumer<Throwable> log;
  private final FairQueueing turns;
  private final Map<String, Running> running = new HashMap<>();
  private final Set<Wait> waits = ConcurrentHashMap.newKeySet();
  private boolean closed;

  private record Wait(StoredPlan plan, CompletableFuture<Void> end) {}

  /** A search ends early if its plan is deleted, or at the limit of all searches together. */
  private static final class Running implements Watcher {
    final StoredPlan plan;
    final Workers workers;
    final Deadline deadline;
    volatile boolean abandoned;

    Running(StoredPlan plan, Workers workers, Deadline deadline) {
      this.plan = plan;
      this.workers = workers;
      this.deadline = deadline;
    }

    @Override
    public boolean wantsToStop() {
      return abandoned || deadline.hasPassed();
    }
  }

  public Dispatcher(
      Database database,
      Workshop workshop,
      ServiceLimits limits,
      int jobs,
      Clock clock,
      Consumer<Throwable> log) {
    this.plans = new PlanStore(database);
    this.workshop = workshop;
    this.limits = limits;
    this.turns = new FairQueueing(jobs);
    this.clock = clock;
    this.log = log;
  }

  public synchronized void start() {
    plans.recover();
    for (int i = 0; i < turns.places(); i++) {
      Thread thread = new Thread(this::work, "plan-" + i);
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** To be called when a plan has been queued. */
  synchronized void wake() {
    notifyAll();
  }

  /** To be called when plans have been deleted. It ends their searches, and the waits for them. */
  public void dropDeleted() {
    synchronized (this) {
      running.values().stream()
          .filter(each -> isDeleted(each.plan))
          .forEach(each -> each.abandoned = true);
    }
    release(this::isDeleted);
  }

  /** Completes when the plan has ended or is deleted, or when the time is up. */
  public CompletableFuture<Void> endOf(StoredPlan plan, Duration longest) {
    CompletableFuture<Void> end = new CompletableFuture<>();
    Wait wait = new Wait(plan, end);
    waits.add(wait);
    if (plans.find(plan.owner(), plan.id()).map(StoredPlan::hasEnded).orElse(true)) {
      end.complete(null);
    }
    return end.completeOnTimeout(null, longest.toMillis(), TimeUnit.MILLISECONDS)
        .whenComplete((unused, failure) -> waits.remove(wait));
  }

  /** What is running is queued again, for the next start. */
  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
    for (Running each : running.values()) {
      plans.putBack(each.plan, each.plan.starts() - 1);
      each.abandoned = true;
    }
  }

  private boolean isDeleted(StoredPlan plan) {
    return plans.find(plan.owner(), plan.id()).isEmpty();
  }

  private void release(Predicate<StoredPlan> isOver) {
    waits.stream()
        .filter(wait -> isOver.test(wait.plan()))
        .forEach(wait -> wait.end().complete(null));
  }

  private void work() {
    try {
      while (!isClosed()) {
        try {
          take().ifPresent(this::make);
        } catch (RuntimeException | VirtualMachineError e) {
          if (!isClosed()) {
            log.accept(e);
            Thread.sleep(AFTER_A_FAULT.toMillis());
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean isClosed() {
    return closed;
  }

  private synchronized Optional<Running> take() throws InterruptedException {
    while (!closed) {
      if (running.isEmpty()) {
        plans.recover(); // a full disk may have kept a plan from being ended or put back
      }
      Optional<PlanStore.Waiting> next = turns.next(plans.waiting());
      if (next.isEmpty()) {
        wait();
        continue;
      }
      Optional<StoredPlan> plan = plans.start(next.get().turn());
      if (plan.isPresent()) {
        turns.start(next.get());
        Running started =
            new Running(
                plan.get(),
                Workers.allCores().sharedBy(turns.running()),
                Deadline.after(limits.allSearches()));
        running.put(started.plan.id(), started);
        return Optional.of(started);
      }
    }
    return Optional.empty();
  }

  private void make(Running job) {
    StoredPlan plan = job.plan;
    try {
      plans.end(plan, solve(job), clock.instant());
      plan.home()
          .ifPresent(home -> plans.keepLatest(plan.owner(), home, ServiceLimits.PLANS_PER_HOME));
      release(other -> other.turn() == plan.turn());
    } catch (RuntimeException | VirtualMachineError e) {
      plans.putBack(plan, plan.starts());
      throw e;
    } finally {
      leave(plan);
    }
  }

  private synchronized void leave(StoredPlan plan) {
    running.remove(plan.id());
    turns.end(plan.turn());
    notifyAll();
  }

  private Delivery solve(Running job) {
    StoredPlan plan = job.plan;
    if (plan.starts() > ServiceLimits.STARTS) {
      String why =
          "the service broke off %d times while it made this plan, so it is not tried again";
      return Delivery.failed(
          1, List.of(Diagnostic.of(why.formatted(ServiceLimits.STARTS))), List.of());
    }
    String named = plan.order().previous();
    Optional<Bundle> previous =
        plan.home().isPresent()
            ? plans
                .latest(plan.owner(), plan.home().get(), PlanStore.Among.CONTINUABLE)
                .flatMap(plans::output)
            : plans.find(plan.owner(), named).flatMap(plans::output);
    Optional<Bundle> input = new Inputs(plans.database()).find(plan.input());
    if (input.isEmpty() || (previous.isEmpty() && !named.isEmpty())) {
      return workshop.failed(
          new InputException(List.of(Diagnostic.of("the plan to go on from has been deleted"))));
    }
    return workshop.solve(
        new Workshop.Task(plan.order(), input.get(), previous),
        Path.of("plans", plan.id(), "files"),
        job,
        job.workers);
  }
}
