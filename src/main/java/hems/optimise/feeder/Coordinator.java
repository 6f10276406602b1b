package hems.optimise.feeder;

import hems.milp.Gap;
import hems.numeric.Epsilon;
import hems.optimise.search.SolveOptions;
import hems.plan.Plan;
import hems.scenario.tariff.Feeder;
import hems.scenario.time.Series;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Finds the least sum of costs within a feeder's limit, or else the least limit that has plans. */
public final class Coordinator {
  /** Of the price level. So steep that hardly any saving is worth an excess. */
  private static final double EXCESS_PRICE = 300;

  /** Then it is time to ask whether the limit can be kept at all. */
  private static final int ROUNDS_TO_REACH_LIMIT = 16;

  /** How closely the least limit is sought. */
  private static final double LIMIT_SHARE = 0.004;

  private final Neighbours street;
  private final Feeder feeder;
  private final Gap gap;
  private final Runnable roundEnded;
  private final MasterProgram master;
  private final JointModel joint;
  private final Aim cheap;

  /** How coordination ended, with a plan for each home. */
  public sealed interface Result {
    List<Plan> plans();
  }

  /**
   * The plans keep the limit.
   *
   * @param price what a kWh more of room in each slot would save; negative where export is limited
   * @param objective the sum of what the homes make least
   * @param bound no plans within the limit have a lower sum
   */
  public record Kept(List<Plan> plans, Series price, double objective, double bound)
      implements Result {}

  /**
   * The plans exceed the limit as little as was found.
   *
   * @param enoughKw there are plans for a limit that is higher by this
   * @param neededKw there are none for a limit that is higher by less; 0 if that is not proven
   */
  public record Exceeded(List<Plan> plans, double enoughKw, double neededKw) implements Result {}

  private record Attempt(List<Home.Reply> replies, Series price, double bound) {
    Profile total() {
      return Neighbours.total(replies);
    }

    List<Plan> plans() {
      return replies.stream().map(Home.Reply::plan).toList();
    }
  }

  /**
   * Prepares to search until the sum is within {@code gap}.
   *
   * @param options for the joint model of a short street
   * @param roundEnded hears of each round of prices
   */
  public Coordinator(
      List<Home> homes,
      Feeder feeder,
      Gap gap,
      SolveOptions options,
      Parallel parallel,
      IntConsumer roundEnded) {
    street = new Neighbours(homes, parallel);
    this.feeder = feeder;
    AtomicInteger rounds = new AtomicInteger();
    this.roundEnded = () -> roundEnded.accept(rounds.incrementAndGet());
    master = new MasterProgram(feeder, homes.size());
    joint = new JointModel(street, feeder, options);
    this.gap = joint.isTiny() ? new Gap(options.relativeGap(), options.absoluteGap()) : gap;
    cheap = Aim.leastCost(EXCESS_PRICE * street.priceLevel());
  }

  public Result run() {
    List<Home.Reply> alone = street.homes().stream().map(Home::alone).toList();
    if (keeps(alone)) {
      Signal.Price none = new Signal.Price(Series.constant(feeder.time().slots(), 0));
      double bound =
          street.ask(street.all(), cheap, Home.Effort.FULL, home -> none).stream()
              .mapToDouble(Home.Reply::bound)
              .sum();
      return kept(new Attempt(alone, none.perKwh(), bound));
    }
    master.add(alone);
    PriceSearch search = new PriceSearch(street, feeder, cheap, master);
    Gap half = new Gap(gap.relative() / 2, gap.absolute() / 2);
    Optional<Attempt> cheapest =
        search.reachesLimit(ROUNDS_TO_REACH_LIMIT, half, roundEnded)
            ? Optional.of(plansAt(search.run(half, roundEnded), Optional.empty()))
            : Optional.empty();
    if (cheapest.isPresent() && keeps(cheapest.get().replies())) {
      return kept(cheapest.get());
    }
    Attempt flattest = flattest(cheapest.map(Attempt::replies).orElse(alone));
    if (!keeps(flattest.replies())) {
      flattest = nearest(flattest);
    }
    if (!keeps(flattest.replies())) {
      double enoughKw = feeder.mostOverloadKw(flattest.total().netKw());
      return new Exceeded(
          flattest.plans(), enoughKw, Math.max(0, Math.min(enoughKw, flattest.bound())));
    }
    master.add(flattest.replies());
    return kept(plansAt(search.run(half, roundEnded), Optional.of(flattest.replies())));
  }

  /**
   * Plans from the prices' mixtures, or else from dearer plans that are known to keep the limit.
   */
  private Attempt plansAt(PriceSearch.Result prices, Optional<List<Home.Reply>> dearer) {
    List<Home.Reply> replies =
        new Negotiation(street, feeder, cheap, prices.mixtures(), prices.price(), Home.Effort.ROUGH)
            .settle(rank(cheap));
    replies = best(cheap, replies, dearer.orElse(replies));
    if (keeps(replies)) {
      replies =
          new Negotiation(street, feeder, cheap, replies)
              .improve(cost -> gap.accepts(cost, prices.bound()));
    }
    if (keeps(replies) && gap.accepts(Neighbours.total(replies).cost(), prices.bound())) {
      return new Attempt(replies, prices.price(), prices.bound());
    }
    JointModel.Result whole = joint.withinLimit();
    return new Attempt(
        orFollowing(replies, cheap, whole),
        prices.price(),
        Math.max(prices.bound(), whole.bound()));
  }

  /** The plans with the lowest overload, at any cost. The bound is on that overload, in kW. */
  private Attempt flattest(List<Home.Reply> known) {
    Aim aim = Aim.leastLimit(street.priceLevel() * feeder.time().hours() / 4);
    double marginKw = LIMIT_SHARE * Neighbours.total(known).netKw().map(Math::abs).mean();
    PriceSearch.Result prices =
        new PriceSearch(street, feeder, aim, master)
            .run(new Gap(LIMIT_SHARE, aim.risePrice() * marginKw), roundEnded);
    double mixedKw = feeder.mostOverloadKw(Profile.sum(prices.mixtures()).netKw());
    Feeder raised = feeder.raisedBy(mixedKw == 0 ? 0 : mixedKw + marginKw);
    List<Home.Reply> replies =
        best(
            aim,
            known,
            new Negotiation(
                    street, raised, aim, prices.mixtures(), prices.price(), Home.Effort.ROUGH)
                .settle(rank(aim)));
    JointModel.Result whole = keeps(replies) ? JointModel.Result.UNKNOWN : joint.best(aim);
    return new Attempt(
        orFollowing(replies, aim, whole),
        prices.price(),
        Math.max(prices.bound(), whole.bound()) / aim.risePrice());
  }

  /** Within the least limit that works, the plans exceed the given one as little as they can. */
  private Attempt nearest(Attempt flattest) {
    Feeder raised = feeder.raisedBy(feeder.mostOverloadKw(flattest.total().netKw()));
    return new Attempt(
        new Negotiation(street, raised, cheap, flattest.replies()).approach(feeder),
        flattest.price(),
        flattest.bound());
  }

  /** The better of these plans and those in which the homes follow the joint model. */
  private List<Home.Reply> orFollowing(List<Home.Reply> known, Aim aim, JointModel.Result whole) {
    if (whole.homes().isEmpty()) {
      return known;
    }
    Feeder within = feeder.raisedBy(feeder.mostOverloadKw(Profile.sum(whole.homes()).netKw()));
    Series steep = Series.constant(feeder.time().slots(), 10 * cheap.excessPrice());
    return best(
        aim,
        known,
        new Negotiation(street, within, aim, whole.homes(), steep, Home.Effort.FULL)
            .settle(rank(aim)));
  }

  private List<Home.Reply> best(Aim aim, List<Home.Reply> one, List<Home.Reply> other) {
    return rank(aim).compare(other, one) < 0 ? other : one;
  }

  /** No saving is worth an excess that can be avoided altogether. */
  private Comparator<List<Home.Reply>> rank(Aim aim) {
    return Comparator.comparing((List<Home.Reply> replies) -> !keeps(replies))
        .thenComparingDouble(replies -> aim.value(feeder, Neighbours.total(replies)));
  }

  private boolean keeps(List<Home.Reply> replies) {
    return feeder.carries(Neighbours.total(replies).netKw());
  }

  /** A bound above the plans' own cost can only come from a solver's fault, and is not believed. */
  private static Kept kept(Attempt attempt) {
    double cost = attempt.total().cost();
    boolean isCredible =
        attempt.bound() <= cost + Epsilon.VISIBLE + Epsilon.PLAN_NOISE * Math.abs(cost);
    return new Kept(
        attempt.plans(),
        attempt.price(),
        cost,
        isCredible ? Math.min(cost, attempt.bound()) : Double.NEGATIVE_INFINITY);
  }
}
