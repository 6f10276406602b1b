package hems.study.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.ScenarioReader;
import hems.optimise.search.SolveOptions;
import hems.plan.Risk;
import hems.simulate.Following;
import hems.study.Sampling;
import hems.study.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The orderings of Merdanoğlu (2018), on fresh days. Prices are reconstructed, so no amount is. */
class MerdanogluTest {
  private static final List<PolicyResult> STOCHASTIC =
      IntStream.rangeClosed(1, 3).mapToObj(MerdanogluTest::stochastic).toList();

  private static PolicyResult stochastic(int tariff) {
    Path file = Path.of("scenarios/merdanoglu/tariff-" + tariff + ".yaml");
    Sampling sampling = new Sampling(100, 1, Risk.NEUTRAL);
    TrialOptions options =
        new TrialOptions(4000, 0, sampling, Following.Response.FIXED, SolveOptions.DEFAULT);
    return new MonteCarlo(new ScenarioReader().read(file), options)
        .run(Workers.allCores(), step -> {})
        .policies()
        .get(2);
  }

  private static PolicyResult tariff(int number) {
    return STOCHASTIC.get(number - 1);
  }

  private static Estimate saving(PolicyResult policy, Strategy against) {
    return policy.savings().get(against);
  }

  @Test
  void thePlanBeatsTheRulesOnEveryTariff() {
    assertThat(STOCHASTIC).allMatch(policy -> saving(policy, Strategy.RULE_BASED).low() > 0);
  }

  @Test
  void tariffOneSavesMostAndTariffTwoLeast() {
    assertThat(tariff(3).savingShare().orElseThrow())
        .isStrictlyBetween(
            tariff(2).savingShare().orElseThrow(), tariff(1).savingShare().orElseThrow());
  }

  @Test
  void tariffOneIsTheCheapest() {
    assertThat(tariff(1).cost().high())
        .isLessThan(tariff(2).cost().low())
        .isLessThan(tariff(3).cost().low());
  }

  @Test
  void samplesHelpMostWhereBuyingAndSellingLieFurthestApart() {
    Estimate between = saving(tariff(3), Strategy.MEAN_VALUE);
    assertThat(saving(tariff(2), Strategy.MEAN_VALUE).low()).isGreaterThan(between.high());
    assertThat(between.low())
        .isPositive()
        .isGreaterThan(saving(tariff(1), Strategy.MEAN_VALUE).high());
  }
}
