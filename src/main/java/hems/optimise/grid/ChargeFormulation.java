package hems.optimise.grid;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.scenario.tariff.Charge;
import hems.scenario.time.Span;
import java.util.List;

/** The tariff's charges besides energy prices. */
record ChargeFormulation(Site site, List<Linear> imports) implements Charge.Visitor {

  @Override
  public void standing(Charge.Standing standing) {
    site.goals().addCost(standing.amount(), Linear.ONE);
  }

  @Override
  public void carbon(Charge.Carbon carbon) {
    for (Period period : site.periods()) {
      double price = carbon.pricePerKg() * carbon.kgPerKwh().at(period.slot());
      site.goals().addCost(price * period.hours(), imports.get(period.index()));
    }
  }

  /** beyond = max(0, energy − step). A discount would push it higher, so that needs a binary. */
  @Override
  public void block(Charge.Block block) {
    LinearModel model = site.model();
    double step = Math.max(0, block.aboveKwh());
    Sum energy = energyIn(block.period());
    double most = model.upperBound(energy) - step;
    Linear beyond = model.upTo("block", most);
    site.goals().addCost(block.surcharge(), beyond);
    if (block.surcharge() >= 0) {
      model.atMost("block", Sum.of(energy).minus(beyond), step);
    } else if (most > 0) {
      Variable reached = model.binary("block reached");
      model.atMost("block", beyond, Sum.of(most, reached));
      model.atMost("block", Sum.of(beyond).plus(step, reached), energy);
    }
  }

  /** rise ≥ each interval's mean import − the peak so far. */
  @Override
  public void demand(Charge.Demand demand) {
    Variable rise = site.model().variable("demand", 0, Double.POSITIVE_INFINITY);
    site.goals().addCost(demand.pricePerKw(), rise);
    for (Span interval : demand.intervals()) {
      Sum mean = Sum.of(1 / (interval.length() * site.time().slotHours()), energyIn(interval));
      site.model().atMost("demand", mean.minus(rise), demand.peakSoFarKw());
    }
  }

  private Sum energyIn(Span span) {
    Sum kwh = new Sum();
    site.periodsIn(span).forEach(period -> kwh.plus(period.hours(), imports.get(period.index())));
    return kwh;
  }
}
