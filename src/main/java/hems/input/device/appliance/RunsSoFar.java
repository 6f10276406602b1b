package hems.input.device.appliance;

import hems.input.keys.Section;
import hems.input.reading.Past;
import hems.input.time.PlanCalendar;
import hems.input.time.Times;
import hems.scenario.Mode;
import hems.scenario.Run;
import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Works out, from the modes that an appliance was in, how far each of its runs has got. */
final class RunsSoFar {
  /**
   * A run as its keys give it.
   *
   * @param stated its progress by {@code done} or {@code under_way}; empty within if it has not
   *     begun
   */
  record Asked(String key, Mode mode, Times window, Optional<Optional<Run.Progress>> stated) {}

  /** One occurrence of a run. */
  private static final class Tally {
    final Asked run;
    final Span slots;
    Optional<Run.Progress> progress = Optional.empty();

    Tally(Asked run, Span slots) {
      this.run = run;
      this.slots = slots;
    }

    boolean isDone() {
      return progress.filter(sofar -> sofar.doneSeconds() >= run.mode().seconds()).isPresent();
    }

    boolean isUnderWay() {
      return progress.isPresent() && !isDone();
    }

    /** A program that is running goes on past its window's end. */
    boolean isLive(int slot) {
      return slots.contains(slot) || (isUnderWay() && !progress.orElseThrow().paused());
    }
  }

  private final String device;
  private final Past past;
  private final long slotSeconds;
  private final boolean runsWhenFull;
  private final List<Tally> tallies = new ArrayList<>();

  /** {@code runsWhenFull}: a window serves any number of loads, and so is never used up. */
  RunsSoFar(Section appliance, Past past, List<Asked> runs, boolean runsWhenFull) {
    this.device = appliance.self().name();
    this.past = past;
    this.runsWhenFull = runsWhenFull;
    PlanCalendar calendar = appliance.context().calendar();
    slotSeconds = calendar.grid().slotSeconds();
    for (Asked run : runs) {
      run.window()
          .begunSince(Math.min(0, past.fromSecond()))
          .forEach(time -> tallies.add(new Tally(run, calendar.outward(time))));
    }
    for (Past.Stretch stretch : past.stretches()) {
      takeStatements(stretch.time());
      count(stretch);
    }
    takeStatements(new Interval(calendar.grid().goneSeconds(), slotSeconds));
  }

  /** Of the run's occurrence that is open, or still running, as the plan starts. */
  Optional<Run.Progress> progressOf(String key) {
    return tallies.stream()
        .filter(tally -> tally.run.key().equals(key) && tally.isLive(0))
        .flatMap(tally -> tally.progress.stream())
        .findFirst();
  }

  private int slotOf(Interval time) {
    return (int) Math.floorDiv(time.fromSecond(), slotSeconds);
  }

  private void takeStatements(Interval time) {
    for (Tally tally : tallies) {
      if (tally.slots.contains(slotOf(time))
          && time.contains(past.whenStated(tally.run.key(), tally.slots.from() * slotSeconds))) {
        tally.run.stated().ifPresent(stated -> tally.progress = stated);
      }
    }
  }

  private void count(Past.Stretch stretch) {
    Optional<Tally> running = runningIn(slotOf(stretch.time()), stretch.mode(device));
    for (Tally tally : tallies) {
      boolean runs = running.filter(tally::equals).isPresent();
      if (runs || tally.isUnderWay()) {
        tally.progress =
            Optional.of(
                tally
                    .progress
                    .orElse(Run.Progress.JUST_STARTED)
                    .then(runs, stretch.time().seconds()));
        if (runsWhenFull && tally.isDone()) {
          tally.progress = Optional.empty();
        }
      }
    }
  }

  /** The run that is under way, or else the one whose window closes first. */
  private Optional<Tally> runningIn(int slot, String mode) {
    return tallies.stream()
        .filter(
            tally -> tally.run.mode().name().equals(mode) && tally.isLive(slot) && !tally.isDone())
        .min(
            Comparator.comparing((Tally tally) -> !tally.isUnderWay())
                .thenComparingInt(tally -> tally.slots.to()));
  }
}
