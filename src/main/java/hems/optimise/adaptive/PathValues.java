package hems.optimise.adaptive;

import hems.numeric.Epsilon;
import hems.plan.Thresholds;
import hems.text.Lists;
import java.util.Arrays;
import java.util.List;

/**
 * What each further kWh in a battery is worth on each of several equally likely days, over cells of
 * its level. Thresholds may depend only on the mean of the days, since nobody knows which will
 * come. Each day is then taken back a slot under those thresholds, and forgets a little of which
 * day it is: a dull morning makes a dull noon likely, but says little of tomorrow.
 */
final class PathValues {
  private static final double MEMORY_HOURS = 3;

  /** A cell is about what this power moves in a slot, within the numbers of cells below. */
  private static final double CELL_KW = 0.4;

  private static final int FEWEST_CELLS = 40;
  private static final int MOST_CELLS = 160;
  private static final double GOLDEN_RATIO = 0.618_033_988_75;

  private final StoreSlots slots;
  private final List<Prospect.Path> paths;
  private final int cells;
  private final double cellKwh;
  private final double memory;
  private final double[][] values;
  private double[] mean;
  private final double[] mixed;

  PathValues(StoreSlots slots, List<Prospect.Path> paths, MarginalValue atEnd) {
    this.slots = slots;
    this.paths = paths;
    double hours = slots.prospect().scenario().time().slotHours();
    cells = (int) Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, slots.sizeKwh() / (CELL_KW * hours)));
    cellKwh = slots.sizeKwh() / cells;
    memory = Math.exp(-hours / MEMORY_HOURS);
    mean = new double[cells];
    mixed = new double[cells];
    Arrays.setAll(
        mean, cell -> (atEnd.total((cell + 1) * cellKwh) - atEnd.total(cell * cellKwh)) / cellKwh);
    values = new double[paths.size()][];
    Arrays.setAll(values, path -> mean.clone());
  }

  void add(double perKwh) {
    Arrays.setAll(mean, cell -> mean[cell] + perKwh);
    for (double[] own : values) {
      Arrays.setAll(own, cell -> own[cell] + perKwh);
    }
  }

  /**
   * At a slot's end, a kWh that the store is asked to hold is dear, and one that it may not a
   * burden.
   */
  void bound(int slot) {
    int needed = (int) Math.ceil(slots.neededKwh(slot) / cellKwh - Epsilon.NEGLIGIBLE);
    int allowed = (int) Math.floor(slots.allowedKwh(slot) / cellKwh + Epsilon.NEGLIGIBLE);
    if (needed > 0 || allowed < cells) {
      for (double[] value : Lists.followedBy(Arrays.asList(values), List.of(mean))) {
        price(value, 0, needed, slots.prospect().shortagePrice());
        price(value, allowed, cells, -slots.prospect().shortagePrice());
      }
    }
  }

  /** The level up to which storing at a price gains most, even if the values do not always fall. */
  double levelWorthMoreThan(double price) {
    int best = 0;
    double gain = 0;
    for (int cell = 0; cell < cells; cell++) {
      gain += mean[cell] - price;
      if (gain > 0) {
        best = cell + 1;
        gain = 0;
      }
    }
    return best * cellKwh;
  }

  /** Goes from a slot's end to its start. */
  void stepBack(int slot, LevelPrices prices, Thresholds thresholds) {
    double[] sum = new double[cells];
    double own = memory * slots.physics(slot).retention();
    double others = (1 - memory) * slots.physics(slot).retention();
    for (int path = 0; path < values.length; path++) {
      double[] value = values[path];
      for (int cell = 0; cell < cells; cell++) {
        mixed[cell] = own * value[cell] + others * mean[cell];
      }
      // Moves are rounded to cells at evenly spread offsets, so that their mean is kept.
      double offset = (path + 0.5) / values.length + slot * GOLDEN_RATIO;
      follow(value, slots.moves(paths.get(path), slot), offset - (int) offset, prices, thresholds);
      for (int cell = 0; cell < cells; cell++) {
        sum[cell] += value[cell];
      }
    }
    for (int cell = 0; cell < cells; cell++) {
      sum[cell] /= values.length;
    }
    mean = sum;
  }

  /**
   * From the lowest start to the highest, the battery charges all that it may, stops at a
   * threshold, makes the next move, stops at the next threshold, and so on. Where it stops at one,
   * a further kWh is worth that threshold's price; elsewhere it is carried to the slot's end.
   */
  private void follow(
      double[] value, Moves moves, double offset, LevelPrices prices, Thresholds thresholds) {
    int most = inCells(moves.most(), offset);
    int high = inCells(moves.high(), offset);
    int low = inCells(moves.low(), offset);
    int least = inCells(moves.least(), offset);
    int buyTo = inCells(thresholds.buyToKwh(), 0.5);
    int middle = inCells(moves.surplus() ? thresholds.storeToKwh() : thresholds.reserveKwh(), 0.5);
    int sellTo = inCells(thresholds.sellToKwh(), 0.5);
    int reached = price(value, 0, -most, prices.lacking());
    reached = carry(value, reached, buyTo - most, most);
    reached = price(value, reached, buyTo - high, prices.bought());
    reached = carry(value, reached, middle - high, high);
    reached =
        price(value, reached, middle - low, moves.surplus() ? prices.stored() : prices.withheld());
    reached = carry(value, reached, sellTo - low, low);
    reached = price(value, reached, sellTo - least, prices.unsold());
    reached = carry(value, reached, cells - least, least);
    price(value, reached, cells, prices.spilt());
  }

  private int inCells(double kwh, double offset) {
    return (int) Math.floor(kwh / cellKwh + offset);
  }

  /** Like {@link #carry}, it fills the cells from one to another, and returns where it ended. */
  private int price(double[] value, int from, int to, double price) {
    int end = Math.max(from, Math.min(cells, to));
    for (int cell = from; cell < end; cell++) {
      value[cell] = price;
    }
    return end;
  }

  private int carry(double[] value, int from, int to, int move) {
    int end = Math.max(from, Math.min(cells, to));
    if (end > from) {
      System.arraycopy(mixed, from + move, value, from, end - from);
    }
    return end;
  }
}
