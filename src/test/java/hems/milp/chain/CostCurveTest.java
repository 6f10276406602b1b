package hems.milp.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CostCurveTest {
  private static CostCurve vee(double at, double cost) {
    return CostCurve.zero(at - 1, at + 1)
        .plusBeyond(1, at, 2)
        .plusBeyond(-1, at, 2)
        .before(1, 0, cost, -99, 99);
  }

  @Test
  void theLowerOfTwoCurvesIsInfiniteOnlyWhereBothAre() {
    CostCurve lower = vee(0, 0).min(vee(0.5, 0.4)).min(vee(5, 1));
    assertThat(Stream.of(-0.5, 0.3, 0.4, 1.5, 3.0, 5.0).mapToDouble(lower::at).toArray())
        .containsExactly(
            new double[] {1, 0.6, 0.6, 2.4, Double.POSITIVE_INFINITY, 1}, within(1e-9));
  }

  @Test
  void aSimplifiedCurveIsNowhereHigher() {
    Random random = new Random(1);
    CostCurve curve = CostCurve.NOWHERE;
    for (int i = 0; i < 200; i++) {
      curve = curve.min(vee(50 * random.nextDouble(), random.nextDouble()));
    }
    CostCurve simple = curve.simplified(20);
    double lost = 0;
    for (double x = 0; x < 50; x += 0.01) {
      assertThat(simple.at(x)).isLessThanOrEqualTo(curve.at(x) + 1e-9);
      lost += Double.isFinite(curve.at(x)) ? curve.at(x) - simple.at(x) : 0;
    }
    assertThat(lost).isPositive();
  }
}
