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
import java.util.function.Supplier;

/** Finds the least sum of costs within a feeder's limit, or else the least limit that has plans. */
public final class Coordinator {
  /**
   * Of the price level. The second is tried only if the first leaves an excess that need not be.
   */
  private static final double EXCESS_PRICE = 30;

  private static final double STEEP_EXCESS_PRICE = 3000;

  /** How closely the least limit is sought. */
  private static final double LIMIT_SHARE = 0.004;

  private final Neighbours street;
  private final Feeder feeder;
  private final Gap gap;
  private final SolveOptions options;
  private final Runnable roundEnded;
  private final MasterProgram master;
  private final Supplier<Optional<JointModel>> joint;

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
    this.gap = gap;
    this.options = options;
    AtomicInteger rounds = new AtomicInteger();
    this.roundEnded = () -> roundEnded.accept(rounds.incrementAndGet());
    master = new MasterProgram(feeder, homes.size());
    joint = () -> JointModel.of(street, feeder, options);
  }

  public Result run() {
    List<Home.Reply> alone = street.homes().stream().map(Home::alone).toList();
    Aim aim = Aim.leastCost(EXCESS_PRICE * street.priceLevel());
    if (keeps(alone)) {
      Signal.Price none = new Signal.Price(Series.constant(feeder.time().slots(), 0));
      double bound =
          street.ask(street.all(), aim, home -> none).stream().mapToDouble(Home.Reply::bound).sum();
      return kept(new Attempt(alone, none.perKwh(), bound));
    }
    master.add(alone);
    Attempt cheapest = cheapest(aim);
    if (keeps(cheapest.replies())) {
      return kept(cheapest);
    }
    master.add(cheapest.replies());
    Aim lowest = Aim.leastLimit(street.priceLevel() * feeder.time().hours() / 4);
    Attempt flattest = flattest(lowest, cheapest);
    if (!keeps(flattest.replies())) {
      double enoughKw = feeder.mostOverloadKw(flattest.total().netKw());
      double neededKw = Math.max(0, Math.min(enoughKw, flattest.bound() / lowest.risePrice()));
      return new Exceeded(cheapest.plans(), enoughKw, neededKw);
    }
    master.add(flattest.replies());
    Aim strict = Aim.leastCost(STEEP_EXCESS_PRICE * street.priceLevel());
    Attempt again = cheapest(strict);
    List<Profile> known = flattest.replies().stream().map(Home.Reply::profile).toList();
    List<Home.Reply> best =
        best(strict, again.replies(), followed(strict, feeder, known), flattest.replies());
    return kept(new Attempt(best, again.price(), Math.max(cheapest.bound(), again.bound())));
  }

  private Attempt cheapest(Aim aim) {
    Gap half = new Gap(gap.relative() / 2, gap.absolute() / 2);
    PriceSearch.Result prices = new PriceSearch(street, feeder, aim, master).run(half, roundEnded);
    Negotiation negotiation =
        new Negotiation(
            street, widenedFor(prices.mixtures()), aim, prices.mixtures(), prices.price());
    List<Home.Reply> replies = negotiation.settle(rank(aim));
    if (keeps(replies)) {
      replies = best(aim, replies, negotiation.improve(cost -> gap.accepts(cost, prices.bound())));
    }
    Attempt byPrices = new Attempt(replies, prices.price(), prices.bound());
    boolean isExact =
        keeps(replies)
            && new Gap(options.relativeGap(), options.absoluteGap())
                .accepts(byPrices.total().cost(), prices.bound());
    return isExact
        ? byPrices
        : joint.get().map(model -> jointly(model, aim, byPrices)).orElse(byPrices);
  }

  private Attempt jointly(JointModel model, Aim aim, Attempt byPrices) {
    JointModel.Result within = model.withinLimit();
    double bound = Math.max(byPrices.bound(), within.bound());
    List<Profile> homes =
        within.homes().isEmpty() && !keeps(byPrices.replies())
            ? model.best(aim).homes()
            : within.homes();
    return new Attempt(
        homes.isEmpty()
            ? byPrices.replies()
            : best(aim, byPrices.replies(), followed(aim, widenedFor(homes), homes)),
        byPrices.price(),
        bound);
  }

  /** The plans with the lowest overload, at any cost. */
  private Attempt flattest(Aim aim, Attempt known) {
    double marginKw = LIMIT_SHARE * known.total().netKw().map(Math::abs).max();
    PriceSearch.Result prices =
        new PriceSearch(street, feeder, aim, master)
            .run(new Gap(0, aim.risePrice() * marginKw), roundEnded);
    double mixedKw = feeder.mostOverloadKw(Profile.sum(prices.mixtures()).netKw());
    Feeder raised = feeder.raisedBy(mixedKw == 0 ? 0 : mixedKw + marginKw);
    List<Home.Reply> replies =
        best(
            aim,
            known.replies(),
            new Negotiation(street, raised, aim, prices.mixtures(), prices.price())
                .settle(rank(aim)));
    JointModel.Result whole =
        joint.get().map(model -> model.best(aim)).orElse(new JointModel.Result(List.of(), 0));
    return new Attempt(
        whole.homes().isEmpty()
            ? replies
            : best(aim, replies, followed(aim, widenedFor(whole.homes()), whole.homes())),
        prices.price(),
        Math.max(prices.bound(), whole.bound()));
  }

  /** Plans for powers that the homes are known to be able to keep. */
  private List<Home.Reply> followed(Aim aim, Feeder within, List<Profile> homes) {
    Series steep = Series.constant(feeder.time().slots(), STEEP_EXCESS_PRICE * street.priceLevel());
    return new Negotiation(street, within, aim, homes, steep).settle(rank(aim));
  }

  /** The feeder with a limit that is raised wherever these powers exceed it. */
  private Feeder widenedFor(List<Profile> homes) {
    Series beyondKw = feeder.overloadKw(Profile.sum(homes).netKw()).map(Math::abs);
    return new Feeder(
        feeder.time(), Series.sum(beyondKw.size(), List.of(feeder.limitKw(), beyondKw)));
  }

  private List<Home.Reply> best(Aim aim, List<Home.Reply> one, List<Home.Reply> other) {
    return rank(aim).compare(other, one) < 0 ? other : one;
  }

  private List<Home.Reply> best(
      Aim aim, List<Home.Reply> one, List<Home.Reply> other, List<Home.Reply> third) {
    return best(aim, best(aim, one, other), third);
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
