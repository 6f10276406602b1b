package hems.optimise.stochastic;

import hems.numeric.Epsilon;
import hems.optimise.Optimiser;
import hems.optimise.search.Planner;
import hems.plan.DeviceSchedule;
import hems.plan.Means;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Risk;
import hems.plan.Status;
import hems.scenario.Device;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The answer to one two-stage model, as it truly turns out on each sample. */
final class SampledPlan {

  private final Planner.Found found;
  private final Status status;
  private final Recourse recourse;
  private final Risk risk;
  private final List<Recourse.Response> responses;

  private SampledPlan(Planner.Found found, Status status, Risk risk) {
    this.found = found;
    this.status = status;
    this.risk = risk;
    recourse = (Recourse) found.house().settlement();
    responses = recourse.responses(found.house().site(), found.solution());
  }

  static SampledPlan of(Optimiser.Answer answer, Risk risk) {
    return new SampledPlan(answer.found().orElseThrow(), answer.outcome().status(), risk);
  }

  Status status() {
    return status;
  }

  /** Whether the solver closed its own gap, on its own model. */
  boolean proven() {
    return found.proven();
  }

  /** Of each sample's second stage. */
  double[] costs() {
    return responses.stream().mapToDouble(Recourse.Response::cost).toArray();
  }

  /** The objective, with the true second stage in the place of the modelled one. */
  double value() {
    return found.cost() - found.solution().value(recourse.modelledCost()) + risk.of(costs());
  }

  /** No plan has a lower value. */
  double bound() {
    return found.bound() - recourse.overrating();
  }

  /**
   * Whether each sample uses at least the generation that some stores have as their only source.
   */
  boolean keepsSources() {
    Scenario any = recourse.samples().get(0).day();
    List<DeviceSchedule> stores =
        any.devices(Storage.class).stream()
            .filter(store -> store.chargeFrom() == Storage.Source.GENERATION)
            .map(found.plan()::of)
            .toList();
    for (int slot = 0; !stores.isEmpty() && slot < any.time().slots(); slot++) {
      double neededKw = flowKw(stores, slot, 1);
      for (Recourse.Response response : responses) {
        if (flowKw(response.generators(), slot, -1) < neededKw - Epsilon.NEGLIGIBLE) {
          return false;
        }
      }
    }
    return true;
  }

  private static double flowKw(List<DeviceSchedule> devices, int slot, int direction) {
    double kw = 0;
    for (DeviceSchedule device : devices) {
      kw += Math.max(0, direction * device.powerKw().at(slot));
    }
    return kw;
  }

  TwoStage.Result result(Status reported, double bound) {
    List<Plan> days = IntStream.range(0, responses.size()).mapToObj(this::day).toList();
    return new TwoStage.Result(
        new Outcome.Planned(reported, Means.plan(days), Optimiser.gap(value(), bound)), days);
  }

  private Plan day(int index) {
    Sample sample = recourse.samples().get(index);
    List<DeviceSchedule> all = new ArrayList<>(found.plan().devices());
    all.addAll(responses.get(index).generators());
    sample.demands().forEach(demand -> all.add(demand.fixed()));
    Map<String, DeviceSchedule> byName = new HashMap<>();
    all.forEach(schedule -> byName.put(schedule.device(), schedule));
    return Plan.balanced(
        sample.day().time().slots(),
        sample.day().devices().stream().map(Device::name).map(byName::get).toList(),
        found.plan().runs());
  }
}
