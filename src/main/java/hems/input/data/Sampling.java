package hems.input.data;

/** How a row's value relates to its time. */
enum Sampling {
  START("each value lasts from its time on"),
  END("each value lasts up to its time"),
  INSTANT("values joined by straight lines"),
  COUNTER("readings of a counter");

  private final String meaning;

  Sampling(String meaning) {
    this.meaning = meaning;
  }

  String meaning() {
    return meaning;
  }
}
