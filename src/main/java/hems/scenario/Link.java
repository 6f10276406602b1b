package hems.scenario;

import java.util.List;

/** A rule that ties several devices together. */
public sealed interface Link {
  /** The members' summed power stays within {@code limitKw} in both directions. */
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
