package hems.input.data.query;

/** How a row's value relates to its time. */
public enum RowTiming {
  START("each value lasts from its time on"),
  END("each value lasts up to its time"),
  MIDDLE("each value lasts around its time"),
  INSTANT("values joined by straight lines"),
  COUNTER("readings of a counter");

  private final String meaning;

  RowTiming(String meaning) {
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }
}
