package hems.optimise.feeder;

import hems.numeric.Epsilon;
import hems.scenario.tariff.Feeder;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;

/**
 * Turns mixtures into plans that keep the limit together. Each home first plans within the power of
 * its mixture, which a device that is on or off may have to exceed. The homes then plan again in
 * turn, within what the others leave, while the price of excess rises in the slots that stay
 * overloaded (McMurchie and Ebeling, 1995).
 */
final class Negotiation {
  private static final int MOST_SWEEPS = 10;
  private static final int MOST_SWEEPS_FOR_COST = 2;
  private static final double ESCALATION = 4;
  private static final double LEAST_GAIN = 0.02;

  /** Of the price level: what excess first costs on top of the feeder's price. */
  private static final double FIRST_SURCHARGE = 0.1;

  /** Homes that plan at once. It must not depend on the threads, since it shapes the result. */
  private static final int MOST_AT_ONCE = 32;

  private static final int LEAST_TURNS = 12;

  private final Neighbours street;
  private final Feeder feeder;
  private final Aim aim;
  private final List<Home.Reply> plans = new ArrayList<>();
  private Profile total;
  private Series excessPrice;

  /** A lower limit that cannot be kept, and whose excess has the aim's price. */
  private Optional<Feeder> wish = Optional.empty();

  /** Starts from a mixture for each home. */
  Negotiation(
      Neighbours street,
      Feeder feeder,
      Aim aim,
      List<Profile> mixtures,
      Series price,
      Home.Effort effort) {
    this.street = street;
    this.feeder = feeder;
    this.aim = aim;
    double surcharge = FIRST_SURCHARGE * street.priceLevel();
    excessPrice = price.map(each -> Math.abs(each) + surcharge);
    Series loadKw = Profile.sum(mixtures).netKw();
    plans.addAll(
        street.ask(
            street.all(),
            aim,
            effort,
            home -> room(mixtures.get(home), loadKw, 1.0 / street.size())));
    total = Neighbours.total(plans);
    excessPrice = excessPrice.map(each -> each + street.priceLevel());
  }

  /** Starts from plans that keep the limit. */
  Negotiation(Neighbours street, Feeder feeder, Aim aim, List<Home.Reply> kept) {
    this.street = street;
    this.feeder = feeder;
    this.aim = aim;
    excessPrice = Series.constant(feeder.time().slots(), 0);
    plans.addAll(kept);
    total = Neighbours.total(plans);
  }

  /** The first plans that keep the limit, or else the best that were seen by {@code rank}. */
  List<Home.Reply> settle(Comparator<List<Home.Reply>> rank) {
    List<Home.Reply> best = List.copyOf(plans);
    for (int sweep = 0; sweep < MOST_SWEEPS && !isSettled(); sweep++) {
      sweep(Home.Effort.ROUGH, this::isSettled);
      best = rank.compare(plans, best) < 0 ? List.copyOf(plans) : best;
      Series overloadKw = feeder.overloadKw(total.netKw());
      Series before = excessPrice;
      excessPrice =
          Series.of(
              before.size(), slot -> before.at(slot) * (overloadKw.at(slot) == 0 ? 1 : ESCALATION));
    }
    return best;
  }

  /** Lets homes take up the room that is left, until the street's cost is good enough. */
  List<Home.Reply> improve(DoublePredicate goodEnough) {
    BooleanSupplier done = () -> goodEnough.test(total.cost());
    excessPrice = excessPrice.map(each -> each + 100 * street.priceLevel());
    for (int sweep = 0;
        sweep < MOST_SWEEPS_FOR_COST && isSettled() && !done.getAsBoolean();
        sweep++) {
      sweep(Home.Effort.FULL, done);
    }
    return List.copyOf(plans);
  }

  /** Lets homes lessen the excess over a lower limit, for as long as that gains. */
  List<Home.Reply> approach(Feeder lower) {
    wish = Optional.of(lower);
    excessPrice = excessPrice.map(each -> ESCALATION * ESCALATION * aim.excessPrice());
    double before = Double.POSITIVE_INFINITY;
    for (int sweep = 0;
        sweep < MOST_SWEEPS && lower.excessKwh(total.netKw()) < (1 - LEAST_GAIN) * before;
        sweep++) {
      before = lower.excessKwh(total.netKw());
      sweep(Home.Effort.ROUGH, () -> false);
    }
    return List.copyOf(plans);
  }

  private boolean isSettled() {
    return feeder.carries(total.netKw());
  }

  /** A few homes plan at once, and each new plan stands only if it gains after those before it. */
  private void sweep(Home.Effort effort, BooleanSupplier done) {
    Series overloadKw = feeder.overloadKw(total.netKw());
    Series blame =
        Series.of(
            plans.size(), home -> feeder.worth(plans.get(home).profile().netKw(), overloadKw));
    List<Integer> order =
        street.all().stream().sorted(Comparator.comparingDouble(home -> -blame.at(home))).toList();
    int atOnce = Math.min(MOST_AT_ONCE, 1 + order.size() / LEAST_TURNS);
    for (int from = 0; from < order.size() && !done.getAsBoolean(); from += atOnce) {
      List<Integer> turn = order.subList(from, Math.min(order.size(), from + atOnce));
      Series loadKw = total.netKw();
      List<Home.Reply> replies =
          street.ask(turn, aim, effort, home -> room(plans.get(home).profile(), loadKw, 1));
      for (int i = 0; i < turn.size(); i++) {
        takeIfBetter(turn.get(i), replies.get(i));
      }
    }
  }

  private void takeIfBetter(int home, Home.Reply reply) {
    Profile before = total;
    Profile after = before.minus(plans.get(home).profile().minus(reply.profile()));
    boolean wasKept = feeder.carries(before.netKw());
    boolean isKept = feeder.carries(after.netKw());
    if (wasKept == isKept
        ? value(after) < value(before) - Epsilon.ZERO
        : isKept && value(after) <= value(before) + Epsilon.VISIBLE) {
      plans.set(home, reply);
      total = after;
    }
  }

  private double value(Profile sum) {
    return aim.costWeight() * sum.cost()
        + feeder.worth(feeder.overloadKw(sum.netKw()).map(Math::abs), excessPrice)
        + wish.map(lower -> aim.excessPrice() * lower.excessKwh(sum.netKw())).orElse(0.0);
  }

  /** A home's power, and a share of what the feeder has to spare or lacks. */
  private Signal room(Profile own, Series loadKw, double share) {
    List<Signal.Band> bands =
        new ArrayList<>(List.of(band(own, loadKw, share, feeder.limitKw(), excessPrice)));
    wish.ifPresent(
        lower ->
            bands.add(
                band(
                    own,
                    loadKw,
                    share,
                    lower.limitKw(),
                    Series.constant(loadKw.size(), aim.excessPrice()))));
    return new Signal.Room(bands);
  }

  private static Signal.Band band(
      Profile own, Series loadKw, double share, Series limitKw, Series excessPrice) {
    return new Signal.Band(
        Series.of(
            loadKw.size(),
            slot -> own.netKw().at(slot) - share * (limitKw.at(slot) + loadKw.at(slot))),
        Series.of(
            loadKw.size(),
            slot -> own.netKw().at(slot) + share * (limitKw.at(slot) - loadKw.at(slot))),
        excessPrice);
  }
}
