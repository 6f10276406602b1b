package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A rule that ties several devices together. */
public sealed interface Link {
  default Link map(SeriesMap change) {
    return this;
  }

  /**
   * The members' summed power stays within a limit in both directions.
   *
   * @param shares how much of each member's power counts, in the order of the file
   */
  record Circuit(String name, Series limitKw, Map<String, Double> shares) implements Link {
    public Circuit {
      shares = Collections.unmodifiableMap(new LinkedHashMap<>(shares));
    }

    public String limitKey() {
      return "circuits." + name + ".limit";
    }

    @Override
    public Circuit map(SeriesMap change) {
      return new Circuit(name, change.apply(limitKey(), SeriesMap.Nature.SETTING, limitKw), shares);
    }
  }

  /**
   * The members' summed power stays within {@code limitKw} in both directions. Its own {@link
   * InverterLoss}, if it has one, is among them.
   */
  record Inverter(String name, double limitKw, List<String> devices) implements Link {
    public Inverter {
      devices = List.copyOf(devices);
    }
  }

  /**
   * A run of one appliance starts only when a run of another has ended, and is left out with it.
   *
   * @param firstRun an index into the runs of {@code first}
   * @param maxGapSeconds the longest wait between them; {@link Switching#LONG} for no limit
   */
  record Order(String first, int firstRun, String then, int thenRun, long maxGapSeconds)
      implements Link {}

  /** At most one of the members takes power in any slot. */
  record OneAtATime(String name, List<String> devices) implements Link {
    public OneAtATime {
      devices = List.copyOf(devices);
    }
  }

  /**
   * What it costs to own a device. No plan depends on it; a comparison of variants does.
   *
   * @param cost paid at the start of each life
   * @param upkeep for each year
   */
  record Purchase(String device, Size size, double cost, double lifeYears, double upkeep)
      implements Link {
    /**
     * How large a device is.
     *
     * @param unit kWh or kW
     * @param key the dotted path that sets it
     */
    public record Size(double amount, String unit, String key) {
      /** That of a device which is bought as a whole. */
      public static final Size NONE = new Size(0, "", "");
    }
  }

  /** Each point of the discomfort index steers the plan by this much, but is not billed. */
  record DiscomfortPrice(double perPoint) implements Link {
    /** A point is an hour's delay, or a degree off the preferred temperature for so many hours. */
    public static final double DEGREE_HOURS_A_POINT = 24;

    public static double of(Scenario scenario) {
      return scenario.links(DiscomfortPrice.class).stream()
          .mapToDouble(DiscomfortPrice::perPoint)
          .sum();
    }
  }
}
