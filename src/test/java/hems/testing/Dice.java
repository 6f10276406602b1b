package hems.testing;

import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Seeded draws on one time grid. Numbers are round, as people write them, so that ties occur. */
final class Dice {
  private final SplittableRandom random;
  private final TimeGrid time;
  private final boolean flat;

  Dice(SplittableRandom random, TimeGrid time) {
    this.random = random;
    this.time = time;
    this.flat = random.nextDouble() < 0.4;
  }

  TimeGrid time() {
    return time;
  }

  int slots() {
    return time.slots();
  }

  /** The slots of a day. A shorter horizon stands for a whole day, squeezed. */
  int daySlots() {
    return (int) Math.min(slots(), 86_400 / time.slotSeconds());
  }

  int days() {
    return (slots() + daySlots() - 1) / daySlots();
  }

  /** The hour of that day at a slot's middle. */
  double hourOfDay(int slot) {
    return 24 * (slot % daySlots() + 0.5) / daySlots();
  }

  /** Scales a day's energy to the squeezed day. */
  double dayShare() {
    return daySlots() * time.slotHours() / 24;
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Both ends are included. */
  int whole(int least, int most) {
    return least + random.nextInt(Math.max(least, most) - least + 1);
  }

  double between(double least, double most) {
    return round(least + random.nextDouble() * (most - least));
  }

  /** A number from the range with the given probability, and otherwise 0. */
  double sometimes(double probability, double least, double most) {
    return chance(probability) ? between(least, most) : 0;
  }

  static double round(double value) {
    return Math.round(value * 100) / 100.0;
  }

  /** Some slots in a row, at least {@code shortest} of them. */
  Span span(int shortest) {
    int from = whole(0, slots() - shortest);
    return new Span(from, whole(from + shortest, slots()));
  }

  /** A curve that varies from slot to slot; but in a flat house it holds for hours. */
  Series curve(IntToDoubleFunction valueAt) {
    return steps(flat ? Math.max(3, daySlots() / 8) : 1, valueAt);
  }

  /** A series that takes a new value every {@code length} slots. */
  Series steps(int length, IntToDoubleFunction valueAt) {
    double[] values = new double[slots()];
    for (int slot = 0; slot < values.length; slot++) {
      values[slot] = slot % length == 0 ? valueAt.applyAsDouble(slot) : values[slot - 1];
    }
    return Series.of(values);
  }

  /** A tariff's periods: hours or single slots, but in a flat house a few a day. */
  int pricePeriod() {
    return flat ? Math.max(3, daySlots() / 4) : chance(0.7) ? Math.max(1, daySlots() / 24) : 1;
  }
}
