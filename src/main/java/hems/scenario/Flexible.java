package hems.scenario;

import hems.numeric.Epsilon;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A load that needs an amount of energy within each of its windows, and is off outside them.
 *
 * @param needs in time order and without overlap
 */
public record Flexible(String name, Rating rating, List<Need> needs, Switching switching)
    implements Device {
  public Flexible {
    needs = List.copyOf(needs);
  }

  /**
   * Energy that is due in one window.
   *
   * @param key the dotted path of its amount in the file
   * @param timed whether the file gives the amount as a running time
   * @param worth if present, it gets all or nothing, and nothing steers the plan by this much
   * @param goesOn whether this is only a first part, and a later plan has the rest
   */
  public record Need(
      String key, Span window, double kwh, boolean timed, OptionalDouble worth, boolean goesOn) {
    public Need(String key, Span window, double kwh, boolean timed) {
      this(key, window, kwh, timed, OptionalDouble.empty(), false);
    }

    public Need worth(OptionalDouble money) {
      return new Need(key, window, kwh, timed, money, goesOn);
    }
  }

  /**
   * A load with a least power stops part-way through the slot in which it has what it needs. This
   * is the range of mean powers that then stand in for the least; empty if all its slots are whole.
   */
  public Optional<Rating> lastSlot(Need need, TimeGrid time) {
    if (!rating.isSwitched() || need.goesOn()) {
      return Optional.empty();
    }
    double sumKw = need.kwh() / time.slotHours();
    double firstShare = time.shareLeft(need.window().from());
    if (rating.isOnOff()) {
      double afterFirstKw = sumKw - firstShare * rating.maxKw();
      double withFirstKw =
          afterFirstKw > Epsilon.ZERO
              ? leftOverKw(afterFirstKw)
              : Math.min(rating.maxKw(), sumKw / firstShare);
      double withoutKw = leftOverKw(sumKw);
      return Optional.of(
              new Rating(Math.min(withFirstKw, withoutKw), Math.max(withFirstKw, withoutKw)))
          .filter(last -> last.minKw() < rating.maxKw() - Epsilon.ZERO);
    }
    // A moment in one more slot must not pass for a least running time.
    boolean keepsWholeSlots =
        switching.minOnSeconds() > time.slotSeconds()
            && firstShare == 1
            && fullSlots(sumKw) * rating.minKw() <= sumKw + Epsilon.ZERO;
    double leastKw = Math.min(Math.min(Epsilon.MATERIAL, rating.minKw()), leftOverKw(sumKw));
    return keepsWholeSlots ? Optional.empty() : Optional.of(new Rating(leastKw, rating.minKw()));
  }

  /** The fewest slots whose powers add up to so much. */
  public double fullSlots(double sumKw) {
    return Math.ceil(sumKw / rating.maxKw() - Epsilon.ZERO);
  }

  private double leftOverKw(double sumKw) {
    return Math.min(rating.maxKw(), sumKw - (fullSlots(sumKw) - 1) * rating.maxKw());
  }

  @Override
  public Flexible map(SeriesMap change) {
    return this;
  }

  @Override
  public Family family() {
    return Family.FLEXIBLE;
  }
}
