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
    int stated =
        charge.key().equals("peak_price")
            ? house.horizonFrom()
            : house.measuredAt(charge.path()).orElse(house.slotOf(house.firstSecond()));
    int from = Math.max(stated, house.meter().from());
    TimeGrid time = scenario.time();
    List<Charge> written = outline.read(charge, time.all()).orElseThrow();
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
            house.meter().flow(ScheduleColumns.IMPORT, slots),
            house.meter().flow(ScheduleColumns.EXPORT, slots),
            List.of(),
            List.of());
    List<Charge> ahead =
        Carryover.charges(
            scenario.withTime(time.during(slots)).withGrid(longer),
            past,
            time.all().countedFrom(from));
    return ahead.stream().map(each -> withMeasuredInterval(each, written)).toList();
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
    if (measured.isEmpty() || !(charge instanceof Charge.Demand demand)) {
      return charge;
    }
    List<Peak> peaks =
        demand.peaks().stream()
            .map(
                peak ->
                    new Peak(
                        peak.intervals().stream()
                            .map(each -> each.slots().from() == 0 ? measured.get() : each)
                            .toList(),
                        peak.soFarKw()))
            .toList();
    return new Charge.Demand(demand.price(), peaks, demand.meanOf(), demand.begun());
  }
}
