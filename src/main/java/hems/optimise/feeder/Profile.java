package hems.optimise.feeder;

import hems.scenario.time.Series;
import java.util.List;

/**
 * All that the street knows of a plan, or of a sum or mixture of plans.
 *
 * @param cost the homes' own objective, without any price on the feeder
 */
record Profile(Series netKw, double cost) {
  static Profile sum(List<Profile> parts) {
    return new Profile(
        Series.sum(parts.get(0).netKw.size(), parts.stream().map(Profile::netKw).toList()),
        parts.stream().mapToDouble(Profile::cost).sum());
  }

  Profile times(double weight) {
    return new Profile(netKw.map(kw -> weight * kw), weight * cost);
  }

  Profile minus(Profile other) {
    return sum(List.of(this, other.times(-1)));
  }
}
