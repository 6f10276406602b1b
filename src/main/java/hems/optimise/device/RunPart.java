package hems.optimise.device;

import hems.scenario.Mode;
import hems.scenario.Run;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One of the parts between which a run may pause.
 *
 * @param slots counted from the run's start
 * @param loose false if they follow each other without a break; true if they all draw the same and
 *     may lie anywhere between the parts before and after
 */
record RunPart(Span slots, boolean loose) {

  /** A loose part needs a fixed slot on each side, and pays only if it replaces several. */
  private static final int SHORTEST_LOOSE_STRETCH = 5;

  static List<RunPart> whole(int slots) {
    return List.of(new RunPart(new Span(0, slots), false));
  }

  static List<RunPart> slotBySlot(int slots) {
    return IntStream.range(0, slots)
        .mapToObj(slot -> new RunPart(new Span(slot, slot + 1), false))
        .toList();
  }

  static List<RunPart> byPhases(Run run, TimeGrid time, int slots) {
    List<RunPart> parts = new ArrayList<>();
    int from = 0;
    for (int slot = 1; slot <= slots; slot++) {
      if (slot == slots || endsPhase(run, run.doneAfter(slot, time))) {
        parts.add(new RunPart(new Span(from, slot), false));
        from = slot;
      }
    }
    return parts;
  }

  /** The same freedom as {@link #slotBySlot}, in far fewer parts but with a weaker relaxation. */
  static List<RunPart> withLooseStretches(Series profile) {
    List<RunPart> parts = new ArrayList<>();
    for (Span stretch : steadyStretches(profile, new Span(0, profile.size()))) {
      if (stretch.length() < SHORTEST_LOOSE_STRETCH) {
        stretch.slots().forEach(slot -> parts.add(new RunPart(new Span(slot, slot + 1), false)));
      } else {
        parts.add(new RunPart(new Span(stretch.from(), stretch.from() + 1), false));
        parts.add(new RunPart(new Span(stretch.from() + 1, stretch.to() - 1), true));
        parts.add(new RunPart(new Span(stretch.to() - 1, stretch.to()), false));
      }
    }
    return parts;
  }

  static List<Span> steadyStretches(Series profile, Span within) {
    List<Span> stretches = new ArrayList<>();
    int from = within.from();
    for (int slot = from + 1; slot <= within.to(); slot++) {
      if (slot == within.to() || profile.at(slot) != profile.at(from)) {
        stretches.add(new Span(from, slot));
        from = slot;
      }
    }
    return stretches;
  }

  static boolean endsPhase(Run run, long second) {
    long end = 0;
    for (Mode.Phase phase : run.mode().phases()) {
      end += phase.seconds();
      if (end == second) {
        return true;
      }
    }
    return false;
  }
}
