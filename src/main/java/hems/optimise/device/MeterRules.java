package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.optimise.elastic.Request;
import hems.optimise.model.Balance;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.scenario.Device;
import hems.scenario.InverterLoss;
import hems.scenario.Storage;
import java.util.List;

/**
 * The stores' rules that speak of the meter, stated once a period's balance is closed:
 *
 * <pre>
 * surplus:     not both a charge and an import
 * deficit:     not both a discharge and an export
 * never_feeds: discharge ≤ export + what the other devices take
 * </pre>
 */
public final class MeterRules {
  private MeterRules() {}

  public static void addTo(Site site) {
    for (Period period : site.periods()) {
      site.balance(period).meter().ifPresent(meter -> addTo(site, period, meter));
    }
  }

  private static void addTo(Site site, Period period, Balance.Exchange meter) {
    LinearModel model = site.model();
    Balance balance = site.balance(period);
    balance
        .sources()
        .fromSurplus()
        .forEach(
            (store, kw) -> {
              site.disjunctions()
                  .notBoth(store.name() + " has a surplus", period, false, kw, meter.in());
              double supplyKw =
                  balance.given().stream()
                      .filter(flow -> !balance.ownerOf(flow).equals(store.name()))
                      .mapToDouble(model::upperBound)
                      .sum();
              model.atMost(
                  store.name() + " has a surplus", kw, Math.max(0, supplyKw - balance.fixedKw()));
            });
    balance
        .sources()
        .limitedDischarges()
        .forEach(
            (store, kw) -> {
              if (store.dischargeTo() == Storage.Sink.DEFICIT) {
                site.disjunctions()
                    .notBoth(store.name() + " has a deficit", period, false, kw, meter.out());
                model.atMost(
                    store.name() + " has a deficit",
                    kw,
                    takenByOthers(site, balance, store, List.of()));
              }
              if (!store.rules().neverFeeds().isEmpty()) {
                Request request = Request.removable(store.key() + ".never_feeds", store.name());
                Linear fed = site.slacks().of(request, period, model.upperBound(kw));
                model.atMost(
                    request.key(),
                    kw,
                    takenByOthers(site, balance, store, store.rules().neverFeeds())
                        .plus(meter.out())
                        .plus(fed));
              }
            });
  }

  private static Sum takenByOthers(Site site, Balance balance, Storage store, List<String> except) {
    Sum kw = new Sum();
    for (Device device : site.scenario().devices()) {
      Sum power = balance.power(List.of(device.name()));
      if (device.name().equals(store.name()) || except.contains(device.name())) {
        continue;
      }
      if (device instanceof Storage other) {
        kw.plus(balance.sources().chargeOf(other));
      } else if ((device.has(Device.Trait.CONSUMES) || device instanceof InverterLoss)
          && site.model().upperBound(power) > 0) {
        kw.plus(power);
      }
    }
    return kw;
  }
}
