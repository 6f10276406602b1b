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
  private static final int MOST_ROUNDS = 60;

  /** Of the price level. */
  private static final double FIRST_RADIUS = 0.15;

  private static final double SHRINK = 0.7;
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

  /**
   * Where the search ended.
   *
   * @param price that of the bound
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

  Result run(Gap gap, Runnable roundEnded) {
    double before = Double.POSITIVE_INFINITY;
    for (int round = 1; ; round++) {
      MasterProgram.Mixture mixture =
          master.solve(aim, new MasterProgram.Box(centre, Series.of(radius)));
      Profile total = Profile.sum(mixture.homes());
      double value = aim.value(feeder, total);
      if (gap.accepts(value, bound) || round > MOST_ROUNDS) {
        return new Result(mixture.homes(), bestPrice, bound);
      }
      boolean boxed = moveTo(mixture.price());
      boolean exact =
          round == MOST_ROUNDS || (!boxed && gap.accepts(before, value) && Double.isFinite(before));
      if (exact) {
        askAtOnePrice();
      } else {
        askAtScatteredPrices(round);
      }
      before = value;
      roundEnded.run();
    }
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

  private void askAtOnePrice() {
    Signal price = new Signal.Price(centre);
    List<Home.Reply> replies = street.ask(street.all(), aim, home -> price);
    master.add(replies);
    double reached =
        replies.stream().mapToDouble(Home.Reply::bound).sum()
            - feeder.worth(feeder.limitKw(), centre.map(Math::abs));
    if (reached > bound) {
      bound = reached;
      bestPrice = centre;
    }
  }

  private void askAtScatteredPrices(int round) {
    master.add(
        street.ask(
            street.all(),
            aim,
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
