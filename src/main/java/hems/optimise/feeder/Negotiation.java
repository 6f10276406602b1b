package hems.optimise.feeder;

import hems.numeric.Epsilon;
import hems.scenario.tariff.Feeder;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

  /** Of the price level: what excess first costs on top of the feeder's price. */
  private static final double FIRST_SURCHARGE = 0.1;

  /** Homes that plan at once. It must not depend on the threads, since it shapes the result. */
  private static final int MOST_AT_ONCE = 32;

  private static final int LEAST_TURNS = 12;

  private final Neighbours street;
  private final Feeder feeder;
  private final Aim aim;
  private final List<Home.Reply> plans = new ArrayList<>();
  private Series excessPrice;

  /** Starts from a mixture for each home. */
  Negotiation(Neighbours street, Feeder feeder, Aim aim, List<Profile> mixtures, Series price) {
    this.street = street;
    this.feeder = feeder;
    this.aim = aim;
    double surcharge = FIRST_SURCHARGE * street.priceLevel();
    excessPrice = price.map(each -> Math.abs(each) + surcharge);
    Series loadKw = Profile.sum(mixtures).netKw();
    plans.addAll(
        street.ask(
            street.all(), aim, home -> room(mixtures.get(home), loadKw, 1.0 / street.size())));
    excessPrice = excessPrice.map(each -> each + street.priceLevel());
  }

  /** The first plans that keep the limit, or else the best that were seen by {@code rank}. */
  List<Home.Reply> settle(Comparator<List<Home.Reply>> rank) {
    List<Home.Reply> best = List.copyOf(plans);
    for (int sweep = 0; sweep < MOST_SWEEPS && !isSettled(); sweep++) {
      sweep(this::isSettled);
      best = rank.compare(plans, best) < 0 ? List.copyOf(plans) : best;
      Series overloadKw = feeder.overloadKw(Neighbours.total(plans).netKw());
      Series before = excessPrice;
      excessPrice =
          Series.of(
              before.size(), slot -> before.at(slot) * (overloadKw.at(slot) == 0 ? 1 : ESCALATION));
    }
    return best;
  }

  /** Lets homes take up the room that is left, until the street's cost is good enough. */
  List<Home.Reply> improve(DoublePredicate goodEnough) {
    BooleanSupplier done = () -> goodEnough.test(Neighbours.total(plans).cost());
    excessPrice = excessPrice.map(each -> each + 100 * street.priceLevel());
    for (int sweep = 0;
        sweep < MOST_SWEEPS_FOR_COST && isSettled() && !done.getAsBoolean();
        sweep++) {
      sweep(done);
    }
    return List.copyOf(plans);
  }

  private boolean isSettled() {
    return feeder.carries(Neighbours.total(plans).netKw());
  }

  /** A few homes plan at once, and each new plan stands only if it gains after those before it. */
  private void sweep(BooleanSupplier done) {
    Series overloadKw = feeder.overloadKw(Neighbours.total(plans).netKw());
    Series blame =
        Series.of(
            plans.size(), home -> feeder.worth(plans.get(home).profile().netKw(), overloadKw));
    List<Integer> order =
        street.all().stream().sorted(Comparator.comparingDouble(home -> -blame.at(home))).toList();
    int atOnce = Math.min(MOST_AT_ONCE, 1 + order.size() / LEAST_TURNS);
    for (int from = 0; from < order.size() && !done.getAsBoolean(); from += atOnce) {
      List<Integer> turn = order.subList(from, Math.min(order.size(), from + atOnce));
      Series loadKw = Neighbours.total(plans).netKw();
      List<Home.Reply> replies =
          street.ask(turn, aim, home -> room(plans.get(home).profile(), loadKw, 1));
      for (int i = 0; i < turn.size(); i++) {
        takeIfBetter(turn.get(i), replies.get(i));
      }
    }
  }

  private void takeIfBetter(int home, Home.Reply reply) {
    Profile before = Neighbours.total(plans);
    Profile after = before.minus(plans.get(home).profile().minus(reply.profile()));
    boolean wasKept = feeder.carries(before.netKw());
    boolean isKept = feeder.carries(after.netKw());
    if (wasKept == isKept
        ? value(after) < value(before) - Epsilon.ZERO
        : isKept && value(after) <= value(before) + Epsilon.VISIBLE) {
      plans.set(home, reply);
    }
  }

  private double value(Profile total) {
    return aim.costWeight() * total.cost()
        + feeder.worth(feeder.overloadKw(total.netKw()).map(Math::abs), excessPrice);
  }

  /** A home's power, and a share of what the feeder has to spare or lacks. */
  private Signal room(Profile own, Series loadKw, double share) {
    Series limitKw = feeder.limitKw();
    return new Signal.Room(
        Series.of(
            loadKw.size(),
            slot -> own.netKw().at(slot) - share * (limitKw.at(slot) + loadKw.at(slot))),
        Series.of(
            loadKw.size(),
            slot -> own.netKw().at(slot) + share * (limitKw.at(slot) - loadKw.at(slot))),
        excessPrice);
  }
}
