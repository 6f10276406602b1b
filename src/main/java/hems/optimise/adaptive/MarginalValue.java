package hems.optimise.adaptive;

import hems.numeric.Epsilon;
import hems.scenario.EndValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What each further kWh in a store is worth when the future is certain: steps that fall with the
 * level. Going back a slot merges that slot's prices into the steps, which is exact for a slot
 * whose cost is convex.
 */
record MarginalValue(List<EndValue.Step> steps) {
  /** How often the day after a plan is repeated, at most, to see what a large store is good for. */
  private static final int MOST_DAYS = 7;

  static MarginalValue flat(double sizeKwh, double perKwh) {
    return new MarginalValue(List.of(new EndValue.Step(sizeKwh, perKwh)));
  }

  /** As the day after the plan begins, or any of its repetitions. */
  static MarginalValue afterThePlan(StoreSlots slots) {
    MarginalValue value = flat(slots.sizeKwh(), 0);
    for (int day = 0; day < MOST_DAYS; day++) {
      MarginalValue later = value;
      for (int slot = slots.prospect().slots() - 1;
          slot >= slots.prospect().scenario().time().slots();
          slot--) {
        value = value.bounded(slots, slot).before(slots, slots.prospect().expected(), slot);
      }
      if (value.isLike(later)) {
        break;
      }
    }
    return value;
  }

  MarginalValue before(StoreSlots slots, Prospect.Path path, int slot) {
    Moves moves = slots.moves(path, slot);
    LevelPrices prices = slots.prices(slot).ordered(moves.surplus());

    List<EndValue.Step> merged = new ArrayList<>(steps);
    merged.add(new EndValue.Step(moves.most() - moves.high(), prices.bought()));
    merged.add(
        new EndValue.Step(
            moves.high() - moves.low(), moves.surplus() ? prices.stored() : prices.withheld()));
    merged.add(new EndValue.Step(moves.low() - moves.least(), prices.unsold()));
    merged.add(new EndValue.Step(Math.max(0, -moves.most()), prices.lacking()));
    merged.add(new EndValue.Step(Math.max(0, moves.least()), prices.spilt()));
    merged.sort(Comparator.comparingDouble(step -> -step.perKwh()));
    return part(
        merged, Math.max(0, moves.most()), slots.sizeKwh(), slots.physics(slot).retention());
  }

  /** At a slot's end, with what the store is asked to hold there, and what it may not. */
  MarginalValue bounded(StoreSlots slots, int slot) {
    double price = slots.prospect().shortagePrice();
    double overKwh = slots.sizeKwh() - slots.allowedKwh(slot);
    MarginalValue value = needing(slots.neededKwh(slot), price);
    if (overKwh <= 0) {
      return value;
    }
    List<EndValue.Step> all =
        new ArrayList<>(part(value.steps, 0, slots.allowedKwh(slot), 1).steps);
    all.add(new EndValue.Step(overKwh, -price));
    return new MarginalValue(all);
  }

  /** With each kWh below a level worth {@code price}, which is more than any step. */
  MarginalValue needing(double kwh, double price) {
    if (kwh <= 0) {
      return this;
    }
    double sizeKwh = steps.stream().mapToDouble(EndValue.Step::kwh).sum();
    List<EndValue.Step> all = new ArrayList<>(part(steps, kwh, sizeKwh, 1).steps);
    all.add(0, new EndValue.Step(Math.min(kwh, sizeKwh), price));
    return new MarginalValue(all);
  }

  MarginalValue plus(double perKwh) {
    return new MarginalValue(
        steps.stream().map(step -> new EndValue.Step(step.kwh(), step.perKwh() + perKwh)).toList());
  }

  double levelWorthMoreThan(double price) {
    double kwh = 0;
    for (EndValue.Step step : steps) {
      kwh += step.perKwh() > price ? step.kwh() : 0;
    }
    return kwh;
  }

  /** The worth of a whole level. */
  double total(double kwh) {
    return new EndValue(true, steps).at(kwh);
  }

  private boolean isLike(MarginalValue other) {
    return steps.size() == other.steps.size()
        && IntStream.range(0, steps.size())
            .allMatch(
                i ->
                    Math.abs(steps.get(i).kwh() - other.steps.get(i).kwh()) < Epsilon.NEGLIGIBLE
                        && Math.abs(steps.get(i).perKwh() - other.steps.get(i).perKwh())
                            < Epsilon.NEGLIGIBLE);
  }

  /** So many kWh of some steps from {@code fromKwh} on, with equal ones joined. */
  private static MarginalValue part(
      List<EndValue.Step> steps, double fromKwh, double sizeKwh, double factor) {
    List<EndValue.Step> kept = new ArrayList<>();
    double reached = -fromKwh;
    for (EndValue.Step step : steps) {
      double kwh = Math.min(sizeKwh, reached + step.kwh()) - Math.max(0, reached);
      reached += step.kwh();
      if (kwh > Epsilon.ROUNDING) {
        double perKwh = factor * step.perKwh();
        if (!kept.isEmpty() && kept.get(kept.size() - 1).perKwh() - perKwh < Epsilon.ZERO) {
          kwh += kept.remove(kept.size() - 1).kwh();
        }
        kept.add(new EndValue.Step(kwh, perKwh));
      }
    }
    return new MarginalValue(kept);
  }
}
