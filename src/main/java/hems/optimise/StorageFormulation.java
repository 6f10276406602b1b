package hems.optimise;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.plan.DeviceSchedule;
import hems.scenario.Grid;
import hems.scenario.Scenario;
import hems.scenario.Series;
import hems.scenario.Span;
import hems.scenario.Storage;
import hems.scenario.TimeGrid;
import java.util.ArrayList;
import java.util.List;

/**
 * A battery or vehicle. Each period has a charge c, a discharge d and a level at its end:
 *
 * <pre>level = keep × level before + (c × ηc − d ÷ ηd) × hours − trip drain</pre>
 *
 * <p>c and d are never both above 0, and both are 0 while a vehicle is away.
 */
final class StorageFormulation implements Formulation {
  private final Storage store;
  private final TimeGrid time;
  private final Grid grid;
  private final StorageBand band;
  private final List<Linear> charges = new ArrayList<>();
  private final List<Linear> levels = new ArrayList<>();

  StorageFormulation(Storage store, Scenario scenario) {
    this.store = store;
    time = scenario.time();
    grid = scenario.grid();
    band = new StorageBand(store, time);
  }

  @Override
  public void markEdges(Edges edges) {
    store.trips().forEach(trip -> edges.atEndsOf(trip.away()));
    if (store.selfDischarge() > 0 || band.startsOutside()) {
      edges.aroundEachSlotOf(time.all());
    }
    time.all()
        .slots()
        .filter(this::paysToWaste)
        .forEach(slot -> edges.aroundEachSlotOf(new Span(slot, slot + 1)));
  }

  @Override
  public void addTo(Site site) {
    Sum[] drains = band.addTrips(site);
    Linear before = new Linear.Constant(store.levels().initialKwh());
    for (Period period : site.periods()) {
      Sum drain = drains[period.index()];
      Linear charge = drain == null ? charge(site, period) : Linear.ZERO;
      Linear discharge =
          drain == null ? flow(site, period, "discharge", store.discharge()) : Linear.ZERO;
      Variable level =
          site.model().variable(store.name() + " level", 0, store.levels().capacityKwh());
      Sum after =
          Sum.of(Math.pow(1 - store.selfDischarge(), period.hours()), before)
              .plus(store.charge().efficiency() * period.hours(), charge)
              .plus(-period.hours() / store.discharge().efficiency(), discharge);
      site.model()
          .equal(store.name() + " level", level, drain == null ? after : after.minus(drain));
      site.eitherOr()
          .notBoth(
              store.name() + " charges", period, paysToWaste(period.slot()), charge, discharge);
      band.keep(site, period, level, charge, discharge);
      connect(site, period, charge, discharge);
      charges.add(charge);
      levels.add(level);
      before = level;
    }
    band.addTargets(site, levels);
    site.goals()
        .addCost(-store.levels().finalValue(), Sum.of(before).plus(-store.levels().initialKwh()));
    if (store.isVehicle()) {
      site.goals().addLater(Goal.Rank.CALM, () -> chargeRises(site.model()));
    }
  }

  @Override
  public DeviceSchedule schedule(Site site, Solution solution) {
    double[] kwh = new double[time.slots()];
    double before = store.levels().initialKwh();
    for (Period period : site.periods()) {
      double after = solution.value(levels.get(period.index()));
      int length = period.span().length();
      for (int i = 1; i <= length; i++) {
        kwh[period.slot() + i - 1] = before + (after - before) * i / length;
      }
      before = after;
    }
    return DeviceSchedule.ofStore(store.name(), site.powerOf(store, solution), Series.of(kwh));
  }

  /** At a negative price, charging and discharging at once would earn money from the losses. */
  private boolean paysToWaste(int slot) {
    return grid.buy().at(slot) < 0
        && store.discharge().maxKw() > 0
        && store.charge().efficiency() * store.discharge().efficiency() < 1;
  }

  private Linear charge(Site site, Period period) {
    boolean noSource =
        store.chargeFrom() == Storage.Source.GENERATION
            && !site.slacks().mayGive(anySource())
            && site.balance(period).sources().mostGeneration(site.model()) <= 0;

    return noSource ? Linear.ZERO : flow(site, period, "charge", store.charge());
  }

  private Linear flow(Site site, Period period, String direction, Storage.Flow rating) {
    String name = store.name() + " " + direction;
    Request rated =
        Request.property(
            store.key() + "." + direction + "_power",
            store.name(),
            new Adjustment.Raise(Series.of(rating.maxKw()), "kW"));
    Linear extra =
        rating.minKw() < rating.maxKw()
            ? site.slacks()
                .of(
                    rated,
                    period.span(),
                    store.levels().capacityKwh() / time.slotHours() / rating.efficiency(),
                    period.hours())
            : Linear.ZERO;
    Linear kw = site.model().upTo(name, rating.maxKw() + site.model().most(extra));
    site.model().atMost(name, Sum.of(kw).minus(extra), rating.maxKw());
    site.eitherOr().zeroOrAtLeast(name + " runs", period, kw, rating.minKw());
    return kw;
  }

  private void connect(Site site, Period period, Linear charge, Linear discharge) {
    Balance balance = site.balance(period);
    balance.take(store, charge);
    balance.give(store, discharge);
    if (store.chargeFrom() != Storage.Source.ANY) {
      Linear elsewhere =
          site.slacks().of(anySource(), period.span(), site.model().most(charge), period.hours());
      site.model().atMost(anySource().key(), elsewhere, charge);
      balance.sources().charge(store.chargeFrom(), Sum.of(charge).minus(elsewhere));
    }
    balance.sources().discharge(store.dischargeTo(), discharge);
    site.goals().addCost(store.wearCost() * period.hours(), discharge);
    site.goals().add(Goal.of(Goal.Rank.CALM), period.hours() / 4, Sum.of(charge, discharge));
  }

  private Request anySource() {
    return Request.property(
        store.key() + ".charge_from", store.name(), new Adjustment.Switch("any", "kW"));
  }

  /** Σ max(0, c − c before), which is least when the vehicle charges in few, even stretches. */
  private Linear chargeRises(LinearModel model) {
    Sum rises = new Sum();
    Linear before = Linear.ZERO;
    for (Linear charge : charges) {
      Linear rise = model.upTo(store.name() + " charge rises", model.most(charge));
      model.atMost(store.name() + " charge rises", Sum.of(charge).minus(before), rise);
      rises.plus(0.1, rise);
      before = charge;
    }
    return rises;
  }
}
