package hems.oracle;

import hems.plan.DeviceSchedule;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.InverterLoss;
import hems.scenario.Outage;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Map;

/** A DC-coupled inverter and an outage, each after the devices that it speaks of. */
final class PlainWiring {
  /** More than any flow in a test's house. */
  private static final double MOST_KW = 60;

  private PlainWiring() {}

  static PlainDevice loss(PlainHouse house, InverterLoss inverter) {
    PlainSolver solver = house.solver();
    List<Expr> lossKw =
        house.eachSlot(
            slot -> {
              Expr netKw = new Expr();
              inverter
                  .devices()
                  .forEach(name -> netKw.add(1, house.devices().get(name).powerKw(slot)));
              Expr takes = solver.binary();
              Expr inKw = solver.nonNegative();
              Expr outKw = solver.nonNegative();
              solver.atMost(inKw, takes.times(MOST_KW));
              solver.atMost(outKw, Expr.of(1).minus(takes).times(MOST_KW));
              solver.equal(netKw, inKw.minus(outKw));
              return inKw.times(1 / inverter.efficiency() - 1)
                  .add(1 - inverter.efficiency(), outKw);
            });
    return device(house, inverter, lossKw, house.eachSlot(slot -> Expr.of(0)));
  }

  static PlainDevice outage(PlainHouse house, Outage outage) {
    PlainSolver solver = house.solver();
    List<Expr> lostKw =
        house.eachSlot(slot -> solver.between(0, outage.covers(slot) ? MOST_KW : 0));
    List<Expr> unservedKw =
        house.eachSlot(slot -> solver.between(0, outage.covers(slot) ? MOST_KW : 0));
    house
        .scenario()
        .time()
        .all()
        .slots()
        .filter(outage::covers)
        .forEach(
            slot -> {
              Expr netKw = lostKw.get(slot).minus(unservedKw.get(slot));
              Expr loadKw = new Expr();
              double firmKw = 0;
              for (Map.Entry<String, PlainDevice> each : house.devices().entrySet()) {
                Device device = house.scenario().device(each.getKey());
                netKw.add(1, each.getValue().powerKw(slot));
                loadKw.add(
                    device.has(Device.Trait.CONSUMES) ? 1 : 0,
                    each.getValue().takenKw().apply(slot));
                firmKw +=
                    device instanceof Generator generator && !generator.curtailable()
                        ? generator.availableKw().at(slot)
                        : 0;
              }
              solver.equal(netKw, Expr.of(0));
              solver.atMost(unservedKw.get(slot), loadKw);
              solver.atMost(lostKw.get(slot), firmKw);
              house.runsLeftOut(Integer.MAX_VALUE).add(house.hours(), unservedKw.get(slot));
            });
    return device(house, outage, lostKw, unservedKw);
  }

  private static PlainDevice device(
      PlainHouse house, Device device, List<Expr> takenKw, List<Expr> suppliedKw) {
    return new PlainDevice(
        takenKw::get,
        suppliedKw::get,
        Series.constant(house.slots(), MOST_KW),
        () ->
            DeviceSchedule.ofPower(
                device.name(),
                PlainDevice.values(house.eachSlot(t -> takenKw.get(t).minus(suppliedKw.get(t))))));
  }
}
