package hems.scenario;

import java.util.List;

/** An appliance whose programs the plan may move and pause. It does one run at a time. */
public record Controllable(String name, List<Run> runs) implements Device {
  public Controllable {
    runs = List.copyOf(runs);
  }

  @Override
  public Controllable map(SeriesMap change) {
    return this;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.controllable(this);
  }
}
