package hems.milp;

import hems.numeric.Epsilon;
import java.util.Arrays;

/** A linear expression that grows: each method adds to this sum and returns it. */
public final class Sum implements Linear {
  private int[] columns = new int[4];
  private double[] coefficients = new double[4];
  private int size;
  private double constant;

  public static Sum of(Linear... parts) {
    Sum sum = new Sum();
    for (Linear part : parts) {
      sum.plus(part);
    }
    return sum;
  }

  public static Sum of(double factor, Linear part) {
    return new Sum().plus(factor, part);
  }

  public Sum plus(double number) {
    constant += number;
    return this;
  }

  public Sum plus(Linear part) {
    return plus(1, part);
  }

  public Sum minus(Linear part) {
    return plus(-1, part);
  }

  public Sum plus(double factor, Linear part) {
    if (factor == 0) {
      return this;
    }
    if (part instanceof Variable variable) {
      append(variable.index(), factor);
    } else if (part instanceof Constant number) {
      constant += factor * number.value();
    } else if (part instanceof Sum sum) {
      int terms = sum.size;
      for (int i = 0; i < terms; i++) {
        append(sum.columns[i], factor * sum.coefficients[i]);
      }
      constant += factor * sum.constant;
    }
    return this;
  }

  public boolean isConstant() {
    return size == 0;
  }

  public int size() {
    return size;
  }

  public int column(int term) {
    return columns[term];
  }

  public double coefficient(int term) {
    return coefficients[term];
  }

  public double constant() {
    return constant;
  }

  double valueAt(double[] values) {
    double value = constant;
    for (int i = 0; i < size; i++) {
      value += coefficients[i] * values[columns[i]];
    }
    return value;
  }

  /** A copy with each variable once, in order, and without terms that cancel. */
  public Sum collected() {
    long[] order = new long[size];
    for (int i = 0; i < size; i++) {
      order[i] = (long) columns[i] << Integer.SIZE | i;
    }
    Arrays.sort(order);
    Sum result = new Sum().plus(constant);
    double total = 0;
    for (int i = 0; i < size; i++) {
      int term = (int) order[i];
      total += coefficients[term];
      if (i + 1 == size || columns[(int) order[i + 1]] != columns[term]) {
        if (!Double.isFinite(total)) {
          throw new IllegalArgumentException("a coefficient is " + total);
        }
        if (Math.abs(total) > Epsilon.ROUNDING) {
          result.append(columns[term], total);
        }
        total = 0;
      }
    }
    return result;
  }

  private void append(int column, double coefficient) {
    if (size == columns.length) {
      columns = Arrays.copyOf(columns, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    columns[size] = column;
    coefficients[size++] = coefficient;
  }
}
