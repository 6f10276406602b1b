package hems.optimise.grid;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.DemandInterval;
import hems.scenario.tariff.NettedPeriod;
import hems.scenario.tariff.Peak;
import hems.scenario.tariff.PeakPrice;
import hems.scenario.time.Span;
import java.util.List;

/** The tariff's charges besides energy prices. */
record ChargeFormulation(Site site, List<Linear> imports, List<Linear> exports)
    implements Charge.Visitor {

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

  @Override
  public void block(Charge.Block block) {
    Sum kwh = new Sum();
    block.times().forEach(span -> kwh.plus(energyIn(span, block.direction().of(imports, exports))));
    pricePositivePart("block", block.surcharge(), kwh.plus(-Math.max(0, block.aboveKwh())));
  }

  /** buy × net⁺ − sell × net⁻ = sell × net + (buy − sell) × net⁺. */
  @Override
  public void netting(Charge.Netting netting) {
    for (NettedPeriod period : netting.pricedBy(site.grid())) {
      Sum netKwh =
          energyIn(period.slots(), imports)
              .minus(energyIn(period.slots(), exports))
              .plus(period.startKwh());
      site.goals().addCost(period.sell(), netKwh);
      pricePositivePart("netting", period.buy() - period.sell(), netKwh);
      site.goals().addCost(period.exportPaid() - period.importBilled(), Linear.ONE);
    }
  }

  /** beyond = max(0, kwh). A negative price would push it higher, so that needs a binary. */
  private void pricePositivePart(String name, double price, Sum kwh) {
    LinearModel model = site.model();
    double most = model.upperBound(kwh);
    double mostBelow = model.upperBound(Sum.of(-1, kwh));
    if (mostBelow <= 0) {
      site.goals().addCost(price, kwh);
      return;
    }
    Linear beyond = model.upTo(name, most);
    site.goals().addCost(price, beyond);
    if (price >= 0) {
      model.atMost(name, kwh, beyond);
    } else if (most > 0) {
      Variable reached = model.binary(name + " reached");
      model.atMost(name, beyond, Sum.of(most, reached));
      model.atMost(name, Sum.of(beyond).plus(mostBelow, reached).minus(kwh), mostBelow);
    }
  }

  /** The billed peak is what it is without any import, and a rise. */
  @Override
  public void demand(Charge.Demand demand) {
    PeakPrice price = demand.price();
    double leastKw =
        Math.max(price.leastKw(), demand.billedKw(peak -> peak.kw(slots -> 0, site.time())));
    Variable rise = site.model().variable("demand", 0, Double.POSITIVE_INFINITY);
    site.goals().addCost(price.amount(leastKw) - demand.amountSoFar(), Linear.ONE);
    site.goals().addCost(price.perKw(), rise);
    Sum billedKw = Sum.of(rise).plus(leastKw);
    if (demand.meanOf() == 1) {
      demand.peaks().forEach(peak -> keepBelow(peak, billedKw));
    } else {
      site.model().atMost("demand", meanOfHighest(demand), billedKw);
    }
    if (!price.brackets().isEmpty()) {
      double mostKw =
          demand.billedKw(
              peak ->
                  peak.kw(slots -> site.model().upperBound(energyIn(slots, imports)), site.time()));
      site.model().atMost("demand bracket", billedKw, bracketEnd(price, leastKw, mostKw));
    }
  }

  /** The mean of the n highest peaks is the least of level + Σ max(0, peak − level) ÷ n. */
  private Sum meanOfHighest(Charge.Demand demand) {
    Variable level = site.model().variable("demand level", 0, Double.POSITIVE_INFINITY);
    Sum mean = Sum.of(level);
    for (Peak peak : demand.peaks()) {
      Variable above = site.model().variable("daily peak", 0, Double.POSITIVE_INFINITY);
      site.model().atLeast("daily peak", Sum.of(level, above), peak.soFarKw());
      keepBelow(peak, Sum.of(level, above));
      mean.plus(1.0 / demand.meanOf(), above);
    }
    return mean;
  }

  private void keepBelow(Peak peak, Linear kw) {
    for (DemandInterval interval : peak.intervals()) {
      Sum kwh = energyIn(interval.slots(), imports).plus(interval.earlierKwh());
      site.model().atMost("demand", Sum.of(interval.kwPerKwh(site.time()), kwh), kw);
    }
  }

  /**
   * The end of the bracket that is paid for. Each that can be entered has a binary, and needs the
   * one before.
   */
  private Sum bracketEnd(PeakPrice price, double leastKw, double mostKw) {
    List<PeakPrice.Bracket> open =
        price.brackets().stream().filter(bracket -> bracket.holds(leastKw)).toList();
    Sum endKw = new Sum().plus(Math.max(leastKw, Math.min(mostKw, open.get(0).upToKw())));
    Linear before = Linear.ONE;
    for (int i = 1; i < open.size() && open.get(i - 1).upToKw() < mostKw; i++) {
      Variable entered = site.model().binary("demand bracket");
      site.model().atMost("demand bracket", entered, before);
      site.goals().addCost(open.get(i).amount() - open.get(i - 1).amount(), entered);
      endKw.plus(Math.min(mostKw, open.get(i).upToKw()) - open.get(i - 1).upToKw(), entered);
      before = entered;
    }
    return endKw;
  }

  private Sum energyIn(Span span, List<Linear> flows) {
    Sum kwh = new Sum();
    site.periodsIn(span).forEach(period -> kwh.plus(period.hours(), flows.get(period.index())));
    return kwh;
  }
}
