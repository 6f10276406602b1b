package hems.optimise.search;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;

/** Where a solve's time went. Nothing that is decided depends on it. */
public final class Stopwatch {
  public enum Stage {
    BUILD,
    SEARCH,
    TIE_BREAK
  }

  private final Map<Stage, Duration> spent = new EnumMap<>(Stage.class);
  private long lapStart = System.nanoTime();

  /** Books the time since the last lap. */
  void lap(Stage stage) {
    long now = System.nanoTime();
    spent.merge(stage, Duration.ofNanos(now - lapStart), Duration::plus);
    lapStart = now;
  }

  public Duration spentOn(Stage stage) {
    return spent.getOrDefault(stage, Duration.ZERO);
  }
}
