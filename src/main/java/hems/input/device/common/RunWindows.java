package hems.input.device.common;

import hems.input.keys.Value;
import hems.input.reading.Past;
import hems.input.time.Lengths;
import hems.input.time.PlanCalendar;
import hems.input.time.Times;
import hems.scenario.Mode;
import hems.scenario.Run;
import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.text.Durations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays a run's window onto the slots, and says what would work where its program does not fit. */
public record RunWindows(
    Times times, Value where, Mode mode, boolean optional, boolean runsWhenFull) {
  /**
   * A window for each occurrence; with {@code progress}, the first is that of the run under way.
   *
   * @param isRunning whether it may use a slot that has begun, as all but a new program may
   */
  public List<Span> fitting(Optional<Run.Progress> progress, boolean isRunning) {
    PlanCalendar calendar = calendar();
    List<Interval> requests = where.expand(times::requests);
    if (progress.isPresent() && open().isEmpty()) {
      throw where.error(
          "a run under way needs a window that is open when the plan starts, such as now-"
              + calendar.describe(mode.seconds()));
    }
    boolean isOver =
        where.context().past().isPresent()
            && (times.namesDates()
                ? times.namedDates().anyMatch(day -> calendar.secondOf(day, 0) <= 0)
                : !times.begunSince(-Lengths.DAY).isEmpty());
    if (requests.isEmpty() && !times.isRoutine() && !isOver) {
      refuse("this window lies outside " + calendar.describeHorizon(), optional);
    }
    return fitting(requests, progress, isRunning, false);
  }

  /** The occurrence that is open as the plan starts. */
  public Optional<Interval> open() {
    return times.requests().stream().findFirst().filter(request -> request.fromSecond() <= 0);
  }

  /** What is left of the open occurrence, for a run that still takes so long. */
  public Span rest(long seconds, boolean isRunning) {
    Span window = open().map(this::slotsOf).orElse(new Span(0, 0));
    return isRunning ? window : notInThePast(window, seconds);
  }

  /**
   * A window for each occurrence that has yet to open.
   *
   * @param hasRun whether the plan has a run of the open one
   */
  public List<Span> later(boolean hasRun) {
    List<Interval> requests =
        where.expand(times::requests).stream().filter(request -> request.fromSecond() > 0).toList();
    return fitting(requests, Optional.empty(), false, hasRun);
  }

  private List<Span> fitting(
      List<Interval> requests, Optional<Run.Progress> progress, boolean isRunning, boolean hasRun) {
    List<Span> windows = new ArrayList<>();
    for (Interval request : requests) {
      boolean underWay = progress.isPresent() && request.equals(requests.get(0));
      long seconds = mode.seconds() - (underWay ? progress.get().doneSeconds() : 0);
      Span window = slotsOf(request);
      boolean waits = underWay && progress.get().paused() && calendar().grid().hasBegun();
      boolean fits = holds(waits ? new Span(1, window.to()) : window, seconds);
      boolean isFirst = windows.isEmpty() && !hasRun && !ranEarlierInThisHorizon(request);
      if (!underWay && belongsToAnotherPlan(request, fits, isFirst)) {
        warnIfDropped(request, window, isFirst);
      } else if (fits) {
        windows.add(underWay || isRunning ? window : notInThePast(window, seconds));
      } else {
        boolean isTooLate = where.context().past().isPresent() && request.fromSecond() < 0;
        if (isTooLate && !underWay) {
          warnIfDropped(request, window, isFirst);
        } else {
          refuse(whyNot(request, window, seconds), optional && !underWay);
        }
      }
    }
    return windows;
  }

  private Span slotsOf(Interval request) {
    return calendar().inward(request).intersect(calendar().grid().all());
  }

  private boolean holds(Span window, long seconds) {
    return calendar().grid().seconds(window) >= seconds;
  }

  /** No run starts in a slot that has begun, unless only starting at once lets it fit. */
  private Span notInThePast(Span window, long seconds) {
    Span ahead = new Span(Math.max(1, window.from()), window.to());
    return calendar().grid().hasBegun() && holds(ahead, seconds) ? ahead : window;
  }

  /** Planning the rest of a horizon again must not take on what its first plan left to the next. */
  private boolean ranEarlierInThisHorizon(Interval request) {
    long since =
        where.context().past().map(Past::sameEndSince).orElse(0) * calendar().grid().slotSeconds();
    return since < 0
        && times.begunSince(since).stream()
            .filter(time -> time.fromSecond() < request.fromSecond())
            .anyMatch(
                time -> time.toSecond() - Math.max(since, time.fromSecond()) >= mode.seconds());
  }

  /**
   * A repeating window is skipped if the plan's edge cuts it too short for the run. One that ends
   * after the plan is also left to the next plan, unless that would leave no run at all.
   */
  private boolean belongsToAnotherPlan(Interval request, boolean fits, boolean isFirst) {
    boolean endsLater = request.toSecond() > calendar().seconds();
    boolean isCut = request.fromSecond() < 0 || endsLater;
    boolean couldFit = request.toSecond() - request.fromSecond() >= mode.seconds();
    return times.isRoutine() && isCut && couldFit && (!fits || (endsLater && !isFirst));
  }

  /**
   * No later plan makes up for a window that is closing. One that opens late is worth a word if it
   * is the only one.
   */
  private void warnIfDropped(Interval request, Span window, boolean isFirst) {
    if (runsWhenFull) {
      return; // its load waits for the next window
    }
    PlanCalendar calendar = calendar();
    String holds =
        "`%s` takes %s, but the plan holds only %s of the window that "
            .formatted(
                mode.name(),
                Durations.exact(mode.seconds()),
                Durations.exact(calendar.grid().seconds(window)));
    if (request.toSecond() <= calendar.seconds()) {
      where.warn(
          holds
              + "closes at %s, so that run is dropped; if it is done, or part of it, say so with `done`"
                  .formatted(calendar.describe(request.toSecond())));
    } else if (isFirst && open().filter(other -> !other.equals(request)).isEmpty()) {
      where.warn(
          holds
              + "stays open after its end, so that run is dropped; a longer `horizon` would hold it");
    }
  }

  private void refuse(String reason, boolean mayLeaveOut) {
    if (!mayLeaveOut) {
      throw where.error(reason);
    }
    where.warn("this optional run is left out: " + reason);
  }

  private String whyNot(Interval request, Span window, long seconds) {
    PlanCalendar calendar = calendar();
    long from = Math.max(calendar.grid().goneSeconds(), request.fromSecond());
    long to = Math.min(calendar.seconds(), request.toSecond());
    String needs =
        (seconds < mode.seconds() ? "the rest of `%s` takes %s" : "`%s` takes %s")
            .formatted(mode.name(), Durations.exact(seconds));
    String wider = widerWindow(window, seconds);
    if (to - from >= seconds) {
      String finer =
          finerStep(from, to, seconds).map(step -> "`step: " + step + "`, or ").orElse("");
      return "%s, but on slots of %s this window holds only %s; use %s%s"
          .formatted(
              needs,
              Durations.exact(calendar.grid().slotSeconds()),
              Durations.exact(window.length() * calendar.grid().slotSeconds()),
              finer,
              wider);
    }
    String has = Durations.exact(Math.max(0, to - from));
    if (request.toSecond() - request.fromSecond() < seconds) {
      return "%s, but this window is %s long; use %s"
          .formatted(needs, Durations.exact(request.toSecond() - request.fromSecond()), wider);
    }
    String nextDay =
        request.fromSecond() < calendar.secondOf(calendar.firstDay(), 0) ? "today" : "tomorrow";
    String remedy =
        request.fromSecond() < 0 && !times.namesDates()
            ? "use %s, or `%s %s` for its next time"
                .formatted(wider, nextDay, where.text("a window"))
            : "use " + wider + (request.toSecond() > to ? ", or a longer `horizon`" : "");
    return "%s, but only %s of this window lies in %s; %s"
        .formatted(needs, has, calendar.describeHorizon(), remedy);
  }

  private String widerWindow(Span window, long seconds) {
    TimeGrid grid = calendar().grid();
    long slots = (seconds + grid.slotSeconds() - 1) / grid.slotSeconds();
    if (slots > grid.slots()) {
      return "a `horizon` and a window of at least " + Durations.exact(slots * grid.slotSeconds());
    }
    int from = (int) Math.min(window.from(), grid.slots() - slots);
    return "a window such as " + grid.describe(new Span(from, from + (int) slots));
  }

  private Optional<String> finerStep(long from, long to, long seconds) {
    for (long step = calendar().grid().slotSeconds(); step > 0; step -= Lengths.MINUTE) {
      long slots = to / step - (from + step - 1) / step;
      if (Lengths.HOUR % step == 0 && calendar().seconds() % step == 0 && slots * step >= seconds) {
        return Optional.of(Durations.exact(step));
      }
    }
    return Optional.empty();
  }

  private PlanCalendar calendar() {
    return where.context().calendar();
  }
}
