package hems.benchmark;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.milp.Backend;
import hems.optimise.TimedSolve;
import hems.optimise.search.SolveOptions;
import hems.oracle.PlainFormulation;
import hems.plan.Case;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import hems.testing.RandomHouses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Times full-control solves beside the plain formulation, on the same back end and gap.
 *
 * <p>Arguments: {@code SUITE [PLAIN_SECONDS [BACKEND]]}. The plain formulation stops after so many
 * seconds, which makes that ratio a lower bound; 0 leaves it out.
 */
public final class SolveBenchmark {
  private static final double DEFAULT_GAP = SolveOptions.DEFAULT.relativeGap();
  private static final int RANDOM_HOUSES = 200;

  /** Random houses on which the back end has to finish the proof. */
  private static final List<Integer> HARD_SEEDS = List.of(5, 30, 71, 75, 79, 80, 109, 146);

  /** Short solves are repeated, and the median counts. */
  private static final int REPEATS = 5;

  private final Duration plainLimit;
  private final Backend backend;
  private final List<Double> times = new ArrayList<>();
  private final List<Double> plainTimes = new ArrayList<>();
  private int unproven;
  private boolean patient;

  private SolveBenchmark(Duration plainLimit, Backend backend) {
    this.plainLimit = plainLimit;
    this.backend = backend;
  }

  public static void main(String[] args) throws IOException {
    SolveBenchmark benchmark =
        new SolveBenchmark(
            Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 60),
            args.length > 2 ? Backend.valueOf(args[2].toUpperCase(Locale.ROOT)) : Backend.SCIP);
    TimedSolve.of(ordinary(Overrides.NONE), SolveOptions.DEFAULT); // loads the natives and classes
    System.out.printf(
        "%-16s %-9s %10s %7s %7s %7s %6s %8s %7s%n",
        "scenario", "status", "objective", "gap %", "audit", "total", "MB", "plain", "ratio");

    benchmark.run(args[0]);
    benchmark.summarise();
  }

  private void run(String suite) throws IOException {
    switch (suite) {
      case "thesis" -> {
        for (int day = 1; day <= 12; day++) {
          measure("thesis-" + day, thesis(day, Overrides.NONE), DEFAULT_GAP);
        }
      }
      case "anywhere" -> {
        Overrides anywhere =
            Overrides.NONE
                .set("devices.washer.runs.0.pause=anywhere")
                .set("devices.dishwasher.runs.0.pause=anywhere");
        for (int day = 2; day <= 12; day += 2) { // the other days allow no pause
          measure("thesis-" + day, thesis(day, anywhere), 0.01);
        }
      }
      case "ordinary" -> {
        for (int minutes : new int[] {30, 15, 5, 1}) {
          measure(
              minutes + " min",
              ordinary(Overrides.NONE.set("step=" + minutes + " min")),
              DEFAULT_GAP);
        }
      }
      case "random" -> {
        for (int seed = 1; seed <= RANDOM_HOUSES; seed++) {
          measure("seed " + seed, RandomHouses.realistic(seed), DEFAULT_GAP);
        }
      }
      case "hard" -> {
        patient = true;
        for (int seed : HARD_SEEDS) {
          measure("seed " + seed, RandomHouses.realistic(seed), DEFAULT_GAP);
        }
      }
      case "days" -> {
        for (int days : new int[] {1, 3, 10, 30}) {
          measure(days + " days", GrowingHouse.of(days, 2), 0.01);
        }
      }
      case "appliances" -> {
        for (int appliances : new int[] {2, 6, 20, 60}) {
          measure(appliances + " appliances", GrowingHouse.of(1, appliances), 0.01);
        }
      }
      default -> throw new IllegalArgumentException("no suite is called " + suite);
    }
  }

  private void measure(String name, Scenario scenario, double gap) throws IOException {
    TimedSolve solve = timed(scenario, gap);
    times.add(solve.total());
    unproven += solve.outcome().status() == Status.OPTIMAL ? 0 : 1;
    System.out.printf(
        Locale.ROOT,
        "%-16s %-9s %10.5f %7.3f %7.3f %7.3f %6s",
        name,
        solve.outcome().status().label(),
        solve.objective(),
        solve.gapPercent(),
        solve.audit(),
        solve.total(),
        peakMegabytes());
    if (!plainLimit.isZero()) {
      long start = System.nanoTime();
      Status status =
          PlainFormulation.solve(
                  scenario,
                  Case.FULL_CONTROL,
                  Uncontrolled.plan(scenario),
                  new PlainFormulation.Settings(backend, gap, plainLimit))
              .status();
      double seconds = (System.nanoTime() - start) / 1e9;
      plainTimes.add(seconds);
      System.out.printf(
          Locale.ROOT,
          " %8.3f %7.1f%s",
          seconds,
          seconds / solve.total(),
          status == Status.OPTIMAL ? "" : " or more");
    }
    System.out.println();
  }

  private TimedSolve timed(Scenario scenario, double gap) {
    SolveOptions usual = SolveOptions.DEFAULT;
    SolveOptions options =
        new SolveOptions(
            gap,
            usual.absoluteGap(),
            usual.timeLimit(),
            Optional.of(backend),
            false,
            patient,
            usual.search(),
            usual.watcher());
    List<TimedSolve> runs = new ArrayList<>(List.of(TimedSolve.of(scenario, options)));
    while (runs.size() < REPEATS && runs.get(0).total() < 0.5) {
      runs.add(TimedSolve.of(scenario, options));
    }
    runs.sort(Comparator.comparingDouble(TimedSolve::total));
    return runs.get(runs.size() / 2);
  }

  private void summarise() {
    System.out.printf(Locale.ROOT, "hems: %s; %d not proven%n", spread(times), unproven);
    if (!plainTimes.isEmpty()) {
      double[] ratios =
          IntStream.range(0, times.size())
              .mapToDouble(i -> plainTimes.get(i) / times.get(i))
              .sorted()
              .toArray();
      System.out.printf(
          Locale.ROOT,
          "plain: %s%nratio: geometric mean %.1f, least %.1f%n",
          spread(plainTimes),
          Math.exp(Arrays.stream(ratios).map(Math::log).average().orElseThrow()),
          ratios[0]);
    }
  }

  private static String spread(List<Double> seconds) {
    List<Double> sorted = seconds.stream().sorted().toList();
    DoubleUnaryOperator quantile = share -> sorted.get((int) Math.ceil(share * sorted.size()) - 1);
    return String.format(
        Locale.ROOT,
        "median %.3f s, 90%% within %.2f s, 99%% within %.2f s, longest %.2f s",
        quantile.applyAsDouble(0.5),
        quantile.applyAsDouble(0.9),
        quantile.applyAsDouble(0.99),
        quantile.applyAsDouble(1));
  }

  /** The process's largest resident size so far, on Linux. It includes the plain formulation. */
  private static String peakMegabytes() throws IOException {
    Path status = Path.of("/proc/self/status");
    return !Files.exists(status)
        ? "-"
        : Files.readAllLines(status).stream()
            .filter(line -> line.startsWith("VmHWM"))
            .map(line -> Long.toString(Long.parseLong(line.replaceAll("\\D", "")) / 1024))
            .findFirst()
            .orElse("-");
  }

  private static Scenario thesis(int day, Overrides overrides) {
    return read(String.format(Locale.ROOT, "scenarios/thesis/thesis-%02d.yaml", day), overrides);
  }

  private static Scenario ordinary(Overrides overrides) {
    return read("scenarios/ordinary-day.yaml", overrides);
  }

  private static Scenario read(String file, Overrides overrides) {
    return new ScenarioReader().read(Source.file(Path.of(file)), overrides).scenario();
  }
}
