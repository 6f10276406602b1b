package hems.milp;

import java.util.Arrays;

/**
 * What a relaxed optimum says about all answers: one that leaves a variable's bound, or a row's
 * side, by some distance lies above that optimum by at least the distance times the margin there.
 */
final class Margins {
  /** Smaller margins, as a share of the largest, may be rounding errors. */
  private static final double NOISE = 1e-7;

  private final double optimum;
  private final double[] ofColumns;
  private final double[] ofRows;

  Margins(double optimum, double[] ofColumns, double[] ofRows) {
    this.optimum = optimum;
    this.ofColumns = ofColumns;
    this.ofRows = ofRows;
  }

  /** Takes from the model what no answer of at most {@code value} can use. */
  void narrow(LinearModel model, double value) {
    double room = Math.max(0, value - optimum);
    boolean tight = room < 1e-11 * (1 + Math.abs(value));
    double least = NOISE * Arrays.stream(ofColumns).map(Math::abs).max().orElse(0) + 1e-9;
    for (int column = 0; column < ofColumns.length; column++) {
      double margin = Math.abs(ofColumns[column]);
      if (margin > least && (tight || (model.isInteger(column) && margin > 1.001 * room + least))) {
        double bound = ofColumns[column] > 0 ? model.lower(column) : model.upper(column);
        if (Double.isFinite(bound)) {
          model.narrow(column, bound, bound);
        }
      }
    }
    for (int index = 0; index < ofRows.length && tight; index++) {
      LinearModel.Row row = model.rows().get(index);
      double side = ofRows[index] > 0 ? row.lower() : row.upper();
      if (Math.abs(ofRows[index]) > least && Double.isFinite(side)) {
        model.rows().set(index, new LinearModel.Row(row.name(), row.terms(), side, side));
      }
    }
  }
}
