package hems.optimise.feeder;

import hems.milp.Gap;
import hems.numeric.Epsilon;
import hems.scenario.tariff.Feeder;
import hems.scenario.time.Series;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Column generation for the feeder's prices. Each round asks every home for a plan, and the prices
 * then move within a box (Marsten, Hogan and Blankenship, 1975).
 *
 * <p>At one price all homes crowd into the same slots, which tells little. So while the mixture is
 * gaining, each home gets prices that are scattered over the box. Only a round at one price gives a
 * bound: Σ least (cost + price × net) − Σ |price| × limit.
 */
final class PriceSearch {
  private static final int MOST_ROUNDS = 64;

  /** The search is checked against a bound at least once in so many rounds. */
  private static final int ROUNDS_PER_CHECK = 8;

  /** Of the price level. */
  private static final double FIRST_RADIUS = 0.15;

  private static final double SHRINK = 0.85;
  private static final double SCATTER = 0.5;

  private final Neighbours street;
  private final Feeder feeder;
  private final Aim aim;
  private final MasterProgram master;
  private final int slots;
  private final BitSet contested = new BitSet();
  private final double[] radius;
  private final double[] lastStep;
  private Series centre;
  private Series bestPrice;
  private double bound = Double.NEGATIVE_INFINITY;

  /** What the bound would be if the homes' plans were proven. */
  private double estimate = Double.NEGATIVE_INFINITY;

  private int round;
  private boolean ended;

  /**
   * Where the search ended.
   *
   * @param price the best that was tried
   * @param bound no plans that keep the limit have a lower value
   */
  record Result(List<Profile> mixtures, Series price, double bound) {}

  PriceSearch(Neighbours street, Feeder feeder, Aim aim, MasterProgram master) {
    this.street = street;
    this.feeder = feeder;
    this.aim = aim;
    this.master = master;
    slots = feeder.time().slots();
    radius = Series.constant(slots, FIRST_RADIUS * street.priceLevel()).toArray();
    lastStep = new double[slots];
    centre = Series.constant(slots, 0);
    bestPrice = centre;
  }

  /** Whether mixtures that keep the limit were found within so many rounds. */
  boolean reachesLimit(int rounds, Gap gap, Runnable roundEnded) {
    advance(gap, rounds, roundEnded);
    return feeder.carries(Profile.sum(master.solve(aim, centre).homes()).netKw());
  }

  /** Goes on from where the search stands. */
  Result run(Gap gap, Runnable roundEnded) {
    advance(gap, MOST_ROUNDS, roundEnded);
    if (!new Gap(gap.relative() / 2, gap.absolute() / 2).accepts(estimate, bound)) {
      askAt(bestPrice, Home.Effort.FULL);
    }
    return new Result(master.solve(aim, centre).homes(), bestPrice, bound);
  }

  private void advance(Gap gap, int lastRound, Runnable roundEnded) {
    double before = Double.POSITIVE_INFINITY;
    while (round < lastRound && !ended) {
      round++;
      MasterProgram.Mixture mixture =
          master.solve(aim, new MasterProgram.Box(centre, Series.of(radius)));
      double value = valueOf(mixture);
      boolean boxed = moveTo(mixture.price());
      boolean stalled = !boxed && Double.isFinite(before) && gap.accepts(before, value);
      if (stalled || round % ROUNDS_PER_CHECK == 0) {
        askAt(centre, Home.Effort.ROUGH);
        ended = gap.accepts(valueOf(master.solve(aim, centre)), estimate);
      } else {
        askAtScatteredPrices();
      }
      before = value;
      roundEnded.run();
    }
  }

  private double valueOf(MasterProgram.Mixture mixture) {
    return aim.value(feeder, Profile.sum(mixture.homes()));
  }

  /**
   * A slot's box grows while its price runs into the same end, and else shrinks. Returns whether
   * the box kept a price from going further.
   */
  private boolean moveTo(Series price) {
    boolean boxed = false;
    for (int slot = 0; slot < slots; slot++) {
      double step = price.at(slot) - centre.at(slot);
      boolean atEnd =
          Math.abs(step) > radius[slot] * (1 - Epsilon.NEGLIGIBLE) && price.at(slot) != 0;
      boxed |= atEnd;
      if (price.at(slot) != 0) {
        contested.set(slot);
      }
      if (atEnd && step * lastStep[slot] > 0) {
        radius[slot] *= 2;
      } else if (!atEnd && contested.get(slot)) {
        radius[slot] *= SHRINK;
      }
      lastStep[slot] = atEnd ? step : 0;
    }
    centre = price;
    return boxed;
  }

  private void askAt(Series price, Home.Effort effort) {
    List<Home.Reply> replies =
        street.ask(street.all(), aim, effort, home -> new Signal.Price(price));
    master.add(replies);
    double room = feeder.worth(feeder.limitKw(), price.map(Math::abs));
    bound = Math.max(bound, replies.stream().mapToDouble(Home.Reply::bound).sum() - room);
    Profile total = Neighbours.total(replies);
    double reached = aim.costWeight() * total.cost() + feeder.worth(total.netKw(), price) - room;
    if (reached > estimate) {
      estimate = reached;
      bestPrice = price;
    }
  }

  private void askAtScatteredPrices() {
    master.add(
        street.ask(
            street.all(),
            aim,
            Home.Effort.ROUGH,
            home ->
                scattered(
                    new SplittableRandom((long) round << Integer.SIZE | master.groupOf(home)))));
  }

  private Signal scattered(SplittableRandom random) {
    return new Signal.Price(
        Series.of(
            slots,
            slot ->
                contested.get(slot)
                    ? centre.at(slot) + SCATTER * radius[slot] * random.nextDouble(-1, 1)
                    : 0));
  }
}
