package hems.benchmark;

import com.sun.management.OperatingSystemMXBean;
import hems.input.ScenarioReader;
import hems.input.reading.Reading;
import hems.milp.Backend;
import hems.optimise.search.SolveOptions;
import hems.oracle.PlainFormulation;
import hems.oracle.PlainTwoStage;
import hems.plan.Case;
import hems.plan.Risk;
import hems.scenario.Scenario;
import hems.scenario.random.Sampler;
import hems.simulate.Following;
import hems.study.CaseResult;
import hems.study.Sampling;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.Workers;
import hems.study.montecarlo.MonteCarlo;
import hems.study.montecarlo.TrialOptions;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Times the two-stage plan against the written-out model, and the simulation, on the Merdanoğlu
 * house. The arguments choose among {@code plan}, {@code risk}, {@code written-out} and {@code
 * simulate}, and may name scenario files; without any, all parts run on the three tariffs.
 */
public final class UncertaintyBenchmark {
  private static final List<String> PARTS = List.of("plan", "risk", "written-out", "simulate");
  private static final Duration WRITTEN_OUT_LIMIT = Duration.ofMinutes(2);
  private static final long SEED = 1;
  private static final int FRESH_DAYS = 100_000;

  private final Reading reading;

  private UncertaintyBenchmark(String file) {
    reading = new ScenarioReader().read(Path.of(file));
  }

  public static void main(String[] args) {
    List<String> parts = List.of(args).stream().filter(PARTS::contains).toList();
    List<String> files = List.of(args).stream().filter(arg -> !PARTS.contains(arg)).toList();
    if (files.isEmpty()) {
      files =
          IntStream.rangeClosed(1, 3)
              .mapToObj(n -> "scenarios/merdanoglu/tariff-" + n + ".yaml")
              .toList();
    }
    new UncertaintyBenchmark(files.get(0)).plan(10, Risk.NEUTRAL); // loads and warms the code
    System.out.println(
        "| scenario | work | seconds | CPU seconds | result |\n|---|---|---|---|---|");
    for (String file : files) {
      (parts.isEmpty() ? PARTS : parts).forEach(new UncertaintyBenchmark(file)::run);
    }
  }

  private void run(String part) {
    switch (part) {
      case "plan" -> {
        time("100 samples", () -> plan(100, Risk.NEUTRAL));
        time("1,000 samples", () -> plan(1000, Risk.NEUTRAL));
      }
      case "risk" ->
          time("100 samples, half the weight on the worst", () -> plan(100, new Risk(0.5, 0.1)));
      case "written-out" -> {
        for (Backend backend : List.of(Backend.CBC, Backend.SCIP)) {
          time("100 samples written out, " + backend, () -> writtenOut(backend));
        }
      }
      default -> time("100,000 fresh days, with planning", this::simulate);
    }
  }

  /** With the drawing, the tie-breaks, the audit of each sample and the advice. */
  private String plan(int samples, Risk risk) {
    StudyOptions options =
        new StudyOptions(
            List.of(),
            List.of(Case.FULL_CONTROL),
            SolveOptions.DEFAULT,
            Optional.of(new Sampling(samples, SEED, risk)));
    CaseResult result = new Study(reading, options).run(Workers.ONE).cases().get(0);
    return result instanceof CaseResult.Audited audited
        ? String.format(Locale.ROOT, "%.4f, %s", audited.figures().cost(), result.status().label())
        : result.status().label();
  }

  /** The same samples and gap, and no binary that the prices do not call for. */
  private String writtenOut(Backend backend) {
    Sampler sampler = new Sampler(reading.uncertainty(), SEED, Sampler.Purpose.PLANNING);
    List<Scenario> days = IntStream.range(0, 100).mapToObj(sampler::day).toList();
    OptionalDouble cost =
        PlainTwoStage.solve(
            reading.scenario(),
            days,
            Risk.NEUTRAL,
            PlainTwoStage.Binaries.WHERE_SELL_EXCEEDS_BUY,
            new PlainFormulation.Settings(
                backend, SolveOptions.DEFAULT.relativeGap(), WRITTEN_OUT_LIMIT));
    return cost.isPresent()
        ? String.format(Locale.ROOT, "%.4f, optimal", cost.getAsDouble())
        : "not proven";
  }

  private String simulate() {
    Sampling sampling = new Sampling(100, SEED, Risk.NEUTRAL);
    TrialOptions options =
        new TrialOptions(FRESH_DAYS, 0, sampling, Following.Response.FIXED, SolveOptions.DEFAULT);
    return new MonteCarlo(reading, options).run(Workers.allCores(), step -> {}).policies().size()
        + " policies";
  }

  private void time(String work, Supplier<String> task) {
    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long cpuBefore = system.getProcessCpuTime();
    long before = System.nanoTime();
    String result = task.get();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.1f | %.1f | %s |%n",
        reading.scenario().name(),
        work,
        (System.nanoTime() - before) / 1e9,
        (system.getProcessCpuTime() - cpuBefore) / 1e9,
        result);
  }
}
