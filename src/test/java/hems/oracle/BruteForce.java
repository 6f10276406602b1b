package hems.oracle;

import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.scenario.Controllable;
import hems.scenario.Link;
import hems.scenario.Load;
import hems.scenario.Run;
import hems.scenario.Scenario;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tries every timing of every run, on a tiny day that has only loads and required runs. */
public final class BruteForce {
  private final Scenario scenario;

  private BruteForce(Scenario scenario) {
    this.scenario = scenario;
  }

  /** The best score under full control; empty if no timing keeps the import limit. */
  public static Optional<Score> best(Scenario scenario) {
    return new BruteForce(scenario).best();
  }

  private Optional<Score> best() {
    Stream<List<PlannedRun>> choices = Stream.of(List.of());
    for (Controllable appliance : scenario.devices(Controllable.class)) {
      for (Run run : appliance.runs()) {
        List<PlannedRun> timings = timings(appliance.name(), run);
        choices = choices.flatMap(earlier -> extended(earlier, timings));
      }
    }
    return choices
        .map(this::plan)
        .filter(this::keepsTheLimit)
        .filter(this::keepsTheLinks)
        .map(plan -> Score.of(scenario, plan))
        .reduce((best, next) -> next.beats(best) ? next : best);
  }

  /** Each subset of the window's slots that is as large as the run, and pauses as it may. */
  private List<PlannedRun> timings(String device, Run run) {
    Span window = run.window();
    int length = run.profileKw(scenario.time()).size();
    List<PlannedRun> timings = new ArrayList<>();
    for (int subset = 0; subset < 1 << window.length(); subset++) {
      if (Integer.bitCount(subset) == length) {
        int bits = subset << window.from();
        List<Integer> slots = window.slots().filter(t -> (bits >> t & 1) == 1).boxed().toList();
        timings.add(new PlannedRun(device, run, slots));
      }
    }
    timings.removeIf(timing -> !pausesAsItMay(timing));
    return timings;
  }

  private boolean pausesAsItMay(PlannedRun timing) {
    PausePoints points = new PausePoints(timing.run(), scenario.time());
    List<Span> pauses = timing.pauses();
    long fresh = pauses.stream().filter(pause -> pause.from() > 0 || !points.isPausedNow()).count();
    return fresh <= points.countLeft()
        && pauses.stream().mapToInt(Span::length).sum() <= points.slotsLeft()
        && pauses.stream().allMatch(pause -> points.before(timing.slots().indexOf(pause.to())));
  }

  private static Stream<List<PlannedRun>> extended(
      List<PlannedRun> earlier, List<PlannedRun> timings) {
    return timings.stream()
        .filter(timing -> earlier.stream().noneMatch(other -> collide(timing, other)))
        .map(timing -> Stream.concat(earlier.stream(), Stream.of(timing)).toList());
  }

  private static boolean collide(PlannedRun one, PlannedRun other) {
    return one.device().equals(other.device()) && !held(one).intersect(held(other)).isEmpty();
  }

  private static Span held(PlannedRun timing) {
    return new Span(timing.run().progress().isPresent() ? 0 : timing.startSlot(), timing.endSlot());
  }

  private Plan plan(List<PlannedRun> runs) {
    List<DeviceSchedule> devices = new ArrayList<>();
    for (Load load : scenario.devices(Load.class)) {
      devices.add(DeviceSchedule.ofPower(load.name(), load.powerKw()));
    }
    for (Controllable appliance : scenario.devices(Controllable.class)) {
      List<PlannedRun> own =
          runs.stream().filter(r -> r.device().equals(appliance.name())).toList();
      devices.add(DeviceSchedule.ofRuns(appliance.name(), own, scenario.time()));
    }
    return Plan.balanced(scenario.time().slots(), devices, runs);
  }

  private boolean keepsTheLimit(Plan plan) {
    Grid.Limit limit = scenario.grid().importLimit();
    return limit.isSoft()
        || scenario
            .time()
            .all()
            .slots()
            .allMatch(t -> plan.importKw().at(t) <= limit.kw().at(t) + 1e-9);
  }

  /** For appliances with one run each. */
  private boolean keepsTheLinks(Plan plan) {
    for (Link.Order order : scenario.links(Link.Order.class)) {
      long gap =
          (long) runOf(plan, order.then()).startSlot() - runOf(plan, order.first()).endSlot();
      if (gap < 0 || gap * scenario.time().slotSeconds() > order.maxGapSeconds()) {
        return false;
      }
    }
    return scenario.links(Link.OneAtATime.class).stream()
        .allMatch(
            group ->
                scenario
                    .time()
                    .all()
                    .slots()
                    .allMatch(
                        t ->
                            group.devices().stream()
                                    .filter(name -> plan.of(name).powerKw().at(t) > 0)
                                    .count()
                                <= 1));
  }

  private static PlannedRun runOf(Plan plan, String device) {
    return plan.runs().stream()
        .filter(run -> run.device().equals(device))
        .findFirst()
        .orElseThrow();
  }
}
