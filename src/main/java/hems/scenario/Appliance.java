package hems.scenario;

import hems.scenario.time.Interval;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An uncontrollable or semi-controllable appliance: people decide when it is on.
 *
 * @param uses every occurrence that touches the plan, in time order and without overlap
 */
public record Appliance(String name, List<Use> uses, Optional<Saving> saving) implements Device {
  public Appliance {
    uses = List.copyOf(uses);
  }

  /** The phases of {@code mode} start with {@code time} and repeat until it ends. */
  public record Use(Mode mode, Interval time) {
    /** Those of the plan that it touches. */
    public Span slots(TimeGrid grid) {
      long step = grid.slotSeconds();
      long end = Math.min(time.toSecond(), grid.slots() * step);
      return new Span(
          (int) (Math.max(0, time.fromSecond()) / step),
          end > grid.goneSeconds() ? (int) -Math.floorDiv(-end, step) : 0);
    }

    public void addPowerTo(double[] kw, TimeGrid grid) {
      long step = grid.slotSeconds();
      long start = time.fromSecond();
      Span touched = slots(grid);
      for (int slot = touched.from(); slot < touched.to(); slot++) {
        long from = Math.max(start, grid.secondAt(slot));
        long to = Math.min(time.toSecond(), (slot + 1) * step);
        kw[slot] += mode.meanKw(from - start, to - start, grid.seconds(slot));
      }
    }
  }

  /**
   * Under full control, {@code mode} takes the place of whatever is in use during {@code times}.
   *
   * @param times in order, neither overlapping nor touching
   */
  public record Saving(Mode mode, List<Interval> times) {
    public Saving {
      times = List.copyOf(times);
    }
  }

  /** The uses with the saving mode switched in: each change of mode begins a new use. */
  public List<Use> usesWithSaving() {
    if (saving.isEmpty()) {
      return uses;
    }
    Mode savingMode = saving.get().mode();
    List<Use> pieces = new ArrayList<>();
    for (Use use : uses) {
      long reached = use.time().fromSecond();
      long end = use.time().toSecond();
      for (Interval time : saving.get().times()) {
        long from = Math.max(reached, time.fromSecond());
        long to = Math.min(end, time.toSecond());
        if (from < to && !use.mode().equals(savingMode)) {
          pieces.add(new Use(use.mode(), new Interval(reached, from)));
          pieces.add(new Use(savingMode, new Interval(from, to)));
          reached = to;
        }
      }
      pieces.add(new Use(use.mode(), new Interval(reached, end)));
    }
    pieces.removeIf(piece -> piece.time().toSecond() <= piece.time().fromSecond());
    return pieces;
  }

  @Override
  public Appliance map(SeriesMap change) {
    return this;
  }

  @Override
  public Family family() {
    return Family.APPLIANCE;
  }
}
