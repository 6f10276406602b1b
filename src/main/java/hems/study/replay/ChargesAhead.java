package hems.study.replay;

import hems.scenario.Scenario;
import hems.scenario.tariff.Charge;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A tariff's charges over some slots, given the import before them. */
record ChargesAhead(TimeGrid time, Series importKw, Span ahead, List<Charge> left)
    implements Charge.Visitor {
  static List<Charge> of(Scenario whole, Series importKw, Span ahead) {
    ChargesAhead charges = new ChargesAhead(whole.time(), importKw, ahead, new ArrayList<>());
    whole.grid().charges().forEach(charge -> charge.accept(charges));
    return charges.left;
  }

  @Override
  public void standing(Charge.Standing standing) {
    left.add(new Charge.Standing(standing.amount() * ahead.length() / time.slots()));
  }

  @Override
  public void block(Charge.Block block) {
    double usedKwh = sumKw(new Span(block.period().from(), ahead.from())) * time.slotHours();
    double roomKwh = Math.max(0, block.aboveKwh() - usedKwh);
    partAhead(block.period())
        .forEach(period -> left.add(new Charge.Block(period, roomKwh, block.surcharge())));
  }

  @Override
  public void demand(Charge.Demand demand) {
    List<Span> intervals = demand.intervals().stream().flatMap(this::partAhead).toList();
    if (!intervals.isEmpty()) {
      left.add(new Charge.Demand(demand.pricePerKw(), intervals, peakSoFarKw(demand)));
    }
  }

  @Override
  public void carbon(Charge.Carbon carbon) {
    left.add(carbon);
  }

  private double peakSoFarKw(Charge.Demand demand) {
    return demand.intervals().stream()
        .filter(interval -> interval.to() <= ahead.from())
        .mapToDouble(interval -> sumKw(interval) / interval.length())
        .reduce(demand.peakSoFarKw(), Math::max);
  }

  private Stream<Span> partAhead(Span span) {
    Span part = span.intersect(ahead);
    return part.isEmpty() ? Stream.empty() : Stream.of(part.countedFrom(ahead.from()));
  }

  private double sumKw(Span span) {
    return span.slots().mapToDouble(importKw::at).sum();
  }
}
