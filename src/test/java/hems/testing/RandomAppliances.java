package hems.testing;

import hems.scenario.Appliance;
import hems.scenario.Controllable;
import hems.scenario.Load;
import hems.scenario.Mode;
import hems.scenario.Run;
import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Random loads and appliances. */
record RandomAppliances(Dice dice) {
  Load load(String name) {
    double nightKw = dice.between(0.1, 0.4);
    return new Load(
        name, dice.curve(slot -> nightKw + dice.between(0, dice.hourOfDay(slot) > 17 ? 1.5 : 0.5)));
  }

  /** Its saving mode, if it has one, takes less than its usual mode does at any moment. */
  Appliance switched(String name) {
    long step = dice.time().slotSeconds();
    Mode usual =
        dice.chance(0.5)
            ? new Mode("usual", List.of(new Mode.Phase(dice.between(0.3, 1.5), 3600)))
            : new Mode("usual", List.of(phase(dice.between(0.5, 2), 3), phase(0.3, 3)));
    List<Appliance.Use> uses = new ArrayList<>();
    long from = 60L * dice.whole(-30, (int) (dice.daySlots() * step / 120));
    while (from < dice.slots() * step) {
      long to = Math.max(0, from) + 60L * dice.whole(1, (int) (dice.daySlots() * step / 120));
      uses.add(new Appliance.Use(usual, new Interval(from, to)));
      from = to + (dice.chance(0.3) ? 0 : step * dice.whole(1, dice.daySlots()));
    }
    Span hours = dice.span(1);
    Mode eco = new Mode("eco", List.of(phase(dice.between(0.1, 0.3), 2), phase(0, 2)));
    Interval time = new Interval(hours.from() * step, hours.to() * step);
    return new Appliance(
        name,
        uses,
        dice.chance(0.6)
            ? Optional.of(new Appliance.Saving(eco, List.of(time)))
            : Optional.empty());
  }

  /** Each day has as many runs; their windows may overlap, and they may share a mode. */
  Controllable controllable(String name, int runsADay, boolean mayBeOptional) {
    List<RunBuilder> runs = new ArrayList<>();
    Mode mode = program("first");
    for (int index = 0; index < runsADay * dice.days(); index++) {
      if (index > 0 && dice.chance(0.5)) {
        mode = program("mode-" + index);
      }
      boolean underWay = index == 0 && dice.chance(0.12);
      RunBuilder run = run(mode, index / runsADay * dice.daySlots(), underWay);
      if (mayBeOptional && !underWay && dice.chance(0.12)) {
        run.optional().priority(dice.whole(0, 2));
      }
      runs.add(run);
    }
    return RunBuilder.appliance(name, runs);
  }

  private RunBuilder run(Mode mode, int dayStart, boolean underWay) {
    long step = dice.time().slotSeconds();
    int length = (int) ((mode.seconds() + step - 1) / step);
    int width = Math.min(dice.daySlots(), length + dice.whole(0, dice.daySlots() * 2 / 3));
    int offset = underWay ? 0 : dice.whole(0, dice.daySlots() - width);
    int from = Math.min(dayStart + offset, dice.slots() - width);
    RunBuilder run = RunBuilder.run(mode, from, from + width);
    int pauses = dice.chance(0.6) ? dice.whole(1, 3) : 0;
    run.pauses(pauses);
    if (dice.chance(0.35)) {
      run.anywhere();
    }
    boolean timed = dice.chance(0.5);
    if (timed) {
      run.pauseMinutes(dice.whole(1, (int) (Math.max(4, length) * step / 60)));
    }
    return underWay ? run.progress(progress(mode, pauses)) : run;
  }

  private Run.Progress progress(Mode mode, int pauses) {
    boolean atPhaseEnd = mode.phases().size() > 1 && dice.chance(0.6);
    long done = atPhaseEnd ? mode.phases().get(0).seconds() : mode.seconds() / dice.whole(2, 4);
    boolean paused = pauses > 0 && dice.chance(0.5);
    int used = dice.whole(paused ? 1 : 0, pauses);
    return new Run.Progress(done, paused, used, used == 0 ? 0 : 60);
  }

  /** Heating and tumbling by turns, for up to an eighth of the day or three slots. */
  private Mode program(String name) {
    int mostSlots = Math.min(dice.slots(), Math.max(3, dice.daySlots() / 8));
    int count = dice.whole(1, Math.min(4, mostSlots));
    List<Mode.Phase> phases = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      double kw = index % 2 == 0 ? dice.between(1, 2.4) : dice.sometimes(0.8, 0.05, 0.4);
      // A soak of 0 W. It is decided by the power drawn, so that a seed keeps its other draws.
      boolean soaks =
          !phases.isEmpty() && phases.size() < count - 1 && Math.round(kw * 100) % 3 == 0;
      phases.add(phase(soaks ? 0 : kw, mostSlots / count));
    }
    return new Mode(name, phases);
  }

  /** Most phases last whole slots, so that there is somewhere to pause. */
  private Mode.Phase phase(double kw, int mostSlots) {
    long step = dice.time().slotSeconds();
    long seconds =
        dice.chance(0.7)
            ? step * dice.whole(1, mostSlots)
            : 60L * dice.whole(1, (int) (mostSlots * step / 60));
    return new Mode.Phase(kw, seconds);
  }
}
