package hems.testing;

import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Random tariffs and limits. */
record RandomGrids(Dice dice) {
  /** A tariff without limits. */
  Grid tariff() {
    int period = dice.pricePeriod();
    Series buy = buy(period);
    Grid.Limit none = Grid.Limit.none(dice.slots());
    return new Grid(buy, sell(buy, period), none, none, charges());
  }

  /** Dear in the morning and the evening; on three days in ten, below zero around noon. */
  private Series buy(int period) {
    double mean = dice.between(0.15, 0.35);
    if (dice.chance(0.08)) {
      return Series.constant(dice.slots(), mean);
    }
    boolean glut = dice.chance(0.3);
    return dice.steps(
        period,
        slot -> {
          double hour = dice.hourOfDay(Math.min(dice.slots() - 1, slot + period / 2));
          if (glut && hour >= 11 && hour < 16) {
            return -dice.between(0.01, 0.12);
          }
          double swing = 0.07 * Math.cos((hour - 7) * Math.PI / 6);
          return Dice.round(mean + swing + dice.between(-0.04, 0.04));
        });
  }

  /** On one day in four, a period or more pays more than the grid charges. */
  private Series sell(Series buy, int period) {
    double feedIn = dice.sometimes(0.8, 0.03, 0.1);
    boolean followsSpot = dice.chance(0.5);
    Span premium = new Span(0, 0);
    if (dice.chance(0.25)) {
      int from = dice.whole(0, (dice.slots() - 1) / period) * period;
      premium = new Span(from, from + dice.whole(1, Math.max(1, dice.daySlots() / 4)));
    }
    Span paysMore = premium;
    return dice.steps(
        period,
        slot ->
            paysMore.contains(slot)
                ? buy.at(slot) + dice.between(0.01, 0.1)
                : Math.min(buy.at(slot), followsSpot ? buy.at(slot) - feedIn : feedIn));
  }

  private List<Charge> charges() {
    List<Charge> charges = new ArrayList<>();
    if (dice.chance(0.2)) {
      charges.add(new Charge.Standing(dice.between(0.2, 0.6)));
    }
    if (dice.chance(0.15)) {
      Span period = dice.chance(0.6) ? dice.time().all() : dice.span(1);
      double surcharge = dice.between(0.02, 0.1) * (dice.chance(0.3) ? -1 : 1);
      charges.add(new Charge.Block(period, dice.between(0, 20 * dice.dayShare()), surcharge));
    }
    if (dice.chance(0.15)) {
      double peakSoFarKw = dice.sometimes(0.6, 1, 4);
      charges.add(new Charge.Demand(dice.between(0.05, 1), demandIntervals(), peakSoFarKw));
    }
    if (dice.chance(0.15)) {
      Series kgPerKwh = dice.curve(slot -> dice.between(0.05, 0.5));
      charges.add(new Charge.Carbon(kgPerKwh, dice.sometimes(0.7, 0.03, 0.2)));
    }
    return charges;
  }

  private List<Span> demandIntervals() {
    int length = Math.min(dice.slots(), dice.whole(1, 4));
    Span hours = dice.chance(0.5) ? dice.time().all() : dice.span(length);
    List<Span> intervals = new ArrayList<>();
    for (int from = hours.from(); from + length <= hours.to(); from += length) {
      intervals.add(new Span(from, from + length));
    }
    return intervals;
  }

  /**
   * No limit, a soft one, or a hard one that is near the given flow's peak in each of its periods.
   *
   * @param leastShare of that peak; from 1 up, the flow keeps a hard limit
   */
  Grid.Limit limit(Series flowKw, double leastShare) {
    if (dice.chance(0.4)) {
      return Grid.Limit.none(dice.slots());
    }
    boolean soft = dice.chance(0.25);
    int period = dice.chance(0.6) ? dice.slots() : Math.max(3, dice.daySlots() / 4);
    Series limitKw =
        dice.steps(
            period,
            from -> {
              double peakKw = flowKw.stream().skip(from).limit(period).max().orElseThrow();
              double share = soft ? dice.between(0.4, 1) : dice.between(leastShare, 1.3);
              return Math.ceil(10 * peakKw * share) / 10;
            });
    return soft
        ? new Grid.Limit(limitKw, Optional.of(Series.constant(dice.slots(), dice.between(0.05, 1))))
        : Grid.Limit.hard(limitKw);
  }
}
