package hems.oracle;

import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.scenario.Controllable;
import hems.scenario.Run;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A run, cut into pieces wherever it may pause. The binary s[p][t] says that piece p has started by
 * slot t.
 */
final class PlainRun {
  private final PlainHouse house;
  private final PlainSolver solver;
  private final Run run;
  private final Span window;
  private final Series profileKw;
  private final PausePoints pausePoints;
  private final List<Span> pieces = new ArrayList<>();
  private final List<List<Expr>> started = new ArrayList<>();
  private final Expr taken;

  private PlainRun(PlainHouse house, Run run) {
    this.house = house;
    this.run = run;
    solver = house.solver();
    window = run.window();
    profileKw = run.profileKw(house.scenario().time());
    pausePoints = new PausePoints(run, house.scenario().time());
    taken = run.optional() ? solver.binary() : Expr.of(1);
    if (run.worth().isPresent()) {
      house.objective().add(run.worth().getAsDouble(), Expr.of(1).minus(taken));
    } else if (run.optional()) {
      house.runsLeftOut(run.priority()).add(1).add(-1, taken);
    }
    cut();
    order();
    pauses();
  }

  static PlainDevice appliance(PlainHouse house, Controllable appliance) {
    List<PlainRun> runs = appliance.runs().stream().map(run -> new PlainRun(house, run)).toList();
    List<Expr> kw = house.eachSlot(slot -> new Expr());
    for (int slot = 0; slot < house.slots(); slot++) {
      Expr busy = new Expr();
      for (PlainRun run : runs) {
        kw.get(slot).add(1, run.powerKw(slot));
        busy.add(1, run.busy(slot));
      }
      if (runs.size() > 1) {
        house.solver().atMost(busy, 1);
      }
    }
    double mostKw = runs.stream().mapToDouble(run -> run.profileKw.max()).max().orElse(0);
    TimeGrid time = house.scenario().time();
    String name = appliance.name();
    return new PlainDevice(
        kw::get,
        slot -> Expr.of(0),
        Series.constant(house.slots(), mostKw),
        () -> DeviceSchedule.ofRuns(name, runs.stream().map(r -> r.solved(name)).toList(), time));
  }

  /** There is no plan if the rule leaves out a required run, or lets one overrun its window. */
  static PlainDevice asUncontrolled(PlainHouse house, Controllable appliance, Plan uncontrolled) {
    for (PlannedRun planned : uncontrolled.runs()) {
      Run run = planned.run();
      boolean missed =
          planned.isLeftOut() ? !run.optional() : planned.endSlot() > run.window().to();
      if (missed && planned.device().equals(appliance.name())) {
        house.solver().atMost(Expr.of(1), 0);
      }
    }
    return PlainDevice.fixed(uncontrolled.of(appliance));
  }

  private void cut() {
    int from = 0;
    for (int step = 1; step <= profileKw.size(); step++) {
      if (step == profileKw.size() || (run.pauses().maxCount() > 0 && pausePoints.before(step))) {
        pieces.add(new Span(from, step));
        started.add(window.slots().mapToObj(slot -> solver.binary()).toList());
        from = step;
      }
    }
  }

  private Expr startedBy(int piece, int slot) {
    return slot < window.from() || window.isEmpty()
        ? Expr.of(0)
        : started.get(piece).get(Math.min(slot, window.to() - 1) - window.from());
  }

  /** Whether a piece is over when a slot begins. Before the first comes the part already done. */
  private Expr overBy(int piece, int slot) {
    return piece < 0 ? taken : startedBy(piece, slot - pieces.get(piece).length());
  }

  /** Each piece starts once, after the one before it, and ends inside the window. */
  private void order() {
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (int slot = window.from(); slot < window.to(); slot++) {
        solver.atMost(startedBy(piece, slot - 1), startedBy(piece, slot));
        solver.atMost(startedBy(piece, slot), overBy(piece - 1, slot));
      }
      solver.equal(overBy(piece, window.to()), taken);
    }
  }

  private void pauses() {
    Expr count = new Expr();
    Expr waitedSlots = new Expr();
    for (int piece = run.progress().isPresent() ? 0 : 1; piece < pieces.size(); piece++) {
      Expr paused = solver.binary();
      Expr slots = new Expr();
      for (int slot = window.from(); slot < window.to(); slot++) {
        Expr waiting = overBy(piece - 1, slot).minus(startedBy(piece, slot));
        solver.atMost(waiting, paused);
        slots.add(1, waiting);
      }
      waitedSlots.add(1, slots);
      boolean isPresent = piece == 0 && pausePoints.isPausedNow();
      solver.atMost(
          (isPresent ? Expr.of(1) : paused).times(pausePoints.leastSlots(isPresent)), slots);
      solver.atMost(slots, pausePoints.mostSlots(isPresent));
      if (!pausePoints.before(pieces.get(piece).from())) {
        solver.atMost(paused, 0);
      }
      if (piece > 0 || !pausePoints.isPausedNow()) {
        count.add(1, paused);
      }
    }
    solver.atMost(count, pausePoints.countLeft());
    solver.atMost(waitedSlots, pausePoints.slotsLeft());
  }

  private Expr powerKw(int slot) {
    Expr kw = new Expr();
    for (int piece = 0; window.contains(slot) && piece < pieces.size(); piece++) {
      Span steps = pieces.get(piece);
      for (int into = 0; into < steps.length(); into++) {
        double stepKw = profileKw.at(steps.from() + into);
        kw.add(stepKw, startedBy(piece, slot - into))
            .add(-stepKw, startedBy(piece, slot - into - 1));
      }
    }
    return kw;
  }

  /** From its start to its finish a run holds the appliance, also while it pauses. */
  private Expr busy(int slot) {
    Expr begun = run.progress().isPresent() ? taken : startedBy(0, slot);
    return begun.minus(overBy(pieces.size() - 1, slot));
  }

  private PlannedRun solved(String device) {
    List<Integer> slots =
        IntStream.range(0, house.slots())
            .filter(slot -> IntStream.range(0, pieces.size()).anyMatch(p -> isAtWork(p, slot)))
            .boxed()
            .toList();
    return new PlannedRun(device, run, slots);
  }

  private boolean isAtWork(int piece, int slot) {
    return window.contains(slot) && startedBy(piece, slot).minus(overBy(piece, slot)).value() > 0.5;
  }
}
