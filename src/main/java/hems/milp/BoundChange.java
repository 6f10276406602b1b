package hems.milp;

/** Bounds on one column that hold for part of a search, on top of the model's own. */
public record BoundChange(int column, double lower, double upper) {
  public static BoundChange fix(int column, double value) {
    return new BoundChange(column, value, value);
  }
}
