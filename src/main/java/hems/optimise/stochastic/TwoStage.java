package hems.optimise.stochastic;

import hems.milp.Gap;
import hems.milp.export.ModelFormat;
import hems.optimise.Optimiser;
import hems.optimise.model.Settlement;
import hems.optimise.search.Problem;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Risk;
import hems.plan.SlotTariff;
import hems.plan.Status;
import hems.scenario.Device;
import hems.scenario.Link;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.random.RandomSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Plans one case for many days at once, after Merdanoğlu (2018). Stores, runs and all other
 * controlled devices are decided ahead; import, export and curtailment follow each day.
 *
 * <p>Every model on the way gives a plan, whose true cost is worked out day by day, and a bound.
 * The model is refined until these two are within the gap.
 */
public final class TwoStage {
  /** The parts of the gap that go to the solver, and to thinning the bill. */
  private static final double SOLVER_SHARE = 0.7;

  private static final double THINNING_SHARE = 0.25;

  /** A tolerance below this, in currency, leaves nothing to refine. */
  private static final double EXACT = 1e-9;

  /** Samples times slots that a solver can take written out. */
  private static final int MOST_WRITTEN_OUT = 20_000;

  private final Scenario forecast;
  private final Case planCase;
  private final Plan uncontrolled;
  private final Risk risk;
  private final List<Sample> samples;

  /**
   * What came of planning.
   *
   * @param outcome its plan is the mean of {@code days}
   * @param days the plan as it turns out on each sample; none without a plan
   */
  public record Result(Outcome outcome, List<Plan> days) {}

  /**
   * Prepares one case.
   *
   * @param days each made by {@link #sampleOf}
   * @param uncontrolled the forecast's plan by rule
   */
  public TwoStage(
      Scenario forecast, List<Scenario> days, Case planCase, Plan uncontrolled, Risk risk) {
    this.forecast = forecast;
    this.planCase = planCase;
    this.uncontrolled = uncontrolled;
    this.risk = risk;
    samples = days.stream().map(day -> Sample.of(day, planCase)).toList();
  }

  /** Whether the plan allows for this series to vary; it takes a controlled device's as written. */
  public static boolean plansFor(RandomSeries series, Scenario forecast) {
    return series.isUnder("grid")
        || forecast.devices().stream()
            .anyMatch(
                device -> device.has(Device.Trait.FOLLOWS_THE_DAY) && series.isUnder(device.key()));
  }

  /** A drawn day as this plan sees it: the controlled devices meet the weather of the forecast. */
  public static Scenario sampleOf(Scenario forecast, Scenario day) {
    List<Device> devices = new ArrayList<>(forecast.devices());
    for (int i = 0; i < devices.size(); i++) {
      if (devices.get(i).has(Device.Trait.FOLLOWS_THE_DAY)) {
        devices.set(i, day.devices().get(i));
      }
    }
    return forecast.withGrid(day.grid()).withDevices(devices);
  }

  /** What makes the model grow with the samples, if anything does. */
  public static Optional<String> obstacle(Scenario scenario) {
    if (!new SlotTariff(scenario.grid()).billedTogether().isEmpty()) {
      return Optional.of("netting, or a price on the peak or by blocks");
    }
    if (scenario.hasHouseRules()) {
      return Optional.of("a circuit, an outage, a DC inverter or a store that heeds the meter");
    }
    if (scenario.links().stream().anyMatch(link -> ExtensiveForm.isShared(link, scenario))) {
      return Optional.of("a generator on a shared inverter");
    }
    return scenario.devices(Storage.class).stream()
        .filter(store -> store.chargeFrom() == Storage.Source.GRID)
        .findFirst()
        .map(store -> "a store that charges from the grid alone");
  }

  public Result optimise(SolveOptions options) {
    long started = System.nanoTime();
    Supplier<Duration> timeLeft = () -> options.timeLimit().minusNanos(System.nanoTime() - started);
    Optional<String> obstacle = obstacle(forecast);
    Optional<Result> compact = obstacle.isPresent() ? Optional.empty() : compact(options, timeLeft);
    String reason = obstacle.orElse("curtailing while a store charges from generation alone");
    return compact.orElseGet(() -> solve(writtenOut(reason), options.with(1, timeLeft.get())));
  }

  /** The model with every sample written out, whose optimum is the case's cost. */
  public String exportModel(ModelFormat format) {
    return Optimiser.exportModel(writtenOut("--export-model"), format);
  }

  private Problem writtenOut(String reason) {
    int slots = forecast.time().slots();
    int most = Math.max(1, MOST_WRITTEN_OUT / slots);
    if (samples.size() > most) {
      throw new TooManySamplesException(
          "%s needs each sample written out, and then %s slots allow --samples %s at most"
              .formatted(reason, slots, most));
    }
    return problem(() -> new ExtensiveForm(samples, risk));
  }

  private Result solve(Problem writtenOut, SolveOptions options) {
    Optimiser.Answer answer = Optimiser.answer(writtenOut, options);
    if (answer.found().isEmpty()) {
      return new Result(answer.outcome(), List.of());
    }
    SampledPlan plan = SampledPlan.of(answer, risk);
    return plan.result(plan.status(), plan.bound());
  }

  /** Empty if the best plan curtails what a store needs, which this model cannot forbid. */
  private Optional<Result> compact(SolveOptions options, Supplier<Duration> timeLeft) {
    Gap gap = new Gap(options.relativeGap(), options.absoluteGap());
    double guess = Bill.of(forecast, uncontrolled).cost() / 2;
    Resolution resolution = Resolution.oneGroup(samples.size(), tolerance(options, guess));
    Optional<SampledPlan> best = Optional.empty();
    double bound = Double.NEGATIVE_INFINITY;
    while (true) {
      Optimiser.Answer answer = answer(resolution, options.with(SOLVER_SHARE, timeLeft.get()));
      if (answer.found().isEmpty()) {
        return Optional.of(
            best.isPresent()
                ? best.get().result(unproven(best.get()), bound)
                : new Result(answer.outcome(), List.of()));
      }
      SampledPlan plan = SampledPlan.of(answer, risk);
      if (!plan.keepsSources()) {
        return Optional.empty();
      }
      SampledPlan kept =
          best.filter(old -> !plan.proven() || old.value() <= plan.value()).orElse(plan);
      best = Optional.of(kept);
      bound = Math.max(bound, plan.bound());
      if (kept.proven() && gap.accepts(kept.value(), bound)) {
        return Optional.of(kept.result(kept.status(), bound));
      }
      Resolution finer = finer(resolution, plan, options);
      if (!plan.proven() || finer.equals(resolution)) {
        return Optional.of(kept.result(unproven(kept), bound));
      }
      resolution = finer;
    }
  }

  private Optimiser.Answer answer(Resolution resolution, SolveOptions options) {
    return Optimiser.answer(problem(() -> new CompactRecourse(samples, risk, resolution)), options);
  }

  private Resolution finer(Resolution resolution, SampledPlan plan, SolveOptions options) {
    Resolution split = resolution.splitBy(plan.costs(), risk);
    double tolerance = resolution.tolerance();
    if (split.equals(resolution) && tolerance > EXACT) {
      tolerance /= 4;
    }
    return split.withTolerance(Math.min(tolerance, tolerance(options, plan.value())));
  }

  private static double tolerance(SolveOptions options, double cost) {
    return THINNING_SHARE * Math.max(options.absoluteGap(), options.relativeGap() * Math.abs(cost));
  }

  private static Status unproven(SampledPlan plan) {
    return plan.status() == Status.OPTIMAL ? Status.FEASIBLE : plan.status();
  }

  private Problem problem(Supplier<Settlement> secondStage) {
    List<Link> links =
        forecast.links().stream().filter(link -> !ExtensiveForm.isShared(link, forecast)).toList();
    List<Device> decided =
        forecast.devices().stream()
            .filter(each -> !each.has(Device.Trait.FOLLOWS_THE_DAY))
            .toList();
    return new Problem(
        forecast.withDevices(decided).withLinks(links), planCase, uncontrolled, secondStage);
  }
}
