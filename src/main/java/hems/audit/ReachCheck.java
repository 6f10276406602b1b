package hems.audit;

import hems.audit.finding.Findings;
import hems.audit.finding.Quantity;
import hems.audit.finding.Tolerance;
import hems.plan.Rule;
import hems.scenario.Reach;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A level or temperature is reached at some edge of each range that asks for it. */
record ReachCheck(Findings findings, Rule rule, Quantity unit, IntToDoubleFunction atEdge) {
  void check(Reach reach) {
    double best =
        IntStream.rangeClosed(reach.firstEdge(), reach.lastEdge())
            .mapToDouble(atEdge)
            .max()
            .orElseThrow();
    double lack = reach.least() - best;
    if (lack > Tolerance.CELL) {
      findings.add(
          rule,
          reach.when(),
          lack,
          unit,
          "stays "
              + unit.of(lack)
              + " short of the "
              + unit.of(reach.least())
              + " that it must reach");
    }
  }
}
