package hems.scenario.time;

/** A stretch of time in seconds since the plan's start. It may begin before the plan. */
public record Interval(long fromSecond, long toSecond) {
  public long seconds() {
    return toSecond - fromSecond;
  }

  public boolean contains(long second) {
    return fromSecond <= second && second < toSecond;
  }
}
