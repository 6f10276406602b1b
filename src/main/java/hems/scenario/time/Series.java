package hems.scenario.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One value for each slot. A limit that does not apply is positive infinity. */
public final class Series {
  private final double[] values;

  private Series(double[] values) {
    this.values = values;
  }

  public static Series of(double... values) {
    return new Series(values.clone());
  }

  public static Series of(int slots, IntToDoubleFunction valueAt) {
    double[] values = new double[slots];
    Arrays.setAll(values, valueAt);
    return new Series(values);
  }

  public static Series constant(int slots, double value) {
    return of(slots, slot -> value);
  }

  /** Slot by slot. */
  public static Series sum(int slots, List<Series> terms) {
    double[] total = new double[slots];
    for (Series term : terms) {
      for (int slot = 0; slot < slots; slot++) {
        total[slot] += term.values[slot];
      }
    }
    return new Series(total);
  }

  public double at(int slot) {
    return values[slot];
  }

  public int size() {
    return values.length;
  }

  public Series map(DoubleUnaryOperator change) {
    double[] changed = new double[values.length];
    for (int slot = 0; slot < values.length; slot++) {
      changed[slot] = change.applyAsDouble(values[slot]);
    }
    return new Series(changed);
  }

  public Series during(Span span) {
    return new Series(Arrays.copyOfRange(values, span.from(), span.to()));
  }

  public DoubleStream stream() {
    return Arrays.stream(values);
  }

  public double sum() {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public double mean() {
    return sum() / values.length;
  }

  public double max() {
    return stream().max().orElse(0);
  }

  public boolean isSteady() {
    return stream().allMatch(value -> value == at(0));
  }

  public double[] toArray() {
    return values.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series series && Arrays.equals(values, series.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
