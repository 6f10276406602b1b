package hems.oracle;

import hems.input.ScenarioReader;
import hems.milp.Backend;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import hems.text.Decimals;
import java.nio.file.Path;
import java.time.Duration;

/** Prints scenarios/thesis/expect-reference.csv, from the plain formulation. */
public final class ThesisReference {
  private static final PlainFormulation.Settings SETTINGS =
      new PlainFormulation.Settings(Backend.SCIP, 1e-5, Duration.ofMinutes(30));

  private ThesisReference() {}

  /** The arguments are the scenarios' files. */
  public static void main(String[] files) {
    System.out.println("scenario,case,figure,min,max,source");
    for (String file : files) {
      Scenario day = new ScenarioReader().read(Path.of(file)).scenario();
      for (Case planCase : Case.ALONE) {
        System.out.println(row(day, planCase));
      }
    }
    System.out.println("*,uncontrolled,status,simulated,simulated,by rule");
    System.out.println("*,resource-only,status,optimal,optimal,every plan is proven");
    System.out.println("*,full-control,status,optimal,optimal,every plan is proven");
  }

  private static String row(Scenario day, Case planCase) {
    double cost = Double.parseDouble(Decimals.fixed(cost(day, planCase), 5));
    double gap =
        Math.max(SolveOptions.DEFAULT.absoluteGap(), SolveOptions.DEFAULT.relativeGap() * cost);
    return String.join(
        ",",
        day.name(),
        planCase.label(),
        "cost",
        Decimals.atMost(cost - gap, 6),
        Decimals.atMost(cost + gap, 6),
        "plain formulation: " + Decimals.atMost(cost, 5) + " within the default gap");
  }

  private static double cost(Scenario day, Case planCase) {
    Plan byRule = Uncontrolled.plan(day);
    if (planCase == Case.UNCONTROLLED) {
      return Bill.of(day, byRule).cost();
    }
    PlainFormulation.Result result = PlainFormulation.solve(day, planCase, byRule, SETTINGS);
    if (result.status() != Status.OPTIMAL) {
      throw new IllegalStateException(
          day.name() + ", " + planCase.label() + ": " + result.status().label());
    }
    return result.best().orElseThrow().objective();
  }
}
