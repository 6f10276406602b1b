package hems.input.device.appliance;

import hems.input.device.common.DeviceType;
import hems.input.device.common.Occurrence;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Value;
import hems.input.tariff.GridKeys;
import hems.input.time.Times;
import hems.numeric.Epsilon;
import hems.scenario.Appliance;
import hems.scenario.Device;
import hems.scenario.Mode;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Appliances that people switch on and off, with or without a saving mode. */
public final class ApplianceKeys {
  private static final Key<Times> TIME =
      Key.required("time", Kinds.TIMES, "when it is on; daily unless days are named");
  private static final Key<List<Section>> USES =
      Key.optional(
          "uses",
          Form.of("use", ModeKeys.MODE, TIME, RandomUseKeys.UNCERTAINTY).kind().list(),
          "when it is on, and in which mode");

  private static final Key<List<Interval>> SAVING_TIME =
      Key.optional("time", Kinds.PERIODS, "when the saving mode takes over");
  private static final Key<Double> ABOVE_PRICE =
      Key.optional(
          "above_price", Measure.PRICE.kind(), "it takes over while the buy price is above this");
  private static final Key<Section> SAVING =
      Key.optional(
          "saving",
          Form.of("saving", ModeKeys.MODE, SAVING_TIME, ABOVE_PRICE).kind(),
          "the mode that full control puts in the place of the one in use");

  public static final DeviceType UNCONTROLLABLE =
      DeviceType.of("uncontrollable", ApplianceKeys::build, ModeKeys.MODES, USES);
  public static final DeviceType SEMI_CONTROLLABLE =
      DeviceType.of("semi-controllable", ApplianceKeys::build, ModeKeys.MODES, USES, SAVING);

  private ApplianceKeys() {}

  private static Device build(Section device) {
    ModeKeys modes = new ModeKeys(device);
    Optional<Appliance.Saving> saving =
        device
            .context()
            .attempt(() -> device.find(SAVING).map(keys -> saving(keys, modes)))
            .flatMap(Function.identity());
    List<List<Occurrence<Mode>>> each =
        device
            .context()
            .all(device.list(USES), use -> occurrences(use, modes, device.self().name()));
    List<Appliance.Use> uses =
        Occurrence.inOrder(each, "an appliance is in one mode at a time").stream()
            .map(use -> new Appliance.Use(use.what(), use.time()))
            .toList();
    return new Appliance(device.self().name(), uses, saving);
  }

  private static List<Occurrence<Mode>> occurrences(Section use, ModeKeys modes, String device) {
    Mode mode = modes.namedBy(use).mode();
    Value where = use.at(TIME);
    List<Interval> times = where.expand(use.get(TIME)::occurrences);
    use.find(RandomUseKeys.UNCERTAINTY)
        .ifPresent(keys -> RandomUseKeys.read(keys, device, mode, times));
    return times.stream().map(time -> new Occurrence<>(mode, time, where)).toList();
  }

  private static Appliance.Saving saving(Section keys, ModeKeys modes) {
    Mode mode = modes.namedBy(keys).mode();
    if (keys.oneOf(SAVING_TIME, ABOVE_PRICE).equals(SAVING_TIME)) {
      return new Appliance.Saving(mode, keys.get(SAVING_TIME));
    }
    double threshold = keys.get(ABOVE_PRICE) + Epsilon.ROUNDING;
    Series buy = GridKeys.buyPrice(keys);
    long step = keys.context().time().slotSeconds();
    Stream<Interval> dearSlots =
        IntStream.range(0, buy.size())
            .filter(slot -> buy.at(slot) > threshold)
            .mapToObj(slot -> new Interval(slot * step, (slot + 1) * step));
    return new Appliance.Saving(mode, keys.self().expand(() -> Times.union(dearSlots)));
  }
}
