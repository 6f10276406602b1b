package hems.study.state;

import hems.input.device.common.SwitchKeys;
import hems.input.reading.Past;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.scenario.Boiler;
import hems.scenario.Chp;
import hems.scenario.Device;
import hems.scenario.Flexible;
import hems.scenario.HeatStore;
import hems.scenario.Reach;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.Switching;
import hems.scenario.Thermal;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.study.replay.Carryover;
import hems.study.saved.ScheduleColumns;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Starts each device from the state that earlier plans have left. Runs are not here: the reader
 * settles them, since it knows their windows whole.
 *
 * @param targets the scenario without what was measured since the first plan, which says how its
 *     stores and rooms must end
 */
record DevicesSoFar(HouseRecord house, Scenario targets, Lived lived) {

  DevicesSoFar(HouseRecord house, Scenario targets) {
    this(house, targets, new Lived(house));
  }

  /** What the reader needs for the runs. */
  static Past past(HouseRecord house) {
    Course course = house.devices();
    Lived lived = new Lived(house);
    List<String> names = names(course);
    List<Past.Stretch> stretches = new ArrayList<>();
    for (Interval time : lived.stretches()) {
      Map<String, Double> powerKw = new HashMap<>();
      Map<String, String> modes = new HashMap<>();
      for (String device : names) {
        powerKw.put(device, lived.kw(ScheduleColumns.power(device), time));
        modes.put(device, lived.mode(ScheduleColumns.mode(device), time));
      }
      stretches.add(new Past.Stretch(time, powerKw, modes));
    }
    Map<String, Double> fills = new HashMap<>();
    for (String device : names) {
      double share = fill(house, device, stretches);
      if (!Double.isNaN(share)
          && house.statedAt("devices." + device + ".fill.initial") < house.goneSeconds()) {
        fills.put(device, share);
      }
    }
    return new Past(
        lived.fromSecond(),
        Math.max(course.from(), house.slotOf(house.sameEndSecond())),
        stretches,
        fills,
        house.measurements().stream()
            .collect(Collectors.toMap(Measurement::subject, Measurement::second, Math::max)));
  }

  /** At the next slot edge, and with the load of a run that has yet to start. */
  private static double fill(HouseRecord house, String device, List<Past.Stretch> stretches) {
    Course course = house.devices();
    int slot = house.goneSeconds() > 0 && course.to() > 0 ? 0 : -1;
    boolean startsNow =
        slot == 0
            && !course.mode(ScheduleColumns.mode(device), 0).isEmpty()
            && (stretches.isEmpty() || stretches.get(stretches.size() - 1).mode(device).isEmpty());
    return course.number(ScheduleColumns.of(device, Column.FILL_PCT), slot) / 100
        + (startsNow ? 1 : 0);
  }

  static List<String> names(Course course) {
    String ending = ScheduleColumns.power("");
    return course.numbers().keySet().stream()
        .filter(name -> name.endsWith(ending))
        .map(name -> name.substring(0, name.length() - ending.length()))
        .toList();
  }

  List<Device> of(Scenario scenario) {
    List<Interval> stretches = lived.stretches();
    List<DeviceSchedule> schedules =
        scenario.devices().stream().map(device -> soFar(device, scenario.time())).toList();
    Carryover carryover =
        new Carryover(
            index -> stretches.get(index).seconds(),
            Plan.balanced(stretches.size(), schedules, List.of()),
            stretches.size(),
            key -> lived.countUntil(house.statedAt(key)));
    return scenario.devices().stream().map(device -> carried(device, carryover)).toList();
  }

  /** With a value for each stretch that has been lived. */
  private DeviceSchedule soFar(Device device, TimeGrid time) {
    List<Interval> stretches = lived.stretches();
    Map<Column, Double> now = time.hasBegun() ? new StateNow(house, time).of(device) : Map.of();
    Map<Column, Series> columns = new EnumMap<>(Column.class);
    for (Column column : Column.values()) {
      String name = ScheduleColumns.of(device.name(), column);
      IntToDoubleFunction value =
          Course.isAState(name)
              ? i ->
                  i == stretches.size() - 1 && now.containsKey(column)
                      ? now.get(column)
                      : lived.stateAfter(name, stretches.get(i))
              : i -> lived.kw(name, stretches.get(i));
      columns.put(column, Series.of(stretches.size(), value));
    }
    String power = ScheduleColumns.power(device.name());
    return new DeviceSchedule(
        device.name(),
        Series.of(stretches.size(), i -> lived.kw(power, stretches.get(i))),
        columns,
        List.of());
  }

  /** With the openings that are past counted in stretches, as the carryover sees the past. */
  private List<Reach> inStretches(List<Reach> reach) {
    return reach.stream()
        .map(
            each ->
                each.openingEdge() > 0
                    ? each
                    : new Reach(
                        each.key(),
                        lived.countUntil(each.openingEdge() * house.devices().slotSeconds())
                            - lived.stretches().size(),
                        each.lastEdge(),
                        each.least()))
        .toList();
  }

  private Device carried(Device device, Carryover carryover) {
    Device target =
        targets.devices().stream()
            .filter(each -> each.name().equals(device.name()))
            .findFirst()
            .orElse(device);
    if (device instanceof Storage store && target instanceof Storage aim) {
      return store
          .with(aim.levels().from(carryover.levelKwh(store)), store.trips())
          .with(
              carryover.rules(
                  store,
                  inStretches(store.rules().reach()),
                  aim.levels().initialKwh(),
                  this::startsLeft));
    }
    if (device instanceof HeatStore store && target instanceof HeatStore aim) {
      return carryover.heatStore(store, aim.finalKwh());
    }
    if (device instanceof Thermal thermal && target instanceof Thermal aim) {
      return carryover.thermal(
          thermal,
          thermal
              .comfort()
              .endingBetween(aim.comfort().finalMinC(), aim.comfort().finalMaxC())
              .reaching(inStretches(thermal.comfort().reach())),
          aim.initialC()[0],
          this::startsLeft);
    }
    if (device instanceof Flexible load) {
      return stoppedIfDone(carryover.flexible(load, load.needs(), this::startsLeft));
    }
    if (device instanceof Boiler boiler) {
      return carryover.boiler(boiler, this::startsLeft);
    }
    return device instanceof Chp chp ? carryover.chp(chp, this::startsLeft) : device;
  }

  /** A load that was found to have all it needs has stopped, whatever the last plan had it do. */
  private static Flexible stoppedIfDone(Flexible load) {
    boolean stops =
        load.switching().initial().on()
            && load.needs().stream().noneMatch(need -> need.window().contains(0));
    return stops
        ? new Flexible(
            load.name(),
            load.rating(),
            load.needs(),
            load.switching().from(new Switching.State(false, 0)))
        : load;
  }

  /** The starts of each day that has begun since the count did, less those that have been used. */
  private int startsLeft(Switching rules, Series sofarKw) {
    TimeGrid time = targets.time();
    int counted = Math.max(0, Math.min(-house.devices().from(), -house.horizonFrom()));
    int uncounted = lived.countUntil(-counted * time.slotSeconds());
    int used = rules.startsIn(sofarKw) - rules.startsIn(sofarKw.during(new Span(0, uncounted)));
    int left =
        rules.maxStarts()
                / SwitchKeys.days(time)
                * SwitchKeys.days(time.during(new Span(-counted, time.slots())))
            - used;
    return house.sameEndSecond() < 0 ? left : Math.min(left, rules.maxStarts());
  }
}
