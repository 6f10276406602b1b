package hems.optimise.stochastic;

import hems.numeric.Epsilon;
import hems.plan.SlotTariff;
import hems.scenario.Generator;
import hems.scenario.tariff.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * What an hour of one slot of one sample costs, as a function of the net power that was planned
 * ahead. Generators run in the order of their costs, and as far as that makes the slot cheapest.
 * Hard limits are kept as far as generation can keep them.
 */
final class SlotBill {

  private final int slot;
  private final Grid grid;
  private final SlotTariff tariff;
  private final double importLimitKw;
  private final double exportLimitKw;

  /** The generators that can be curtailed, the cheapest first. */
  private final List<Generator> merit = new ArrayList<>();

  /** What the first so many of them offer together. */
  private final double[] stepsKw;

  private double fixedKw;
  private double fixedCost;

  SlotBill(Sample sample, int slot) {
    this.slot = slot;
    grid = sample.day().grid();
    tariff = sample.tariff();
    importLimitKw = grid.importLimit().kw().at(slot);
    exportLimitKw = grid.exportLimit().kw().at(slot);
    fixedKw = sample.demandKw().at(slot);
    for (Generator generator : sample.generators()) {
      if (generator.curtailable()) {
        merit.add(generator);
      } else {
        fixedKw -= generator.availableKw().at(slot);
        fixedCost += generator.runningCost(slot) * generator.availableKw().at(slot);
      }
    }
    merit.sort(Comparator.comparingDouble(generator -> generator.runningCost(slot)));
    stepsKw = new double[merit.size() + 1];
    for (int i = 0; i < merit.size(); i++) {
      stepsKw[i + 1] = stepsKw[i] + merit.get(i).availableKw().at(slot);
    }
  }

  /** The most planned power that keeps the import limit. */
  double mostKw() {
    return importLimitKw - fixedKw + offeredKw();
  }

  double aboveHardLimitKw(double plannedKw) {
    return grid.importLimit().isSoft() ? 0 : Math.max(0, plannedKw - mostKw());
  }

  /** The least planned power that keeps the export limit. */
  double leastKw() {
    return -exportLimitKw - fixedKw;
  }

  double cost(double plannedKw) {
    double needKw = plannedKw + fixedKw;
    return cost(needKw, generationKw(needKw));
  }

  double outputKw(Generator generator, double plannedKw) {
    if (!generator.curtailable()) {
      return generator.availableKw().at(slot);
    }
    int place = 0;
    while (!merit.get(place).name().equals(generator.name())) {
      place++;
    }
    return share(generationKw(plannedKw + fixedKw), place);
  }

  /** The cost over a range of planned power. */
  Polyline over(double fromKw, double toKw) {
    double[] corners = corners(fromKw, toKw);
    double[] xs = new double[2 * corners.length];
    int size = 0;
    for (double corner : corners) {
      if (size > 0 && corner - xs[size - 1] < Polyline.SAME_X) {
        continue;
      }
      double crossing = size > 0 ? crossing(xs[size - 1], corner) : Double.NaN;
      if (!Double.isNaN(crossing)) {
        xs[size++] = crossing;
      }
      xs[size++] = corner;
    }
    double[] ys = new double[size];
    Arrays.setAll(ys, corner -> cost(xs[corner]));
    return new Polyline(Arrays.copyOf(xs, size), ys);
  }

  /** Where a generator is just used up while the grid stands at 0 or at a limit. */
  private double[] corners(double fromKw, double toKw) {
    double[] corners = new double[2 + 3 * stepsKw.length];
    int size = 0;
    corners[size++] = fromKw;
    corners[size++] = toKw;
    for (double stepKw : stepsKw) {
      for (double gridKw : new double[] {-exportLimitKw, 0, importLimitKw}) {
        corners[size++] = within(stepKw + gridKw - fixedKw, fromKw, toKw);
      }
    }
    Arrays.sort(corners);
    return corners;
  }

  /**
   * Where export earns more than import costs, the better of the two may change between corners.
   */
  private double crossing(double fromKw, double toKw) {
    double middleKw = (fromKw + toKw) / 2 + fixedKw;
    if (grid.sell().at(slot) <= tariff.buy().at(slot) || middleKw < 0 || middleKw > offeredKw()) {
      return Double.NaN;
    }
    double before = exportingGain(fromKw + fixedKw);
    double after = exportingGain(toKw + fixedKw);
    double kw = fromKw + (toKw - fromKw) * before / (before - after);
    return kw > fromKw + Polyline.SAME_X && kw < toKw - Polyline.SAME_X ? kw : Double.NaN;
  }

  private double exportingGain(double needKw) {
    return cost(needKw, cheapest(needKw, 0, needKw))
        - cost(needKw, cheapest(needKw, needKw, offeredKw()));
  }

  private double generationKw(double needKw) {
    return cheapest(needKw, 0, offeredKw());
  }

  /** The best generation in a range. It lies at a corner; of equally good ones, the highest. */
  private double cheapest(double needKw, double fromKw, double toKw) {
    double least = within(grid.importLimit().isSoft() ? 0 : needKw - importLimitKw, fromKw, toKw);
    double most = within(grid.exportLimit().isSoft() ? toKw : needKw + exportLimitKw, fromKw, toKw);
    double best = most;
    for (int place = 0; place < merit.size(); place++) {
      double lowKw = needKw - within(stepsKw[place + 1], least, most);
      double highKw = needKw - within(stepsKw[place], least, most);
      double netKw = tariff.cheapestNetKw(slot, lowKw, highKw, merit.get(place).runningCost(slot));
      best = better(needKw, best, needKw - netKw);
    }
    return best;
  }

  private double better(double needKw, double oneKw, double otherKw) {
    double gain = oneKw == otherKw ? 0 : cost(needKw, oneKw) - cost(needKw, otherKw);
    if (Math.abs(gain) <= Epsilon.ROUNDING) {
      return Math.max(oneKw, otherKw);
    }
    return gain > 0 ? otherKw : oneKw;
  }

  private double cost(double needKw, double generationKw) {
    double cost = fixedCost;
    for (int place = 0; place < merit.size(); place++) {
      cost += merit.get(place).runningCost(slot) * share(generationKw, place);
    }
    return cost + tariff.costPerHour(slot, needKw - generationKw);
  }

  private double share(double generationKw, int place) {
    return within(generationKw, stepsKw[place], stepsKw[place + 1]) - stepsKw[place];
  }

  private double offeredKw() {
    return stepsKw[merit.size()];
  }

  private static double within(double value, double least, double most) {
    return value < least ? least : value > most ? most : value;
  }
}
