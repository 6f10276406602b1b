package hems.cli;

import static hems.cli.Fixtures.column;
import static hems.cli.Fixtures.rows;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
  @TempDir Path folder;

  private Ran simulate(String out, String options) throws IOException {
    Path home = write(folder.resolve("home.yaml"), UncertainHouse.YAML);
    List<Object> args = new ArrayList<>(List.of("simulate", home, "--out", folder.resolve(out)));
    args.addAll(List.of(options.split(" ")));
    return hems(args.toArray());
  }

  private static void assertNear(JsonNode policy, String figure, double expected, double within) {
    assertThat(policy.get(figure).asDouble()).as(figure).isCloseTo(expected, within(within));
  }

  @Test
  void eachPolicyCostsWhatArithmeticSays() throws IOException {
    String softLimit = " --set grid.import_limit=[9kW,2.5kW] --set grid.import_excess_price=0";
    JsonNode policies =
        simulate("out", "--days 20000 --samples 1000 --foresight-days 30 --json" + softLimit)
            .exits(0)
            .json()
            .get("policies");
    JsonNode rules = policies.get(0);
    double deviation = 0.4 * 0.57735;
    assertNear(rules, "cost", 0.8, 0.006);
    assertNear(rules, "cost_deviation", deviation, 0.003);
    assertNear(
        rules,
        "cost_high",
        rules.get("cost").asDouble() + 1.96 * deviation / Math.sqrt(20000),
        5e-5);
    assertNear(rules, "cost_p5", 0.44, 0.005);
    assertNear(rules, "cost_p75", 1.0, 0.01);
    assertNear(rules, "worst_mean", 1.16, 0.005);
    assertNear(rules, "limit_broken_pct", 25, 1.2);
    assertNear(policies.get(1), "planned_cost", 0.2, 1e-6);
    assertNear(policies.get(1), "cost", 0.3, 0.004);
    assertNear(policies.get(1), "saving_pct", 62.5, 0.5);
    assertNear(policies.get(2), "cost", 0.275, 0.002);
    assertNear(policies.get(2), "gain", 0.025, 0.003);
    assertNear(policies.get(2), "limit_broken_pct", 0, 0);
    assertNear(policies.get(3), "days", 30, 0);
    assertNear(policies.get(3), "saving_pct", 75, 1e-4);
  }

  @Test
  void theHistogramHoldsEveryDayWhereItBelongs() throws IOException {
    simulate("out", "--days 8000 --foresight-days 0").exits(0);
    var bins =
        rows(folder.resolve("out/histogram.csv")).stream()
            .filter(row -> row.get("policy").equals("rule-based"))
            .toList();
    assertThat(bins.stream().mapToInt(row -> Integer.parseInt(row.get("days"))).sum())
        .isEqualTo(8000);
    assertThat(bins)
        .allSatisfy(
            bin -> {
              double from = Double.parseDouble(bin.get("cost_from"));
              double to = Double.parseDouble(bin.get("cost_to"));
              double expected = 8000 * Math.max(0, Math.min(1.2, to) - Math.max(0.4, from)) / 0.8;
              assertThat(Double.parseDouble(bin.get("days")))
                  .isCloseTo(expected, within(4 * Math.sqrt(expected) + 1));
            });
  }

  @Test
  void theSameSeedGivesTheSameBytesAtAnyNumberOfJobs() throws IOException {
    simulate("one", "--days 6000 --foresight-days 3 --seed 5 --jobs 1").exits(0);
    simulate("four", "--days 6000 --foresight-days 3 --seed 5 --jobs 4").exits(0);
    simulate("other", "--days 6000 --foresight-days 3 --seed 6").exits(0);
    assertThat(Fixtures.contents(folder.resolve("one")))
        .isEqualTo(Fixtures.contents(folder.resolve("four")))
        .isNotEqualTo(Fixtures.contents(folder.resolve("other")));
  }

  /** On the one day that it was made for, the stochastic plan would equal perfect foresight. */
  @Test
  void aPlanIsNotJudgedOnItsOwnSamples() throws IOException {
    JsonNode stochastic =
        simulate("out", "--days 1 --samples 1 --json").exits(0).json().at("/policies/2");
    assertThat(stochastic.get("cost").asDouble())
        .isNotCloseTo(stochastic.get("planned_cost").asDouble(), within(1e-3));
    assertThat(stochastic.get("cost_low").isNull()).isTrue();
  }

  @Test
  void onItsOwnForecastAPlanCostsWhatItPromised() throws IOException {
    Path day = Path.of("scenarios/ordinary-day.yaml");
    hems("simulate", day, "--days=3", "--samples=2", "--gap=0", "--out", folder).exits(0);
    Path policies = folder.resolve("policies.csv");
    assertThat(column(policies, "cost").subList(1, 4))
        .allSatisfy(cost -> assertThat(Double.parseDouble(cost)).isCloseTo(0.51839, within(1e-5)));
    assertThat(column(policies, "planned_cost").subList(1, 3))
        .isEqualTo(column(policies, "cost").subList(1, 3));
  }

  /**
   * Holding 20 °C takes 1 kW for each 10 degrees, so 1.2 kW fails when it is below 8 °C outside.
   */
  @Test
  void uncertainWeatherBreaksComfortAsOftenAsItIsTooCold() throws IOException {
    String home =
        """
        step: 1 h
        horizon: 1 h
        grid: {buy: 0.2}
        devices:
          room:
            type: room
            heat_loss: 100 W/K
            heat_capacity: 0.2 kWh/K
            initial_temperature: 20 °C
            min_temperature: 20 °C
            heating: {power: 1.2 kW}
            outdoor_temperature: {else: 10 °C, uncertainty: {spread: 3.6 °F}}
        """;
    Ran ran =
        hems(
                "simulate",
                write(folder.resolve("room.yaml"), home),
                "--days=5000",
                "--json",
                "--out",
                folder)
            .exits(0);
    assertThat(ran.err()).contains("devices.room.outdoor_temperature", "as it is written");
    assertNear(ran.json().at("/policies/0"), "comfort_broken_pct", 15.9, 2);
    assertNear(ran.json().at("/policies/2"), "comfort_broken_pct", 15.9, 2);
  }

  @Test
  void anImpossiblePlanIsExplainedAndTheOthersAreStillJudged() throws IOException {
    Ran ran = simulate("out", "--days 100 --set grid.import_limit=1.2kW").exits(3);
    assertThat(ran.err()).contains("No stochastic plan", "raise grid.import_limit");
    assertThat(column(folder.resolve("out/policies.csv"), "policy"))
        .containsExactly("rule-based", "mean-value", "perfect-foresight");
  }
}
