package hems.milp;

/** Hears how a minimisation is getting on. */
@FunctionalInterface
public interface SearchListener {
  SearchListener NONE = (best, bound) -> {};

  /** Either is infinite while it is not known. */
  void reached(double best, double bound);
}
