package hems.audit.run;

import static hems.audit.finding.Quantity.KW;
import static hems.audit.finding.Quantity.KWH;
import static hems.audit.finding.Quantity.MINUTES;

import hems.audit.finding.Findings;
import hems.audit.finding.Quantity;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.Case;
import hems.plan.Rule;
import hems.plan.Violation;
import hems.scenario.Link;
import hems.scenario.Run;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Judges one run of an appliance, once it is known which slots the run takes. */
record RunRules(Subject subject, String device, Series powerKw) {
  /** A stretch in which a run that has begun stands still, before one of its steps. */
  private record Wait(int step, Span slots) {}

  /** The appliance's previous run ends at {@code freeFrom}. */
  List<Violation> placed(RunSteps program, List<Integer> slots, int freeFrom) {
    Findings findings = new Findings(subject.time(), device, new ArrayList<>());
    Span whole = new Span(slots.get(0), slots.get(slots.size() - 1) + 1);
    shape(findings, program, slots, whole);
    window(findings, program, whole, program.steps() - slots.size());
    List<Wait> waits = waits(program, slots);
    if (subject.time().hasBegun() && program.run().isPaused() && whole.from() == 0) {
      lasting(
          findings,
          Rule.PAUSE_POINT,
          new Span(0, 1),
          program.title() + " goes on",
          " of a slot that has begun, but may resume only with the next");
    }
    if (subject.planCase() != Case.FULL_CONTROL) {
      unscheduled(findings, program, whole, waits, freeFrom);
    } else if (!waits.isEmpty()) {
      pausePoints(findings, program, waits);
      pauseLimits(findings, program, waits);
    }
    if (subject.planCase() == Case.FULL_CONTROL) {
      pauseLengths(findings, program, waits);
    }
    return findings.list();
  }

  List<Violation> leftOut(RunSteps program) {
    Findings findings = new Findings(subject.time(), device, new ArrayList<>());
    boolean optional = program.run().optional();
    Rule missed = optional ? Rule.OPTIONAL_RUN_LEFT_OUT : Rule.RUN_LEFT_OUT;
    findings.add(
        program.isUnderWay() ? Rule.RUN_UNDER_WAY : missed,
        program.run().window(),
        program.energyKwh(),
        KWH,
        program.title()
            + (optional ? " (optional, " : " (")
            + KWH.of(program.energyKwh())
            + (program.isUnderWay() ? ") is under way, but does not go on" : ") is left out"));
    return findings.list();
  }

  private void shape(Findings findings, RunSteps program, List<Integer> slots, Span whole) {
    double[] kw = new double[whole.length()];
    for (int step = 0; step < slots.size(); step++) {
      kw[slots.get(step) - whole.from()] = program.kw(step);
    }
    IntToDoubleFunction offKw = slot -> Math.abs(powerKw.at(slot) - kw[slot - whole.from()]);
    Findings.Wording wording =
        (amount, slot) ->
            "takes "
                + KW.of(powerKw.at(slot))
                + " where "
                + program.title()
                + " needs "
                + KW.of(kw[slot - whole.from()]);
    for (Span stretch : Findings.stretches(whole, Tolerance.CELL, offKw)) {
      findings.addWorst(Rule.PROGRAM_SHAPE, KW, stretch, offKw, wording);
    }
  }

  private void window(Findings findings, RunSteps program, Span whole, int stepsAfterThePlan) {
    Span window = program.run().window();
    int early = window.from() - whole.from();
    int late = whole.to() + stepsAfterThePlan - window.to();
    if (early > 0 || late > 0) {
      double minutes = minutes(Math.max(early, late));
      String what =
          program.title()
              + (early > late ? " starts " : " ends ")
              + MINUTES.of(minutes)
              + (early > late ? " before" : " after")
              + " its window, "
              + subject.time().describe(window);
      findings.add(Rule.RUN_WINDOW, whole, minutes, MINUTES, what);
    }
  }

  private static List<Wait> waits(RunSteps program, List<Integer> slots) {
    List<Wait> waits = new ArrayList<>();
    for (int step = program.isUnderWay() ? 0 : 1; step < slots.size(); step++) {
      Span gap = new Span(step == 0 ? 0 : slots.get(step - 1) + 1, slots.get(step));
      if (!gap.isEmpty()) {
        waits.add(new Wait(step, gap));
      }
    }
    return waits;
  }

  private void unscheduled(
      Findings findings, RunSteps program, Span whole, List<Wait> waits, int freeFrom) {
    String only = ", which only full control may do";
    Span delay = new Span(Math.max(freeFrom, program.run().window().from()), whole.from());
    boolean waitsForAnother =
        subject.scenario().links(Link.Order.class).stream()
            .anyMatch(order -> order.then().equals(device));
    if (!delay.isEmpty() && !program.isUnderWay() && !waitsForAnother) {
      lasting(findings, Rule.EARLIEST_START, delay, program.title() + " delays its start", only);
    }
    boolean awaitsAWholeSlot = subject.time().hasBegun() && program.run().isPaused();
    for (Wait wait : waits) {
      if (!(awaitsAWholeSlot && wait.slots().to() == 1)) {
        lasting(findings, Rule.NO_PAUSES, wait.slots(), program.title() + " pauses", only);
      }
    }
  }

  private void pausePoints(Findings findings, RunSteps program, List<Wait> waits) {
    for (Wait wait : waits) {
      if (!program.mayWaitBefore(wait.step())) {
        String why = " inside a phase, but may pause only between phases";
        lasting(findings, Rule.PAUSE_POINT, wait.slots(), program.title() + " pauses", why);
      }
    }
  }

  /** The limits count what a run under way has used; a pause that it is in is no new one. */
  private void pauseLimits(Findings findings, RunSteps program, List<Wait> waits) {
    Run.Pauses allowed = program.run().pauses();
    Run.Progress before = program.run().progress().orElse(new Run.Progress(0, false, 0, 0));
    Span when = new Span(waits.get(0).slots().from(), waits.get(waits.size() - 1).slots().to());
    int fresh = waits.size() - (before.paused() && waits.get(0).step() == 0 ? 1 : 0);
    int count = before.pausesUsed() + fresh;
    if (fresh > 0 && count > allowed.maxCount()) {
      String times = count == 1 ? "once" : count + " times";
      String what =
          program.title() + " pauses " + times + ", but max_pauses is " + allowed.maxCount();
      findings.add(Rule.MAX_PAUSES, when, count - allowed.maxCount(), Quantity.PAUSES, what);
    }
    long seconds =
        before.pausedSeconds()
            + waits.stream().map(Wait::slots).mapToLong(subject.time()::seconds).sum();
    if (seconds > allowed.maxSeconds()) {
      String what =
          program.title()
              + " pauses for "
              + MINUTES.of(seconds / 60.0)
              + " in all, but max_pause_time is "
              + MINUTES.of(allowed.maxSeconds() / 60.0);
      double over = (seconds - allowed.maxSeconds()) / 60.0;
      findings.add(Rule.MAX_PAUSE_TIME, when, over, MINUTES, what);
    }
  }

  /** A pause that the plan begins in counts with its earlier part, also if it ends at once. */
  private void pauseLengths(Findings findings, RunSteps program, List<Wait> waits) {
    Optional<Run.Progress> present = program.run().progress().filter(Run.Progress::paused);
    List<Wait> pauses = new ArrayList<>(waits);
    if (present.isPresent() && (waits.isEmpty() || waits.get(0).step() > 0)) {
      pauses.add(0, new Wait(0, new Span(0, 0)));
    }
    Run.Pauses allowed = program.run().pauses();
    for (Wait pause : pauses) {
      long seconds =
          subject.time().seconds(pause.slots())
              + (pause.step() == 0 ? present.map(Run.Progress::presentPauseSeconds).orElse(0L) : 0);
      boolean tooShort = seconds < allowed.shortestSeconds();
      if (tooShort || (seconds > allowed.longestSeconds() && !pause.slots().isEmpty())) {
        long limit = tooShort ? allowed.shortestSeconds() : allowed.longestSeconds();
        String what =
            "%s pauses for %s, but %s is %s"
                .formatted(
                    program.title(),
                    MINUTES.of(seconds / 60.0),
                    tooShort ? "shortest_pause" : "longest_pause",
                    MINUTES.of(limit / 60.0));
        findings.add(
            Rule.PAUSE_LENGTH, pause.slots(), Math.abs(seconds - limit) / 60.0, MINUTES, what);
      }
    }
  }

  private void lasting(Findings findings, Rule rule, Span span, String deed, String reason) {
    double minutes = subject.time().seconds(span) / 60.0;
    findings.add(rule, span, minutes, MINUTES, deed + " for " + MINUTES.of(minutes) + reason);
  }

  private double minutes(int slots) {
    return slots * subject.time().slotSeconds() / 60.0;
  }
}
