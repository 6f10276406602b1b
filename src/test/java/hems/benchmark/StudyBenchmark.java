package hems.benchmark;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.scenario.Scenario;
import hems.study.CaseResult;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times all three cases of whole houses with the default options, start-up aside.
 *
 * <p>Arguments: {@code houses [FOLDER]}, {@code equipped}, {@code one-store} or {@code growth
 * STARTER_FILE}. A folder has scenarios, and may have a {@code best-known.csv} that begins with
 * each one's name and cost.
 */
public final class StudyBenchmark {
  private static final int GENERATED_HOUSES = 40;
  private static final int EQUIPPED_HOUSES = 10;

  private record Timed(double seconds, double cost, double gap) {}

  private StudyBenchmark() {}

  public static void main(String[] args) throws IOException {
    var unused =
        run(
            read(
                Source.text(OrdinaryHouses.oneStore("0.08", "")),
                Overrides.NONE)); // loads the natives and classes
    switch (args[0]) {
      case "houses" -> {
        if (args.length > 1) {
          folder(Path.of(args[1]));
        } else {
          generated(GENERATED_HOUSES, OrdinaryHouses::house);
        }
      }
      case "equipped" -> generated(EQUIPPED_HOUSES, OrdinaryHouses::equipped);
      case "one-store" ->
          summarise(
              List.of(
                  measure(
                      "sell above buy",
                      Source.text(OrdinaryHouses.oneStore("0.35", "")),
                      Overrides.NONE),
                  measure(
                      "fixed rates",
                      Source.text(OrdinaryHouses.oneStore("0.08", ", fixed_rates: true")),
                      Overrides.NONE)));
      case "growth" -> growth(Source.file(Path.of(args[1])));
      default -> throw new IllegalArgumentException("no suite is called " + args[0]);
    }
  }

  private static void generated(int count, LongFunction<String> ofSeed) {
    summarise(
        IntStream.rangeClosed(1, count)
            .mapToObj(
                seed -> measure("seed " + seed, Source.text(ofSeed.apply(seed)), Overrides.NONE))
            .toList());
  }

  private static void folder(Path folder) throws IOException {
    Path table = folder.resolve("best-known.csv");
    List<String> lines = Files.exists(table) ? Files.readAllLines(table) : List.of();
    Map<String, Double> best =
        lines.stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .collect(
                Collectors.toMap(cells -> cells[0] + ".yaml", cells -> Double.valueOf(cells[1])));
    List<Timed> all = new ArrayList<>();
    double worst = Double.NEGATIVE_INFINITY;
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".yaml")).sorted().toList()) {
        String name = file.getFileName().toString();
        Timed timed = measure(name, Source.file(file), Overrides.NONE);
        all.add(timed);
        worst = Math.max(worst, timed.cost() - best.getOrDefault(name, Double.POSITIVE_INFINITY));
      }
    }
    summarise(all);
    System.out.printf(Locale.ROOT, "at most %.4f above the best known cost%n", worst);
  }

  private static void growth(Source starter) {
    Overrides fine = Overrides.NONE.set("step=5 min");
    double one = measure("1 day, 5 min", starter, fine).seconds();
    double ten = measure("10 days, 5 min", starter, fine.set("horizon=10 d")).seconds();
    System.out.printf(Locale.ROOT, "ten times the days take %.1f times as long%n", ten / one);
    var unused = measure("365 days, 15 min", starter, Overrides.NONE.set("horizon=365 d"));
  }

  private static Timed measure(String name, Source source, Overrides overrides) {
    Scenario scenario = read(source, overrides);
    long start = System.nanoTime();
    Duration used = processorTime();
    List<CaseResult> cases = run(scenario);
    double seconds = (System.nanoTime() - start) / 1e9;
    CaseResult last = cases.get(cases.size() - 1);
    Timed timed =
        last instanceof CaseResult.Audited audited
            ? new Timed(
                seconds,
                Bill.of(scenario, audited.plan()).objective(),
                audited.end().above().orElse(Double.NaN))
            : new Timed(seconds, Double.NaN, Double.NaN);
    System.out.printf(
        Locale.ROOT,
        "%-18s %-9s cost %9.4f  gap %7.4f  %6.2f s  processor %6.2f s%n",
        name,
        last.status().label(),
        timed.cost(),
        timed.gap(),
        seconds,
        processorTime().minus(used).toMillis() / 1e3);
    return timed;
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }

  private static List<CaseResult> run(Scenario scenario) {
    StudyOptions options =
        new StudyOptions(List.of(), Case.ALONE, SolveOptions.DEFAULT, Optional.empty());
    return new Study(scenario, options).run(Workers.allCores()).cases();
  }

  private static void summarise(List<Timed> all) {
    double[] seconds = all.stream().mapToDouble(Timed::seconds).sorted().toArray();
    double[] gaps = all.stream().mapToDouble(Timed::gap).sorted().toArray();
    int count = all.size();
    System.out.printf(
        Locale.ROOT,
        "90%% within %.2f s, longest %.2f s, median gap %.4f%n",
        seconds[(int) Math.ceil(0.9 * count) - 1],
        seconds[count - 1],
        (gaps[(count - 1) / 2] + gaps[count / 2]) / 2);
  }

  private static Scenario read(Source source, Overrides overrides) {
    return new ScenarioReader().read(source, overrides).scenario();
  }
}
