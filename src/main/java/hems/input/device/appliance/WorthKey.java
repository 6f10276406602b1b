package hems.input.device.appliance;

import hems.input.device.common.HeatMeasures;
import hems.input.keys.Key;
import hems.input.keys.Section;
import java.util.OptionalDouble;

/** What a run is worth to people, on an appliance or a flexible load. */
final class WorthKey {
  static final Key<Double> KEY =
      Key.optional(
              "worth",
              HeatMeasures.moneyPer("run", "1.00"),
              "full control makes it only if it adds less than this to the bill")
          .whenAbsent("any price");

  private WorthKey() {}

  static OptionalDouble read(Section run) {
    return run.find(KEY).stream().mapToDouble(money -> money).findFirst();
  }
}
