package hems.input.data.time;

import hems.input.data.cell.Moment;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Stretches of time with a value each, in parallel arrays so that millions fit in memory. It is
 * reshaped in place while a file is interpreted, and after that only read: by then the stretches
 * are in order and do not overlap. A value is NaN where the file has none.
 */
public final class Timeline {
  private static final int INDEX_BITS = 25;

  private final long[] starts;
  private final int[] lengths;
  private final double[] values;
  private final int[] rows;
  private int size;

  Timeline(int capacity) {
    starts = new long[capacity];
    lengths = new int[capacity];
    values = new double[capacity];
    rows = new int[capacity];
  }

  public int size() {
    return size;
  }

  public long start(int index) {
    return starts[index];
  }

  /** In seconds; 0 while it is not known. */
  public int length(int index) {
    return lengths[index];
  }

  public long end(int index) {
    return starts[index] + lengths[index];
  }

  public double value(int index) {
    return values[index];
  }

  /** The table's row that the stretch comes from. */
  public int row(int index) {
    return rows[index];
  }

  public long first() {
    return starts[0];
  }

  public long last() {
    return end(size - 1);
  }

  /** The last stretch that starts at or before the second, or -1. */
  public int indexAt(long second) {
    int found = Arrays.binarySearch(starts, 0, size, second);
    return found >= 0 ? found : -found - 2;
  }

  public boolean hasValueAt(long second) {
    int index = indexAt(second);
    return index >= 0 && second < end(index) && !Double.isNaN(values[index]);
  }

  public long bytes() {
    return 24L * starts.length;
  }

  void add(long start, long length, double value, int row) {
    rows[size] = row;
    values[size] = value;
    place(size++, start, length);
  }

  void place(int index, long start, long length) {
    starts[index] = start;
    lengths[index] = (int) Math.min(length, Integer.MAX_VALUE);
  }

  void setValue(int index, double value) {
    values[index] = value;
  }

  /** Keeps the stretches that pass. The test may look at its own and later ones only. */
  void retain(IntPredicate test) {
    int count = size;
    size = 0;
    for (int i = 0; i < count; i++) {
      if (test.test(i)) {
        add(starts[i], lengths[i], values[i], rows[i]);
      }
    }
  }

  void dropLast() {
    size--;
  }

  /** In order of time, and of the file where times are equal. */
  Timeline sorted() {
    boolean inOrder = true;
    long earliest = starts[0];
    for (int i = 1; i < size; i++) {
      inOrder &= starts[i] >= starts[i - 1];
      earliest = Math.min(earliest, starts[i]);
    }
    if (inOrder) {
      return this;
    }
    long[] keys = new long[size];
    for (int i = 0; i < size; i++) {
      keys[i] = (starts[i] - earliest) << INDEX_BITS | i;
    }
    Arrays.sort(keys);
    Timeline sorted = new Timeline(size);
    for (long key : keys) {
      int i = (int) (key & ((1 << INDEX_BITS) - 1));
      sorted.add(starts[i], lengths[i], values[i], rows[i]);
    }
    return sorted;
  }

  /** A day's pattern with the day before and the day after, so that it wraps around midnight. */
  Timeline withNeighbouringDays() {
    Timeline days = new Timeline(3 * size);
    for (long shift = -Moment.DAY; shift <= Moment.DAY; shift += Moment.DAY) {
      for (int i = 0; i < size; i++) {
        days.add(starts[i] + shift, lengths[i], values[i], rows[i]);
      }
    }
    return days.sorted();
  }
}
