package hems.optimise.adaptive;

import hems.numeric.Epsilon;
import hems.plan.Plan;
import hems.plan.Thresholds;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Chooses the thresholds of adaptive batteries for the least expected bill, by dynamic programming
 * backwards over the marginal value of stored energy.
 */
public final class LevelProgram {
  /** Prices that differ by less than this share of the top price are equal. */
  private static final double TIE = 2e-5;

  private final StoreSlots slots;
  private final Storage.Levels levels;
  private final int end;

  private LevelProgram(StoreSlots slots) {
    this.slots = slots;
    levels = slots.store().levels();
    end = slots.prospect().scenario().time().slots();
  }

  /**
   * The thresholds of each slot, by battery. Each battery is planned on what those before it leave.
   *
   * @param plan says what the other devices do
   */
  public static Map<String, List<Thresholds>> thresholds(Scenario scenario, Plan plan) {
    List<Storage> batteries = scenario.adaptiveBatteries();
    Prospect prospect = new Prospect(scenario, plan, batteries);
    List<Prospect.Path> paths = prospect.paths();
    Map<String, List<Thresholds>> all = new HashMap<>();
    for (Storage battery : batteries) {
      StoreSlots slots = new StoreSlots(battery, prospect);
      LevelProgram program = new LevelProgram(slots);
      List<Thresholds> found =
          paths.size() == 1 || slots.sizeKwh() < Epsilon.NEGLIGIBLE
              ? program.certain(paths.get(0))
              : program.uncertain(paths);
      all.put(
          battery.name(),
          IntStream.range(0, program.end)
              .mapToObj(slot -> program.fromEmpty(found.get(slot), slot))
              .toList());
      if (all.size() < batteries.size()) {
        paths.forEach(path -> slots.follow(found, path));
        slots.follow(found, prospect.expected());
      }
    }
    return all;
  }

  private List<Thresholds> certain(Prospect.Path path) {
    Thresholds[] found = new Thresholds[lastEdge()];
    MarginalValue value = atLastEdge();
    for (int slot = found.length - 1; slot >= 0; slot--) {
      value = (slot == end - 1 ? value.plus(levels.finalValue()) : value).bounded(slots, slot);
      found[slot] = thresholds(slot, slots.prices(slot), value::levelWorthMoreThan);
      value = value.before(slots, path, slot);
    }
    return List.of(found);
  }

  private List<Thresholds> uncertain(List<Prospect.Path> paths) {
    Thresholds[] found = new Thresholds[lastEdge()];
    PathValues values = new PathValues(slots, paths, atLastEdge());
    for (int slot = found.length - 1; slot >= 0; slot--) {
      if (slot == end - 1) {
        values.add(levels.finalValue());
      }
      values.bound(slot);
      LevelPrices prices = slots.prices(slot);
      found[slot] = thresholds(slot, prices, values::levelWorthMoreThan);
      values.stepBack(slot, prices, found[slot]);
    }
    return List.of(found);
  }

  private Thresholds thresholds(
      int slot, LevelPrices prices, DoubleUnaryOperator levelWorthMoreThan) {
    boolean expectsSurplus = slots.netKw(slots.prospect().expected(), slot) < 0;
    return prices
        .ordered(expectsSurplus)
        .thresholds(levelWorthMoreThan, TIE * slots.prospect().topPrice());
  }

  /** With {@code final_level: auto} the program goes on through the day after the plan. */
  private int lastEdge() {
    return levels.endValue().auto() ? slots.prospect().slots() : end;
  }

  private MarginalValue atLastEdge() {
    if (levels.endValue().auto()) {
      return MarginalValue.afterThePlan(slots);
    }
    double neededKwh = levels.finalKwh().orElse(0) - levels.minKwh();
    return MarginalValue.flat(slots.sizeKwh(), 0)
        .needing(neededKwh, slots.prospect().shortagePrice());
  }

  /** A battery that starts above its ceiling need not sell its way down to it. */
  private Thresholds fromEmpty(Thresholds above, int slot) {
    double floorKwh = slots.store().lowestAfter(slot);
    double ceilingKwh = slots.store().highestAfter(slot);
    DoubleUnaryOperator level =
        kwh -> Math.max(floorKwh, Math.min(ceilingKwh, levels.minKwh() + kwh));
    boolean sells = above.sellToKwh() < slots.sizeKwh() - Epsilon.NEGLIGIBLE;
    return new Thresholds(
        level.applyAsDouble(above.buyToKwh()),
        level.applyAsDouble(above.reserveKwh()),
        level.applyAsDouble(above.storeToKwh()),
        sells ? level.applyAsDouble(above.sellToKwh()) : Math.max(ceilingKwh, levels.initialKwh()));
  }
}
