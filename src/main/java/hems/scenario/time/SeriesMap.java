package hems.scenario.time;

/** A change to each series of a scenario: a sample, a forecast, or a cut to some of its slots. */
@FunctionalInterface
public interface SeriesMap {
  /** How a series comes to be known. */
  enum Nature {
    /** Published ahead of time, as spot prices are. */
    PRICE,
    /** Known only as it happens: weather, generation and what people use. */
    MEASURED,
    /** Chosen or agreed, such as a limit or a comfort band. */
    SETTING
  }

  /** The new series, given the dotted path of its key, such as {@code devices.roof.power}. */
  Series apply(String path, Nature nature, Series values);
}
