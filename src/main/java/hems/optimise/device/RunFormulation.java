package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Elasticity;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Balance;
import hems.optimise.model.Site;
import hems.plan.PlannedRun;
import hems.scenario.Controllable;
import hems.scenario.Run;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One run. Each fixed part of its program has a {@link Delay}, and a later part's is never the
 * smaller; where it is larger, the run pauses. Each slot between two fixed parts has a binary for
 * the loose part there, if there is one.
 */
final class RunFormulation {
  /** Up to this many binaries, a run that may pause anywhere gets a delay for each of its slots. */
  private static final int MOST_SLOT_DELAYS = 1500;

  /** A window that gives way grows up to a day, or by this much where the slots are short. */
  private static final int MOST_WIDENING_SLOTS = 240;

  private record Fixed(Span slots, Delay delay) {}

  private record Loose(int slot, Variable on) {}

  private final Controllable appliance;
  private final Run run;
  private final TimeGrid time;
  private final Series profile;
  private final RunRequests requests;
  private final Span reach;
  private final int mostDelay;
  private final PauseLimits pauses;
  private final List<Fixed> fixed = new ArrayList<>();
  private final List<Loose> loose = new ArrayList<>();
  private final Map<Integer, List<Balance.Draw>> draws = new HashMap<>();
  private Linear happens = Linear.ONE;

  RunFormulation(Controllable appliance, Run run, TimeGrid time, Elasticity elasticity) {
    this.appliance = appliance;
    this.run = run;
    this.time = time;
    profile = run.profileKw(time);
    requests = new RunRequests(appliance.name(), run);
    int day = (int) (Duration.ofDays(1).toSeconds() / time.slotSeconds());
    int room = Math.max(0, Math.min(MOST_WIDENING_SLOTS, day - run.window().length()));
    int from = run.window().from() - (elasticity.elastic().test(requests.windowStart()) ? room : 0);
    int to = run.window().to() + (elasticity.elastic().test(requests.windowEnd()) ? room : 0);
    reach =
        new Span(run.progress().isPresent() ? 0 : Math.max(run.firstPossibleSlot(time), from), to)
            .intersect(time.all());
    mostDelay = reach.length() - profile.size();
    pauses = PauseLimits.of(run, time, mostDelay);
  }

  /** The slots in which it may be under way. */
  Span reach() {
    return reach;
  }

  void addTo(Site site) {
    happens = decideWhether(site);
    Span window = run.window();
    int before = window.from() - reach.from();
    Linear late =
        site.slacks().of(requests.windowEnd(), window, minutes(reach.to() - window.to()), 1);
    Linear early =
        site.slacks().of(requests.windowStart(), window, minutes(Math.max(0, before)), 1);
    if (mostDelay < 0 || profile.size() == 0) {
      site.model().atMost(name("fits"), happens, profile.size() == 0 ? 1 : 0);
      return;
    }
    addParts(site, parts(site));
    int latest = window.to() - reach.from() - profile.size();
    site.model().atMost(name("late"), Sum.of(minutes(1), last().beyond(latest)), late);
    site.model().atMost(name("early"), Sum.of(minutes(1), first().shortOf(before)), early);
    if (time.hasBegun() && reach.from() == 0) {
      site.model().equal(name("goes on"), first().by(0), run.isPaused() ? Linear.ZERO : happens);
    }
    limitPauses(site);
    site.goals().add(Goal.of(Goal.Rank.FINISH), 1, last().beyond(0));
  }

  List<Balance.Draw> draws(int slot) {
    return draws.getOrDefault(slot, List.of());
  }

  /** 1 unless the run is left out. */
  Linear happens() {
    return happens;
  }

  /** 1 if it starts in this slot or earlier. */
  Linear startedBy(int slot) {
    if (fixed.isEmpty()) {
      return Linear.ZERO;
    }
    return run.progress().isPresent() ? happens : first().by(slot - reach.from());
  }

  /** 1 if it has ended before this slot. */
  Linear finishedBy(int slot) {
    return fixed.isEmpty() ? Linear.ZERO : last().by(slot - reach.from() - profile.size());
  }

  /** The slots between its earliest start and its start. */
  Linear delaySlots() {
    Sum slots = new Sum();
    for (int slot = run.window().from(); slot < reach.to(); slot++) {
      slots.plus(happens).minus(startedBy(slot));
    }
    return slots;
  }

  PlannedRun planned(Solution solution) {
    return new PlannedRun(
        appliance.name(), run, solution.isOn(happens) ? slots(solution) : List.of());
  }

  private List<Integer> slots(Solution solution) {
    List<Integer> slots = new ArrayList<>();
    for (Fixed part : fixed) {
      int shift = reach.from() + part.delay().valueIn(solution);
      part.slots().slots().forEach(slot -> slots.add(slot + shift));
    }
    loose.stream().filter(each -> solution.isOn(each.on())).forEach(each -> slots.add(each.slot()));
    return slots.stream().sorted().toList();
  }

  private Linear decideWhether(Site site) {
    if (run.progress().isPresent()) {
      return Linear.ONE;
    }
    if (run.optional()) {
      Variable done = site.model().binary(name("happens"));
      Goal goal =
          run.worth().isPresent() ? Goal.COST : new Goal(Goal.Rank.OPTIONAL_RUNS, run.priority());
      site.goals().add(goal, run.worth().orElse(1), Sum.of(Linear.ONE).minus(done));
      return done;
    }
    double kwh = requests.kwh(time);
    Linear missed = site.slacks().of(requests.happens(), run.window(), kwh, 1);
    if (missed.equals(Linear.ZERO)) {
      return Linear.ONE;
    }
    Variable done = site.model().binary(name("happens"));
    site.model().atLeast(name("happens"), Sum.of(kwh, done).plus(missed), kwh);
    return done;
  }

  private List<RunPart> parts(Site site) {
    int slots = profile.size();
    if (!pauses.allowNewPause()) {
      return RunPart.whole(slots);
    }
    if (run.pauses().anywhere() && (long) slots * mostDelay <= MOST_SLOT_DELAYS) {
      return RunPart.slotBySlot(slots);
    }
    if (run.pauses().anywhere()) {
      if (site.hasAllPauses()) {
        return RunPart.withLooseStretches(profile);
      }
      site.markRestricted();
    }
    return RunPart.byPhases(run, time, slots);
  }

  private void addParts(Site site, List<RunPart> parts) {
    LinearModel model = site.model();
    List<Variable> binaries = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Span slots = parts.get(i).slots();
      if (parts.get(i).loose()) {
        continue;
      }
      Fixed part = new Fixed(slots, new Delay(model, name("begun"), mostDelay, happens));
      for (int delay = 0; delay < mostDelay && !fixed.isEmpty(); delay++) {
        model.atMost(name("in order"), part.delay().by(delay), last().by(delay));
      }
      if (i > 0 && parts.get(i - 1).loose()) {
        addLoose(model, parts.get(i - 1).slots(), last(), part.delay());
      }
      addDraws(part);
      fixed.add(part);
      binaries.addAll(part.delay().binaries());
    }
    if (happens instanceof Variable done) {
      binaries.add(done);
    }
    model.roundTogether(binaries);
  }

  /**
   * A stretch [a, b) of the program is on in slot t if its delay is above t − b and up to t − a.
   */
  private void addDraws(Fixed part) {
    for (Span stretch : RunPart.steadyStretches(profile, part.slots())) {
      for (int t = stretch.from(); t < stretch.to() + mostDelay; t++) {
        draw(
            reach.from() + t,
            profile.at(stretch.from()),
            part.delay().between(t - stretch.to(), t - stretch.from()));
      }
    }
  }

  /** on ≤ the part before has ended − the part after has begun, and Σ on = its length. */
  private void addLoose(LinearModel model, Span slots, Delay before, Delay after) {

    Sum total = new Sum();
    for (int t = slots.from(); t < slots.to() + mostDelay; t++) {
      Variable isOn = model.binary(name("on"));
      model.atMost(
          name("in order"),
          isOn,
          Sum.of(before.by(t - slots.from())).minus(after.by(t - slots.to())));
      draw(reach.from() + t, profile.at(slots.from()), isOn);
      loose.add(new Loose(reach.from() + t, isOn));
      total.plus(isOn);
    }
    model.equal(name("length"), total, Sum.of(slots.length(), happens));
  }

  private void draw(int slot, double kw, Linear on) {
    draws.computeIfAbsent(slot, unused -> new ArrayList<>()).add(new Balance.Draw(kw, on));
  }

  private void limitPauses(Site site) {
    pauses.limitLength(site.model(), name("pause time"), first(), last());
    new PauseLengths(run, time, reach)
        .addTo(
            site.model(),
            name("pause length"),
            slot -> Sum.of(startedBy(slot)).minus(finishedBy(slot)).minus(isOn(slot)));
    int places = loose.isEmpty() ? fixed.size() - 1 : profile.size();
    pauses.limitCount(
        site,
        name("pauses"),
        first(),
        places,
        loose.isEmpty() ? this::stopsBetweenParts : this::stopsInAnySlot);
  }

  /** A pause begins where one part starts with some delay and the next does not. */
  private List<Sum> stopsBetweenParts() {
    List<Sum> stops = new ArrayList<>();
    for (int i = 1; i < fixed.size(); i++) {
      for (int delay = 0; delay < mostDelay; delay++) {
        stops.add(fixed.get(i - 1).delay().is(delay).minus(fixed.get(i).delay().is(delay)));
      }
    }
    return stops;
  }

  /** A pause begins where the run was on, and is now neither on nor finished. */
  private List<Sum> stopsInAnySlot() {
    return IntStream.range(reach.from() + 1, reach.to())
        .mapToObj(
            slot ->
                isOn(slot - 1)
                    .minus(isOn(slot))
                    .minus(last().is(slot - reach.from() - profile.size())))
        .toList();
  }

  private Sum isOn(int slot) {
    Sum on = new Sum();
    draws(slot).forEach(draw -> on.plus(draw.on()));
    return on;
  }

  private Delay first() {
    return fixed.get(0).delay();
  }

  private Delay last() {
    return fixed.get(fixed.size() - 1).delay();
  }

  private double minutes(int slots) {
    return slots * time.slotSeconds() / 60.0;
  }

  private String name(String what) {
    return appliance.name() + " " + run.mode().name() + " " + what;
  }
}
