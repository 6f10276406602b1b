package hems.benchmark;

import static hems.testing.RunBuilder.mode;
import static hems.testing.RunBuilder.phase;

import hems.scenario.Mode;
import hems.scenario.Scenario;
import hems.testing.HouseBuilder;
import hems.testing.RunBuilder;
import hems.testing.StoreBuilder;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A house with solar, a battery and daily runs, at 15-minute steps and of any size. */
final class GrowingHouse {
  private static final int DAY = 96;

  private GrowingHouse() {}

  static Scenario of(int days, int appliances) {
    SplittableRandom random = new SplittableRandom(1);
    HouseBuilder house =
        HouseBuilder.house(days * DAY, 15)
            .buy(
                hourly(
                    days,
                    hour ->
                        0.27 - 0.08 * Math.cos((hour - 1) * Math.PI / 6) + random.nextDouble(0.06)))
            .sell(0.08)
            .importLimit(6 + appliances / 4.0)
            .load(
                "household",
                hourly(days, hour -> random.nextDouble(0.3, hour >= 17 && hour < 22 ? 1.8 : 0.8)))
            .solar(
                "roof",
                hourly(
                    days,
                    hour ->
                        Math.max(0, 4 * Math.sin((hour - 6) * Math.PI / 13))
                            * random.nextDouble(0.6, 1)))
            .with(
                StoreBuilder.battery("battery", 10, 5, 3)
                    .band(1, 9)
                    .efficiency(0.95, 0.95)
                    .finalLevel(5));
    SplittableRandom routine = new SplittableRandom(2);
    for (int i = 0; i < appliances; i++) {
      Mode program =
          mode(
              "normal",
              phase(routine.nextDouble(1.2, 2.2), routine.nextInt(15, 45)),
              phase(0.2, routine.nextInt(30, 90)));
      int from = routine.nextInt(DAY / 2);
      int to = from + routine.nextInt(DAY / 4, DAY / 2);
      house.appliance(
          "appliance-" + i,
          IntStream.range(0, days)
              .mapToObj(day -> RunBuilder.run(program, day * DAY + from, day * DAY + to))
              .toArray(RunBuilder[]::new));
    }
    return house.build();
  }

  private static double[] hourly(int days, IntToDoubleFunction atHour) {
    return IntStream.range(0, 24 * days)
        .mapToDouble(hour -> atHour.applyAsDouble(hour % 24))
        .toArray();
  }
}
