package hems.testing;

import hems.scenario.Controllable;
import hems.scenario.Mode;
import hems.scenario.Run;
import hems.scenario.time.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Builds a run: required, and without pauses, until told otherwise. */
public final class RunBuilder {
  private final Mode mode;
  private final Span window;
  private int maxPauses;
  private long maxPauseSeconds = Run.Pauses.UNLIMITED;
  private boolean anywhere;
  private boolean optional;
  private int priority;
  private Optional<Run.Progress> progress = Optional.empty();

  private RunBuilder(Mode mode, Span window) {
    this.mode = mode;
    this.window = window;
  }

  public static RunBuilder run(Mode mode, int fromSlot, int toSlot) {
    return new RunBuilder(mode, new Span(fromSlot, toSlot));
  }

  public static Mode mode(String name, Mode.Phase... phases) {
    return new Mode(name, List.of(phases));
  }

  public static Mode.Phase phase(double kw, int minutes) {
    return new Mode.Phase(kw, minutes * 60L);
  }

  public RunBuilder pauses(int count) {
    maxPauses = count;
    return this;
  }

  public RunBuilder pauseMinutes(int minutes) {
    maxPauseSeconds = minutes * 60L;
    return this;
  }

  public RunBuilder anywhere() {
    anywhere = true;
    return this;
  }

  public RunBuilder optional() {
    optional = true;
    return this;
  }

  public RunBuilder priority(int value) {
    priority = value;
    return this;
  }

  public RunBuilder running(int doneMinutes) {
    return progress(new Run.Progress(doneMinutes * 60L, false, 0, 0));
  }

  public RunBuilder progress(Run.Progress value) {
    progress = Optional.of(value);
    return this;
  }

  public static Controllable appliance(String name, List<RunBuilder> runs) {
    return new Controllable(
        name,
        IntStream.range(0, runs.size())
            .mapToObj(i -> runs.get(i).build("devices." + name + ".runs." + i))
            .toList());
  }

  private Run build(String key) {
    Run.Pauses pauses = new Run.Pauses(maxPauses, maxPauseSeconds, anywhere);
    return new Run(key, mode, window, pauses, optional, priority, progress);
  }
}
