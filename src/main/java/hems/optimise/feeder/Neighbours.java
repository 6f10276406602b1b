package hems.optimise.feeder;

import hems.numeric.Epsilon;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The homes behind one feeder, and the threads that solve them. */
record Neighbours(List<Home> homes, Parallel parallel) {
  int size() {
    return homes.size();
  }

  List<Integer> all() {
    return IntStream.range(0, size()).boxed().toList();
  }

  /** The replies of some homes, each to its own signal. */
  List<Home.Reply> ask(
      List<Integer> some, Aim aim, Home.Effort effort, IntFunction<Signal> signal) {
    return parallel.map(
        some, home -> homes.get(home).reply(aim.costWeight(), signal.apply(home), effort));
  }

  /** The scale of all prices that the street sets, so that the currency does not matter. */
  double priceLevel() {
    double mean = homes.stream().mapToDouble(Home::priceLevel).average().orElse(0);
    return mean > Epsilon.VISIBLE ? mean : 1;
  }

  static Profile total(List<Home.Reply> replies) {
    return Profile.sum(replies.stream().map(Home.Reply::profile).toList());
  }
}
