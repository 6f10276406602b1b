package hems.study.replay;

import hems.scenario.Charge;
import hems.scenario.Series;
import hems.scenario.Span;
import hems.scenario.TimeGrid;
import java.util.List;
import java.util.stream.Stream;

/** A tariff's charges over some slots, given the import before them. */
record ChargesAhead(TimeGrid time, Series importKw, Span ahead) {
  List<Charge> of(List<Charge> charges) {
    return charges.stream().flatMap(this::of).toList();
  }

  private Stream<Charge> of(Charge charge) {
    if (charge instanceof Charge.Standing standing) {
      return Stream.of(new Charge.Standing(standing.amount() * ahead.length() / time.slots()));
    }
    if (charge instanceof Charge.Block block) {
      return partAhead(block.period()).map(period -> block(block, period));
    }
    if (charge instanceof Charge.Demand demand) {
      List<Span> intervals = demand.intervals().stream().flatMap(this::partAhead).toList();
      return intervals.isEmpty()
          ? Stream.empty()
          : Stream.of(new Charge.Demand(demand.pricePerKw(), intervals, peakSoFarKw(demand)));
    }
    return Stream.of(charge);
  }

  private Charge block(Charge.Block block, Span period) {
    double usedKwh = sumKw(new Span(block.period().from(), ahead.from())) * time.slotHours();
    return new Charge.Block(period, Math.max(0, block.aboveKwh() - usedKwh), block.surcharge());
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
