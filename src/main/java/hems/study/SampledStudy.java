package hems.study;

import hems.input.fault.InputException;
import hems.milp.SolverException;
import hems.milp.export.ModelFormat;
import hems.optimise.adaptive.EndValues;
import hems.optimise.stochastic.CheapestTimes;
import hems.optimise.stochastic.TooManySamplesException;
import hems.optimise.stochastic.TwoStage;
import hems.plan.Case;
import hems.plan.Figures;
import hems.plan.Means;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Status;
import hems.plan.UseAdvice;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.scenario.random.Sampler;
import hems.scenario.random.Uncertainty;
import hems.scenario.time.Series;
import hems.simulate.Following;
import hems.simulate.Policy;
import hems.simulate.Uncontrolled;
import hems.study.adaptive.CasePlanner;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans the cases of one scenario for many drawn days, and audits each plan on every one. */
final class SampledStudy {
  /** The most slots, over all samples, that fit into memory. */
  private static final int MOST_SLOTS = 1_000_000;

  private final Uncertainty uncertainty;
  private final StudyOptions options;
  private final Sampling sampling;
  private final Plan uncontrolled;
  private final List<Scenario> days;

  /** A case's mean result, and the cost of each day behind it if it has a plan. */
  private record Tried(CaseResult result, Optional<Series> costs) {
    static Tried without(CaseResult result) {
      return new Tried(result, Optional.empty());
    }
  }

  SampledStudy(
      Uncertainty uncertainty, StudyOptions options, Sampling sampling, Plan uncontrolled) {
    this.uncertainty = uncertainty;
    this.options = options;
    this.sampling = sampling;
    this.uncontrolled = uncontrolled;
    int slots = uncertainty.forecast().time().slots();
    int most = Math.max(1, MOST_SLOTS / slots);
    if (sampling.samples() > most) {
      throw refusal(slots + " slots allow --samples " + most + " at most");
    }
    Sampler sampler = new Sampler(uncertainty, sampling.seed(), Sampler.Purpose.PLANNING);
    days =
        IntStream.range(0, sampling.samples())
            .mapToObj(number -> TwoStage.sampleOf(uncertainty.forecast(), sampler.day(number)))
            .toList();
  }

  private InputException refusal(@Nullable String reason) {
    return new InputException(
        uncertainty.forecast().origins().of("step"),
        reason + "; use fewer samples or a longer step");
  }

  StudyResult run(Workers workers) {
    List<Tried> tried = workers.map(options.cases(), this::plan);
    List<CaseResult> cases = tried.stream().map(Tried::result).toList();
    Map<Case, Series> costs = new EnumMap<>(Case.class);
    tried.forEach(each -> each.costs().ifPresent(all -> costs.put(each.result().planCase(), all)));
    return new StudyResult(
        Means.scenario(uncertainty.forecast(), days),
        cases,
        baseline(cases.get(0)),
        Optional.of(new SampledResult(sampling, costs, advice(cases.get(cases.size() - 1)))));
  }

  String model(Case planCase, ModelFormat format) {
    try {
      return twoStage(planCase).exportModel(format);
    } catch (TooManySamplesException e) {
      throw refusal(e.getMessage());
    }
  }

  private Figures baseline(CaseResult first) {
    if (first.planCase() == Case.UNCONTROLLED && first instanceof CaseResult.Audited audited) {
      return audited.figures();
    }
    Policy rules = new Uncontrolled(uncontrolled);
    return Means.figures(days.stream().map(day -> Figures.of(day, rules.run(day))).toList());
  }

  private List<UseAdvice> advice(CaseResult last) {
    return last.planCase() != Case.UNCONTROLLED && last instanceof CaseResult.Audited audited
        ? new CheapestTimes(uncertainty, days, last.planCase(), audited.plan()).advice()
        : List.of();
  }

  private Tried plan(Case planCase) {
    if (planCase == Case.UNCONTROLLED) {
      return simulated(planCase, new Uncontrolled(uncontrolled));
    }
    try {
      TwoStage.Result result = twoStage(planCase).optimise(options.solve());
      return result.outcome() instanceof Outcome.Planned mean
          ? adapted(planCase, mean, result.days())
          : Tried.without(Study.unplanned(planCase, result.outcome()));
    } catch (TooManySamplesException e) {
      throw refusal(e.getMessage());
    } catch (SolverException e) {
      return Tried.without(Study.fault(planCase, String.valueOf(e.getMessage())));
    }
  }

  private TwoStage twoStage(Case planCase) {
    return new TwoStage(
        EndValues.workedOut(uncertainty.forecast(), uncontrolled),
        days,
        planCase,
        uncontrolled,
        sampling.risk());
  }

  /** Adaptive batteries get their levels around the two-stage plan, and live through each day. */
  private Tried adapted(Case planCase, Outcome.Planned mean, List<Plan> plans) {
    Scenario forecast = uncertainty.forecast();
    if (forecast.adaptiveBatteries().isEmpty()) {
      return audit(planCase, mean, plans);
    }
    return simulated(
        planCase,
        new Following(
            forecast,
            planCase,
            CasePlanner.withLevels(forecast, mean.plan()),
            Following.Response.FIXED));
  }

  private Tried simulated(Case planCase, Policy policy) {
    List<Plan> plans = days.stream().map(policy::run).toList();
    return audit(
        planCase,
        new Outcome.Planned(Status.SIMULATED, Means.plan(plans), OptionalDouble.empty()),
        plans);
  }

  private Tried audit(Case planCase, Outcome.Planned mean, List<Plan> plans) {
    List<Figures> figures = new ArrayList<>();
    List<List<Violation>> shortfalls = new ArrayList<>();
    for (int day = 0; day < days.size(); day++) {
      Outcome.Planned planned = new Outcome.Planned(mean.status(), plans.get(day), mean.gap());
      CaseResult result = Study.audit(days.get(day), planCase, planned);
      if (!(result instanceof CaseResult.Audited audited)) {
        return Tried.without(result);
      }
      figures.add(audited.figures());
      shortfalls.add(audited.shortfalls());
    }
    return new Tried(
        new CaseResult.Audited(
            planCase,
            mean.status(),
            mean.plan(),
            Means.figures(figures),
            mean.gap(),
            worstOfEachKind(shortfalls)),
        Optional.of(Series.of(figures.size(), day -> figures.get(day).cost())));
  }

  /** One shortfall for each rule and device, with the number of days that have one like it. */
  private static List<Violation> worstOfEachKind(List<List<Violation>> byDay) {
    List<Violation> worstOfDays =
        byDay.stream().flatMap(day -> byKind(day).stream().map(SampledStudy::worst)).toList();
    return byKind(worstOfDays).stream()
        .map(alike -> counted(worst(alike), alike.size(), byDay.size()))
        .toList();
  }

  private static List<List<Violation>> byKind(List<Violation> violations) {
    return Lists.grouped(violations, each -> List.of(each.rule(), each.device()));
  }

  private static Violation worst(List<Violation> alike) {
    return alike.stream().max(Comparator.comparingDouble(Violation::amount)).orElseThrow();
  }

  private static Violation counted(Violation worst, int times, int samples) {
    String message = worst.message() + " at worst; in " + times + " of " + samples + " samples";
    return new Violation(
        worst.rule(), worst.device(), worst.when(), worst.amount(), worst.unit(), message);
  }
}
