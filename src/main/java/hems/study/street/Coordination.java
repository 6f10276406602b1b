package hems.study.street;

import hems.optimise.Optimiser;
import hems.optimise.feeder.Coordinator;
import hems.scenario.tariff.Feeder;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.List;

/**
 * What coordination found, besides the homes' plans. A batch stores it, so that it can be resumed.
 *
 * @param price of the feeder in each slot, for a kWh; none if the limit is exceeded
 * @param gap as a share of the homes' summed objective; NaN without a bound
 * @param enoughKw there are plans for a limit that is higher by this; 0 if the limit is kept
 * @param neededKw there are none for a limit that is higher by less
 */
public record Coordination(
    List<Double> limitKw, List<Double> price, double gap, double enoughKw, double neededKw) {
  static Coordination of(Feeder feeder, Coordinator.Result result) {
    List<Double> limitKw = feeder.limitKw().stream().boxed().toList();
    if (result instanceof Coordinator.Kept kept) {
      double gap = Optimiser.gap(kept.objective(), kept.bound()).orElse(Double.NaN);
      return new Coordination(limitKw, kept.price().stream().boxed().toList(), gap, 0, 0);
    }
    Coordinator.Exceeded exceeded = (Coordinator.Exceeded) result;
    return new Coordination(
        limitKw, List.of(), Double.NaN, exceeded.enoughKw(), exceeded.neededKw());
  }

  public boolean keepsLimit() {
    return enoughKw == 0;
  }

  public Feeder feeder(TimeGrid time) {
    return new Feeder(time, Series.of(limitKw.size(), limitKw::get));
  }

  /** NaN where there is none. */
  public Series prices() {
    return Series.of(limitKw.size(), slot -> price.isEmpty() ? Double.NaN : price.get(slot));
  }
}
