package hems.input.device.common;

import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.scenario.Rating;
import hems.scenario.Switching;
import hems.scenario.time.TimeGrid;
import hems.text.Durations;
import java.util.List;

/** How a machine's power may be set, and when it may be turned on and off. */
public final class SwitchKeys {
  /** How the power may be set. */
  public enum Control {
    ON_OFF,
    MODULATING
  }

  public static final Key<Double> POWER =
      Key.required("power", Measure.POWER.positive(), "the most that it takes");
  public static final Key<Double> MIN_POWER =
      Key.optional("min_power", Measure.POWER.kind(), "it modulates from this up, or is off");

  private static final Key<Long> MIN_ON =
      Key.withDefault("min_on_time", Kinds.LENGTH, "0", "the shortest run");
  private static final Key<Long> MIN_OFF =
      Key.withDefault("min_off_time", Kinds.LENGTH, "0", "the shortest rest between two runs");
  private static final Key<Long> MAX_ON =
      Key.optional("max_on_time", Kinds.POSITIVE_LENGTH, "the longest run").whenAbsent("no limit");
  private static final Key<Integer> MAX_STARTS =
      Key.optional(
              "max_starts", Kinds.COUNT, "the most starts in the plan, for each day that it lasts")
          .whenAbsent("no limit");
  private static final Key<Double> START_COST =
      Key.withDefault(
          "start_cost", HeatMeasures.moneyPer("start", "0.05"), "0", "billed for each start");
  private static final Key<Long> ON_FOR =
      Key.optional(
          "on_for", Kinds.LENGTH, "it is running when the plan starts, and has been for so long");
  private static final Key<Long> OFF_FOR =
      Key.optional("off_for", Kinds.LENGTH, "it has been off for so long when the plan starts")
          .whenAbsent("a long time");

  public static final List<Key<?>> RULES =
      List.of(MIN_ON, MIN_OFF, MAX_ON, MAX_STARTS, START_COST, ON_FOR, OFF_FOR);

  /** For a machine that must stop whenever nothing takes its output. */
  public static final List<Key<?>> RULES_BUT_LEAST_RUN =
      RULES.stream().filter(rule -> !rule.equals(MIN_ON)).toList();

  private static final int LONGEST_DAY_HOURS = 25;

  private SwitchKeys() {}

  public static Key<Control> control(Control usual) {
    return Key.withDefault(
        "control",
        Kinds.choice(Control.values()),
        Kinds.asWord(usual.name()),
        "full power or none for a whole slot, or any power up to it");
  }

  public static Rating rating(Section machine, Key<Control> control) {
    return rating(machine, control, machine.get(POWER));
  }

  public static Rating rating(Section machine, Key<Control> control, double maxKw) {
    boolean onOff = machine.get(control) == Control.ON_OFF;
    if (onOff && machine.has(control) && machine.has(MIN_POWER)) {
      throw machine.at(MIN_POWER).error("an on-off machine has only one power; remove this");
    }
    Rating rating = new Rating(machine.find(MIN_POWER).orElse(onOff ? maxKw : 0), maxKw);
    if (rating.minKw() > maxKw) {
      throw machine
          .at(MIN_POWER)
          .error("this is above `power`, which is " + Measure.POWER.show(maxKw));
    }
    for (Key<?> rule : RULES) {
      if (!rating.isSwitched() && machine.has(rule)) {
        machine.at(rule).report("this has a meaning only with `control: on-off` or a `min_power`");
      }
    }
    return rating;
  }

  public static Switching rules(Section machine) {
    TimeGrid time = machine.context().time();
    machine.notWith(ON_FOR, OFF_FOR);
    long step = time.slotSeconds();
    long maxOn = machine.find(MAX_ON).orElse(Switching.LONG);
    if (maxOn / step * step < Math.max(1, machine.get(MIN_ON))) {
      throw machine
          .at(MAX_ON)
          .error(
              "no run of whole slots of %s is this short and at least `min_on_time` long"
                  .formatted(Durations.exact(step)));
    }
    double days = days(time);
    Switching.State initial =
        new Switching.State(
            machine.has(ON_FOR),
            machine.find(ON_FOR).or(() -> machine.find(OFF_FOR)).orElse(Switching.LONG));
    return new Switching(
        machine.get(MIN_ON),
        machine.get(MIN_OFF),
        maxOn,
        machine.find(MAX_STARTS).map(daily -> (int) (daily * days)).orElse(Integer.MAX_VALUE),
        machine.get(START_COST),
        initial);
  }

  /** For how many days a plan has {@code max_starts}. */
  public static int days(TimeGrid time) {
    return (int) Math.max(1, Math.ceil((time.hours() - (LONGEST_DAY_HOURS - 24)) / 24));
  }
}
