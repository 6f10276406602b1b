package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Amounts;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Request;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.optimise.switching.OnOff;
import hems.scenario.Rating;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * What a charger adds to a store's rating: powers that exist, switching rules, a least power while
 * plugged in, and taper. A slot that ends full may have any lower mean power, since the charging
 * stops part-way through it.
 */
final class ChargerRows {
  /** A slot that is on takes at least this, so that its column shows it. */
  private static final double LEAST_PART_KW = Epsilon.MATERIAL;

  private final Site site;
  private final LinearModel model;
  private final Storage store;
  private final StoreRules.Charger charger;
  private final Optional<OnOff> switches;
  private final List<Linear> aboveBefore = new ArrayList<>();

  ChargerRows(Site site, Storage store, IntPredicate isHome) {
    this.site = site;
    this.store = store;
    model = site.model();
    charger = store.rules().charger();
    switches =
        charger.switching().isFree()
            ? Optional.empty()
            : Optional.of(
                new OnOff(
                    site,
                    store.name(),
                    store.key(),
                    charger.switching(),
                    slot -> isHome.test(slot) && !store.chargeRanges(slot).isEmpty()));
    charger
        .curve()
        .forEach(
            taper ->
                aboveBefore.add(
                    new Linear.Constant(
                        Math.max(0, store.levels().initialKwh() - taper.aboveKwh()))));
  }

  static boolean needsEverySlot(Storage store) {
    StoreRules.Charger charger = store.rules().charger();
    return !charger.curve().isEmpty()
        || charger.keepKw() > 0
        || !charger.switching().isFree()
        || mayStopPartWay(store);
  }

  private static boolean mayStopPartWay(Storage store) {
    boolean hasGaps = store.charge().minKw() > 0 || !store.rules().charger().steps().isEmpty();
    return hasGaps
        && (store.rules().eased()
            || store.rules().charger().keepKw() > 0
            || Double.isFinite(store.tapersAboveKwh()));
  }

  /** The rows of a period at home. Returns what is 1 while it charges, if it has a running loss. */
  Linear add(Period period, Linear charge, Variable level) {
    int slot = period.slot();
    double fullKwh = store.highestAfter(slot);
    Linear full = charger.keepKw() > 0 ? reaches(level, fullKwh) : Linear.ZERO;
    if (charger.keepKw() > 0) {
      keepCharging(period, charge, full);
    }
    if (charge.equals(Linear.ZERO)) {
      switches.ifPresent(rules -> model.atMost(name("on"), rules.on(slot), 0));
      return Linear.ZERO;
    }
    boolean needsSwitch = switches.isPresent() || store.rules().runningLossKw() > 0;
    Linear on =
        switches
            .map(rules -> rules.on(slot))
            .orElseGet(
                () ->
                    needsSwitch ? site.disjunctions().onOff(name("charges"), period) : Linear.ZERO);
    Linear partWay = Linear.ZERO;
    if (mayStopPartWay(store)) {
      partWay =
          charger.keepKw() > 0 && store.tapersAboveKwh() >= fullKwh
              ? full
              : reaches(level, Math.min(fullKwh, store.tapersAboveKwh()));
    }
    if (needsSwitch) {
      model.atMost(name("on"), charge, Sum.of(model.upperBound(charge), on));
      model.atMost(name("on"), Sum.of(LEAST_PART_KW, on), charge);
      model.atMost(name("on"), Sum.of(leastKw(slot), on).plus(-leastKw(slot), partWay), charge);
    }
    keepToRanges(period, charge, partWay, needsSwitch);
    return on;
  }

  private double leastKw(int slot) {
    return store.chargeRanges(slot).stream().mapToDouble(Rating::minKw).min().orElse(0);
  }

  /** The charge is the sum of a flow for each range, of which at most one is above 0. */
  private void keepToRanges(Period period, Linear charge, Linear partWay, boolean hasSwitch) {
    List<Rating> ranges = store.chargeRanges(period.slot());
    if (ranges.size() == 1 && (hasSwitch || partWay.equals(Linear.ZERO))) {
      site.disjunctions()
          .zeroOrAtLeast(
              name("charge runs"), period, charge, hasSwitch ? 0 : ranges.get(0).minKw());
      return;
    }
    double mostKw = model.upperBound(charge);
    Linear part = model.upTo(name("part-way"), mostKw * model.upperBound(partWay));
    model.atMost(name("part-way"), part, Sum.of(mostKw, partWay));
    List<Linear> flows = new ArrayList<>();
    Sum shares = new Sum();
    for (Rating range : ranges) {
      // A rating that an explanation raises widens the top range.
      double topKw =
          flows.size() == ranges.size() - 1 && charger.steps().isEmpty() ? mostKw : range.maxKw();
      Linear kw = model.upTo(name("step"), topKw);
      String rule = name("step " + flows.size());
      site.disjunctions().zeroOrAtLeast(rule, period, kw, range.minKw());
      for (int i = 0; i < flows.size(); i++) {
        site.disjunctions().notBoth(rule + " or " + i, period, false, kw, flows.get(i));
      }
      flows.add(kw);
      shares.plus(1 / topKw, kw);
    }
    model.atMost(name("step"), shares, 1);
    model.equal(name("step"), charge, Sum.of(flows.toArray(Linear[]::new)).plus(part));
  }

  /** charge ≥ keep × (1 − full). */
  private void keepCharging(Period period, Linear charge, Linear full) {
    double keepKw = store.keepKw(period.slot());
    Request request =
        Request.missable(
            store.key() + ".keep_charging",
            store.name(),
            store.name() + " must keep charging at " + Amounts.about(charger.keepKw()) + " kW",
            new Adjustment.Lower(charger.keepKw(), "kW", 0),
            Goal.of(Goal.Rank.UNMET));
    site.slacks()
        .atLeast(
            request, period.span(), period.hours(), Sum.of(charge).plus(keepKw, full), keepKw, 0);
  }

  /** A binary that may be 1 only if the level is at least so high. */
  private Variable reaches(Variable level, double kwh) {
    Variable reached = model.binary(name("full"));
    model.atMost(name("full"), Sum.of(kwh, reached), level);
    return reached;
  }

  /**
   * Following the curve must bring the slot's charge within the slot. With e the level above each
   * of its points, and P the power there:
   *
   * <pre>charge × h ÷ P₀ + Σ (1 ÷ Pᵢ − 1 ÷ Pᵢ₋₁) × (e − e before) ÷ η ≤ h</pre>
   *
   * @param spentKwh what leaves the store in the period, during which the row must not bind
   */
  void taper(Period period, Linear charge, Variable level, Linear spentKwh) {
    double ratedKw =
        store.chargeRanges(period.slot()).stream().mapToDouble(Rating::maxKw).max().orElse(1);
    Sum hours = Sum.of(period.hours() / ratedKw, charge);
    double beforeKw = ratedKw;
    for (int i = 0; i < charger.curve().size(); i++) {
      StoreRules.Taper point = charger.curve().get(i);
      Linear above = model.upTo(name("above"), store.levels().capacityKwh() - point.aboveKwh());
      Linear below = model.upTo(name("below"), point.aboveKwh());
      model.equal(name("taper"), Sum.of(above).minus(below).plus(point.aboveKwh()), level);
      site.disjunctions().notBoth(name("tapers " + i), period, false, above, below);
      double kw = Math.min(ratedKw, point.kw());
      double perKwh = (1 / kw - 1 / beforeKw) / store.charge().efficiency();
      hours
          .plus(perKwh, above)
          .plus(-perKwh, aboveBefore.set(i, above))
          .plus(Math.min(0, perKwh), spentKwh);
      beforeKw = kw;
    }
    if (!charger.curve().isEmpty() && !charge.equals(Linear.ZERO)) {
      Linear anyTime =
          site.slacks()
              .of(
                  Request.removable(store.key() + ".charge_curve", store.name()),
                  period,
                  model.upperBound(hours));
      model.atMost(name("taper"), hours.minus(anyTime), period.hours());
    }
  }

  private String name(String what) {
    return store.name() + " " + what;
  }
}
