package hems.study.replay;

import hems.plan.Plan;
import hems.scenario.Scenario;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.DemandInterval;
import hems.scenario.tariff.Direction;
import hems.scenario.tariff.Peak;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;

/** A tariff's charges over some slots, given what the meter has counted before them. */
record ChargesAhead(Scenario whole, Plan past, Span ahead, List<Charge> left)
    implements Charge.Visitor {
  static List<Charge> of(Scenario whole, Plan past, Span ahead) {
    ChargesAhead charges = new ChargesAhead(whole, past, ahead, new ArrayList<>());
    whole.grid().charges().forEach(charge -> charge.accept(charges));
    return charges.left;
  }

  @Override
  public void standing(Charge.Standing standing) {
    left.add(new Charge.Standing(standing.amount() * ahead.length() / whole.time().slots()));
  }

  @Override
  public void block(Charge.Block block) {
    List<Span> times = partsAhead(block.times());
    if (!times.isEmpty()) {

      double usedKwh =
          block.times().stream().mapToDouble(span -> kwhBefore(block.direction(), span)).sum();
      left.add(
          new Charge.Block(
              block.direction(),
              times,
              Math.max(0, block.aboveKwh() - usedKwh),
              block.surcharge()));
    }
  }

  @Override
  public void demand(Charge.Demand demand) {
    List<DemandInterval> intervals = demand.intervals();
    if (intervals.stream().anyMatch(interval -> reachesAhead(interval.slots()))) {
      boolean begun = demand.begun() || intervals.get(0).slots().from() < ahead.from();
      left.add(
          new Charge.Demand(
              demand.price(),
              demand.peaks().stream().map(this::peakAhead).toList(),
              demand.meanOf(),
              begun));
    }
  }

  private Peak peakAhead(Peak peak) {
    List<DemandInterval> ended =
        peak.intervals().stream().filter(each -> each.slots().to() <= ahead.from()).toList();
    return new Peak(
        peak.intervals().stream()
            .filter(each -> reachesAhead(each.slots()))
            .map(this::intervalAhead)
            .toList(),
        new Peak(ended, peak.soFarKw())
            .kw(slots -> kwhBefore(Direction.IMPORT, slots), whole.time()));
  }

  private DemandInterval intervalAhead(DemandInterval interval) {
    Span slots = interval.slots();
    return new DemandInterval(
        partAhead(slots),
        interval.weight(),
        interval.earlierHours() + partBefore(slots).length() * whole.time().slotHours(),
        interval.earlierKwh() + kwhBefore(Direction.IMPORT, slots));
  }

  @Override
  public void netting(Charge.Netting netting) {
    Span first = netting.periods().stream().filter(this::reachesAhead).findFirst().orElseThrow();
    Span before = partBefore(first);
    Charge.Netting.Earlier earlier =
        first.from() == 0 ? netting.earlier() : Charge.Netting.Earlier.NONE;
    if (!before.isEmpty()) {
      int slots = earlier.slots() + before.length();
      earlier =
          new Charge.Netting.Earlier(
              slots,
              (earlier.slots() * earlier.buy() + whole.grid().buy().during(before).sum()) / slots,
              (earlier.slots() * earlier.sell() + whole.grid().sell().during(before).sum()) / slots,
              earlier.netKwh()
                  + kwhBefore(Direction.IMPORT, first)
                  - kwhBefore(Direction.EXPORT, first));
    }
    left.add(
        new Charge.Netting(
            partsAhead(netting.periods()), first.from() == 0 ? netting.netSoFarKwh() : 0, earlier));
  }

  @Override
  public void carbon(Charge.Carbon carbon) {
    left.add(carbon);
  }

  private boolean reachesAhead(Span span) {
    return !span.intersect(ahead).isEmpty();
  }

  private Span partAhead(Span span) {
    return span.intersect(ahead).countedFrom(ahead.from());
  }

  private List<Span> partsAhead(List<Span> spans) {
    return spans.stream().filter(this::reachesAhead).map(this::partAhead).toList();
  }

  private Span partBefore(Span span) {
    return span.intersect(new Span(0, ahead.from()));
  }

  private double kwhBefore(Direction flow, Span span) {
    Span before = partBefore(span);
    return before.isEmpty()
        ? 0
        : flow.of(past.importKw(), past.exportKw()).during(before).sum() * whole.time().slotHours();
  }
}
