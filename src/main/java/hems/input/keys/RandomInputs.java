package hems.input.keys;

import hems.scenario.random.RandomSeries;
import hems.scenario.random.RandomUse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The uncertain series and uses that one reading has found so far. */
public final class RandomInputs {
  private final Map<String, RandomSeries> series = new LinkedHashMap<>();
  private final List<RandomUse> uses = new ArrayList<>();

  public void add(RandomSeries found) {
    series.put(found.key(), found);
  }

  public void add(RandomUse found) {
    uses.add(found);
  }

  public List<RandomSeries> series() {
    return List.copyOf(series.values());
  }

  public List<RandomUse> uses() {
    return List.copyOf(uses);
  }
}
