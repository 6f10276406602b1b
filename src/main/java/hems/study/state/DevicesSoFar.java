package hems.study.state;

import hems.input.device.common.SwitchKeys;
import hems.input.reading.Past;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.scenario.Chp;
import hems.scenario.Device;
import hems.scenario.Flexible;
import hems.scenario.HeatStore;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.Switching;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.study.replay.Carryover;
import hems.study.saved.ScheduleColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Starts each device from the state that earlier plans have left. Runs are not here: the reader
 * settles them, since it knows their windows whole.
 *
 * @param targets the scenario without what was measured since the first plan, which says how its
 *     stores and rooms must end
 */
record DevicesSoFar(HouseRecord house, Scenario targets) {
  /** What the reader needs for the runs. */
  static Past past(HouseRecord house) {
    Course course = house.devices();
    Span slots = new Span(course.from(), 1);
    Map<String, Series> powerKw = new HashMap<>();
    Map<String, List<String>> modes = new HashMap<>();
    Map<String, Double> fills = new HashMap<>();
    for (String device : names(course)) {
      powerKw.put(device, course.flow(ScheduleColumns.power(device), slots));
      modes.put(
          device,
          slots.slots().mapToObj(slot -> course.mode(ScheduleColumns.mode(device), slot)).toList());
      double percent = course.number(ScheduleColumns.of(device, Column.FILL_PCT), -1);
      if (!Double.isNaN(percent)
          && house.measuredAt("devices." + device + ".fill.initial").orElse(-1) < 0) {
        fills.put(device, percent / 100);
      }
    }
    Map<String, Integer> statedAt =
        house.measurements().stream()
            .collect(
                Collectors.toMap(
                    Measurement::subject, each -> house.slotOf(each.second()), Math::max));
    return new Past(
        course.from(),
        Math.max(course.from(), house.slotOf(house.sameEndSecond())),
        powerKw,
        modes,
        fills,
        statedAt);
  }

  static List<String> names(Course course) {
    String ending = ScheduleColumns.power("");
    return course.numbers().keySet().stream()
        .filter(name -> name.endsWith(ending))
        .map(name -> name.substring(0, name.length() - ending.length()))
        .toList();
  }

  List<Device> of(Scenario scenario) {
    Course course = house.devices();
    Span before = new Span(course.from(), 0);
    List<DeviceSchedule> schedules = new ArrayList<>();
    for (Device device : scenario.devices()) {
      Map<Column, Series> columns = new EnumMap<>(Column.class);
      Arrays.stream(Column.values())
          .forEach(
              column ->
                  columns.put(
                      column, course.series(ScheduleColumns.of(device.name(), column), before)));
      schedules.add(
          new DeviceSchedule(
              device.name(),
              course.flow(ScheduleColumns.power(device.name()), before),
              columns,
              List.of()));
    }
    Carryover carryover =
        new Carryover(
            scenario.time().during(before),
            Plan.balanced(before.length(), schedules, List.of()),
            before.length(),
            key -> Math.max(0, house.measuredAt(key).orElse(before.from()) - before.from()));
    return scenario.devices().stream().map(device -> carried(device, carryover)).toList();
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
                  store, store.rules().reach(), aim.levels().initialKwh(), this::startsLeft));
    }
    if (device instanceof HeatStore store && target instanceof HeatStore aim) {
      return carryover.heatStore(store, aim.finalKwh());
    }
    if (device instanceof Thermal thermal && target instanceof Thermal aim) {
      return carryover.thermal(
          thermal,
          thermal.comfort().endingBetween(aim.comfort().finalMinC(), aim.comfort().finalMaxC()),
          aim.initialC()[0],
          this::startsLeft);
    }
    if (device instanceof Flexible load) {
      return stoppedIfDone(carryover.flexible(load, load.needs(), this::startsLeft));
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
    int counted = Math.min(sofarKw.size(), -house.horizonFrom());
    int used =
        rules.startsIn(sofarKw)
            - rules.startsIn(sofarKw.during(new Span(0, sofarKw.size() - counted)));
    int left =
        rules.maxStarts()
                / SwitchKeys.days(time)
                * SwitchKeys.days(time.during(new Span(-counted, time.slots())))
            - used;
    return house.sameEndSecond() < 0 ? left : Math.min(left, rules.maxStarts());
  }
}
