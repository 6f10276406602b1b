package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.Sum;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Balance;
import hems.optimise.model.Edges;
import hems.optimise.model.Goals;
import hems.optimise.model.Period;
import hems.optimise.model.Rises;
import hems.optimise.model.Site;
import hems.scenario.Device;
import hems.scenario.Preference;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import java.util.List;
import java.util.function.Function;

/**
 * The tie-breaks that look at the balances of the whole house. With c and d the charge and
 * discharge of the stores:
 *
 * <pre>
 * self-use   = Σ (2 × import − 0.5 × c + 1.5 × d) × hours
 * steadiness = Σ rises in the power of modulating loads, and in charge that is not spare
 * promptness = −Σ (d + c while power is spare) × hours × the share of the plan still to come
 * </pre>
 *
 * <p>So a kWh of surplus that is stored, or of deficit that is covered, gains 0.5. One that a store
 * buys or sells loses 1.5, and burning free energy gains nothing.
 */
public record PreferenceFormulation(Scenario scenario) {
  private static final double IMPORT_WEIGHT = 2;
  private static final double CHARGE_WEIGHT = -0.5;
  private static final double DISCHARGE_WEIGHT = 1.5;

  /**
   * A battery that acts at once does not do the same in slots that are alike. A replay's plan
   * leaves them merged, which takes a third of the time.
   */
  public void markEdges(Edges edges) {
    if (seeksSelfUse() && scenario.preference() != Preference.SELF_USE && !batteries().isEmpty()) {
      edges.aroundEverySlot();
    }
  }

  /** Called when the balances are closed. */
  public void addTo(Site site) {
    Goals goals = site.goals();
    goals.addLater(Goal.Rank.STARTS, () -> site.disjunctions().starts());
    goals.addLater(Goal.Rank.STEADINESS, () -> loadRises(site));
    if (!seeksSelfUse() || site.balance(site.periodOf(0)).meter().isEmpty()) {
      return;
    }
    goals.addLater(Goal.Rank.SELF_USE, () -> selfUse(site));
    for (Storage battery : batteries()) {
      goals.addLater(Goal.Rank.STEADINESS, () -> boughtChargeRises(site, battery));
      goals.addLater(Goal.Rank.PROMPTNESS, () -> promptness(site, battery));
    }
    List<Linear> exports = each(site, balance -> balance.meter().orElseThrow().out());
    goals.addPeak(Goal.Rank.EXPORT_PEAK, "export peak", exports);
  }

  private Linear selfUse(Site site) {
    Sum sum = new Sum();
    for (Period period : site.periods()) {
      Balance balance = site.balance(period);
      sum.plus(IMPORT_WEIGHT * period.hours(), balance.meter().orElseThrow().in());
      for (Storage store : scenario.devices(Storage.class)) {
        sum.plus(CHARGE_WEIGHT * period.hours(), balance.store(store).in());
        sum.plus(DISCHARGE_WEIGHT * period.hours(), balance.store(store).out());
      }
    }
    return sum;
  }

  private static Linear promptness(Site site, Storage battery) {
    Sum sum = new Sum();
    for (Period period : site.periods()) {
      Balance balance = site.balance(period);
      double weight = period.hours() * (1 - (double) period.slot() / site.time().slots());
      sum.plus(-weight, balance.store(battery).out());
      sum.plus(balance.fixedKw() < 0 ? -weight : 0, balance.store(battery).in());
    }
    return sum;
  }

  /** A battery follows a surplus by itself, so only what it takes beyond that counts there. */
  private static Linear boughtChargeRises(Site site, Storage battery) {
    Sum rises = new Sum();
    Linear before = Linear.ZERO;
    for (Period period : site.periods()) {
      Balance balance = site.balance(period);
      Linear charge = balance.store(battery).in();
      boolean spare = balance.fixedKw() < 0;
      Linear base = spare ? new Linear.Constant(-balance.fixedKw()) : before;
      rises.plus(Rises.above(site.model(), battery.name() + " rises", charge, base));
      before = spare ? Linear.ZERO : charge;
    }
    return rises;
  }

  /** A kW of rise buys the most energy in the longest stretch, so few rises are few starts. */
  private Linear loadRises(Site site) {
    Sum rises = new Sum();
    for (Device device : scenario.devices()) {
      List<Linear> powers = List.of();
      if (device instanceof Storage store) {
        powers = store.isVehicle() ? each(site, balance -> balance.store(store).in()) : powers;
      } else if (!device.isResource() && modulates(site, device)) {
        powers = each(site, balance -> balance.power(List.of(device.name())));
      }
      rises.plus(Rises.of(site.model(), device.name() + " rises", Linear.ZERO, powers));
    }
    return rises;
  }

  private static boolean modulates(Site site, Device device) {
    return site.periods().stream()
        .map(site::balance)
        .anyMatch(
            balance ->
                balance.taken().stream().map(balance::ownerOf).anyMatch(device.name()::equals));
  }

  private static List<Linear> each(Site site, Function<Balance, Linear> part) {
    return site.periods().stream().map(site::balance).map(part).toList();
  }

  private boolean seeksSelfUse() {
    return scenario.preference() != Preference.LOW_PEAK;
  }

  private List<Storage> batteries() {
    return scenario.devices(Storage.class).stream().filter(store -> !store.isVehicle()).toList();
  }
}
