package hems.milp;

/** A family of valid inequalities, too many to state ahead, with its separation routine. */
@FunctionalInterface
public interface Cuts {
  /** Adds to the model those that {@code relaxed} breaks. */
  void addBrokenBy(Solution relaxed);

  /** Whether it is quick enough to be asked at the nodes of a search, and not only at its root. */
  default boolean isCheap() {
    return false;
  }
}
