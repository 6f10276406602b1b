package hems.milp;

import hems.numeric.Epsilon;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * RLT cuts for a binary z that switches a flow by a big-M row: the flow is 0 unless z is 1, and
 * then its opposite is 0. Each row on the flow is multiplied by z, and the product of z with any
 * other variable x is replaced by its McCormick envelope:
 *
 * <pre>max(least × z, x − most × (1 − z)) ≤ x × z ≤ min(most × z, x − least × (1 − z))</pre>
 *
 * <p>So a battery that may only supply the house gets the house's load as its bound, not its
 * rating.
 */
public final class IndicatorCuts implements Cuts {

  /** Longer rows are sums over time, whose products say nothing. */
  private static final int MOST_TERMS = 40;

  private record Indicator(Linear z, Variable flow, Linear opposite) {}

  private final LinearModel model;
  private final List<Indicator> indicators = new ArrayList<>();
  private final Map<Integer, List<LinearModel.Row>> rowsOfFlow = new HashMap<>();
  private boolean indexed;

  IndicatorCuts(LinearModel model) {
    this.model = model;
  }

  void add(Linear z, Variable flow, Linear opposite) {
    indicators.add(new Indicator(z, flow, opposite));
    rowsOfFlow.putIfAbsent(flow.index(), new ArrayList<>());
  }

  @Override
  public void addBrokenBy(Solution relaxed) {
    for (Indicator indicator : indicators) {
      if (!Solution.isWhole(relaxed.value(indicator.z()))) {
        for (LinearModel.Row row : rowsOn(indicator.flow())) {
          addIfBroken(indicator, row.terms(), 1, row.lower(), relaxed);
          addIfBroken(indicator, row.terms(), -1, -row.upper(), relaxed);
        }
      }
    }
  }

  /** For the row {@code sign × terms ≥ least}. */
  private void addIfBroken(
      Indicator indicator, Sum terms, int sign, double least, Solution relaxed) {
    if (!Double.isFinite(least)) {
      return;
    }
    Sum product = Sum.of(-least, indicator.z());
    for (int i = 0; i < terms.size(); i++) {
      Variable x = new Variable(terms.column(i));
      double factor = sign * terms.coefficient(i);
      if (!Double.isFinite(model.upper(x.index()) - model.lower(x.index()))) {
        return;
      }
      if (x.equals(indicator.flow())) {
        product.plus(factor, x);
      } else if (!x.equals(indicator.opposite())) {
        product.plus(factor, mcCormick(x, indicator.z(), factor > 0, relaxed));
      }
    }
    if (relaxed.value(product) < -Epsilon.MATERIAL) {
      model.atLeast("switched flow", product, 0);
    }
  }

  private Sum mcCormick(Variable x, Linear z, boolean fromAbove, Solution relaxed) {
    double near = fromAbove ? model.upper(x.index()) : model.lower(x.index());
    double far = fromAbove ? model.lower(x.index()) : model.upper(x.index());
    Sum byRating = Sum.of(near, z);
    Sum byValue = Sum.of(x).plus(-far).plus(far, z);
    return (relaxed.value(byRating) < relaxed.value(byValue)) == fromAbove ? byRating : byValue;
  }

  /** The rows as they were when the first cut was asked for. */
  private List<LinearModel.Row> rowsOn(Variable flow) {
    if (!indexed) {
      indexed = true;
      for (LinearModel.Row row : model.rows()) {
        for (int i = 0; i < row.terms().size() && row.terms().size() <= MOST_TERMS; i++) {
          Optional.ofNullable(rowsOfFlow.get(row.terms().column(i)))
              .ifPresent(rows -> rows.add(row));
        }
      }
    }
    return rowsOfFlow.getOrDefault(flow.index(), List.of());
  }
}
