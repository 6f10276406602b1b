package hems.scenario.tariff;

/** One of the two flows through the meter. */
public enum Direction {
  IMPORT,
  EXPORT;

  /** The one of two things that belongs to this flow. */
  public <T> T of(T imported, T exported) {
    return this == IMPORT ? imported : exported;
  }
}
