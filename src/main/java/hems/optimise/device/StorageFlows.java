package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Request;
import hems.optimise.model.Balance;
import hems.optimise.model.Edges;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.optimise.model.SourceRules;
import hems.scenario.Rating;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.List;
import java.util.Locale;

/** A store's charge and discharge: never both above 0, and each 0 or within its rating. */
final class StorageFlows {
  /** {@code running} is 1 while there is either flow, in a store with a running loss. */
  record Pair(Linear charge, Linear discharge, Linear running) {
    static final Pair NONE = new Pair(Linear.ZERO, Linear.ZERO, Linear.ZERO);
  }

  private final Storage store;
  private final TimeGrid time;
  private final Series buy;
  private final Request anySource;

  StorageFlows(Storage store, Scenario scenario) {
    this.store = store;
    time = scenario.time();
    buy = scenario.grid().buy();
    anySource =
        Request.property(
            store.key() + ".charge_from", store.name(), new Adjustment.Switch("any", "kW"));
  }

  void markEdges(Edges edges) {
    if (hasFixedRates() || store.rules().runningLossKw() > 0 || ChargerRows.needsEverySlot(store)) {
      edges.aroundEverySlot();
    }
    store.rules().varying().values().forEach(edges::atChangesOf);
    time.all().slots().filter(this::paysToWaste).forEach(edges::aroundSlot);
  }

  /** Adds the flows of a period at home to its balance. */
  Pair addTo(Site site, Period period, ChargerRows charger, Variable level) {
    Pair flows = hasFixedRates() ? switched(site, period) : modulated(site, period, charger, level);
    SourceRules sources = site.balance(period).sources();
    if (store.chargeFrom() != Storage.Source.ANY) {
      sources.charge(store, sourced(site, period, flows.charge()));
    }
    sources.discharge(store, flows.discharge());
    sources.noteCharge(store, flows.charge());
    site.balance(period).noteStore(store, flows.charge(), flows.discharge());
    return flows;
  }

  /** What {@code keep_charging} asks for may come from anywhere. */
  private Linear sourced(Site site, Period period, Linear charge) {
    LinearModel model = site.model();
    Linear elsewhere = site.slacks().of(anySource, period, model.upperBound(charge));
    double keepKw = store.keepStepKw(period.slot());
    if (keepKw == 0 && store.chargeFrom() != Storage.Source.SURPLUS) {
      model.atMost(anySource.key(), elsewhere, charge);
      return Sum.of(charge).minus(elsewhere);
    }
    Linear kw = model.upTo(store.name() + " sourced", model.upperBound(charge));
    model.atMost(anySource.key(), Sum.of(charge).minus(elsewhere).minus(kw), keepKw);
    return kw;
  }

  private Pair modulated(Site site, Period period, ChargerRows charger, Variable level) {
    int slot = period.slot();
    boolean charges = hasSource(site, period) && !store.chargeRanges(slot).isEmpty();
    Linear charge =
        charges ? flow(site, period, StoreRules.Bound.CHARGE_POWER, store.charge()) : Linear.ZERO;
    Linear charging = charger.add(period, charge, level);
    Linear discharge = flow(site, period, StoreRules.Bound.DISCHARGE_POWER, store.discharge());
    Linear discharging = Linear.ZERO;
    String rule = store.name() + " discharge runs";
    if (store.rules().runningLossKw() > 0 && discharge instanceof Variable kw) {
      discharging = site.disjunctions().onOff(rule, period);
      site.model().switchBy(rule, discharging, kw, Linear.ZERO);
      site.model().atMost(rule, Sum.of(store.leastDischargeKw(slot), discharging), kw);
      site.model().atMost(rule, Sum.of(charging, discharging), 1);
    } else {
      site.disjunctions().zeroOrAtLeast(rule, period, discharge, store.leastDischargeKw(slot));
      site.disjunctions()
          .notBoth(store.name() + " charges", period, paysToWaste(slot), charge, discharge);
    }
    site.balance(period).take(store, charge);
    site.balance(period).give(store, discharge);
    return new Pair(charge, discharge, Sum.of(charging, discharging));
  }

  /** Counted from full discharge, resting and charging are two switched loads, which get cuts. */
  private Pair switched(Site site, Period period) {
    double in = hasSource(site, period) ? store.charge().maxKw() : 0;
    double out = store.discharge().maxKw();
    Linear charging =
        in > 0 ? site.disjunctions().onOff(store.name() + " charges", period) : Linear.ZERO;
    Linear discharging =
        out > 0 ? site.disjunctions().onOff(store.name() + " discharges", period) : Linear.ZERO;
    Sum resting = Sum.of(Linear.ONE).minus(charging).minus(discharging);
    site.model().atLeast(store.name() + " one way", resting, 0);
    site.balance(period).fix(store, -out);
    site.balance(period)
        .drawOneOf(
            store, List.of(new Balance.Draw(out, resting), new Balance.Draw(out + in, charging)));
    return new Pair(
        Sum.of(in, charging), out > 0 ? Sum.of(out, discharging) : Linear.ZERO, Linear.ZERO);
  }

  private Linear flow(Site site, Period period, StoreRules.Bound bound, Storage.Flow rating) {
    String key = bound.name().toLowerCase(Locale.ROOT);
    String name = store.name() + " " + key.replace("_power", "");
    Series stated = store.rules().varying().getOrDefault(bound, Series.of(rating.maxKw()));
    Request rated =
        Request.property(store.key() + "." + key, store.name(), new Adjustment.Raise(stated, "kW"));
    double mostKw = store.rules().in(period.slot(), bound, rating.maxKw());
    double fillsInOneSlot =
        (store.levels().capacityKwh() / time.hours(period.slot()) + store.rules().runningLossKw())
            / rating.efficiency();
    Linear extra =
        rating.minKw() < rating.maxKw()
            ? site.slacks().of(rated, period, fillsInOneSlot)
            : Linear.ZERO;
    boolean isStepped =
        bound == StoreRules.Bound.CHARGE_POWER && !store.rules().charger().steps().isEmpty();
    double topKw =
        isStepped
            ? store.chargeRanges(period.slot()).stream().mapToDouble(Rating::maxKw).max().orElse(0)
            : mostKw + site.model().upperBound(extra);
    Linear kw = site.model().upTo(name, Math.min(fillsInOneSlot, topKw));
    site.model().atMost(name, Sum.of(kw).minus(extra), mostKw);
    return kw;
  }

  private boolean hasSource(Site site, Period period) {
    return store.chargeFrom() != Storage.Source.GENERATION
        || store.keepKw(period.slot()) > 0
        || site.slacks().mayGive(anySource)
        || site.balance(period).sources().mostGeneration(site.model()) > 0;
  }

  /** Other rules need the general form, in which a fixed rate is a least power. */
  private boolean hasFixedRates() {
    return store.isPlain()
        && store.charge().minKw() >= store.charge().maxKw()
        && store.discharge().minKw() >= store.discharge().maxKw();
  }

  /** At a negative price, charging and discharging at once would earn money from the losses. */
  private boolean paysToWaste(int slot) {
    return buy.at(slot) < 0
        && store.discharge().maxKw() > 0
        && store.charge().efficiency() * store.discharge().efficiency() < 1;
  }
}
