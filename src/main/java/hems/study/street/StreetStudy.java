package hems.study.street;

import hems.audit.feeder.FeederCheck;
import hems.milp.Gap;
import hems.milp.SolverException;
import hems.optimise.Optimiser;
import hems.optimise.feeder.Coordinator;
import hems.optimise.feeder.Home;
import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.tariff.Feeder;
import hems.study.CaseResult;
import hems.study.Study;
import hems.study.StudyResult;
import hems.study.Workers;
import hems.study.adaptive.RepeatingLevels;
import hems.text.Lists;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Adds the coordinated case to the homes of a street. No plan leaves here without passing its
 * home's audit, and no limit is called kept unless the audit's own sum says so.
 *
 * @param gap for the sum of the homes' costs
 */
public record StreetStudy(Feeder feeder, SolveOptions options, OptionalDouble gap) {
  private static final double USUAL_GAP = 0.01;

  /** For a street whose costs add up to about 0, like the amount in a home's own default gap. */
  private static final double USUAL_GAP_PER_HOME = 0.005;

  /** Of the street's gap, what the homes' own searches may leave open. */
  private static final double HOMES_SHARE = 0.25;

  /** A home's study, and its result so far. */
  public record Member(Study study, StudyResult result) {
    private CaseResult alone() {
      return result.cases().stream()
          .filter(each -> each.planCase() == Case.FULL_CONTROL)
          .findFirst()
          .orElseThrow();
    }

    private Optional<Plan> planAlone() {
      return alone() instanceof CaseResult.Audited audited && !result.hasFault()
          ? Optional.of(audited.plan())
          : Optional.empty();
    }

    private StudyResult with(CaseResult coordinated) {
      return study.resultOf(Lists.followedBy(result.cases(), List.of(coordinated)));
    }
  }

  /** The homes in the order given. There is no coordination if none of them has a plan. */
  public record Coordinated(List<StudyResult> homes, Optional<Coordination> coordination) {}

  /** Each member needs a full-control case. One that has no plan in it is left out. */
  public Coordinated run(List<Member> members, Workers workers, IntConsumer roundEnded) {
    List<Member> planned = members.stream().filter(each -> each.planAlone().isPresent()).toList();
    if (planned.isEmpty()) {
      return new Coordinated(members.stream().map(StreetStudy::leftOut).toList(), Optional.empty());
    }
    Gap wanted =
        new Gap(gap.orElse(USUAL_GAP), gap.isPresent() ? 0 : USUAL_GAP_PER_HOME * planned.size());
    SolveOptions ofHome = homeOptions(wanted);
    List<Home> homes =
        workers.map(
            planned,
            each ->
                new Home(
                    each.result.scenario(),
                    each.study.uncontrolled(),
                    each.planAlone().orElseThrow(),
                    ofHome));
    Coordinator.Result found =
        new Coordinator(homes, feeder, wanted, ofHome, workers::map, roundEnded).run();
    if (found instanceof Coordinator.Kept
        && !FeederCheck.overloadedSlots(feeder.limitKw(), found.plans()).isEmpty()) {
      throw new SolverException(
          "the street's plans failed the audit of the feeder, which is a fault of the program");
    }
    IdentityHashMap<Member, Plan> plans = new IdentityHashMap<>();
    IntStream.range(0, planned.size())
        .forEach(i -> plans.put(planned.get(i), found.plans().get(i)));
    return new Coordinated(
        workers.map(
            members,
            each ->
                plans.containsKey(each)
                    ? audited(each, plans.get(each), found, wanted)
                    : leftOut(each)),
        Optional.of(Coordination.of(feeder, found)));
  }

  /** A home is solved many times, so its search ends where it stops gaining. */
  private SolveOptions homeOptions(Gap street) {
    return new SolveOptions(
        Math.min(SolveOptions.DEFAULT.relativeGap(), HOMES_SHARE * street.relative()),
        street.relative() < USUAL_GAP ? 0 : SolveOptions.DEFAULT.absoluteGap(),
        options.timeLimit(),
        options.backend(),
        options.bestEffort(),
        false,
        options.search(),
        options.watcher());
  }

  private static StudyResult audited(
      Member home, Plan found, Coordinator.Result street, Gap wanted) {
    Plan plan =
        found.equals(home.planAlone().orElseThrow())
            ? found
            : RepeatingLevels.addTo(home.result.scenario(), found);
    Status status = Status.OVER_LIMIT;
    OptionalDouble gap = OptionalDouble.empty();
    if (street instanceof Coordinator.Kept kept) {
      status = wanted.accepts(kept.objective(), kept.bound()) ? Status.OPTIMAL : Status.FEASIBLE;
      gap = Optimiser.gap(kept.objective(), kept.bound());
    }
    boolean missesRequests = home.alone().status() == Status.BEST_EFFORT;
    return home.with(
        home.study.resultOf(
            Case.COORDINATED,
            new Outcome.Planned(missesRequests ? Status.BEST_EFFORT : status, plan, gap)));
  }

  private static StudyResult leftOut(Member home) {
    return home.with(
        home.alone() instanceof CaseResult.Unplanned none
            ? new CaseResult.Unplanned(
                Case.COORDINATED, none.status(), none.message(), none.conflicts())
            : new CaseResult.Unplanned(
                Case.COORDINATED, Status.ERROR, "another case failed", List.of()));
  }
}
