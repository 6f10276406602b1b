package hems.simulate.engine;

import hems.plan.Plan;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Steps a house through its slots: stage by stage, and within a stage in the devices' order. */
public final class Simulation {
  private final Bus bus;
  private final List<Stepper> steppers;
  private final IntConsumer[] actions;

  /** Besides the devices' own actions, there may be some for the house as a whole. */
  public Simulation(Bus bus, List<Stepper> steppers, List<Stepper.Action> shared) {
    this.bus = bus;
    this.steppers = steppers;
    this.actions =
        Stream.concat(steppers.stream().flatMap(each -> each.actions().stream()), shared.stream())
            .sorted(Comparator.comparing(Stepper.Action::stage))
            .map(Stepper.Action::inSlot)
            .toArray(IntConsumer[]::new);
  }

  public Plan run(int slots) {
    for (int slot = 0; slot < slots; slot++) {
      bus.clear();
      for (IntConsumer action : actions) {
        action.accept(slot);
      }
    }
    return Plan.balanced(
        slots,
        steppers.stream().map(Stepper::schedule).toList(),
        steppers.stream().flatMap(stepper -> stepper.runs().stream()).toList());
  }
}
