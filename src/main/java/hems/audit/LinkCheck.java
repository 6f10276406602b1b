package hems.audit;

import static hems.audit.finding.Quantity.KW;
import static hems.audit.finding.Quantity.MINUTES;

import hems.audit.finding.Check;
import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.audit.run.RunsCheck;
import hems.plan.Rule;
import hems.scenario.Controllable;
import hems.scenario.Link;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs that follow each other, and devices that take turns. */
record LinkCheck(Subject subject) implements Check {
  @Override
  public void run() {
    Map<String, Map<Integer, Span>> places = new HashMap<>();
    Function<String, Map<Integer, Span>> placesOf =
        name -> places.computeIfAbsent(name, this::runsOf);

    for (Link.Order order : subject.scenario().links(Link.Order.class)) {
      Span then = placesOf.apply(order.then()).get(order.thenRun());
      if (then != null) {
        Span first = placesOf.apply(order.first()).get(order.firstRun());
        order(order, Optional.ofNullable(first), then);
      }
    }
    subject.scenario().links(Link.OneAtATime.class).forEach(this::turns);
  }

  private Map<Integer, Span> runsOf(String name) {
    return new RunsCheck(subject, (Controllable) subject.scenario().device(name)).places();
  }

  private void order(Link.Order order, Optional<Span> first, Span then) {
    Findings findings = subject.findings(order.then());
    long step = subject.time().slotSeconds();
    long gap = first.map(span -> (then.from() - span.to()) * step).orElse(-then.length() * step);
    if (gap < 0) {
      String what =
          first.isEmpty()
              ? "runs, but " + order.first() + " does not"
              : "starts " + MINUTES.of(-gap / 60.0) + " before " + order.first() + " has finished";
      findings.add(Rule.RUN_ORDER, then, -gap / 60.0, MINUTES, what);
    } else if (gap > order.maxGapSeconds()) {
      String what =
          "starts %s after %s, but max_gap is %s"
              .formatted(
                  MINUTES.of(gap / 60.0), order.first(), MINUTES.of(order.maxGapSeconds() / 60.0));
      findings.add(Rule.MAX_GAP, then, (gap - order.maxGapSeconds()) / 60.0, MINUTES, what);
    }
  }

  /** The second largest power among the members must be 0. */
  private void turns(Link.OneAtATime group) {
    List<Series> powers =
        group.devices().stream().map(name -> subject.plan().of(name).powerKw()).toList();
    Findings findings = subject.findings(group.name());
    findings.eachSlot(
        Rule.ONE_AT_A_TIME,
        KW,
        slot ->
            -powers.stream().mapToDouble(kw -> -kw.at(slot)).sorted().skip(1).findFirst().orElse(0),
        (amount, slot) ->
            IntStream.range(0, powers.size())
                    .filter(i -> powers.get(i).at(slot) > Tolerance.CELL)
                    .mapToObj(group.devices()::get)
                    .collect(Collectors.joining(" and "))
                + " run together");
  }
}
