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
import hems.text.Durations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
          Form.of("run under way", DONE, PAUSED, PAUSES_USED, PAUSE_TIME_USED).kind(),
          "its state, if it has begun when the plan starts");

  private static final Key<List<Section>> RUNS =
      Key.optional(
          "runs",
          Form.of("run", ModeKeys.MODE, WINDOW)
              .with(PauseKeys.KEYS)
              .with(OPTIONAL, PRIORITY, UNDER_WAY)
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
    List<List<Run>> each = device.context().all(runs, run -> occurrences(run, modes));
    return FillKeys.appliance(device, each.stream().flatMap(List::stream).toList());
  }

  private static List<Run> occurrences(Section run, ModeKeys modes) {
    ModeKeys.Declared declared = modes.namedBy(run);
    Mode mode = declared.mode();
    if (!declared.hasLength()) {
      throw declared
          .keys()
          .self()
          .error("a run needs to know how long this lasts; add `for`, such as `for: 90 min`");
    }
    Run.Pauses pauses = PauseKeys.read(run, declared.keys());
    Optional<Run.Progress> progress = run.find(UNDER_WAY).map(keys -> progress(keys, mode));
    boolean optional = run.get(OPTIONAL);
    RunWindows windows = new RunWindows(run.get(WINDOW), run.at(WINDOW), mode, optional);
    List<Run> runs = new ArrayList<>();
    for (Span window : windows.fitting(progress)) {
      Optional<Run.Progress> begun = runs.isEmpty() ? progress : Optional.empty();
      runs.add(
          new Run(
              run.self().path(),
              mode,
              window,
              begun.map(used -> atLeast(pauses, used)).orElse(pauses),
              optional && begun.isEmpty(),
              run.get(PRIORITY),
              begun));
    }
    return runs.stream().map(each -> LikelyStartKeys.narrowed(run, each)).toList();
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
    return new Run.Progress(keys.get(DONE), paused, pauses, keys.get(PAUSE_TIME_USED));
  }

  /** Raises the limits to what a run has already used, so it stays possible but pauses no more. */
  private static Run.Pauses atLeast(Run.Pauses pauses, Run.Progress used) {
    return new Run.Pauses(
        Math.max(pauses.maxCount(), used.pausesUsed()),
        Math.max(pauses.maxSeconds(), used.pausedSeconds()),
        pauses.anywhere());
  }
}
