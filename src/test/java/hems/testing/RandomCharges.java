package hems.testing;

import hems.scenario.Scenario;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.DemandInterval;
import hems.scenario.tariff.Direction;
import hems.scenario.tariff.Peak;
import hems.scenario.tariff.PeakPrice;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Random tariffs whose charges tie slots together. */
public final class RandomCharges {
  private final Dice dice;

  private RandomCharges(Dice dice) {
    this.dice = dice;
  }

  /** The house with at least one such charge in place of its own. */
  public static Scenario on(Scenario house, long seed) {
    RandomCharges random = new RandomCharges(new Dice(new SplittableRandom(~seed), house.time()));
    List<Charge> charges = new ArrayList<>();
    while (charges.isEmpty()) {
      for (Supplier<Charge> kind :
          List.<Supplier<Charge>>of(
              () -> random.block(Direction.IMPORT),
              () -> random.block(Direction.EXPORT),
              random::netting,
              random::demand)) {
        if (random.dice.chance(0.4)) {
          charges.add(kind.get());
        }
      }
    }
    return house.withGrid(house.grid().withCharges(charges));
  }

  private Charge block(Direction direction) {
    List<Span> times =
        pieces(dice.time().all(), dice.whole(1, 4)).stream()
            .filter(span -> dice.chance(0.7))
            .toList();
    return new Charge.Block(
        direction, times, dice.between(0, 8 * dice.dayShare()), dice.between(-0.15, 0.3));
  }

  private Charge netting() {
    return new Charge.Netting(
        pieces(dice.time().all(), dice.whole(2, dice.slots())),
        dice.sometimes(0.5, -5, 5),
        Charge.Netting.Earlier.NONE);
  }

  private Charge demand() {
    int meanOf = dice.whole(1, 3);
    List<Peak> peaks = new ArrayList<>();
    IntStream.range(0, dice.whole(0, meanOf))
        .forEach(day -> peaks.add(new Peak(List.of(), dice.between(0.5, 4))));
    boolean begun = !peaks.isEmpty();
    for (Span day : pieces(dice.time().all(), dice.slots() / dice.whole(1, 3) + 1)) {
      peaks.add(new Peak(pieces(day, dice.whole(1, 3)).stream().map(this::interval).toList(), 0));
    }
    return new Charge.Demand(price(), peaks, meanOf, begun);
  }

  private DemandInterval interval(Span slots) {
    double earlierHours = slots.from() == 0 ? dice.sometimes(0.5, 0.25, 1) : 0;
    return new DemandInterval(
        slots, dice.chance(0.3) ? 0.5 : 1, earlierHours, earlierHours * dice.between(0, 5));
  }

  private PeakPrice price() {
    double leastKw = dice.sometimes(0.3, 1, 3);
    if (dice.chance(0.5)) {
      return new PeakPrice(dice.between(0.05, 1), leastKw, List.of());
    }
    return new PeakPrice(
        0,
        leastKw,
        List.of(
            new PeakPrice.Bracket(dice.between(0.5, 2), dice.between(0, 0.2)),
            new PeakPrice.Bracket(dice.between(2.5, 5), dice.between(0.2, 0.6)),
            new PeakPrice.Bracket(Double.POSITIVE_INFINITY, dice.between(0.6, 2))));
  }

  private static List<Span> pieces(Span whole, int length) {
    return IntStream.iterate(whole.from(), from -> from < whole.to(), from -> from + length)
        .mapToObj(from -> new Span(from, from + length).intersect(whole))
        .toList();
  }
}
