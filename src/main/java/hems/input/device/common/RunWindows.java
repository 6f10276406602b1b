package hems.input.device.common;

import hems.input.keys.Value;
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
public record RunWindows(Times times, Value where, Mode mode, boolean optional) {
  /**
   * A window for each occurrence; with {@code progress}, the first is that of the run under way.
   */
  public List<Span> fitting(Optional<Run.Progress> progress) {
    PlanCalendar calendar = calendar();
    List<Interval> requests = where.expand(times::requests);
    if (progress.isPresent() && (requests.isEmpty() || requests.get(0).fromSecond() > 0)) {
      throw where.error(
          "a run under way needs a window that is open when the plan starts, such as now-"
              + calendar.describe(mode.seconds()));
    }
    if (requests.isEmpty() && !times.isRoutine()) {
      refuse("this window lies outside " + calendar.describeHorizon(), optional);
    }
    List<Span> windows = new ArrayList<>();
    for (Interval request : requests) {
      boolean underWay = progress.isPresent() && request.equals(requests.get(0));
      long seconds = mode.seconds() - (underWay ? progress.get().doneSeconds() : 0);
      Span window = calendar.inward(request).intersect(calendar.grid().all());
      boolean fits = window.length() * calendar.grid().slotSeconds() >= seconds;
      if (!underWay && belongsToAnotherPlan(request, fits, windows.isEmpty())) {
        continue;
      }
      if (fits) {
        windows.add(window);
      } else {
        refuse(whyNot(request, window, seconds), optional && !underWay);
      }
    }
    return windows;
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

  private void refuse(String reason, boolean mayLeaveOut) {
    if (!mayLeaveOut) {
      throw where.error(reason);
    }
    where.warn("this optional run is left out: " + reason);
  }

  private String whyNot(Interval request, Span window, long seconds) {
    PlanCalendar calendar = calendar();
    long from = Math.max(0, request.fromSecond());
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
    String has = Durations.exact(to - from);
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
