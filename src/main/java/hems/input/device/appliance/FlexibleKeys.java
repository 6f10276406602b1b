package hems.input.device.appliance;

import hems.input.device.common.DeviceType;
import hems.input.device.common.Occurrence;
import hems.input.device.common.RunWindows;
import hems.input.device.common.SwitchKeys;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.time.Lengths;
import hems.input.time.Times;
import hems.numeric.Epsilon;
import hems.scenario.Device;
import hems.scenario.Flexible;
import hems.scenario.Mode;
import hems.scenario.Rating;
import hems.scenario.time.Interval;
import hems.scenario.time.TimeGrid;
import hems.text.Durations;
import java.util.List;
import java.util.Optional;

/** A load that needs a running time or an energy, and may be interrupted. */
public final class FlexibleKeys {
  private static final Key<SwitchKeys.Control> CONTROL =
      SwitchKeys.control(SwitchKeys.Control.ON_OFF);
  private static final Key<Times> WINDOW = Key.required("window", Kinds.TIMES, "when it may run");
  private static final Key<Long> LENGTH =
      Key.optional("for", Kinds.LENGTH, "how long it must run at full power");
  private static final Key<Double> ENERGY =
      Key.optional("energy", Measure.ENERGY.kind(), "in place of `for`");
  private static final Key<List<Section>> RUNS =
      Key.optional(
          "runs",
          Form.of("flexible run", WINDOW, LENGTH, ENERGY).kind().list(),
          "what it needs, and when");

  public static final DeviceType TYPE =
      DeviceType.of(
              "flexible",
              FlexibleKeys::build,
              SwitchKeys.POWER,
              RUNS,
              CONTROL,
              SwitchKeys.MIN_POWER)
          .with(SwitchKeys.RULES);

  private FlexibleKeys() {}

  private static Device build(Section load) {
    Rating rating = SwitchKeys.rating(load, CONTROL);
    List<Occurrence<Flexible.Need>> needs =
        Occurrence.inOrder(
            load.context().all(load.list(RUNS), run -> needs(run, load.self().name(), rating)),
            "each moment can count for only one run");
    Flexible flexible =
        new Flexible(
            load.self().name(),
            rating,
            needs.stream().map(Occurrence::what).toList(),
            SwitchKeys.rules(load));
    warnOfShortNeeds(load, flexible);
    return flexible;
  }

  private static void warnOfShortNeeds(Section keys, Flexible load) {
    TimeGrid time = keys.context().time();
    long leastSlots = Math.max(1, time.slotsFor(load.switching().minOnSeconds()));
    double leastKwh = load.rating().minKw() * (double) leastSlots * time.slotHours();
    load.needs().stream()
        .filter(
            need ->
                need.window().to() < time.slots()
                    && load.dueKwh(need, time) < leastKwh - Epsilon.ZERO)
        .findFirst()
        .ifPresent(
            need ->
                keys.at(RUNS)
                    .warn(
                        "once started it runs for %s and takes %s, which is more than it may take in %s"
                            .formatted(
                                Durations.exact(leastSlots * time.slotSeconds()),
                                Measure.ENERGY.show(leastKwh),
                                time.describe(need.window()))));
  }

  private static List<Occurrence<Flexible.Need>> needs(Section run, String name, Rating rating) {
    Key<?> amount = run.oneOf(LENGTH, ENERGY);
    boolean timed = amount.equals(LENGTH);
    double kwh = timed ? rating.maxKw() * run.get(LENGTH) / Lengths.HOUR : run.get(ENERGY);
    if (kwh == 0) {
      return List.of();
    }
    long seconds =
        (long) Math.max(1, Math.ceil(kwh / rating.maxKw() * Lengths.HOUR - Epsilon.NEGLIGIBLE));
    long step = run.context().time().slotSeconds();
    if (rating.isOnOff() && seconds % step != 0) {
      run.at(amount)
          .warn(
              "an on-off load runs whole slots, so this becomes "
                  + Durations.exact((seconds / step + 1) * step));
    }
    Mode atFullPower = new Mode(name, List.of(new Mode.Phase(rating.maxKw(), seconds)));
    return new RunWindows(run.get(WINDOW), run.at(WINDOW), atFullPower, false)
        .fitting(Optional.empty()).stream()
            .map(
                window ->
                    new Occurrence<>(
                        new Flexible.Need(run.at(amount).path(), window, kwh, timed),
                        new Interval(window.from() * step, window.to() * step),
                        run.at(WINDOW)))
            .toList();
  }
}
