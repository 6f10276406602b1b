package hems.scenario;

import hems.scenario.time.SeriesMap;
import java.util.List;
import java.util.Optional;

/** An appliance whose programs the plan may move and pause. It does one run at a time. */
public record Controllable(String name, List<Run> runs, Optional<Fill> fill) implements Device {
  public Controllable {
    runs = List.copyOf(runs);
  }

  public Controllable(String name, List<Run> runs) {
    this(name, runs, Optional.empty());
  }

  @Override
  public Controllable map(SeriesMap change) {
    return new Controllable(
        name,
        runs,
        fill.map(
            level ->
                new Fill(
                    level.initial(),
                    change.apply(key() + ".fill", SeriesMap.Nature.SETTING, level.perHour()))));
  }

  @Override
  public Family family() {
    return Family.CONTROLLABLE;
  }
}
