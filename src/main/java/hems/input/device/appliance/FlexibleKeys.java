package hems.input.device.appliance;

import hems.input.device.common.DeviceType;
import hems.input.device.common.Occurrence;
import hems.input.device.common.RunWindows;
import hems.input.device.common.SwitchKeys;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.keys.Value;
import hems.input.reading.Past;
import hems.input.time.Lengths;
import hems.input.time.Times;
import hems.numeric.Epsilon;
import hems.scenario.Device;
import hems.scenario.Flexible;
import hems.scenario.Mode;
import hems.scenario.Rating;
import hems.scenario.Switching;
import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.text.Durations;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** A load that needs a running time or an energy, and may be interrupted. */
public final class FlexibleKeys {
  private static final Key<SwitchKeys.Control> CONTROL =
      SwitchKeys.control(SwitchKeys.Control.ON_OFF);
  private static final Key<Times> WINDOW = Key.required("window", Kinds.TIMES, "when it may run");
  private static final Key<Long> LENGTH =
      Key.optional("for", Kinds.LENGTH, "how long it must run at full power");
  private static final Key<Double> ENERGY =
      Key.optional("energy", Measure.ENERGY.kind(), "in place of `for`");
  private static final Key<Value> DONE =
      Key.optional(
              "done",
              new Kind<>(
                  new Shape.Single("length or energy", "2 h", Shape.Bare.ZERO), value -> value),
              "what it has had in the occurrence that is open when the plan starts")
          .whenAbsent("nothing");
  private static final Key<List<Section>> RUNS =
      Key.optional(
          "runs",
          Form.of("flexible run", WINDOW, LENGTH, ENERGY, DONE, WorthKey.KEY).kind().list(),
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
            load.context().all(load.list(RUNS), run -> needs(run, load, rating)),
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
    boolean goesOn =
        load.switching().initial().on()
            || keys.context()
                .past()
                .filter(past -> past.lastKw(load.name()) > Switching.ON_ABOVE_KW)
                .isPresent();
    load.needs().stream()
        .filter(need -> !(goesOn && need.window().contains(0)))
        .filter(
            need ->
                need.window().to() < time.slots()
                    && need.kwh() < leastKwh - Epsilon.ZERO
                    && (load.lastSlot(need, time).isEmpty()
                        || need.kwh() <= leastKwh * (leastSlots - 1) / leastSlots + Epsilon.ZERO))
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

  private static List<Occurrence<Flexible.Need>> needs(Section run, Section load, Rating rating) {
    String name = load.self().name();
    Key<?> amount = run.oneOf(LENGTH, ENERGY);
    boolean timed = amount.equals(LENGTH);
    double kwh = timed ? rating.maxKw() * run.get(LENGTH) / Lengths.HOUR : run.get(ENERGY);
    if (kwh == 0) {
      return List.of();
    }
    long seconds = secondsFor(kwh, rating);
    long step = run.context().time().slotSeconds();
    OptionalDouble worth = WorthKey.read(run);
    Mode atFullPower = new Mode(name, List.of(new Mode.Phase(rating.maxKw(), seconds)));
    RunWindows windows =
        new RunWindows(run.get(WINDOW), run.at(WINDOW), atFullPower, worth.isPresent(), false);
    OptionalDouble doneKwh = doneKwh(run, name, rating);
    List<Flexible.Need> needs = new ArrayList<>();
    String key = run.at(amount).path();
    if (doneKwh.isPresent()) {
      double leftKwh = kwh - doneKwh.getAsDouble();
      Span rest = windows.rest(secondsFor(leftKwh, rating), true);
      boolean mayLeaveOut = worth.isPresent() && doneKwh.getAsDouble() <= Epsilon.VISIBLE;
      double dueKwh = mayLeaveOut ? kwh : whatFits(run, leftKwh, rest, rating);
      if (dueKwh > Epsilon.VISIBLE && !rest.isEmpty()) {
        needs.add(
            new Flexible.Need(key, rest, dueKwh, timed)
                .worth(mayLeaveOut ? worth : OptionalDouble.empty()));
      }
    }
    (doneKwh.isPresent()
            ? windows.later(!needs.isEmpty())
            : windows.fitting(Optional.empty(), true))
        .forEach(window -> needs.add(new Flexible.Need(key, window, kwh, timed).worth(worth)));
    return needs.stream()
        .map(
            need ->
                new Occurrence<>(
                    need,
                    new Interval(need.window().from() * step, need.window().to() * step),
                    run.at(WINDOW)))
        .toList();
  }

  private static long secondsFor(double kwh, Rating rating) {
    return (long) Math.max(1, Math.ceil(kwh / rating.maxKw() * Lengths.HOUR - Epsilon.NEGLIGIBLE));
  }

  /**
   * Of what an open occurrence still needs. What a file's rounding leaves over gets no slot of its
   * own.
   */
  private static double whatFits(Section run, double kwh, Span rest, Rating rating) {
    TimeGrid time = run.context().time();
    double mostKwh = time.hours(rest) * rating.maxKw();
    if (kwh > mostKwh + Epsilon.MATERIAL) {
      run.at(WINDOW)
          .warn(
              "it still needs %s, but the rest of this window holds only %s, so it gets that"
                  .formatted(Measure.ENERGY.show(kwh), Measure.ENERGY.show(mostKwh)));
    }
    double slotKwh = rating.minKw() * time.slotHours();
    double wholeSlotsKwh =
        DoubleStream.of(0, rating.minKw() * time.hours(rest.from()))
            .map(firstKwh -> firstKwh + Math.rint((kwh - firstKwh) / slotKwh) * slotKwh)
            .filter(whole -> Math.abs(whole - kwh) < Epsilon.VISIBLE)
            .findFirst()
            .orElse(kwh);
    return Math.min(mostKwh, wholeSlotsKwh);
  }

  /** In the open occurrence; empty if there is none, or nothing is known of it. */
  private static OptionalDouble doneKwh(Section run, String name, Rating rating) {
    OptionalDouble stated =
        run.find(DONE).stream().mapToDouble(done -> kwhOf(done, rating)).findFirst();
    Optional<Span> open =
        run.get(WINDOW).begunSince(0).stream().findFirst().map(run.context().calendar()::outward);
    Optional<Past> past = run.context().past();
    if (open.isEmpty()) {
      if (past.isEmpty() && stated.orElse(0) > 0) {
        run.at(DONE)
            .warn("this has no effect, since the run's window is not open when the plan starts");
      }
      return OptionalDouble.empty();
    }
    if (past.isEmpty()) {
      return stated;
    }
    long opened = open.get().from() * run.context().time().slotSeconds();
    long statedAt = past.get().whenStated(run.self().path(), opened);
    boolean counts = stated.isPresent() && statedAt >= opened;
    double sinceKwh = past.get().kwhSince(name, counts ? statedAt : opened);
    boolean isKnown =
        counts
            || sinceKwh > 0
            || (opened >= past.get().fromSecond() && opened < run.context().time().goneSeconds());
    return isKnown
        ? OptionalDouble.of((counts ? stated.getAsDouble() : 0) + sinceKwh)
        : OptionalDouble.empty();
  }

  private static double kwhOf(Value done, Rating rating) {
    String text = done.text("a length or an energy").toLowerCase(Locale.ROOT);
    if (text.chars().noneMatch(Character::isDigit)) {
      throw done.unexpected("a length or an energy, such as 2 h or 1.5 kWh");
    }
    return text.matches(".*(w.?h|j)\\s*")
        ? ENERGY.kind().read(done)
        : rating.maxKw() * LENGTH.kind().read(done) / Lengths.HOUR;
  }
}
