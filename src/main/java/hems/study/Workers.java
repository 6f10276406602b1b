package hems.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Spreads independent tasks over threads. The results never depend on the number of threads. */
public record Workers(int threads) {
  public static final Workers ONE = new Workers(1);

  public static Workers allCores() {
    return new Workers(Runtime.getRuntime().availableProcessors());
  }

  /**
   * The result of each task, in the tasks' order. Once a task throws no further one starts, and its
   * exception is thrown here when those under way have ended.
   */
  public <T, R> List<R> map(List<T> tasks, Function<T, R> work) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(tasks.size());
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < tasks.size(); i = next.getAndIncrement()) {
              results.set(i, work.apply(tasks.get(i)));
            }
          } finally {
            next.set(tasks.size());
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, tasks.size()); i++) {
      others.add(CompletableFuture.runAsync(worker, task -> new Thread(task).start()));
    }
    try {
      worker.run();
    } finally {
      await(others);
    }
    return IntStream.range(0, tasks.size()).mapToObj(results::get).toList();
  }

  private static void await(List<CompletableFuture<Void>> workers) {
    try {
      CompletableFuture.allOf(workers.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** What each of several tasks that run at once may use, rounded up. */
  public Workers sharedBy(int tasks) {
    return new Workers(1 + (threads - 1) / tasks);
  }
}
