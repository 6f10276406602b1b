package hems.scenario.random;

import hems.scenario.Appliance;
import hems.scenario.Device;
import hems.scenario.Scenario;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Draws days. Each series and appliance has a generator of its own on each day, so a day depends on
 * nothing but the seed, the purpose and its number: not on threads, nor on the other devices.
 */
public final class Sampler {
  /** A plan must not be judged on the days that it was made for. */
  public enum Purpose {
    PLANNING,
    JUDGING
  }

  private final Uncertainty uncertainty;
  private final Map<String, List<RandomUse>> usesByDevice;
  private final Map<String, Long> streams = new HashMap<>();

  public Sampler(Uncertainty uncertainty, long seed, Purpose purpose) {
    this.uncertainty = uncertainty;
    usesByDevice = uncertainty.uses().stream().collect(Collectors.groupingBy(RandomUse::device));
    for (RandomSeries series : uncertainty.series()) {
      streams.put(series.group(), streamSeed(seed, purpose + " " + series.group()));
    }
    for (Appliance appliance : uncertainty.forecast().devices(Appliance.class)) {
      streams.put(appliance.key(), streamSeed(seed, purpose + " " + appliance.key()));
    }
  }

  public Scenario day(int number) {
    Map<String, Series> drawn = new HashMap<>();
    for (RandomSeries series : uncertainty.series()) {
      drawn.put(
          series.key(), series.draw(random(series.group(), number), uncertainty.forecast().time()));
    }
    Scenario day = drawn.isEmpty() ? uncertainty.forecast() : uncertainty.withSeries().apply(drawn);
    return day.withDevices(day.devices().stream().map(each -> withUses(each, number)).toList());
  }

  private Device withUses(Device device, int number) {
    List<RandomUse> varying = usesByDevice.get(device.name());
    if (varying == null || !(device instanceof Appliance appliance)) {
      return device;
    }
    UniformRandomProvider random = random(appliance.key(), number);
    List<Appliance.Use> uses = new ArrayList<>(appliance.uses());
    for (RandomUse use : varying) {
      uses.set(appliance.uses().indexOf(use.usual()), use.draw(random));
    }
    return new Appliance(appliance.name(), oneAfterAnother(uses), appliance.saving());
  }

  /** A use waits for the one before it to end. Those that miss the plan's time are dropped. */
  private List<Appliance.Use> oneAfterAnother(List<Appliance.Use> uses) {
    uses.sort(Comparator.comparingLong(use -> use.time().fromSecond()));
    long horizon =
        uncertainty.forecast().time().slots() * uncertainty.forecast().time().slotSeconds();
    List<Appliance.Use> queued = new ArrayList<>(uses.size());
    long free = Long.MIN_VALUE;
    for (Appliance.Use use : uses) {
      long start = Math.max(free, use.time().fromSecond());
      free = start + use.time().toSecond() - use.time().fromSecond();
      if (free > Math.max(0, start) && start < horizon) {
        queued.add(new Appliance.Use(use.mode(), new Interval(start, free)));
      }
    }
    return queued;
  }

  private UniformRandomProvider random(String stream, int day) {
    return RandomSource.XO_RO_SHI_RO_128_PP.create(streams.getOrDefault(stream, 0L) + day);
  }

  private static long streamSeed(long seed, String name) {
    long mixed = seed;
    for (int i = 0; i < name.length(); i++) {
      mixed = RandomSource.SPLIT_MIX_64.create(mixed).nextLong() + name.charAt(i);
    }
    return RandomSource.SPLIT_MIX_64.create(mixed).nextLong();
  }
}
