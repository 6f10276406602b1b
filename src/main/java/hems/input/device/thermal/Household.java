package hems.input.device.thermal;

import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Hot-water use estimated from who lives in the house: the EPRI regression as extended by Lutz and
 * others, with the constants of Hassen's (2010) Table 2.1. It describes North American homes.
 */
record Household(Section keys, double tankLitres, double hotC, Series coldC) {
  private enum Season {
    SPRING,
    SUMMER,
    AUTUMN,
    WINTER
  }

  private static final Key<Integer> ADULTS =
      Key.required("adults", Kinds.PEOPLE, "people of 14 and over");
  private static final Key<Integer> CHILDREN =
      Key.withDefault("children", Kinds.PEOPLE, "0", "from 6 to 13");
  private static final Key<Integer> SMALL_CHILDREN =
      Key.withDefault("small_children", Kinds.PEOPLE, "0", "under 6");
  private static final Key<Boolean> AT_HOME =
      Key.withDefault("at_home", Kinds.FLAG, "false", "an adult is at home by day");
  private static final Key<Boolean> SENIORS =
      Key.withDefault("seniors", Kinds.FLAG, "false", "only seniors live here");
  private static final Key<Boolean> PAYS =
      Key.withDefault("pays_for_hot_water", Kinds.FLAG, "true", "those who do not pay use more");
  private static final Key<Boolean> DISHWASHER =
      Key.withDefault("dishwasher", Kinds.FLAG, "true", "a dishwasher draws hot water");
  private static final Key<Boolean> WASHER =
      Key.withDefault("washer", Kinds.FLAG, "true", "a washing machine draws hot water");
  private static final Key<Double> OUTDOOR =
      Key.withDefault("outdoor_temperature", Measure.TEMPERATURE.kind(), "10 °C", "the day's mean");
  private static final Key<Season> SEASON =
      Key.optional(
              "season", Kinds.choice(Season.values()), "the time of year; needed without a `date`")
          .whenAbsent("that of `date` in the north");

  static final Key<Section> KEY =
      Key.optional(
          "household",
          Form.of(
                  "household",
                  ADULTS,
                  CHILDREN,
                  SMALL_CHILDREN,
                  AT_HOME,
                  SENIORS,
                  PAYS,
                  DISHWASHER,
                  WASHER,
                  OUTDOOR,
                  SEASON)
              .kind(),
          "estimates `hot_water` from who lives here");

  /** The hours at which the rows after the first begin; the first holds from 23:00 to 06:00. */
  private static final int[] FROM_HOUR = {6, 8, 11, 13, 17, 19, 21, 23};

  // Litres an hour for: 1, people, small children, children, adults, thermostat °C, tank litres,
  // inlet °C, outdoor °C, at home, spring, summer, autumn, winter.
  private static final double[][] WEEKDAY = {
    {0, 0.6163, 0, 0, 0, 0, -0.0017, 0, 0, 0, 0, 0, 0, 0.5523},
    {2.0956, 0, 0, 3.483, 7.9861, 0, 0.0269, -0.5424, 0.6603, -3.6609, 0, -13.601, 0, 0},
    {0, 0, 1.0853, 1.5331, 2.4972, 0, 0, 0, 0, 9.0418, 0, 0, -1.6353, 2.1403},
    {-0.3876, 0, 0.9668, 1.0849, 2.0956, -0.0218, 0, 0, 0, 6.1986, 0, 0, -1.6834, 1.5187},
    {-0.2907, 0, 1.979, 1.2, 2.3072, -0.0906, 0.0083, 0, 0.0743, 4.0228, 0, 0, 0, 2.5854},
    {0.7753, 0, 1.5679, 2.0415, 3.6018, 0, 0, -0.3134, 0.357, 5.3492, 0, -3.6855, 0, 3.656},
    {4.4577, 0, 2.7456, 4.4092, 3.3455, -0.1015, 0.0187, 0, 0.3523, 0, 0, -8.0527, -3.2509, 0},
    {4.2881, 0, 1.4434, 3.4394, 2.5135, -0.0436, 0, 0, 0.2848, -2.4166, 0, -3.3773, -3.5511, 0}
  };
  private static final double[][] WEEKEND = {
    {0, 0.3036, 0, 0, 0, 0, -0.0017, 0, 0, 0, 0.3433, 0.6341, 0, 0.642},
    {3.8036, 0, 0, 1.1515, 1.3389, 0, 0.0269, 0, -0.214, 0, 0, -5.9393, -2.4806, 0},
    {0, 0, 1.3045, 2.7796, 5.6808, 0, 0, 0, 0, 4.7598, 0, 0, 0, 5.1164},
    {2.5923, 0, 0.9009, 2.007, 5.4181, -0.1833, 0, 0, -0.3291, 0, 0, -4.784, 0, 5.6039},
    {1.817, 0, 1.7303, 1.7201, 3.8043, -0.1445, 0.0083, 0, -0.2467, 0, 0, -3.5602, 0, 4.4501},
    {3.1616, 0, 2.1596, 2.9693, 3.8607, -0.1806, 0, 0, -0.3584, 0, 0, -5.6168, 0, 6.202},
    {3.5007, 0, 1.2038, 4.9574, 2.3144, 0, 0.0187, 0, -0.1969, 0, 3.1275, -3.6961, 0, 0},
    {0, 0, 1.8965, 3.0862, 2.5695, 0, 0, 0, 0, 0, 0, 0, -1.4339, 0}
  };

  /** An undated plan is of a weekday. */
  Series litresPerHour() {
    TimeGrid time = keys.context().time();
    double factor = (keys.get(SENIORS) ? 0.379 : 1) * (keys.get(PAYS) ? 1 : 1.3625);
    return Series.of(
        time.slots(),
        slot -> {
          ZonedDateTime moment = time.at(slot);
          boolean weekend = time.dated() && moment.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
          int hour = moment.getHour();
          int row = (int) Arrays.stream(FROM_HOUR).filter(from -> from <= hour).count();
          double[] constants = (weekend ? WEEKEND : WEEKDAY)[row % FROM_HOUR.length];
          double[] facts = facts(season(moment, time), coldC.at(slot));
          double litres =
              IntStream.range(0, facts.length).mapToDouble(i -> constants[i] * facts[i]).sum();
          return factor * Math.max(0, litres - withoutMachines(hour, weekend));
        });
  }

  private double[] facts(Season season, double inletC) {
    double[] facts = {
      1,
      people(),
      keys.get(SMALL_CHILDREN),
      keys.get(CHILDREN),
      keys.get(ADULTS),
      hotC,
      tankLitres,
      inletC,
      keys.get(OUTDOOR),
      keys.get(AT_HOME) ? 1 : 0
    };
    return DoubleStream.concat(
            Arrays.stream(facts),
            Arrays.stream(Season.values()).mapToDouble(each -> each == season ? 1 : 0))
        .toArray();
  }

  /** What a house without a dishwasher or a washer draws less. */
  private double withoutMachines(int hour, boolean weekend) {
    double people = people();
    boolean evening = hour >= 17 && hour < 21;
    double litres =
        evening && !keys.get(DISHWASHER) ? 0.655 * people + 1.2635 * Math.sqrt(people) : 0;
    if (!keys.get(WASHER) && evening && !weekend) {
      litres += 1.106 * people + 4.5175 * Math.sqrt(people);
    }
    if (!keys.get(WASHER) && weekend && hour >= 8 && hour < 11) {
      litres += 1.475 * people + 6.023 * Math.sqrt(people);
    }
    return litres * Math.max(0, 0.5 - keys.get(OUTDOOR) / 80);
  }

  private Season season(ZonedDateTime moment, TimeGrid time) {
    return keys.has(SEASON) || !time.dated()
        ? keys.get(SEASON)
        : Season.values()[(moment.getMonthValue() + 9) % 12 / 3];
  }

  private int people() {
    return keys.get(ADULTS) + keys.get(CHILDREN) + keys.get(SMALL_CHILDREN);
  }
}
