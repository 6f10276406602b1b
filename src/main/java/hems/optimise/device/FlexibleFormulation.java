package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Amounts;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Request;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.optimise.switching.FewStarts;
import hems.optimise.switching.LagrangianCuts;
import hems.optimise.switching.RatedPower;
import hems.optimise.switching.StateLimit;
import hems.optimise.switching.SwitchStates;
import hems.optimise.switching.SwitchingProgram;
import hems.plan.DeviceSchedule;
import hems.scenario.Flexible;
import hems.scenario.Rating;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * In each window, Σ power × hours = the energy that is due, or 0 where that is not worth its cost.
 */
public final class FlexibleFormulation implements Formulation {
  private final Flexible load;
  private Optional<RatedPower> power = Optional.empty();

  public FlexibleFormulation(Flexible load) {
    this.load = load;
  }

  @Override
  public void markEdges(Edges edges) {
    for (Flexible.Need need : load.needs()) {
      edges.atEndsOf(need.window());
      if (isSwitched()) {
        edges.aroundEachSlotOf(need.window());
      }
    }
  }

  @Override
  public void addTo(Site site) {
    BitSet open = new BitSet();
    load.needs().stream()
        .flatMap(need -> site.periodsIn(need.window()).stream())
        .forEach(period -> open.set(period.slot()));
    RatedPower rated =
        new RatedPower(site, load.name(), load.key(), load.rating(), load.switching(), open::get);
    boolean firm = true;
    for (Flexible.Need need : load.needs()) {
      firm &= meet(site, need, rated);
    }
    boolean countsSlots = firm && load.rating().isOnOff() && !open.isEmpty();
    SwitchingProgram.Motion counting =
        new SwitchingProgram.Motion(
            0, 1, (running, slot) -> running == SwitchStates.OFF ? 0 : site.time().shareLeft(slot));
    if (countsSlots && !load.switching().isFree()) {
      LagrangianCuts.connect(site, load, List.of(rated), counting, slotsDue(site.time()));
    } else {
      rated.connect(load);
      if (countsSlots) {
        FewStarts.propose(site, rated.switches().orElseThrow(), counting, slotsDue(site.time()));
      }
    }
    power = Optional.of(rated);
  }

  @Override
  public boolean isSwitched() {
    return load.rating().isSwitched();
  }

  /** Bounds on the slots run so far: at least the needs that have closed, at most those opened. */
  private List<List<StateLimit>> slotsDue(TimeGrid time) {
    List<List<StateLimit>> limits = new ArrayList<>();
    for (int slot = 0; slot < time.slots(); slot++) {
      double least = 0;
      double most = 0;
      for (Flexible.Need need : load.needs()) {
        double sumKw = need.kwh() / time.slotHours();
        double firstShare = time.shareLeft(need.window().from());
        double withoutFirst = load.fullSlots(sumKw);
        double withFirst =
            firstShare + Math.max(0, load.fullSlots(sumKw - firstShare * load.rating().maxKw()));
        least += need.window().to() <= slot + 1 ? Math.min(withFirst, withoutFirst) : 0;
        most += need.window().from() <= slot ? Math.max(withFirst, withoutFirst) : 0;
      }
      limits.add(List.of(StateLimit.hard(-1, least), StateLimit.hard(1, most)));
    }
    return limits;
  }

  /** Returns whether the need is firm. */
  private boolean meet(Site site, Flexible.Need need, RatedPower rated) {
    if (need.worth().isPresent()) {
      Variable made = site.model().binary(need.key() + " is worth it");
      site.goals().addCost(need.worth().getAsDouble(), Sum.of(Linear.ONE).minus(made));
      load.lastSlot(need, site.time())
          .ifPresent(last -> rated.stopsPartWay(need.window(), last, made));
      site.model().equal(need.key(), takenKwh(site, need, rated), Sum.of(need.kwh(), made));
      return false;
    }
    double unitsPerKwh = need.timed() ? 60 / load.rating().maxKw() : 1;
    double due = need.kwh() * unitsPerKwh;
    String unit = need.timed() ? "min" : "kWh";
    Request request =
        Request.missable(
            need.key(),
            load.name(),
            load.name() + " needs " + Amounts.about(due) + " " + unit,
            new Adjustment.Lower(due, unit, 0),
            Goal.of(Goal.Rank.UNMET));
    Linear missed = site.slacks().of(request, need.window(), due, 1 / unitsPerKwh);
    boolean isFirm = missed.equals(Linear.ZERO);
    Optional<Rating> lastSlot = load.lastSlot(need, site.time());
    Linear finishes =
        isFirm || lastSlot.isEmpty() ? Linear.ONE : site.model().binary(need.key() + " is met");
    lastSlot.ifPresent(last -> rated.stopsPartWay(need.window(), last, finishes));
    Sum kwh = takenKwh(site, need, rated);
    if (isFirm) {
      site.model().between(need.key(), need.kwh(), kwh, need.kwh());
      return true;
    }
    site.model().atMost(need.key(), kwh, need.kwh());
    site.model().atLeast(need.key(), Sum.of(kwh).plus(1 / unitsPerKwh, missed), need.kwh());
    if (lastSlot.isPresent()) {
      site.model().atMost(need.key(), Sum.of(need.kwh(), finishes), kwh);
    }
    return false;
  }

  private static Sum takenKwh(Site site, Flexible.Need need, RatedPower rated) {
    Sum kwh = new Sum();
    for (Period period : site.periodsIn(need.window())) {
      Linear kw = rated.kw(period.slot());
      kwh.plus(period.hours(), kw);
      // Of equally cheap plans, the earliest.
      double lateness =
          period.hours() * (period.slot() - need.window().from()) / need.window().length();
      site.goals().add(Goal.of(Goal.Rank.SMOOTHING), lateness, kw);
    }
    return kwh;
  }

  @Override
  public DeviceSchedule schedule(Site site, Solution solution) {
    Series kw = power.orElseThrow().valuesIn(solution);
    return DeviceSchedule.ofPower(
        load.name(), Series.of(kw.size(), slot -> kw.at(site.periodOf(slot).slot())));
  }
}
