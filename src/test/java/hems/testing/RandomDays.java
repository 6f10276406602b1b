package hems.testing;

import hems.optimise.stochastic.TwoStage;
import hems.scenario.Scenario;
import hems.scenario.time.SeriesMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Days that a house may turn into. */
public final class RandomDays {
  private RandomDays() {}

  /** Prices, loads and generation, each slot up to 30% off. */
  public static List<Scenario> shaken(Scenario house, long seed, int count) {
    Random random = new Random(seed);
    SeriesMap shaken =
        (path, nature, values) ->
            nature == SeriesMap.Nature.SETTING
                ? values
                : values.map(value -> value * (0.7 + 0.6 * random.nextDouble()));
    return Stream.generate(() -> TwoStage.sampleOf(house, house.map(shaken))).limit(count).toList();
  }
}
