package hems.optimise.model;

/** Closes the balances that the devices have filled in, and bills them. It serves one model. */
public interface Settlement {
  void markEdges(Edges edges);

  /** Called before any device is added. */
  default void open(Site site) {}

  /** Called after all devices have been added. */
  void addTo(Site site);

  /** False where only the cost and the flows of the plan are wanted, which saves much work. */
  default boolean needsTieBreaks() {
    return true;
  }
}
