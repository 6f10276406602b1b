package hems.input.device.appliance;

import hems.input.device.common.DeviceType;
import hems.input.device.common.RunWindows;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.input.time.Times;
import hems.scenario.Device;
import hems.scenario.Mode;
import hems.scenario.Run;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.text.Durations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Appliances whose programs the plan may move and pause. */
public final class ControllableKeys {
  private static final Key<Long> DONE =
      Key.required("done", Kinds.LENGTH, "how much of the program is done");
  private static final Key<Boolean> PAUSED =
      Key.withDefault("paused", Kinds.FLAG, "false", "whether it is paused now");
  private static final Key<Integer> PAUSES_USED =
      Key.optional("pauses_used", Kinds.COUNT, "its pauses so far, with the present one")
          .whenAbsent("0, or 1 if paused");
  private static final Key<Long> PAUSE_TIME_USED =
      Key.withDefault("pause_time_used", Kinds.LENGTH, "0", "their total length so far");

  private static final Key<Long> PAUSED_FOR =
      Key.optional("paused_for", Kinds.LENGTH, "the length of the present pause so far")
          .whenAbsent("`pause_time_used`");
  private static final Key<Times> WINDOW =
      Key.required("window", Kinds.TIMES, "from the earliest start to the latest finish");
  private static final Key<Boolean> OPTIONAL =
      Key.withDefault(
          "optional", Kinds.FLAG, "false", "it is left out rather than making the plan impossible");
  private static final Key<Integer> PRIORITY =
      Key.withDefault(
          "priority", Kinds.INTEGER, "0", "where runs must be left out, lower numbers go first");
  private static final Key<Section> UNDER_WAY =
      Key.optional(
          "under_way",
          Form.of("run under way", DONE, PAUSED, PAUSES_USED, PAUSE_TIME_USED, PAUSED_FOR).kind(),
          "its state, if it has begun when the plan starts");

  private static final Key<Boolean> IS_DONE =
      Key.withDefault(
          "done",
          Kinds.FLAG,
          "false",
          "the occurrence that is open when the plan starts has been run");
  private static final Key<List<Section>> RUNS =
      Key.optional(
          "runs",
          Form.of("run", ModeKeys.MODE, WINDOW)
              .with(PauseKeys.KEYS)
              .with(OPTIONAL, WorthKey.KEY, PRIORITY, UNDER_WAY, IS_DONE)
              .with(LikelyStartKeys.KEYS)
              .kind()
              .list(),
          "the programs to run, one at a time");

  public static final DeviceType TYPE =
      DeviceType.of(
          "controllable",
          ControllableKeys::build,
          ModeKeys.MODES,
          RUNS,
          Ordering.AFTER,
          Ordering.MAX_GAP,
          FillKeys.FILL);

  private ControllableKeys() {}

  private static Device build(Section device) {
    ModeKeys modes = new ModeKeys(device);
    List<Section> runs = device.list(RUNS);
    runs.stream()
        .filter(run -> run.has(UNDER_WAY))
        .skip(1)
        .forEach(run -> run.at(UNDER_WAY).report("only one run of an appliance can be under way"));

    Optional<RunsSoFar> sofar =
        device
            .context()
            .past()
            .map(
                past ->
                    new RunsSoFar(
                        device,
                        past,
                        device.context().all(runs, run -> asked(run, modes)),
                        device.has(FillKeys.FILL)));
    List<List<Run>> each =
        device
            .context()
            .all(runs, run -> occurrences(run, modes, sofar, device.has(FillKeys.FILL)));
    return FillKeys.appliance(device, each.stream().flatMap(List::stream).toList());
  }

  static boolean statesADoneRun(Section device) {
    return device.list(RUNS).stream().anyMatch(run -> run.get(IS_DONE));
  }

  private static RunsSoFar.Asked asked(Section run, ModeKeys modes) {
    ModeKeys.Declared declared = modes.namedBy(run);
    Mode mode = declared.mode();
    if (!declared.hasLength()) {
      throw declared
          .keys()
          .self()
          .error("a run needs to know how long this lasts; add `for`, such as `for: 90 min`");
    }
    Optional<Run.Progress> progress =
        run.get(IS_DONE)
            ? Optional.of(new Run.Progress(mode.seconds(), false, 0, 0))
            : run.find(UNDER_WAY).map(keys -> progress(keys, mode));
    boolean isStated = run.has(IS_DONE) || run.has(UNDER_WAY);
    return new RunsSoFar.Asked(
        run.self().path(),
        mode,
        run.get(WINDOW),
        isStated ? Optional.of(progress) : Optional.empty());
  }

  private static List<Run> occurrences(
      Section run, ModeKeys modes, Optional<RunsSoFar> sofar, boolean runsWhenFull) {
    RunsSoFar.Asked asked = asked(run, modes);
    Mode mode = asked.mode();
    Run.Pauses pauses = PauseKeys.read(run, modes.namedBy(run).keys());
    OptionalDouble worth = WorthKey.read(run);
    if (worth.isPresent() && run.has(OPTIONAL) && !run.get(OPTIONAL)) {
      throw run.at(OPTIONAL)
          .error("a run with a `worth` may always be left out; remove one of the two");
    }
    boolean optional = run.get(OPTIONAL) || worth.isPresent();
    RunWindows windows =
        new RunWindows(asked.window(), run.at(WINDOW), mode, optional, runsWhenFull);
    Optional<Run.Progress> known =
        sofar.isPresent()
            ? sofar.get().progressOf(asked.key())
            : asked.stated().flatMap(stated -> stated);
    Optional<Run.Progress> progress = known.filter(used -> used.doneSeconds() < mode.seconds());
    List<Span> spans;
    if (known.isPresent() && progress.isEmpty()) {
      if (windows.open().isEmpty() && !asked.window().requests().isEmpty()) {
        run.at(IS_DONE)
            .warn("this has no effect, since the run's window is not open when the plan starts");
      }
      spans = windows.later(false);
    } else if (sofar.isPresent() && progress.isPresent()) {
      spans =
          Stream.concat(
                  Stream.of(toItsEnd(run, windows, progress.get())), windows.later(true).stream())
              .toList();
    } else {
      spans = windows.fitting(progress, false);
    }
    List<Run> runs = new ArrayList<>();
    for (Span window : spans) {
      Optional<Run.Progress> begun = runs.isEmpty() ? progress : Optional.empty();
      runs.add(
          new Run(
              asked.key(),
              mode,
              window,
              begun.map(used -> atLeast(pauses, used, run.context().time())).orElse(pauses),
              optional && begun.isEmpty(),
              begun.isEmpty() ? worth : OptionalDouble.empty(),
              run.get(PRIORITY),
              begun));
    }
    return runs.stream().map(each -> LikelyStartKeys.narrowed(run, each)).toList();
  }

  /** A run that an earlier plan started is finished, even if that is after its window. */
  private static Span toItsEnd(Section run, RunWindows windows, Run.Progress progress) {
    TimeGrid time = run.context().time();
    long seconds = windows.mode().seconds() - progress.doneSeconds();
    long slots =
        time.hasBegun() && progress.paused()
            ? 1 + time.slotsFor(seconds)
            : time.firstSlotsFor(seconds);
    if (slots > time.slots()) {
      throw run.at(WINDOW)
          .error(
              "this run is under way and takes another %s; use a `horizon` that holds it"
                  .formatted(Durations.exact(seconds)));
    }
    return new Span(0, Math.max(windows.rest(seconds, true).to(), (int) slots));
  }

  private static Run.Progress progress(Section keys, Mode mode) {
    if (keys.get(DONE) >= mode.seconds()) {
      throw keys.at(DONE)
          .error(
              "the whole program takes %s, so this run is over; remove it"
                  .formatted(Durations.exact(mode.seconds())));
    }
    boolean paused = keys.get(PAUSED);
    int pauses = Math.max(paused ? 1 : 0, keys.find(PAUSES_USED).orElse(0));
    if (keys.has(PAUSED_FOR) && !paused) {
      throw keys.at(PAUSED_FOR).error("this has a meaning only with `paused: true`");
    }
    long present = keys.find(PAUSED_FOR).orElse(paused ? keys.get(PAUSE_TIME_USED) : 0L);
    return new Run.Progress(
        keys.get(DONE), paused, pauses, Math.max(present, keys.get(PAUSE_TIME_USED)), present);
  }

  /** Raises the limits to what a run has already used, so it stays possible but pauses no more. */
  private static Run.Pauses atLeast(Run.Pauses pauses, Run.Progress used, TimeGrid time) {
    long leastSlots = time.hasBegun() ? 1 : 0; // a pause goes on through a slot that has begun
    long owedSlots =
        Math.max(
            leastSlots, time.firstSlotsFor(pauses.shortestSeconds() - used.presentPauseSeconds()));
    long owedSeconds = used.paused() ? time.seconds(new Span(0, (int) owedSlots)) : 0;
    return new Run.Pauses(
        Math.max(pauses.maxCount(), used.pausesUsed()),
        Math.max(pauses.maxSeconds(), used.pausedSeconds() + owedSeconds),
        pauses.anywhere(),
        pauses.shortestSeconds(),
        used.paused() && time.hasBegun()
            ? Math.max(pauses.longestSeconds(), used.presentPauseSeconds() + owedSeconds)
            : pauses.longestSeconds());
  }
}
