package hems.scenario;

/** How firmly a level or a temperature at a plan's end is asked for. */
public enum Firmness {
  /** The scenario names it, so a day on which it is out of reach is impossible. */
  STATED,
  /** Nobody asked for it. It is tried as if it were stated. */
  BY_DEFAULT,
  /** A default on a day that had no plan: the end comes as near to it as it can. */
  EASED;

  Firmness eased() {
    return this == STATED ? STATED : EASED;
  }
}
