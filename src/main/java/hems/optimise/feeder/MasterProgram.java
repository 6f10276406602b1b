package hems.optimise.feeder;

import hems.milp.Deadline;
import hems.milp.Equation;
import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.SolverException;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.milp.ortools.LpRelaxation;
import hems.numeric.Epsilon;
import hems.scenario.tariff.Feeder;
import hems.scenario.time.Series;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The LP that mixes the plans seen so far, a mixture for each home, within the feeder's limit. Its
 * duals are the feeder's prices. A long street is dealt into groups whose homes share their
 * weights, so that the LP does not grow with it.
 */
final class MasterProgram {
  private static final int MOST_GROUPS = 200;

  /** The LP takes so many plans in all: of each group, those that are best at the box's centre. */
  private static final int MOST_OFFERS = 2400;

  /** Far beyond any need. It only keeps a solver that cycles from hanging. */
  private static final Duration LONGEST_SOLVE = Duration.ofMinutes(10);

  private final Feeder feeder;
  private final int homes;
  private final List<List<Offer>> offers = new ArrayList<>();
  private Set<Offer> inUse = Set.of();

  /** A plan for each home of a group. Two offers are never equal. */
  private static final class Offer {
    final List<Profile> members;
    final Profile total;

    Offer(List<Profile> members) {
      this.members = members;
      total = Profile.sum(members);
    }
  }

  /**
   * An optimum.
   *
   * @param homes a mixture of each one's plans, which need not be a plan itself
   */
  record Mixture(List<Profile> homes, Series price) {}

  /** The range of each slot's price. At its ends, power can be bought or sold outside the limit. */
  record Box(Series centre, Series radius) {}

  MasterProgram(Feeder feeder, int homes) {
    this.feeder = feeder;
    this.homes = homes;
    IntStream.range(0, Math.min(homes, MOST_GROUPS))
        .forEach(group -> offers.add(new ArrayList<>()));
  }

  int groupOf(int home) {
    return home % offers.size();
  }

  /** Takes a plan of each home. */
  void add(List<Home.Reply> replies) {
    for (int group = 0; group < offers.size(); group++) {
      Offer offer =
          new Offer(membersOf(group).mapToObj(home -> replies.get(home).profile()).toList());
      if (offers.get(group).stream().noneMatch(known -> known.total.equals(offer.total))) {
        offers.get(group).add(offer);
      }
    }
  }

  /** Without a box, so that the mixture exceeds the limit only where the aim prefers that. */
  Mixture solve(Aim aim, Series near) {
    return solve(aim, new Box(near, Series.constant(near.size(), Double.POSITIVE_INFINITY)));
  }

  Mixture solve(Aim aim, Box box) {
    LinearModel model = new LinearModel();
    Sum objective = new Sum();
    List<Sum> loadKw = feeder.time().all().slots().mapToObj(slot -> new Sum()).toList();
    List<Map<Offer, Linear>> weights = new ArrayList<>();
    for (List<Offer> known : offers) {
      Map<Offer, Linear> mixed = mixtureOf(model, promising(known, aim, box.centre()));
      Profile first = mixed.keySet().iterator().next().total;
      add(first, new Sum().plus(1), aim, objective, loadKw);
      mixed.forEach(
          (offer, weight) -> add(offer.total.minus(first), weight, aim, objective, loadKw));
      weights.add(mixed);
    }
    List<Variable> carriedKw = new ArrayList<>();
    List<Equation> rows = new ArrayList<>();
    for (int slot = 0; slot < loadKw.size(); slot++) {
      if (Double.isFinite(box.radius().at(slot))) {
        Variable bought = model.variable("bought", 0, Double.POSITIVE_INFINITY);
        Variable sold = model.variable("sold", 0, Double.POSITIVE_INFINITY);
        objective.plus(
            (box.centre().at(slot) + box.radius().at(slot)) * feeder.hours(slot), bought);
        objective.plus((box.radius().at(slot) - box.centre().at(slot)) * feeder.hours(slot), sold);
        loadKw.get(slot).minus(bought).plus(sold);
      }
      Variable needed = free(model, "needed");
      model.equal("load", needed, loadKw.get(slot));
      carriedKw.add(free(model, "carried"));
      rows.add(model.equalWithDual("price", carriedKw.get(slot), needed));
    }
    objective.plus(aim.overload(model, feeder, carriedKw));
    Solution best = optimum(model, objective.collected());
    Series price = Series.of(rows.size(), slot -> best.dual(rows.get(slot)) / feeder.hours(slot));
    return new Mixture(
        mixtures(weights, best), price.map(each -> Math.abs(each) < Epsilon.ZERO ? 0 : each));
  }

  /** Rounding noise is left out, since it would spoil the solver's scaling. */
  private static void add(Profile part, Linear weight, Aim aim, Sum objective, List<Sum> loadKw) {
    if (Math.abs(part.cost()) > Epsilon.FEASIBILITY) {
      objective.plus(aim.costWeight() * part.cost(), weight);
    }
    for (int slot = 0; slot < loadKw.size(); slot++) {
      if (Math.abs(part.netKw().at(slot)) > Epsilon.FEASIBILITY) {
        loadKw.get(slot).plus(part.netKw().at(slot), weight);
      }
    }
  }

  /** The best comes first. Those of the last optimum stay, so that the next is no worse. */
  private List<Offer> promising(List<Offer> known, Aim aim, Series price) {
    Map<Offer, Double> value = new HashMap<>();
    known.forEach(
        offer ->
            value.put(
                offer,
                aim.costWeight() * offer.total.cost() + feeder.worth(offer.total.netKw(), price)));
    List<Offer> ranked = known.stream().sorted(Comparator.comparing(value::get)).toList();
    return IntStream.range(0, ranked.size())
        .filter(rank -> rank < MOST_OFFERS / offers.size() || inUse.contains(ranked.get(rank)))
        .mapToObj(ranked::get)
        .toList();
  }

  /** The first has the weight that the others leave, so rows hold only the differences from it. */
  private static Map<Offer, Linear> mixtureOf(LinearModel model, List<Offer> some) {
    Map<Offer, Linear> weights = new LinkedHashMap<>();
    Sum rest = new Sum().plus(1);
    weights.put(some.get(0), rest);
    for (Offer offer : some.subList(1, some.size())) {
      Variable weight = model.variable("weight", 0, Double.POSITIVE_INFINITY);
      weights.put(offer, weight);
      rest.minus(weight);
    }
    model.atLeast("mixture", rest, 0);
    return weights;
  }

  private List<Profile> mixtures(List<Map<Offer, Linear>> weights, Solution best) {
    inUse = new HashSet<>();
    List<List<Profile>> parts = new ArrayList<>();
    for (int home = 0; home < homes; home++) {
      List<Profile> own = new ArrayList<>();
      for (Map.Entry<Offer, Linear> offer : weights.get(groupOf(home)).entrySet()) {
        double weight = best.value(offer.getValue());
        if (weight > Epsilon.ROUNDING) {
          inUse.add(offer.getKey());
          own.add(offer.getKey().members.get(home / offers.size()).times(weight));
        }
      }
      parts.add(own);
    }
    return parts.stream().map(Profile::sum).toList();
  }

  private IntStream membersOf(int group) {
    return IntStream.iterate(group, home -> home < homes, home -> home + offers.size());
  }

  private static Variable free(LinearModel model, String name) {
    return model.variable(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private static Solution optimum(LinearModel model, Sum objective) {
    try (LpRelaxation program = new LpRelaxation(model, Deadline.after(LONGEST_SOLVE))) {
      program.solveAfresh();
      program.minimise(objective);
      if (program.solve(List.of()) instanceof LpRelaxation.Optimum optimum) {
        return optimum.solution();
      }
    }
    throw new SolverException("the solver found no prices for the feeder");
  }
}
