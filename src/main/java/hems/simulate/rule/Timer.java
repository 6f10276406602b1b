package hems.simulate.rule;

import hems.numeric.Epsilon;
import hems.scenario.Flexible;
import hems.scenario.Rating;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.simulate.engine.Switch;

/** Runs a flexible load from the start of each window, resting only where its rules demand it. */
public final class Timer {

  private final Flexible load;
  private final TimeGrid time;
  private final Switch power;
  private final double[] kw;
  private final long shortestRun;

  private Timer(Flexible load, TimeGrid time) {
    this.load = load;
    this.time = time;
    power = new Switch(load.switching(), time);
    kw = new double[time.slots()];
    shortestRun = time.slotsFor(load.switching().minOnSeconds());
  }

  public static Series powerKw(Flexible load, TimeGrid time) {
    Timer timer = new Timer(load, time);
    int reached = 0;
    for (Flexible.Need need : load.needs()) {
      for (; reached < need.window().from(); reached++) {
        timer.power.settle(false);
      }
      timer.serve(need);
      reached = need.window().to();
    }
    return Series.of(timer.kw);
  }

  /** Full power, held back only so that the last slot is not left with less than the least. */
  private void serve(Flexible.Need need) {
    Rating rating = load.rating();
    double leftKw = need.kwh() / time.slotHours();
    boolean stopsPartWay = load.lastSlot(need, time).isPresent();
    for (int slot = need.window().from(); slot < need.window().to(); slot++) {
      double share = time.shareLeft(slot);
      long slotsAfter = (long) Math.max(0, load.fullSlots(leftKw - share * rating.maxKw()));
      double heldBackKw = (leftKw - slotsAfter * rating.minKw()) / share;
      boolean isWhole = leftKw >= share * rating.minKw() - Epsilon.ZERO;
      boolean hasWork = leftKw > Epsilon.ZERO && (isWhole || stopsPartWay);
      if (hasWork && power.mayRun() && !restsEarly(slotsAfter + 1)) {
        kw[slot] =
            isWhole
                ? Math.max(rating.minKw(), Math.min(rating.maxKw(), heldBackKw))
                : leftKw / share;
        leftKw -= share * kw[slot];
      }
      power.settle(kw[slot] > 0);
    }
  }

  /** A run that cannot finish the work stops while there is enough left for another. */
  private boolean restsEarly(long slotsNeeded) {
    return power.isOn()
        && !power.mustRun()
        && slotsNeeded > power.slotsLeft()
        && slotsNeeded <= shortestRun;
  }
}
