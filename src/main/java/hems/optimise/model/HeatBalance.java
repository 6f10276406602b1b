package hems.optimise.model;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import java.util.Map;
import java.util.TreeMap;

/** In each period, the heat that is taken from the circuit equals the heat that is supplied. */
public final class HeatBalance {
  private final Map<Integer, Sum> net = new TreeMap<>();

  public void take(Period period, Linear kw) {
    net.computeIfAbsent(period.index(), unused -> new Sum()).plus(kw);
  }

  public void give(Period period, Linear kw) {
    take(period, Sum.of(-1, kw));
  }

  public void close(LinearModel model) {
    net.values().forEach(kw -> model.between("heat balance", 0, kw, 0));
  }
}
