package hems.oracle;

import com.google.ortools.linearsolver.MPVariable;
import java.util.LinkedHashMap;
import java.util.Map;

/** A linear expression that grows in place. */
final class Expr {
  private final Map<MPVariable, Double> terms = new LinkedHashMap<>();
  private double constant;

  static Expr of(double value) {
    return new Expr().add(value);
  }

  static Expr of(MPVariable variable) {
    Expr expr = new Expr();
    expr.terms.put(variable, 1.0);
    return expr;
  }

  Expr add(double value) {
    constant += value;
    return this;
  }

  Expr add(double factor, Expr other) {
    other.terms.forEach(
        (variable, own) ->
            terms.merge(variable, factor * own, (a, b) -> a + b == 0 ? null : a + b));
    return add(factor * other.constant);
  }

  Expr times(double factor) {
    return new Expr().add(factor, this);
  }

  Expr plus(Expr other) {
    return times(1).add(1, other);
  }

  Expr minus(Expr other) {
    return times(1).add(-1, other);
  }

  Map<MPVariable, Double> terms() {
    return terms;
  }

  double constant() {
    return constant;
  }

  double value() {
    return constant
        + terms.entrySet().stream()
            .mapToDouble(t -> t.getValue() * t.getKey().solutionValue())
            .sum();
  }
}
