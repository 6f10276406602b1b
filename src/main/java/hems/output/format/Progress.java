package hems.output.format;

import hems.text.Durations;
import java.io.PrintWriter;
import java.util.function.Consumer;

/**
 * Shows how far long work has come: a bar with the time left on a terminal, and otherwise plain
 * lines, at most about a hundred. Several threads may use it.
 */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 30;
  private static final int MOST_LINES = 100;
  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintWriter out;
  private final TextPage page;
  private final boolean terminal;
  private final int total;
  private final long startNanos = System.nanoTime();
  private int done;
  private int skipped;

  public Progress(PrintWriter out, TextPage page, boolean terminal, int total) {
    this.out = out;
    this.page = page;
    this.terminal = terminal;
    this.total = total;
    drawBar();
  }

  /** Counts a step that has just been done. */
  public synchronized void advance(String what) {
    done++;
    if (!terminal && (done == total || done % (1 + total / MOST_LINES) == 0)) {
      page.line("[" + done + "/" + total + "] " + what + timeLeft());
    }
    drawBar();
  }

  /** Counts a step that was done earlier, and so says nothing of the time left. */
  public synchronized void skip(String what) {
    skipped++;
    advance(what);
  }

  /** Tells of work that follows the steps, and whose length is not known beforehand. */
  public synchronized void round(int number) {
    String text = "coordinating, round " + number;
    if (terminal) {
      out.print(CLEAR_LINE + text);
      out.flush();
    } else if (Integer.bitCount(number) == 1) {
      page.line(text);
    }
  }

  /** Prints something above the bar. */
  public synchronized void interject(Consumer<TextPage> text) {
    clearBar();
    text.accept(page);
    drawBar();
  }

  @Override
  public synchronized void close() {
    clearBar();
    if (skipped > 0) {
      page.line(Words.count(skipped, "run") + " unchanged since the last time");
    }
    out.flush();
  }

  private void clearBar() {
    if (terminal) {
      out.print(CLEAR_LINE);
    }
  }

  private void drawBar() {
    if (terminal) {
      int filled = (int) ((long) BAR_WIDTH * done / Math.max(1, total));
      String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
      out.print(CLEAR_LINE + "[" + bar + "] " + done + "/" + total + timeLeft());
    }
    out.flush();
  }

  private String timeLeft() {
    if (done == skipped || done == total) {
      return "";
    }
    double secondsEach = (System.nanoTime() - startNanos) / 1e9 / (done - skipped);
    return ", " + Durations.rounded(Math.max(1, secondsEach * (total - done))) + " left";
  }
}
