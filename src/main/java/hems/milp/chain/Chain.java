package hems.milp.chain;

import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.TimeStructure;
import hems.milp.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model taken apart along one carried quantity. This is all that {@link ChainProgram} assumes,
 * and it is read from the rows, so a formulation that gains a row can only make it not apply:
 *
 * <ul>
 *   <li>each state = keep × the state before + a shift, which is linear in one small {@link
 *       Subsystem};
 *   <li>no other row joins two subsystems, or has a state in it;
 *   <li>except that the last state may be the sum of columns that are in no other row.
 * </ul>
 *
 * @param loose the subsystems that move no state
 * @param fillers the columns whose sum is the last state
 */
record Chain(List<Step> steps, List<Subsystem> loose, List<Integer> fillers) {
  record Step(int state, double keep, Sum shift, Subsystem subsystem) {}

  static Optional<Chain> of(LinearModel model) {
    if (model.timeline().chains().size() != 1) {
      return Optional.empty();
    }
    List<TimeStructure.State> states = model.timeline().chains().get(0);
    BitSet isState = new BitSet();
    BitSet carries = new BitSet();
    states.forEach(state -> isState.set(state.variable().index()));
    states.forEach(state -> carries.set(state.row()));
    int last = states.get(states.size() - 1).variable().index();
    int[] parents = IntStream.range(0, model.columns()).toArray();
    List<LinearModel.Row> local = new ArrayList<>();
    List<Integer> fillers = new ArrayList<>();
    for (int index = 0; index < model.rows().size(); index++) {
      LinearModel.Row row = model.rows().get(index);
      int[] others = columnsOf(row).filter(column -> !isState.get(column)).toArray();
      if (columnsOf(row).anyMatch(model.timeline()::isTally)) {
        continue;
      }
      if (carries.get(index) || others.length == row.terms().size()) {
        Arrays.stream(others)
            .forEach(column -> parents[root(parents, column)] = root(parents, others[0]));
        if (!carries.get(index)) {
          local.add(row);
        }
      } else if (fillers.isEmpty() && isFilling(model, row, last, others)) {
        Arrays.stream(others).forEach(fillers::add);
      } else {
        return Optional.empty();
      }
    }
    Map<Integer, Subsystem> subsystems = new LinkedHashMap<>();
    for (int column = 0; column < model.columns(); column++) {
      if (!isState.get(column) && !model.timeline().isTally(column)) {
        subsystems
            .computeIfAbsent(root(parents, column), unused -> new Subsystem(model))
            .columns()
            .add(column);
      }
    }
    local.forEach(
        row ->
            Objects.requireNonNull(subsystems.get(root(parents, row.terms().column(0))))
                .rows()
                .add(row));
    boolean fits =
        subsystems.values().stream().allMatch(Subsystem::isSmall)
            && fillers.stream()
                .map(column -> subsystems.remove(root(parents, column)))
                .allMatch(subsystem -> subsystem != null && subsystem.columns().size() == 1);
    if (!fits) {
      return Optional.empty();
    }
    List<Step> steps = new ArrayList<>();
    for (TimeStructure.State state : states) {
      int before = steps.isEmpty() ? -1 : steps.get(steps.size() - 1).state();
      Optional<Step> step =
          step(model, state, before, column -> subsystems.remove(root(parents, column)));
      if (step.isEmpty()) {
        return Optional.empty();
      }
      steps.add(step.get());
    }
    return Optional.of(new Chain(steps, List.copyOf(subsystems.values()), fillers));
  }

  /** {@code claim} gives a column's subsystem, unless another step has it. */
  private static Optional<Step> step(
      LinearModel model,
      TimeStructure.State state,
      int before,
      IntFunction<@Nullable Subsystem> claim) {
    LinearModel.Row row = model.rows().get(state.row());
    Sum shift = new Sum().plus(row.lower());
    double keep = before < 0 ? 1 : 0;
    double own = 0;
    for (int i = 0; i < row.terms().size(); i++) {
      int column = row.terms().column(i);
      if (column == state.variable().index()) {
        own = row.terms().coefficient(i);
      } else if (column == before) {
        keep = -row.terms().coefficient(i);
      } else {
        shift.plus(-row.terms().coefficient(i), new Variable(column));
      }
    }
    Subsystem subsystem = shift.isConstant() ? new Subsystem(model) : claim.apply(shift.column(0));
    boolean fits = own == 1 && keep > 0 && row.lower() == row.upper();
    return fits
            && subsystem != null
            && IntStream.range(0, shift.size())
                .map(shift::column)
                .allMatch(subsystem.columns()::contains)
        ? Optional.of(new Step(state.variable().index(), keep, shift, subsystem))
        : Optional.empty();
  }

  /** Whether the row says: last − Σ others = 0, each of these being continuous from 0. */
  private static boolean isFilling(LinearModel model, LinearModel.Row row, int last, int[] others) {
    Sum terms = row.terms();
    return row.lower() == 0
        && row.upper() == 0
        && others.length == terms.size() - 1
        && columnsOf(row).anyMatch(column -> column == last)
        && IntStream.range(0, terms.size())
            .allMatch(i -> terms.coefficient(i) == (terms.column(i) == last ? 1 : -1))
        && Arrays.stream(others)
            .allMatch(column -> model.lower(column) == 0 && !model.isInteger(column));
  }

  private static IntStream columnsOf(LinearModel.Row row) {
    return IntStream.range(0, row.terms().size()).map(row.terms()::column);
  }

  private static int root(int[] parents, int column) {
    int at = column;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
