package hems.milp;

/** Inequalities that every whole-number answer keeps, too many to state ahead. */
@FunctionalInterface
public interface Cuts {
  /** Adds to the model those that {@code relaxed} breaks. */
  void addBrokenBy(Solution relaxed);
}
