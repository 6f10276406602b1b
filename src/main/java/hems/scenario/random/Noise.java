package hems.scenario.random;

import hems.scenario.time.TimeGrid;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Random numbers for each slot, which resemble those of the slots before. */
public final class Noise {
  static final NormalDistribution STANDARD_NORMAL = NormalDistribution.of(0, 1);

  private final UniformRandomProvider random;
  private final int slots;
  private final double correlation;

  /** The correlation of two slots falls to 1/e when they are {@code correlationSeconds} apart. */
  Noise(UniformRandomProvider random, TimeGrid time, long correlationSeconds) {
    this.random = random;
    slots = time.slots();
    correlation = Math.exp(-(double) time.slotSeconds() / correlationSeconds);
  }

  /** Standard normal numbers: z = ρ × z before + √(1 − ρ²) × a fresh one. */
  double[] normals() {
    NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double fresh = Math.sqrt(1 - correlation * correlation);
    double[] scores = new double[slots];
    scores[0] = normal.sample();
    for (int slot = 1; slot < slots; slot++) {
      scores[slot] = correlation * scores[slot - 1] + fresh * normal.sample();
    }
    return scores;
  }

  /** The same as numbers that are uniform from 0 to 1. */
  double[] ranks() {
    double[] ranks = normals();
    for (int slot = 0; slot < slots; slot++) {
      ranks[slot] = STANDARD_NORMAL.cumulativeProbability(ranks[slot]);
    }
    return ranks;
  }

  /** One of so many choices, for the whole horizon. */
  int choice(int choices) {
    return (int) (random.nextDouble() * choices);
  }
}
