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
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The power that a machine takes in each slot: 0, or within its rating. */
public final class RatedPower {
  private final Site site;

  private final IntFunction<Rating> ratingAt;
  private final Optional<OnOff> switches;

  /** What is taken beyond the least power. */
  private final List<Linear> above = new ArrayList<>();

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

  /** What it takes in a slot just by being on. */
  double leastKw(int slot) {
    return ratingAt.apply(slot).minKw();
  }

  public Optional<OnOff> switches() {
    return switches;
  }

  public Linear kw(int slot) {
    return switches.isEmpty()
        ? above.get(slot)
        : Sum.of(leastKw(slot), switches.get().on(slot)).plus(above.get(slot));
  }

  /** Puts the power on the electrical balance. */
  public void connect(Device device) {
    for (Period period : site.periods()) {
      Balance balance = site.balance(period);
      balance.take(device, above.get(period.slot()));
      switches
          .map(each -> each.on(period.slot()))
          .filter(on -> !on.equals(Linear.ZERO))
          .ifPresent(
              on ->
                  balance.drawOneOf(device, List.of(new Balance.Draw(leastKw(period.slot()), on))));
    }
  }

  public Series valuesIn(Solution solution) {
    return Series.of(
        above.size(),
        slot -> {
          double kw = solution.value(above.get(slot));
          boolean on = switches.map(each -> solution.isOn(each.on(slot))).orElse(true);
          return on ? leastKw(slot) + (kw < Epsilon.ZERO ? 0 : kw) : 0;
        });
  }
}
