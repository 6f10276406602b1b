package hems.cli.console;

import hems.optimise.search.Watcher;
import hems.plan.Case;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * On a terminal, shows the best plan so far of a search that takes a while. From then on Ctrl-C
 * ends the search and keeps that plan.
 */
public final class SearchDisplay implements Watcher {
  private static final Duration QUIET = Duration.ofSeconds(2);
  private static final Duration REFRESH = Duration.ofMillis(250);

  private static final String CLEAR_LINE = "\r\033[K";

  private record Standing(double objective, double bound) {}

  private final Console console;
  private final Map<Case, Standing> standings = new EnumMap<>(Case.class);
  private final CountDownLatch searched = new CountDownLatch(1);

  private boolean shown;
  private volatile boolean stopAsked;

  public SearchDisplay(Console console) {
    this.console = console;
  }

  /** Shows the progress of some work that tells this display of it. */
  public <T> T during(Supplier<T> search, String currency) {
    if (console.isWatched()) {
      Thread thread = new Thread(() -> follow(currency));
      thread.setDaemon(true);
      thread.start();
    }
    try {
      return search.get();
    } finally {
      clear();
    }
  }

  @Override
  public synchronized void reached(Case planCase, double objective, double bound) {
    standings.merge(
        planCase,
        new Standing(objective, bound),
        (old, news) ->
            new Standing(
                Math.min(old.objective(), news.objective()), Math.max(old.bound(), news.bound())));
  }

  @Override
  public boolean wantsToStop() {
    return stopAsked;
  }

  private void follow(String currency) {
    if (!await(searched, QUIET)) {
      Runnable release = CtrlC.catchOnce(() -> stopAsked = true);
      do {
        draw(currency);
      } while (!await(searched, REFRESH));
      release.run();
    }
  }

  private synchronized void draw(String currency) {
    if (searched.getCount() > 0) {
      console.err().print(CLEAR_LINE + line(currency));
      console.err().flush();
      shown = true;
    }
  }

  /** About the case with the most control that has a plan. It fits into 80 columns. */
  private String line(String currency) {
    String line = "Searching for a first plan. Ctrl-C stops.";
    for (Map.Entry<Case, Standing> entry : standings.entrySet()) {
      double objective = entry.getValue().objective();
      double above = Math.max(0, objective - entry.getValue().bound());
      if (Double.isFinite(objective)) {
        String money = String.format(Locale.ROOT, "%.3f %s", objective, currency).strip();
        String gap = Double.isFinite(above) ? String.format(Locale.ROOT, ", gap %.3f", above) : "";
        line = entry.getKey().label() + ": best so far " + money + gap + ". Ctrl-C keeps it.";
      }
    }
    return line;
  }

  private synchronized void clear() {
    searched.countDown();
    if (shown) {
      console.err().print(CLEAR_LINE);
      console.err().flush();
    }
  }

  private static boolean await(CountDownLatch latch, Duration longest) {
    try {
      return latch.await(longest.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
