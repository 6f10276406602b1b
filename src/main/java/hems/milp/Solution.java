package hems.milp;

/** A value for each variable of a model. */
public final class Solution {
  private final double[] values;

  Solution(double[] values) {
    this.values = values;
  }

  public double value(Linear expression) {
    if (expression instanceof Variable variable) {
      return values[variable.index()];
    }
    return (expression instanceof Sum sum ? sum : Sum.of(expression)).valueAt(values);
  }

  public boolean isOn(Linear binary) {
    return value(binary) > 0.5;
  }

  int columns() {
    return values.length;
  }

  double at(int column) {
    return values[column];
  }
}
