package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.Sum;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Request;
import hems.optimise.model.Balance;
import hems.optimise.model.Edges;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.optimise.model.SourceRules;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.List;

/** A store's charge and discharge: never both above 0, and each 0 or within its rating. */
final class StorageFlows {
  record Pair(Linear charge, Linear discharge) {
    static final Pair NONE = new Pair(Linear.ZERO, Linear.ZERO);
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
    time.all()
        .slots()
        .filter(slot -> hasFixedRates() || paysToWaste(slot))
        .forEach(edges::aroundSlot);
  }

  /** Adds the flows of a period at home to its balance. */
  Pair addTo(Site site, Period period) {
    Pair flows = hasFixedRates() ? switched(site, period) : modulated(site, period);
    site.balance(period).noteStore(store, flows.charge(), flows.discharge());
    SourceRules sources = site.balance(period).sources();
    if (store.chargeFrom() != Storage.Source.ANY) {
      Linear elsewhere =
          site.slacks().of(anySource, period, site.model().upperBound(flows.charge()));
      site.model().atMost(anySource.key(), elsewhere, flows.charge());
      sources.charge(store.chargeFrom(), Sum.of(flows.charge()).minus(elsewhere));
    }
    sources.discharge(store.dischargeTo(), flows.discharge());
    return flows;
  }

  private Pair modulated(Site site, Period period) {
    Linear charge =
        hasSource(site, period) ? flow(site, period, "charge", store.charge()) : Linear.ZERO;
    Linear discharge = flow(site, period, "discharge", store.discharge());
    site.disjunctions()
        .notBoth(store.name() + " charges", period, paysToWaste(period.slot()), charge, discharge);
    site.balance(period).take(store, charge);
    site.balance(period).give(store, discharge);
    return new Pair(charge, discharge);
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
    return new Pair(Sum.of(in, charging), out > 0 ? Sum.of(out, discharging) : Linear.ZERO);
  }

  private Linear flow(Site site, Period period, String direction, Storage.Flow rating) {
    String name = store.name() + " " + direction;
    Request rated =
        Request.rating(
            store.key() + "." + direction + "_power", store.name(), rating.maxKw(), "kW");
    double fillsInOneSlot = store.levels().capacityKwh() / time.slotHours() / rating.efficiency();
    Linear extra =
        rating.minKw() < rating.maxKw()
            ? site.slacks().of(rated, period, fillsInOneSlot)
            : Linear.ZERO;
    Linear kw =
        site.model()
            .upTo(name, Math.min(fillsInOneSlot, rating.maxKw() + site.model().upperBound(extra)));
    site.model().atMost(name, Sum.of(kw).minus(extra), rating.maxKw());
    site.disjunctions().zeroOrAtLeast(name + " runs", period, kw, rating.minKw());
    return kw;
  }

  private boolean hasSource(Site site, Period period) {
    return store.chargeFrom() != Storage.Source.GENERATION
        || site.slacks().mayGive(anySource)
        || site.balance(period).sources().mostGeneration(site.model()) > 0;
  }

  private boolean hasFixedRates() {
    return store.charge().minKw() >= store.charge().maxKw()
        && store.discharge().minKw() >= store.discharge().maxKw();
  }

  /** At a negative price, charging and discharging at once would earn money from the losses. */
  private boolean paysToWaste(int slot) {
    return buy.at(slot) < 0
        && store.discharge().maxKw() > 0
        && store.charge().efficiency() * store.discharge().efficiency() < 1;
  }
}
