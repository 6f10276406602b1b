package hems.oracle;

import hems.plan.Schedules;
import hems.scenario.Comfort;
import hems.scenario.Drive;
import hems.scenario.Link;
import hems.scenario.Reach;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A thermal device under full control, which starts inside its band unless that is soft. */
record PlainThermal(PlainHouse house, Thermal device) {
  private static final double FAR_K = 100;

  PlainDevice formulate() {
    PlainSolver solver = house.solver();
    List<PlainMachine> machines =
        device.drives().stream()
            .map(d -> new PlainMachine(house, d::ratingAt, d.switching(), slot -> Expr.of(0)))
            .toList();
    List<Expr> solarKw =
        house.eachSlot(t -> solver.between(0, device.solarKw().map(kw -> kw.at(t)).orElse(0.0)));
    List<Expr> electricKw = house.eachSlot(t -> new Expr());
    List<List<Expr>> history = new ArrayList<>();
    ThermalStep step = new ThermalStep(device, house.hours());
    List<Expr> degrees = Arrays.stream(device.initialC()).mapToObj(Expr::of).toList();
    for (int slot = 0; slot < house.slots(); slot++) {
      Expr running = new Expr();
      for (int i = 0; i < machines.size(); i++) {
        running.add(device.drives().get(i).isBooster() ? 0 : 1, machines.get(i).on(slot));
        (device.drives().get(i).isElectric() ? electricKw.get(slot) : house.heatKw(slot))
            .add(1, machines.get(i).kw(slot));
      }
      solver.atMost(running, 1);
      degrees = after(step, slot, degrees, machines, solarKw.get(slot));
      history.add(degrees);
      keepBand(slot, degrees.get(0));
      if (device.drives().get(0).stopsWhenHot()) {
        keepUpTo(slot, degrees.get(0), machines, step.rise(0, 0));
      }
    }
    for (Reach reach : device.comfort().reach()) {
      Expr chosen = new Expr();
      for (int edge = reach.firstEdge(); edge <= reach.lastEdge(); edge++) {
        Expr here = solver.binary();
        chosen.add(1, here);
        solver.atMost(
            Expr.of(reach.least() - FAR_K).add(FAR_K, here),
            edge == 0 ? Expr.of(device.initialC()[0]) : history.get(edge - 1).get(0));
      }
      solver.equal(chosen, Expr.of(1));
    }
    keepEnd(degrees);
    double mostKw = device.drives().stream().mapToDouble(drive -> drive.rating().maxKw()).sum();
    return new PlainDevice(
        electricKw::get,
        slot -> Expr.of(0),
        Series.constant(house.slots(), mostKw),
        () ->
            Schedules.ofThermal(
                device,
                machines.stream().map(PlainMachine::values).toList(),
                PlainDevice.values(solarKw),
                IntStream.range(0, device.masses().size())
                    .mapToObj(
                        i -> PlainDevice.values(history.stream().map(all -> all.get(i)).toList()))
                    .toList()));
  }

  private List<Expr> after(
      ThermalStep step, int slot, List<Expr> before, List<PlainMachine> machines, Expr solarKw) {
    List<Expr> after = new ArrayList<>();
    for (int mass = 0; mass < before.size(); mass++) {
      Expr degrees = Expr.of(step.drift(mass, slot)).add(step.rise(mass, 0), solarKw);
      for (int other = 0; other < before.size(); other++) {
        degrees.add(step.keep(mass, other), before.get(other));
      }
      for (int i = 0; i < machines.size(); i++) {
        degrees.add(step.rise(mass, device.drives().get(i), slot), machines.get(i).kw(slot));
      }
      after.add(degrees);
    }
    return after;
  }

  /**
   * The heating runs first, at full power. Only what the booster gives after it stops may pass the
   * limit.
   */
  private void keepUpTo(int slot, Expr degrees, List<PlainMachine> machines, double degreesPerKw) {
    Drive heating = device.drives().get(0);
    Expr afterwardsKw = house.solver().nonNegative();
    house
        .solver()
        .atMost(afterwardsKw, machines.size() > 1 ? machines.get(1).kw(slot) : Expr.of(0));
    if (machines.size() > 1 && heating.mostKw(slot) > 0) {
      Expr shareLeft = Expr.of(1).add(-1 / heating.mostKw(slot), machines.get(0).kw(slot));
      house.solver().atMost(afterwardsKw, shareLeft.times(device.drives().get(1).mostKw(slot)));
    }
    house
        .solver()
        .atMost(
            degrees.minus(afterwardsKw.times(degreesPerKw)),
            Expr.of(heating.upToC() + FAR_K).add(-FAR_K, machines.get(0).on(slot)));
  }

  private void keepBand(int slot, Expr degrees) {
    Comfort comfort = device.comfort();
    PlainSolver solver = house.solver();
    Expr below = Expr.of(Math.max(-1e3, comfort.lowestAfter(slot))).minus(degrees);
    Expr above = degrees.minus(Expr.of(Math.min(1e3, comfort.highestAfter(slot))));
    for (Expr outside : List.of(below, above)) {
      if (comfort.isSoft()) {
        house
            .objective()
            .add(
                comfort.excessPrice().orElseThrow().at(slot) * house.hours(),
                solver.positivePart(outside));
      } else {
        solver.atMost(outside, 0);
      }
    }
    Expr warmer = degrees.minus(Expr.of(comfort.preferredC().at(slot)));
    double price =
        Link.DiscomfortPrice.of(house.scenario()) * comfort.discomfortWeight() * house.hours() / 24;
    house
        .objective()
        .add(price, solver.positivePart(warmer))
        .add(price, solver.positivePart(warmer.times(-1)));
  }

  private void keepEnd(List<Expr> degrees) {
    Expr mean = new Expr();
    IntStream.range(0, degrees.size())
        .forEach(mass -> mean.add(device.share(mass), degrees.get(mass)));
    Comfort comfort = device.comfort();
    house.endWith(comfort.ending(), Expr.of(Math.max(-1e3, comfort.finalMinC())).minus(mean));
    house.endWith(comfort.ending(), mean.minus(Expr.of(Math.min(1e3, comfort.finalMaxC()))));
  }
}
