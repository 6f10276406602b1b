package hems.cli;

import static hems.cli.Fixtures.rows;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.optimise.search.SolveOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A study is a folder of scenarios/ with expect-*.csv files, and a summary in results/. Each is
 * solved once, and all checks use that run.
 */
class ShippedStudiesTest {
  private static final Path SCENARIOS = Path.of("scenarios");
  private static final Path THESIS = SCENARIOS.resolve("thesis");
  private static final Map<Path, Ran> RUNS = new HashMap<>();

  @TempDir static Path out;

  static List<Path> studies() throws IOException {
    try (Stream<Path> files = Files.find(SCENARIOS, 2, (file, attributes) -> isExpectation(file))) {
      return files.map(Path::getParent).distinct().sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("studies")
  void meetsItsExpectations(Path study) throws IOException {
    assertThat(run(study).exits(0).out()).contains("expectations met");
  }

  @ParameterizedTest
  @MethodSource("studies")
  void itsCommittedSummaryIsUpToDate(Path study) throws IOException {
    List<CSVRecord> fresh = summary(study);
    List<CSVRecord> committed = rows(Path.of("results", study.getFileName() + "-summary.csv"));
    String advice = "run scripts/remake-results " + study.getFileName();

    assertThat(committed).as(advice).hasSameSizeAs(fresh);
    for (int i = 0; i < fresh.size(); i++) {
      CSVRecord now = fresh.get(i);
      CSVRecord then = committed.get(i);
      assertThat(then.toMap().keySet()).as(advice).containsExactlyElementsOf(now.toMap().keySet());
      assertThat(then.toList().subList(0, 3)).as(advice).isEqualTo(now.toList().subList(0, 3));
      assertThat(cost(then))
          .as("%s: %s", now.toList().subList(0, 2), advice)
          .isCloseTo(cost(now), within(gap(cost(now))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid.buy.17:00-22:00=0.16", "devices.battery.discharge_efficiency=94%"})
  void theThesisRegressionNoticesAChangedInput(String change) throws IOException {
    List<String> lines = Files.readAllLines(THESIS.resolve("expect-reference.csv"));
    Path firstDay = Files.write(out.resolve("first-day.csv"), lines.subList(0, 4));
    Object[] batch = {
      "batch",
      THESIS.resolve("thesis-01.yaml"),
      "--expect",
      firstDay,
      "--out",
      out.resolve("changed"),
      "--summary-only",
      "--set",
      change
    };

    assertThat(hems(batch).exits(1).out()).contains("MISSED");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void theFreeOptimumIsNeverDearerThanThePublishedTimes(int day) throws IOException {
    String name = String.format(Locale.ROOT, "thesis-%02d", day);
    List<Object> args =
        new ArrayList<>(
            List.of(
                "solve",
                THESIS.resolve(name + ".yaml"),
                "--case",
                "full-control",
                "--out",
                out.resolve("pinned")));
    List<CSVRecord> published =
        rows(THESIS.resolve("published-runs.csv")).stream()
            .filter(run -> run.get("scenario").equals(name))
            .toList();
    for (CSVRecord run : published) {
      args.add(
          "--set=devices."
              + run.get("device")
              + ".runs.0.window="
              + run.get("start")
              + "-"
              + run.get("finish"));
    }
    hems(args.toArray()).exits(0);

    double pinned = cost(rows(out.resolve("pinned/summary.csv")).get(0));
    double free = cost(summary(THESIS).get(3 * day - 1));
    assertThat(published).hasSize(2);
    assertThat(free).isLessThanOrEqualTo(pinned + gap(free));
  }

  /** Table 4 of the paper. A high price on delay alone gives its earliest starts. */
  @ParameterizedTest
  @ValueSource(strings = {"winter", "summer"})
  void shiraziShowsThePublishedOrderings(String season) throws IOException {
    Path study = SCENARIOS.resolve("shirazi");
    Map<String, Double> scheduled = new HashMap<>();
    Map<String, Double> earliest = new HashMap<>();
    for (String supply : List.of("grid", "own")) {
      String name = "shirazi-" + season + "-" + supply;
      scheduled.put(
          supply,
          summary(study).stream()
              .filter(row -> row.toList().subList(0, 2).equals(List.of(name, "full-control")))
              .mapToDouble(ShippedStudiesTest::cost)
              .sum());
      List<Object> args =
          new ArrayList<>(
              List.of(
                  "solve",
                  study.resolve(name + ".yaml"),
                  "--case=full-control",
                  "--gap=1%",
                  "--set=discomfort_price=100",
                  "--out",
                  out.resolve("earliest")));
      Stream.of("room", "hot-water", "fridge", "freezer")
          .forEach(device -> args.add("--set=devices." + device + ".discomfort_weight=0"));
      hems(args.toArray()).exits(0);
      CSVRecord row = rows(out.resolve("earliest/summary.csv")).get(0);
      assertThat(Double.parseDouble(row.get("delay_discomfort"))).isZero();
      earliest.put(supply, cost(row));
      assertThat(scheduled.get(supply)).isLessThan(0.99 * cost(row));
    }
    assertThat(scheduled.get("own")).isLessThan(scheduled.get("grid"));
    assertThat(earliest.get("own")).isLessThan(earliest.get("grid"));
  }

  private static Ran run(Path study) throws IOException {
    if (!RUNS.containsKey(study)) {
      List<Object> args =
          new ArrayList<>(List.of("batch", study, "--summary-only", "--out", out.resolve(study)));
      try (Stream<Path> files = Files.list(study)) {
        files
            .filter(ShippedStudiesTest::isExpectation)
            .sorted()
            .forEach(file -> args.add("--expect=" + file));
      }
      RUNS.put(study, hems(args.toArray()));
    }
    return RUNS.get(study);
  }

  private static List<CSVRecord> summary(Path study) throws IOException {
    run(study);
    return rows(out.resolve(study).resolve("summary.csv"));
  }

  private static boolean isExpectation(Path file) {
    return file.getFileName().toString().matches("expect-.*\\.csv");
  }

  private static double cost(CSVRecord row) {
    return Double.parseDouble(row.get("cost"));
  }

  private static double gap(double cost) {
    return Math.max(
        SolveOptions.DEFAULT.absoluteGap(), SolveOptions.DEFAULT.relativeGap() * Math.abs(cost));
  }

  @Test
  void theInferredExpectationsFailWithThePrintedNightPrice() {
    Path study = SCENARIOS.resolve("thesis-inferred");
    assertThat(
            hems(
                    "batch",
                    study.resolve("thesis-01.yaml"),
                    "--expect",
                    study.resolve("expect-published.csv"),
                    "--out",
                    out.resolve("printed-price"),
                    "--summary-only",
                    "--set",
                    "grid.buy.22:00-06:00=0.06")
                .exits(1)
                .out())
        .containsPattern("thesis-01 +full-control +cost .* 0\\.71\\d* +MISSED");
  }
}
