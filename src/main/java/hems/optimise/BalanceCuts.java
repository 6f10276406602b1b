package hems.optimise;

import hems.milp.Cuts;
import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Stops the relaxation from hiding a switched load by running a fraction of it, say 20% of a 2 kW
 * washer on 400 W of spare sun.
 *
 * <p>Write each flow in a balance as w, from 0 to u: supply as it is, demand as what is left of its
 * bound. Then Σw = R + Σ P·on. For a set U of flows let r = R − Σ u of the others. Those in U must
 * cover what the others cannot, so if r &lt; 0:
 *
 * <pre>Σ w over U ≥ Σ max(0, r + P)·on</pre>
 */
final class BalanceCuts implements Cuts {
  private static final double LEAST_BREACH_KW = 1e-3;

  private record Flow(Linear kw, boolean supplies, double most, double value) {}

  private final LinearModel model;
  private final Balance balance;
  private final Linear imported;
  private final Linear exported;

  BalanceCuts(LinearModel model, Balance balance, Linear imported, Linear exported) {
    this.model = model;
    this.balance = balance;
    this.imported = imported;
    this.exported = exported;
  }

  @Override
  public void addBrokenBy(Solution relaxed) {
    double[] on = balance.draws().stream().mapToDouble(draw -> relaxed.value(draw.on())).toArray();
    if (Arrays.stream(on).noneMatch(share -> share > 1e-4 && share < 1 - 1e-4)) {
      return;
    }
    // The flows that are nearest to 0, for their size, make the sets most likely to be broken.
    List<Flow> flows = flows(relaxed);
    flows.sort(Comparator.comparingDouble(flow -> flow.value() / flow.most()));
    double rest =
        balance.fixedKw() - flows.stream().filter(Flow::supplies).mapToDouble(Flow::most).sum();
    double covered = 0;
    double worst = LEAST_BREACH_KW;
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

  private List<Flow> flows(Solution relaxed) {
    List<Flow> flows = new ArrayList<>();
    Stream.concat(Stream.of(imported), balance.given().stream())
        .forEach(kw -> flows.add(new Flow(kw, true, model.most(kw), relaxed.value(kw))));
    Stream.concat(Stream.of(exported), balance.taken().stream())
        .forEach(
            kw ->
                flows.add(new Flow(kw, false, model.most(kw), model.most(kw) - relaxed.value(kw))));
    flows.removeIf(flow -> flow.most() <= 0);
    return flows;
  }

  private void add(List<Flow> set, double rest) {
    Sum cover = new Sum();
    for (Flow flow : set) {
      cover.plus(flow.supplies() ? flow.kw() : Sum.of(-1, flow.kw()).plus(flow.most()));
    }
    balance.draws().forEach(draw -> cover.plus(-Math.max(0, rest + draw.kw()), draw.on()));
    model.atLeast("whole loads", cover, 0);
  }
}
