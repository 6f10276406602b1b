package hems.milp;

import hems.numeric.Epsilon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Variables with bounds, and rows. Names say what a thing is; they show in an exported model. */
public final class LinearModel {

  /** The row {@code lower ≤ terms ≤ upper}, in which the terms' constant plays no part. */
  public record Row(String name, Sum terms, double lower, double upper) {}

  /** Integer variables that a dive rounds in one step. */
  public record Group(List<Variable> members, RoundingHeuristic heuristic) {}

  private final List<String> names = new ArrayList<>();
  private double[] lower = new double[64];
  private double[] upper = new double[64];
  private final BitSet integers = new BitSet();
  private final List<Row> rows = new ArrayList<>();
  private final List<Disjunction> disjunctions = new ArrayList<>();
  private final IndicatorCuts indicators = new IndicatorCuts(this);
  private final List<Cuts> cuts = new ArrayList<>(List.of(indicators));
  private final List<Group> groups = new ArrayList<>();
  private final List<Subproblem> subproblems = new ArrayList<>();
  private final List<Equation> dualRequests = new ArrayList<>();
  private final TimeStructure timeline = new TimeStructure();
  private boolean contradictory;

  public Variable variable(String name, double least, double most) {
    if (Double.isNaN(least) || Double.isNaN(most)) {
      throw new IllegalArgumentException("a bound of " + name + " is not a number");
    }
    int column = names.size();
    if (column == lower.length) {
      lower = Arrays.copyOf(lower, 2 * column);
      upper = Arrays.copyOf(upper, 2 * column);
    }
    names.add(name);
    lower[column] = Double.NEGATIVE_INFINITY;
    upper[column] = Double.POSITIVE_INFINITY;
    narrow(column, least, most);
    return new Variable(column);
  }

  /** A variable from 0 to {@code most}, or the constant 0 where that leaves no room. */
  public Linear upTo(String name, double most) {
    return most <= Epsilon.ZERO ? Linear.ZERO : variable(name, 0, most);
  }

  public Variable integer(String name, double least, double most) {
    Variable variable = variable(name, least, most);
    integers.set(variable.index());
    return variable;
  }

  public Variable binary(String name) {
    return integer(name, 0, 1);
  }

  public void atMost(String name, Linear smaller, Linear larger) {
    between(name, Double.NEGATIVE_INFINITY, Sum.of(smaller).minus(larger), 0);
  }

  public void atMost(String name, Linear expression, double most) {
    between(name, Double.NEGATIVE_INFINITY, expression, most);
  }

  public void atLeast(String name, Linear expression, double least) {
    between(name, least, expression, Double.POSITIVE_INFINITY);
  }

  public void equal(String name, Linear left, Linear right) {
    between(name, 0, Sum.of(left).minus(right), 0);
  }

  /** Equates two variables, and has each LP solution carry the row's {@link Solution#dual}. */
  public Equation equalWithDual(String name, Variable left, Variable right) {
    Equation equation = new Equation(rows.size());
    equal(name, left, right);
    dualRequests.add(equation);
    return equation;
  }

  /** A row on one variable becomes its bounds, and one on none is checked at once. */
  /** The row {@code state = value}, in which the quantity's state before is one term. */
  public void carry(String quantity, Variable state, Linear value) {
    Sum terms = Sum.of(state).minus(value).collected();
    timeline.carry(quantity, new TimeStructure.State(state, rows.size()));
    rows.add(new Row(quantity, terms, -terms.constant(), -terms.constant()));
  }

  public void between(String name, double least, Linear expression, double most) {
    Sum terms = (expression instanceof Sum sum ? sum : Sum.of(expression)).collected();
    double from = least - terms.constant();
    double to = most - terms.constant();
    if (Double.isNaN(from) || Double.isNaN(to)) {
      throw new IllegalArgumentException("a side of " + name + " is not a number");
    }
    if (terms.size() == 0) {
      contradictory |= from > Epsilon.FEASIBILITY || to < -Epsilon.FEASIBILITY;
    } else if (terms.size() == 1) {
      double factor = terms.coefficient(0);
      narrow(
          terms.column(0),
          Math.min(from / factor, to / factor),
          Math.max(from / factor, to / factor));
    } else if (Double.isFinite(from) || Double.isFinite(to)) {
      rows.add(new Row(name, terms, from, to));
    }
  }

  /**
   * The big-M row {@code flow ≤ its bound × z}. The caller keeps {@code opposite} at 0 if z is 1.
   */
  public void switchBy(String name, Linear z, Variable flow, Linear opposite) {
    atMost(name, flow, Sum.of(upperBound(flow), z));
    indicators.add(z, flow, opposite);
  }

  public void require(Disjunction disjunction) {
    disjunctions.add(disjunction);
  }

  public void strengthenWith(Cuts family) {
    cuts.add(family);
  }

  /**
   * Declares binaries that make one decision together, such that rounding them all at any one
   * threshold keeps the rows among them, as it does for "has begun by now" variables.
   */
  public void roundTogether(List<Variable> group) {
    roundTogether(group, relaxed -> List.of());
  }

  /** For a group whose formulation knows better ways to round it, which are tried first. */
  public void roundTogether(List<Variable> group, RoundingHeuristic heuristic) {
    if (!group.isEmpty()) {
      groups.add(new Group(List.copyOf(group), heuristic));
    }
  }

  /** Puts a group before all that have been declared so far. */
  public void roundFirst(List<Variable> group, RoundingHeuristic heuristic) {
    groups.add(0, new Group(List.copyOf(group), heuristic));
  }

  public boolean hasIntegers() {
    return !integers.isEmpty();
  }

  /** The most that an expression can be within its variables' bounds. */
  public double upperBound(Linear expression) {
    if (expression instanceof Variable variable) {
      return upper[variable.index()];
    }
    Sum sum = Sum.of(expression).collected();
    double most = sum.constant();
    for (int i = 0; i < sum.size(); i++) {
      most += sum.coefficient(i) * (sum.coefficient(i) > 0 ? upper : lower)[sum.column(i)];
    }
    return most;
  }

  public void narrow(int column, double least, double most) {
    boolean whole = integers.get(column);
    double from = Math.max(lower[column], whole ? Math.ceil(least - Epsilon.FEASIBILITY) : least);
    double to = Math.min(upper[column], whole ? Math.floor(most + Epsilon.FEASIBILITY) : most);
    contradictory |= from > to + Epsilon.FEASIBILITY;
    lower[column] = Math.min(from, to);
    upper[column] = to;
  }

  public void setSides(int index, double least, double most) {
    Row row = rows.get(index);
    rows.set(index, new Row(row.name(), row.terms(), least, most));
  }

  /** Returns what undoes all bounds and rows that are added from now on. */
  public Runnable checkpoint() {
    double[] lowerNow = lower.clone();
    double[] upperNow = upper.clone();
    int rowsNow = rows.size();
    boolean contradictoryNow = contradictory;
    return () -> {
      lower = lowerNow;
      upper = upperNow;
      contradictory = contradictoryNow;
      // Solvers that hold a copy cannot drop a row, so it becomes a free row instead.
      for (int index = rowsNow; index < rows.size(); index++) {
        setSides(index, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      }
    };
  }

  public int columns() {
    return names.size();
  }

  public String name(int column) {
    return names.get(column);
  }

  public double lower(int column) {
    return lower[column];
  }

  public double upper(int column) {
    return upper[column];
  }

  public boolean isInteger(int column) {
    return integers.get(column);
  }

  public int[] integerColumns() {
    return integers.stream().toArray();
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public List<Disjunction> disjunctions() {
    return disjunctions;
  }

  public List<Cuts> cuts() {
    return cuts;
  }

  public List<Equation> dualRequests() {
    return dualRequests;
  }

  public TimeStructure timeline() {
    return timeline;
  }

  /** Offers a part of the model to column generation. */
  public void decompose(Subproblem subproblem) {
    subproblems.add(subproblem);
  }

  public List<Subproblem> subproblems() {
    return subproblems;
  }

  public List<Group> groups() {
    return groups;
  }

  /** Whether bounds alone already show that there is no answer. */
  public boolean isContradictory() {
    return contradictory;
  }
}
