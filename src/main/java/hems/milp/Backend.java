package hems.milp;

/** A MILP solver inside OR-Tools. */
public enum Backend {
  SCIP,
  CBC,
  HIGHS
}
