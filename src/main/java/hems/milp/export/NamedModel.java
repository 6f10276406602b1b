package hems.milp.export;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model in the terms that every format and reader shares: unique names, and one side a row. */
record NamedModel(List<Column> columns, List<Row> rows) {
  record Column(String name, double lower, double upper, boolean integer, double cost) {}

  record Term(int column, double coefficient) {}

  enum Sense {
    AT_MOST,
    EQUAL,
    AT_LEAST
  }

  record Row(String name, List<Term> terms, Sense sense, double side) {}

  static NamedModel of(LinearModel model, Linear objective) {
    Sum goal = Sum.of(objective).collected();
    double[] costs = new double[model.columns()];
    termsOf(goal).forEach(term -> costs[term.column()] = term.coefficient());
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < costs.length; i++) {
      columns.add(
          new Column(
              name(model.name(i), i),
              model.lower(i),
              model.upper(i),
              model.isInteger(i),
              costs[i]));
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < model.rows().size(); i++) {
      rows.addAll(sidesOf(model.rows().get(i), i));
    }
    // Readers of MPS disagree on the sign of a constant, but not on a fixed column. Its row is for
    // those that refuse a file without any row.
    List<Term> one = List.of(new Term(columns.size(), 1));
    columns.add(new Column("constant", 1, 1, false, goal.constant()));
    rows.add(new Row("constant_is_1", one, Sense.EQUAL, 1));
    if (model.isContradictory()) {
      rows.add(new Row("bounds_contradict", one, Sense.EQUAL, 0));
    }
    return new NamedModel(columns, rows);
  }

  /** With every digit, since rounding can make a tight model infeasible. */
  static String number(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }

  private static List<Row> sidesOf(LinearModel.Row row, int index) {
    String name = name(row.name(), index);
    List<Term> terms = termsOf(row.terms());
    if (row.lower() == row.upper()) {
      return List.of(new Row(name, terms, Sense.EQUAL, row.lower()));
    }
    boolean both = Double.isFinite(row.lower()) && Double.isFinite(row.upper());
    return Stream.of(
            new Row(both ? name + "_lhs" : name, terms, Sense.AT_LEAST, row.lower()),
            new Row(both ? name + "_rhs" : name, terms, Sense.AT_MOST, row.upper()))
        .filter(each -> Double.isFinite(each.side()))
        .toList();
  }

  private static List<Term> termsOf(Sum sum) {
    return IntStream.range(0, sum.size())
        .mapToObj(i -> new Term(sum.column(i), sum.coefficient(i)))
        .toList();
  }

  private static String name(String label, int index) {
    return label.replaceAll("[^A-Za-z0-9]+", "_").replaceFirst("^(?=[0-9])", "_") + "_" + index;
  }
}
