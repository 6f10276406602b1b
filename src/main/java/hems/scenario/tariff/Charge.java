package hems.scenario.tariff;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.Span;
import java.util.List;

/** A part of the tariff besides the energy prices. */
public sealed interface Charge {
  /** One method for each type, so that a new type does not compile until every layer knows it. */
  interface Visitor {
    void standing(Standing standing);

    void block(Block block);

    void demand(Demand demand);

    void carbon(Carbon carbon);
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
   * One step of a block tariff in one billing period: each kWh that is imported in {@code period}
   * beyond {@code aboveKwh} costs {@code surcharge} more (or less, if that is negative) than the
   * one before the step. Use before the plan is already taken off {@code aboveKwh}.
   */
  record Block(Span period, double aboveKwh, double surcharge) implements Charge {
    @Override
    public void accept(Visitor visitor) {
      visitor.block(this);
    }
  }

  /**
   * A price on the highest mean import over any of {@code intervals}, in one billing period. Only
   * the rise above {@code peakSoFarKw} is charged.
   */
  record Demand(double pricePerKw, List<Span> intervals, double peakSoFarKw) implements Charge {
    public Demand {
      intervals = List.copyOf(intervals);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.demand(this);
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
