package hems.input.data.time;

import hems.input.data.cell.CellType;
import hems.input.data.column.Publisher;
import hems.input.data.query.Block;
import hems.input.data.query.Notes;
import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses among blocks of rows that cover the same times, such as forecasts saved one after
 * another.
 */
public final class Repeats {
  private Repeats() {}

  /** Takes the rows in the file's order or its reverse, and leaves one for each time if it can. */
  public static Timeline choose(Timeline rows, Optional<Block> given, TimeAxis axis, Notes notes) {
    if (given.isEmpty()
        && (!axis.publisher().has(Publisher.Habit.NEWEST_ANSWER_WINS)
            || differInText(rows, axis.table()))) {
      return rows;
    }
    int[] blocks = numbers(rows, axis.table().rows());
    int count = Arrays.stream(blocks).max().orElse(1);
    long[] ranks = new long[count + 1];
    if (given.isEmpty()) {
      // A forecast begins when it is made, so the newest begins last.
      Arrays.fill(ranks, Long.MAX_VALUE);
      for (int i = 0; i < rows.size(); i++) {
        int block = blocks[rows.row(i)];
        ranks[block] = Math.min(ranks[block], rows.start(i) * (count + 1L) + block);
      }
      if (Arrays.stream(ranks).skip(1).map(rank -> rank / (count + 1L)).distinct().count()
          < count) {
        notes.warn(
            0,
            "several answers begin at the same time, and the later in the file counts; if they are of different roofs, choose one with `block` and its number");
      }
      return best(rows, blocks, ranks, "the newest", notes);
    }
    if (given.get() instanceof Block.Numbered wanted) {
      if (wanted.number() > count) {
        throw new DataFault(
            0, "there is no `block` %s, as the file has %s".formatted(wanted.number(), count));
      }
      rows.retain(i -> blocks[rows.row(i)] == wanted.number());
      notes.say("block " + wanted.number() + " of " + count);
      return rows;
    }
    boolean last = given.get().equals(Block.Winner.LAST);
    Arrays.setAll(ranks, block -> last ? block : -block);
    return best(rows, blocks, ranks, last ? "the last" : "the first", notes);
  }

  /** Rows with different labels may be of different sites, and are no answers to one question. */
  private static boolean differInText(Timeline rows, DataTable table) {
    return table.columns(CellType.TEXT).stream()
        .anyMatch(
            column ->
                IntStream.range(1, rows.size())
                    .anyMatch(i -> !column.label(rows.row(i)).equals(column.label(rows.row(0)))));
  }

  /** The block of each of the table's rows, from 1. A new one begins where the time turns back. */
  private static int[] numbers(Timeline rows, int tableRows) {
    int forward = 0;
    int level = 0;
    for (int i = 1; i < rows.size(); i++) {
      forward += Long.signum(rows.start(i) - rows.start(i - 1));
      level += rows.start(i) == rows.start(i - 1) ? 1 : 0;
    }
    boolean interleaved = level * 4 >= rows.size();
    boolean reversed = rows.row(0) > rows.row(rows.size() - 1);
    int direction = (forward < 0) == reversed ? 1 : -1;
    int[] blocks = new int[tableRows];
    int block = 0;
    long previous = 0;
    for (int n = 0; n < rows.size(); n++) {
      int i = reversed ? rows.size() - 1 - n : n;
      long step = (rows.start(i) - previous) * direction;
      block = n == 0 || (interleaved && step != 0) ? 1 : block + (step <= 0 ? 1 : 0);
      blocks[rows.row(i)] = block;
      previous = rows.start(i);
    }
    return blocks;
  }

  private static Timeline best(
      Timeline unsorted, int[] blocks, long[] ranks, String which, Notes notes) {
    Timeline rows = unsorted.sorted();
    BitSet kept = new BitSet();
    int best = 0;
    for (int i = 1; i <= rows.size(); i++) {
      if (i == rows.size() || rows.start(i) != rows.start(best)) {
        kept.set(best);
        best = i;
      } else if (ranks[blocks[rows.row(i)]] > ranks[blocks[rows.row(best)]]) {
        best = i;
      }
    }
    if (kept.cardinality() < rows.size()) {
      notes.say("where times repeat, " + which + " of " + (ranks.length - 1) + " blocks");
    }
    rows.retain(kept::get);
    return rows;
  }
}
