package hems.optimise.search;

import hems.plan.Case;

/** Someone who follows a search, and may end it early. It is called from several threads. */
public interface Watcher {
  Watcher NONE = new Watcher() {};

  /** The objective of a plan that was found, and a bound. Either may be infinite, for no news. */
  default void reached(Case planCase, double objective, double bound) {}

  /** Once this is true, the search ends as it does at the time limit. */
  default boolean wantsToStop() {
    return false;
  }
}
