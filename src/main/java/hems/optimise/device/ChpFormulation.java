package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.optimise.switching.OnOff;
import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.Chp;
import java.util.ArrayList;
import java.util.List;

/**
 * A CHP unit. In each slot it is off, or at its first point plus a share of each further piece of
 * its curve. The pieces fill in order: 1 ≥ on ≥ share ≥ full ≥ next share …, with "full" a binary.
 */
public final class ChpFormulation implements Formulation {
  private record Output(Sum powerKw, Sum heatKw, Sum gasKw) {
    void add(Chp.Point from, Chp.Point to, Linear share) {
      powerKw.plus(to.powerKw() - from.powerKw(), share);
      heatKw.plus(to.heatKw() - from.heatKw(), share);
      gasKw.plus(to.gasKw() - from.gasKw(), share);
    }
  }

  private final Chp chp;
  private final List<Output> outputs = new ArrayList<>();

  public ChpFormulation(Chp chp) {
    this.chp = chp;
  }

  @Override
  public void markEdges(Edges edges) {
    edges.aroundEverySlot();
  }

  @Override
  public void addTo(Site site) {
    OnOff engine = new OnOff(site, chp.name(), chp.key(), chp.switching(), slot -> true);
    Linear before = new Linear.Constant(chp.initialKw());
    for (Period period : site.periods()) {
      int slot = period.slot();
      Output output = output(site.model(), engine.on(slot));
      limitRamp(site, period, before, output.powerKw(), engine.on(slot - 1), engine.on(slot));
      site.balance(period).give(chp, output.powerKw());
      site.balance(period).sources().generate(output.powerKw());
      site.heat().give(period, output.heatKw());
      site.goals().addCost(chp.gasPrice().at(slot) * period.hours(), output.gasKw());
      site.goals().addCost(chp.upkeepCost() * period.hours(), output.powerKw());
      outputs.add(output);
      before = output.powerKw();
    }
  }

  private Output output(LinearModel model, Linear on) {
    String name = chp.name() + " curve";
    Output output = new Output(new Sum(), new Sum(), new Sum());
    output.add(Chp.Point.OFF, chp.curve().get(0), on);
    Linear reached = on;
    for (int i = 1; i < chp.curve().size(); i++) {
      Variable share = model.variable(name, 0, 1);
      model.atMost(name, share, reached);
      output.add(chp.curve().get(i - 1), chp.curve().get(i), share);
      if (i + 1 < chp.curve().size()) {
        reached = model.binary(name);
        model.atMost(name, reached, share);
      }
    }
    return output;
  }

  /** A start may go to the least output at once, and a stop may come from any. */
  private void limitRamp(
      Site site, Period period, Linear before, Linear now, Linear wasOn, Linear on) {
    LinearModel model = site.model();
    double rampKw = chp.rampKwPerHour() * period.hours();
    double mostKw = chp.rating().maxKw();
    if (rampKw < mostKw) {
      double startKw = Math.max(rampKw, chp.rating().minKw());
      String name = chp.name() + " ramp";
      model.atMost(
          name, Sum.of(now).minus(before), Sum.of(startKw, on).plus(rampKw - startKw, wasOn));
      model.atMost(name, Sum.of(before).minus(now).plus(mostKw - rampKw, on), mostKw);
    }
  }

  @Override
  public DeviceSchedule schedule(Site site, Solution solution) {
    return Schedules.ofChp(chp, outputs.stream().map(output -> point(output, solution)).toList());
  }

  private Chp.Point point(Output output, Solution solution) {
    double powerKw = solution.value(output.powerKw());
    return powerKw < chp.rating().minKw() / 2
        ? Chp.Point.OFF
        : new Chp.Point(powerKw, solution.value(output.heatKw()), solution.value(output.gasKw()));
  }
}
