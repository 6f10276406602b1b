package hems.milp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a model's formulations have said about time, for the searches that can use it. */
public final class TimeStructure {
  /** A variable that {@code row} gives from the state before it and the decisions of one step. */
  public record State(Variable variable, int row) {}

  private final SortedMap<Integer, Double> hourOfBinary = new TreeMap<>();
  private final Map<String, List<State>> chains = new LinkedHashMap<>();
  private final BitSet tallies = new BitSet();
  private final BitSet milestones = new BitSet();

  /** Notes that a binary decides about one moment, so many hours into the plan. */
  public Variable at(double hour, Variable binary) {
    hourOfBinary.put(binary.index(), hour);
    return binary;
  }

  /** By column. */
  public SortedMap<Integer, Double> hours() {
    return Collections.unmodifiableSortedMap(hourOfBinary);
  }

  /** Notes a variable that only counts binaries, for branching, and constrains nothing. */
  public void tally(Variable count) {
    tallies.set(count.index());
  }

  /** A tally that is worth branching on before the binaries, and that a dive leaves alone. */
  public void milestone(Variable count) {
    tally(count);
    milestones.set(count.index());
  }

  public boolean hasMilestones() {
    return !milestones.isEmpty();
  }

  public boolean isMilestone(int column) {
    return milestones.get(column);
  }

  public boolean isTally(int column) {
    return tallies.get(column);
  }

  /** Adds the next state of a quantity that is carried through time. */
  public void carry(String quantity, State state) {
    chains.computeIfAbsent(quantity, unused -> new ArrayList<>()).add(state);
  }

  public List<List<State>> chains() {
    return List.copyOf(chains.values());
  }
}
