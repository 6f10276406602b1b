package hems.milp;

/** Bounds on one column that hold for part of a search, on top of the model's own. */
record Restriction(int column, double lower, double upper) {
  static Restriction fix(int column, double value) {
    return new Restriction(column, value, value);
  }
}
