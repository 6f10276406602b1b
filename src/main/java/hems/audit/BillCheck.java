package hems.audit;

import hems.audit.finding.Check;
import hems.audit.finding.Quantity;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.numeric.Epsilon;
import hems.plan.Bill;
import hems.plan.Rule;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.DemandInterval;
import hems.scenario.tariff.Direction;
import hems.scenario.tariff.Grid;
import hems.scenario.tariff.Peak;
import hems.scenario.tariff.PeakPrice;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Works the tariff out again from the meter's two columns, and compares each part with the bill.
 */
final class BillCheck implements Check, Charge.Visitor {
  private final Subject subject;
  private final Bill bill;
  private final Grid grid;
  private final Series importKwh;
  private final Series exportKwh;
  private final Map<Bill.Part, Double> due = new EnumMap<>(Bill.Part.class);

  BillCheck(Subject subject, Bill bill) {
    this.subject = subject;
    this.bill = bill;
    grid = subject.scenario().grid();
    importKwh = energies(subject.plan().importKw(), subject.time());
    exportKwh = energies(subject.plan().exportKw(), subject.time());
  }

  private static Series energies(Series kw, TimeGrid time) {
    return Series.of(kw.size(), slot -> kw.at(slot) * time.hours(slot));
  }

  @Override
  public void run() {
    Stream.of(Bill.Part.STANDING, Bill.Part.BLOCK, Bill.Part.DEMAND, Bill.Part.CARBON)
        .forEach(part -> add(part, 0));
    add(Bill.Part.IMPORT, grid.isNetted() ? 0 : priced(importKwh, grid.buy()));
    add(Bill.Part.EXPORT, grid.isNetted() ? 0 : -priced(exportKwh, grid.sell()));
    add(
        Bill.Part.EXCESS,
        excess(importKwh, grid.importLimit()) + excess(exportKwh, grid.exportLimit()));
    grid.charges().forEach(charge -> charge.accept(this));
    due.forEach(this::compare);
  }

  private void compare(Bill.Part part, double amount) {
    double off = Math.abs(bill.amount(part) - amount);
    if (off > Tolerance.CELL + Epsilon.ZERO * Math.abs(amount)) {
      subject
          .findings("grid")
          .add(
              Rule.BILL,
              subject.time().all(),
              off,
              Quantity.MONEY,
              "%s is %s, but the tariff gives %s"
                  .formatted(
                      part.column(),
                      Quantity.MONEY.of(bill.amount(part)),
                      Quantity.MONEY.of(amount)));
    }
  }

  @Override
  public void standing(Charge.Standing standing) {
    add(Bill.Part.STANDING, standing.amount());
  }

  @Override
  public void carbon(Charge.Carbon carbon) {
    add(Bill.Part.CARBON, carbon.pricePerKg() * priced(importKwh, carbon.kgPerKwh()));
  }

  /** Each slot uses up some of the room below the step, and pays for the rest. */
  @Override
  public void block(Charge.Block block) {
    Series kwh = block.direction() == Direction.IMPORT ? importKwh : exportKwh;
    double roomKwh = Math.max(0, block.aboveKwh());
    for (int slot : block.times().stream().flatMapToInt(Span::slots).toArray()) {
      double withinKwh = Math.min(roomKwh, kwh.at(slot));
      roomKwh -= withinKwh;
      add(Bill.Part.BLOCK, block.surcharge() * (kwh.at(slot) - withinKwh));
    }
  }

  @Override
  public void demand(Charge.Demand demand) {
    List<Double> beforeKw = demand.peaks().stream().map(Peak::soFarKw).toList();
    List<Double> afterKw = demand.peaks().stream().map(this::heightKw).toList();
    add(
        Bill.Part.DEMAND,
        amount(demand, afterKw) - (demand.begun() ? amount(demand, beforeKw) : 0));
  }

  private double heightKw(Peak peak) {
    double kw = peak.soFarKw();
    for (DemandInterval interval : peak.intervals()) {
      double kwh = interval.earlierKwh() + importKwh.during(interval.slots()).sum();
      double hours = interval.earlierHours() + subject.time().hours(interval.slots());
      kw = Math.max(kw, interval.weight() * kwh / hours);
    }
    return kw;
  }

  private static double amount(Charge.Demand demand, List<Double> peaksKw) {
    double highestKw =
        peaksKw.stream()
            .sorted(Comparator.reverseOrder())
            .limit(demand.meanOf())
            .reduce(0.0, Double::sum);
    double kw = Math.max(demand.price().leastKw(), highestKw / demand.meanOf());
    return demand.price().perKw() * kw
        + demand.price().brackets().stream()
            .filter(bracket -> kw - bracket.upToKw() <= Epsilon.VISIBLE)
            .mapToDouble(PeakPrice.Bracket::amount)
            .min()
            .orElse(0);
  }

  /** What each period owes at the plan's end, less what its earlier slots owed. */
  @Override
  public void netting(Charge.Netting netting) {
    Charge.Netting.Earlier earlier = netting.earlier();
    double fromKwh = netting.netSoFarKwh();
    settle(-1, fromKwh, earlier.netKwh(), earlier.buy(), earlier.sell());
    for (Span period : netting.periods()) {
      int slots = earlier.slots() + period.length();
      settle(
          1,
          fromKwh,
          earlier.netKwh() + importKwh.during(period).sum() - exportKwh.during(period).sum(),
          (earlier.buy() * earlier.slots() + grid.buy().during(period).sum()) / slots,
          (earlier.sell() * earlier.slots() + grid.sell().during(period).sum()) / slots);
      earlier = Charge.Netting.Earlier.NONE;
      fromKwh = 0;
    }
  }

  private void settle(int sign, double fromKwh, double netKwh, double buy, double sell) {
    double toKwh = fromKwh + netKwh;
    add(Bill.Part.IMPORT, sign * buy * (Math.max(0, toKwh) - Math.max(0, fromKwh)));
    add(Bill.Part.EXPORT, sign * sell * (Math.min(0, toKwh) - Math.min(0, fromKwh)));
  }

  private double excess(Series kwh, Grid.Limit limit) {
    Series allowedKwh = energies(limit.kw(), subject.time());
    return subject
        .time()
        .all()
        .slots()
        .mapToDouble(
            slot -> limit.excessPriceAt(slot) * Math.max(0, kwh.at(slot) - allowedKwh.at(slot)))
        .sum();
  }

  private double priced(Series kwh, Series perKwh) {
    return subject.time().all().slots().mapToDouble(slot -> kwh.at(slot) * perKwh.at(slot)).sum();
  }

  private void add(Bill.Part part, double amount) {
    due.merge(part, amount, Double::sum);
  }
}
