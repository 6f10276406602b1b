package hems.milp;

import hems.numeric.Epsilon;
import java.util.Map;

/** A value for each variable of a model. */
public final class Solution {
  private final double[] values;

  private final Map<Equation, Double> duals;

  public Solution(double[] values, Map<Equation, Double> duals) {
    this.values = values;
    this.duals = duals;
  }

  public double value(Linear expression) {
    if (expression instanceof Variable variable) {
      return values[variable.index()];
    }
    return (expression instanceof Sum sum ? sum : Sum.of(expression)).valueAt(values);
  }

  /** What one more on the equation's right side would add to the objective; 0 from a back end. */
  public double dual(Equation equation) {
    return duals.getOrDefault(equation, 0.0);
  }

  public boolean isOn(Linear binary) {
    return value(binary) > 0.5;
  }

  public int columns() {
    return values.length;
  }

  public double at(int column) {
    return values[column];
  }

  public static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= Epsilon.NEGLIGIBLE;
  }
}
