package hems.optimise.grid;

import hems.milp.Cuts;
import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.numeric.Epsilon;
import hems.optimise.model.Balance;
import hems.scenario.Link;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Flow cover cuts on one balance. They stop the LP from hiding a switched load by running a
 * fraction of it, say 20% of a 2 kW washer on 400 W of spare sun.
 *
 * <p>Write each flow in a balance as w, from 0 to u: supply as it is, demand as what is left of its
 * bound. Then Σw = R + Σ P·on. For a set U of flows let r = R − Σ u of the others. Those in U must
 * cover what the others cannot, so if r &lt; 0:
 *
 * <pre>Σ w over U ≥ Σ max(0, r + P)·on</pre>
 */
record FlowCoverCuts(
    LinearModel model, Balance balance, List<Linear> imported, List<Linear> exported)
    implements Cuts {

  /**
   * One way to write the devices' side of a balance, besides its switched loads.
   *
   * @param caps bounds on flows that their variables' bounds do not show
   */
  private record Terms(
      double fixedKw, List<Linear> taken, List<Linear> given, Map<Linear, Double> caps) {}

  /** A w with its bound u, and its value in the relaxed answer. */
  private record Flow(Linear kw, double most, double value) {}

  @Override
  public void addBrokenBy(Solution relaxed) {
    double[] on = balance.draws().stream().mapToDouble(draw -> relaxed.value(draw.on())).toArray();
    if (Arrays.stream(on)
        .anyMatch(share -> share > Epsilon.VISIBLE && share < 1 - Epsilon.VISIBLE)) {
      addMostBroken(
          new Terms(balance.fixedKw(), balance.taken(), balance.given(), Map.of()), on, relaxed);
      balance.firmInverters().forEach(inverter -> addMostBroken(through(inverter), on, relaxed));
    }
  }

  @Override
  public boolean isCheap() {
    return true;
  }

  /** All behind an inverter as one supply, counted from its greatest intake so as to be ≥ 0. */
  private Terms through(Link.Inverter inverter) {
    Sum power = balance.power(inverter.devices());
    double intake = Math.min(inverter.limitKw(), model.upperBound(power));
    Linear supply = Sum.of(-1, power).plus(intake);
    Predicate<Linear> outside = flow -> !inverter.devices().contains(balance.ownerOf(flow));
    return new Terms(
        balance.fixedKw() - power.constant() + intake,
        balance.taken().stream().filter(outside).toList(),
        Stream.concat(balance.given().stream().filter(outside), Stream.of(supply)).toList(),
        Map.of(supply, intake + inverter.limitKw()));
  }

  private void addMostBroken(Terms terms, double[] on, Solution relaxed) {
    Function<Linear, Flow> flow =
        kw ->
            new Flow(
                kw,
                Math.min(
                    model.upperBound(kw), terms.caps().getOrDefault(kw, Double.POSITIVE_INFINITY)),
                relaxed.value(kw));
    List<Flow> supplies =
        Stream.concat(imported.stream(), terms.given().stream()).map(flow).toList();
    Stream<Flow> demands =
        Stream.concat(exported.stream(), terms.taken().stream())
            .map(kw -> flow.apply(Sum.of(-1, kw).plus(model.upperBound(kw))));
    // The flows that are nearest to 0, for their size, make the sets most likely to be broken.
    List<Flow> flows =
        Stream.concat(supplies.stream(), demands)
            .filter(each -> each.most() > 0)
            .sorted(Comparator.comparingDouble(each -> each.value() / each.most()))
            .toList();
    double rest = terms.fixedKw() - supplies.stream().mapToDouble(Flow::most).sum();
    double covered = 0;
    double worst = Epsilon.MATERIAL;
    int worstSize = -1;
    double worstRest = 0;
    for (int size = 0; size <= flows.size() && rest < 0; size++) {
      double breach = -covered;
      for (int i = 0; i < on.length; i++) {
        breach += Math.max(0, rest + balance.draws().get(i).kw()) * on[i];
      }
      if (breach > worst) {
        worst = breach;
        worstSize = size;
        worstRest = rest;
      }
      if (size < flows.size()) {
        covered += flows.get(size).value();
        rest += flows.get(size).most();
      }
    }
    if (worstSize >= 0) {
      add(flows.subList(0, worstSize), worstRest);
    }
  }

  private void add(List<Flow> set, double rest) {
    Sum cover = new Sum();
    set.forEach(flow -> cover.plus(flow.kw()));
    balance.draws().forEach(draw -> cover.plus(-Math.max(0, rest + draw.kw()), draw.on()));
    model.atLeast("whole loads", cover, 0);
  }
}
