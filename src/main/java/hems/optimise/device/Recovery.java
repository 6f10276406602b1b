package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.scenario.Storage;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The way back of a store that starts outside its band, or will come home below it. With "back" a
 * binary that stays 1 once it is 1, in each slot:
 *
 * <pre>
 * outside ≤ its largest value × (1 − back)
 * the flow that leads further out ≤ its rating × back
 * </pre>
 *
 * <p>Below the floor, the sum of outside is minimised before the cost. Above the ceiling the store
 * only stops charging.
 */
final class Recovery {
  private static final Goal GOAL = Goal.of(Goal.Rank.RECOVERY);

  private final Storage store;
  private final boolean fromAbove;

  /** The slots before its floor first rises; a later, higher floor is a request of its own. */
  private final int excusedSlots;

  private final List<Variable> back = new ArrayList<>();

  private Recovery(Storage store, boolean fromAbove, TimeGrid time) {
    this.store = store;
    excusedSlots =
        (int)
            time.all()
                .slots()
                .takeWhile(slot -> store.lowestAfter(slot) <= store.minKwhIn(0))
                .count();
    this.fromAbove = fromAbove;
  }

  static Optional<Recovery> ifNeeded(Storage store, TimeGrid time) {
    Storage.Levels levels = store.levels();
    double lowest = levels.initialKwh();
    for (Storage.Trip trip : store.trips()) {
      if (trip.away().from() < 0) {
        Span left = trip.away().intersect(time.all());
        lowest =
            store.physics(time.hours(left)).after(lowest, 0)
                - trip.energyKwh() * time.wholeSlots(left) / trip.away().length();
      }
    }
    if (lowest < store.minKwhIn(0) - Epsilon.ZERO) {
      return Optional.of(new Recovery(store, false, time));
    }
    return levels.initialKwh() > store.maxKwhIn(0) + Epsilon.ZERO
        ? Optional.of(new Recovery(store, true, time))
        : Optional.empty();
  }

  /** How far the level may lie outside the band at the end of this slot. */
  Linear outside(Site site, Period period, Linear charge, Linear discharge) {
    LinearModel model = site.model();
    String name = store.name() + " recovery";
    int slot = period.slot();
    double largest =
        fromAbove
            ? Math.max(0, store.levels().initialKwh() - store.highestAfter(slot))
            : slot < excusedSlots ? store.minKwhIn(0) : 0;
    Variable isBack = model.binary(name);
    Variable outside = model.variable(name, 0, largest);
    model.atMost(name, Sum.of(outside).plus(largest, isBack), largest);
    Linear outwards = fromAbove ? charge : discharge;
    model.atMost(name, outwards, Sum.of(model.upperBound(outwards), isBack));
    if (!back.isEmpty()) {
      model.atMost(name, back.get(back.size() - 1), isBack);
    }
    back.add(isBack);
    if (!fromAbove) {
      site.goals().add(GOAL, period.hours(), outside);
    }
    if (back.size() == site.periods().size()) {
      model.roundTogether(back);
    }
    return outside;
  }

  boolean isFromAbove() {
    return fromAbove;
  }
}
