package hems.optimise.feeder;

import java.util.List;
import java.util.function.Function;

/** Runs independent tasks, and gives their results in the tasks' order. */
public interface Parallel {
  <T, R> List<R> map(List<T> tasks, Function<T, R> work);
}
