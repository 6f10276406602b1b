package hems.optimise.switching;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Request;
import hems.optimise.model.Balance;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.Rating;
import hems.scenario.Switching;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The power that a machine takes in each slot: 0, or within its rating. */
public final class RatedPower {
  private final Site site;
  private final String key;

  private final IntFunction<Rating> ratingAt;
  private final Optional<OnOff> switches;

  /** What is taken beyond the least power. */
  private final List<Linear> above = new ArrayList<>();

  private final Map<Integer, Stop> stops = new HashMap<>();

  /**
   * While {@code isLast} is 1, the least power gives way to {@code leastKw} plus {@code moreKw}.
   */
  private record Stop(Linear isLast, double leastKw, Linear moreKw) {}

  /** {@code key} is the dotted path of the mapping that holds its power. */
  public RatedPower(
      Site site, String subject, String key, Rating rating, Switching rules, IntPredicate mayRun) {
    this(
        site,
        subject,
        key,
        rating,
        rules,
        slot -> mayRun.test(slot) ? rating : Rating.onOff(0),
        Request.rating(key + ".power", subject, rating.maxKw(), "kW"));
  }

  public RatedPower(Site site, String subject, Drive drive) {
    this(
        site,
        subject,
        drive.key(),
        drive.rating(),
        drive.switching(),
        drive::ratingAt,
        Request.property(
            drive.key() + ".power",
            subject,
            new Adjustment.Raise(drive.powerKw().orElse(Series.of(drive.rating().maxKw())), "kW")));
  }

  private RatedPower(
      Site site,
      String subject,
      String key,
      Rating rating,
      Switching rules,
      IntFunction<Rating> ratingAt,
      Request rated) {
    this.site = site;
    this.key = key;
    this.ratingAt = ratingAt;
    IntPredicate mayRun = slot -> ratingAt.apply(slot).maxKw() > 0;
    switches =
        rating.isSwitched()
            ? Optional.of(new OnOff(site, subject, key, rules, mayRun))
            : Optional.empty();
    for (int slot = 0; slot < site.time().slots(); slot++) {
      above.add(mayRun.test(slot) ? range(rated, slot) : Linear.ZERO);
    }
  }

  private Linear range(Request rated, int slot) {
    LinearModel model = site.model();
    double spanKw = ratingAt.apply(slot).maxKw() - leastKw(slot);
    if (switches.isPresent()) {
      Linear kw = model.upTo(rated.key(), spanKw);
      if (!kw.equals(Linear.ZERO)) {
        model.atMost(rated.key(), kw, Sum.of(spanKw, switches.get().on(slot)));
      }
      return kw;
    }
    // An explanation may suggest a machine of up to ten times the size.
    Linear extra =
        site.slacks().of(rated, new Span(slot, slot + 1), 9 * spanKw, site.time().slotHours());
    Linear kw = model.upTo(rated.key(), spanKw + model.upperBound(extra));
    model.atMost(rated.key(), Sum.of(kw).minus(extra), spanKw);
    return kw;
  }

  /**
   * Lets it stop part-way through the last slot of a window in which it is on, if {@code finishes}
   * is 1. With L the sum of {@code isLast} so far, these rows make that 0 or 1 without a binary of
   * its own:
   *
   * <pre>isLast ≤ on ≤ 1 − L before, and L at the end = finishes</pre>
   */
  public void stopsPartWay(Span window, Rating lastSlot, Linear finishes) {
    LinearModel model = site.model();
    String name = key + " stops part-way";
    double spanKw = lastSlot.maxKw() - lastSlot.minKw();
    Linear before = Linear.ZERO;
    for (int slot = window.from(); slot < window.to(); slot++) {
      Linear on = switches.orElseThrow().on(slot);
      Linear isLast = model.upTo(name, 1);
      Linear moreKw = model.upTo(name, spanKw < Epsilon.ZERO ? 0 : spanKw);
      Linear soFar = model.upTo(name, 1);
      model.atMost(name, isLast, on);
      model.atMost(name, Sum.of(on, before), 1);
      model.atMost(name, moreKw, Sum.of(spanKw, isLast));
      model.equal(name, soFar, Sum.of(before, isLast));
      stops.put(slot, new Stop(isLast, lastSlot.minKw(), moreKw));
      before = soFar;
    }
    model.equal(name, before, finishes);
  }

  private double leastKw(int slot) {
    return ratingAt.apply(slot).minKw();
  }

  /** What it takes in a slot just by being {@code on}. */
  private List<Balance.Draw> draws(int slot, Linear on) {
    Stop stop = stops.get(slot);
    return stop == null
        ? List.of(new Balance.Draw(leastKw(slot), on))
        : List.of(
            new Balance.Draw(leastKw(slot), Sum.of(on).minus(stop.isLast())),
            new Balance.Draw(stop.leastKw(), stop.isLast()));
  }

  private Linear stoppingKw(int slot) {
    Stop stop = stops.get(slot);
    return stop == null ? Linear.ZERO : stop.moreKw();
  }

  public Optional<OnOff> switches() {
    return switches;
  }

  public Linear kw(int slot) {
    if (switches.isEmpty()) {
      return above.get(slot);
    }
    Sum kw = new Sum();
    draws(slot, switches.get().on(slot)).forEach(draw -> kw.plus(draw.kw(), draw.on()));
    return kw.plus(above.get(slot)).plus(stoppingKw(slot));
  }

  /** Puts the power on the electrical balance. */
  public void connect(Device device) {
    for (Period period : site.periods()) {
      connect(device, period, switches.map(each -> each.on(period.slot())).orElse(Linear.ZERO));
    }
  }

  /** The same for one period, in which the house sees {@code on} as its switch. */
  void connect(Device device, Period period, Linear on) {
    Balance balance = site.balance(period);
    balance.take(device, above.get(period.slot()));
    balance.take(device, stoppingKw(period.slot()));
    if (!on.equals(Linear.ZERO)) {
      balance.drawOneOf(device, draws(period.slot(), on));
    }
  }

  public Series valuesIn(Solution solution) {
    return Series.of(
        above.size(),
        slot -> {
          double kw = solution.value(above.get(slot)) + solution.value(stoppingKw(slot));
          Stop stop = stops.get(slot);
          double leastKw =
              stop != null && solution.isOn(stop.isLast()) ? stop.leastKw() : leastKw(slot);
          boolean on = switches.map(each -> solution.isOn(each.on(slot))).orElse(true);
          return on ? leastKw + (kw < Epsilon.ZERO ? 0 : kw) : 0;
        });
  }
}
