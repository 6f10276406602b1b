package hems.scenario.tariff;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A part of the tariff besides the energy prices. */
public sealed interface Charge {
  /** One method for each type, so that a new type does not compile until every layer knows it. */
  interface Visitor {
    void standing(Standing standing);

    void block(Block block);

    void demand(Demand demand);

    void carbon(Carbon carbon);

    void netting(Netting netting);
  }

  void accept(Visitor visitor);

  default Charge map(SeriesMap change) {
    return this;
  }

  /** A fixed amount for the whole horizon. */
  record Standing(double amount) implements Charge {
    @Override
    public void accept(Visitor visitor) {
      visitor.standing(this);
    }
  }

  /**
   * One step of a block tariff in one billing period: each kWh that flows during {@code times}
   * beyond {@code aboveKwh} costs {@code surcharge} more (or less, if that is negative) than the
   * one before the step. Energy before the plan is already taken off {@code aboveKwh}.
   */
  record Block(Direction direction, List<Span> times, double aboveKwh, double surcharge)
      implements Charge {
    public Block {
      times = List.copyOf(times);
    }

    /** On all import of a period. */
    public Block(Span period, double aboveKwh, double surcharge) {
      this(Direction.IMPORT, List.of(period), aboveKwh, surcharge);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.block(this);
    }
  }

  /**
   * A price on the mean of the {@code meanOf} highest of {@code peaks}, in one billing period. A
   * peak that the period does not have yet counts as 0. The plan bears what it adds to the period's
   * amount.
   *
   * @param peaks one for the whole period, or one for each day
   * @param begun whether the amount for the peaks so far, which may be above 0 without any, was
   *     billed before the plan
   */
  record Demand(PeakPrice price, List<Peak> peaks, int meanOf, boolean begun) implements Charge {
    public Demand {
      peaks = List.copyOf(peaks);
    }

    /** On the rise of the highest mean import over any of {@code intervals}. */
    public Demand(double pricePerKw, List<Span> intervals, double peakSoFarKw) {
      this(
          PeakPrice.perKw(pricePerKw),
          List.of(new Peak(intervals.stream().map(DemandInterval::new).toList(), peakSoFarKw)),
          1,
          peakSoFarKw > 0);
    }

    public List<DemandInterval> intervals() {
      return peaks.stream().flatMap(peak -> peak.intervals().stream()).toList();
    }

    /** The peak that the price applies to, given the height of each. */
    public double billedKw(ToDoubleFunction<Peak> heightKw) {
      double[] rising = peaks.stream().mapToDouble(heightKw).sorted().toArray();
      return Arrays.stream(rising).skip(Math.max(0, rising.length - meanOf)).sum() / meanOf;
    }

    /** No interval up to this power adds to the amount. */
    public double freeKw() {
      double[] rising = peaks.stream().mapToDouble(Peak::soFarKw).sorted().toArray();
      double lowestBilledKw = rising.length < meanOf ? 0 : rising[rising.length - meanOf];
      return meanOf == 1 ? Math.max(lowestBilledKw, price.leastKw()) : lowestBilledKw;
    }

    public double amountSoFar() {
      return begun ? price.amount(billedKw(Peak::soFarKw)) : 0;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.demand(this);
    }
  }

  /**
   * Import and export cancel within each of {@code periods}, which together cover the plan. What is
   * left is billed at the period's mean price, in place of each slot's own.
   *
   * @param netSoFarKwh the first period's net import from a time whose prices are not known
   * @param earlier the first period's slots between that time and the plan
   */
  record Netting(List<Span> periods, double netSoFarKwh, Earlier earlier) implements Charge {
    public Netting {
      periods = List.copyOf(periods);
    }

    /** Slots that are already billed, with their mean prices and their net import. */
    public record Earlier(int slots, double buy, double sell, double netKwh) {
      public static final Earlier NONE = new Earlier(0, 0, 0, 0);
    }

    /** The periods with their prices. */
    public List<NettedPeriod> pricedBy(Grid grid) {
      List<NettedPeriod> priced = new ArrayList<>();
      for (Span period : periods) {
        priced.add(
            priced.isEmpty()
                ? NettedPeriod.of(period, grid, netSoFarKwh, earlier)
                : NettedPeriod.of(period, grid, 0, Earlier.NONE));
      }
      return priced;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.netting(this);
    }
  }

  /** The emissions of imported energy: always reported, and charged if the price is not 0. */
  record Carbon(Series kgPerKwh, double pricePerKg) implements Charge {
    @Override
    public Carbon map(SeriesMap change) {
      return new Carbon(change.apply("grid.carbon", SeriesMap.Nature.PRICE, kgPerKwh), pricePerKg);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.carbon(this);
    }
  }
}
