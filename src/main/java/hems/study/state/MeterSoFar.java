package hems.study.state;

import hems.input.Outline;
import hems.input.fault.InputException;
import hems.plan.Plan;
import hems.scenario.Scenario;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.DemandInterval;
import hems.scenario.tariff.Grid;
import hems.scenario.tariff.Peak;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.study.replay.Carryover;
import hems.study.saved.ScheduleColumns;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Starts a tariff's blocks, peaks and netting from what the meter has counted under earlier plans.
 */
record MeterSoFar(Outline outline, HouseRecord house, Scenario scenario) {
  List<Charge> charges() {
    Stream<Charge> others =
        scenario.grid().charges().stream()
            .filter(
                charge ->
                    !(charge instanceof Charge.Block
                        || charge instanceof Charge.Demand
                        || charge instanceof Charge.Netting));
    return outline.countedCharges().isEmpty()
        ? scenario.grid().charges()
        : Stream.concat(
                others, outline.countedCharges().stream().flatMap(each -> carried(each).stream()))
            .toList();
  }

  /**
   * A charge is read from the time at which its figures were true, and followed to the plan's
   * start.
   */
  private List<Charge> carried(Outline.Counted charge) {
    TimeGrid time = scenario.time();
    long since =
        charge.key().equals("peak_price")
            ? Math.max(house.firstSecond(), house.horizonFrom() * time.slotSeconds())
            : house.statedAt(charge.path());
    List<Charge> written = outline.read(charge, time.all()).orElseThrow();
    return atTheSlotsStart(charge, since, written).stream()
        .map(each -> withMinutesGone(each, since))
        .map(each -> withMeasuredInterval(each, written))
        .toList();
  }

  private List<Charge> atTheSlotsStart(Outline.Counted charge, long since, List<Charge> written) {
    TimeGrid time = scenario.time();
    int stated = house.slotOf(since);
    int from = Math.max(stated, house.meter().from());
    if (from >= 0) {
      return written;
    }
    Outline.Counted earlier =
        (from > stated ? charge.without(Measurement.SO_FAR) : charge)
            .without(List.of(Measurement.INTERVAL_SO_FAR));
    Span slots = new Span(from, time.slots());
    List<Charge> whole =
        outline
            .read(earlier, slots)
            .orElseThrow(
                () ->
                    new InputException(
                        scenario.origins().of(charge.path()),
                        "its data must reach back to %s, where the earlier plans began; or give what it has counted with --set"
                            .formatted(time.stamp(from))));
    Grid grid = scenario.grid();
    Grid longer =
        new Grid(
            after(ScheduleColumns.BUY_PRICE, from, grid.buy()),
            after(ScheduleColumns.SELL_PRICE, from, grid.sell()),
            Grid.Limit.none(slots.length()),
            Grid.Limit.none(slots.length()),
            whole);
    Plan past =
        new Plan(
            counted(ScheduleColumns.IMPORT, slots, since),
            counted(ScheduleColumns.EXPORT, slots, since),
            List.of(),
            List.of());
    return Carryover.charges(
        scenario.withTime(time.during(slots)).withGrid(longer), past, time.all().countedFrom(from));
  }

  /** A figure that was stated inside a slot already holds that slot's first minutes. */
  private Series counted(String column, Span slots, long since) {
    long step = house.meter().slotSeconds();
    double share = Math.min(1, (double) ((slots.from() + 1) * step - since) / step);
    Series kw = house.meter().flow(column, slots);
    return Series.of(kw.size(), slot -> kw.at(slot) * (slot == 0 ? share : 1));
  }

  /** With what the meter has counted in a slot that has begun. */
  private Charge withMinutesGone(Charge charge, long since) {
    double hours = (house.goneSeconds() - Math.max(0, since)) / 3600.0;
    if (hours <= 0) {
      return charge;
    }
    Lived lived = new Lived(house);
    double importKwh = lived.kwhOfThisSlot(ScheduleColumns.IMPORT, since);
    double exportKwh = lived.kwhOfThisSlot(ScheduleColumns.EXPORT, since);
    if (charge instanceof Charge.Block block && block.times().get(0).contains(0)) {
      double leftKwh = Math.max(0, block.aboveKwh() - block.direction().of(importKwh, exportKwh));
      return new Charge.Block(block.direction(), block.times(), leftKwh, block.surcharge());
    }
    if (charge instanceof Charge.Netting netting) {
      Charge.Netting.Earlier earlier = netting.earlier();
      Grid grid = scenario.grid();
      return new Charge.Netting(
          netting.periods(),
          netting.netSoFarKwh(),
          new Charge.Netting.Earlier(
              earlier.slots(),
              earlier.slots() > 0 ? earlier.buy() : grid.buy().at(0),
              earlier.slots() > 0 ? earlier.sell() : grid.sell().at(0),
              earlier.netKwh() + importKwh - exportKwh));
    }
    return withFirstInterval(
        charge,
        first ->
            new DemandInterval(
                first.slots(),
                first.weight(),
                first.earlierHours() + hours,
                first.earlierKwh() + importKwh));
  }

  private Series after(String column, int from, Series ahead) {
    Series before = house.meter().flow(column, new Span(from, 0));
    return Series.of(DoubleStream.concat(before.stream(), ahead.stream()).toArray());
  }

  /**
   * {@code interval_so_far} is always of the plan's own start, and leaves the peaks as they are.
   */
  private static Charge withMeasuredInterval(Charge charge, List<Charge> written) {
    Optional<DemandInterval> measured =
        written.stream()
            .flatMap(
                each ->
                    each instanceof Charge.Demand demand
                        ? demand.intervals().stream()
                        : Stream.empty())
            .filter(interval -> interval.earlierHours() > 0)
            .findFirst();
    return measured.isEmpty() ? charge : withFirstInterval(charge, carried -> measured.get());
  }

  private static Charge withFirstInterval(Charge charge, UnaryOperator<DemandInterval> change) {
    if (!(charge instanceof Charge.Demand demand)) {
      return charge;
    }
    List<Peak> peaks =
        demand.peaks().stream()
            .map(
                peak ->
                    new Peak(
                        peak.intervals().stream()
                            .map(each -> each.slots().from() == 0 ? change.apply(each) : each)
                            .toList(),
                        peak.soFarKw()))
            .toList();
    return new Charge.Demand(demand.price(), peaks, demand.meanOf(), demand.begun());
  }
}
