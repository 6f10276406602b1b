package hems.simulate.engine;

import hems.scenario.Device;
import hems.scenario.InverterLoss;
import hems.scenario.Link;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** An inverter or a circuit, and the power on it in the present slot. */
final class SharedLimit {
  private final Map<String, Double> shares;
  private final IntToDoubleFunction limitKw;
  private final double efficiency;
  private final boolean clips;
  private double kw;

  private SharedLimit(
      Map<String, Double> shares, IntToDoubleFunction limitKw, double efficiency, boolean clips) {
    this.shares = shares;
    this.limitKw = limitKw;
    this.efficiency = efficiency;
    this.clips = clips;
  }

  static SharedLimit of(Link.Circuit circuit) {
    return new SharedLimit(circuit.shares(), circuit.limitKw()::at, 1, false);
  }

  /** Behind one with a loss, its power is that on the DC side. */
  static SharedLimit of(Link.Inverter inverter, Optional<InverterLoss> loss) {
    Map<String, Double> whole = new HashMap<>();
    loss.map(InverterLoss::devices)
        .orElse(inverter.devices())
        .forEach(name -> whole.put(name, 1.0));
    return new SharedLimit(
        whole, slot -> inverter.limitKw(), loss.map(InverterLoss::efficiency).orElse(1.0), true);
  }

  double shareOf(Device device) {
    return shares.getOrDefault(device.name(), 0.0);
  }

  /** Whether it can hold back a generator that is not curtailable. */
  boolean clips() {
    return clips;
  }

  void clear() {
    kw = 0;
  }

  /** Returns by how much that changes its loss. */
  double add(double changeKw) {
    double lossBefore = lossKw();
    kw += changeKw;
    return lossKw() - lossBefore;
  }

  double lossKw() {
    return efficiency == 1 ? 0 : houseKw(kw) - kw;
  }

  private double houseKw(double behindKw) {
    return behindKw > 0 ? behindKw / efficiency : behindKw * efficiency;
  }

  private double behindKw(double houseKw) {
    return InverterLoss.behindKw(houseKw, efficiency);
  }

  /** How much more it can take, or for a direction of −1 supply. */
  double roomKw(int slot, int direction) {
    return direction * (behindKw(direction * limitKw.applyAsDouble(slot)) - kw);
  }

  /** The change behind it that changes its power on the house's side by so much. */
  double changeFor(double houseChangeKw) {
    return efficiency == 1 ? houseChangeKw : behindKw(houseKw(kw) + houseChangeKw) - kw;
  }

  double houseChangeBy(double changeKw) {
    return efficiency == 1 ? changeKw : houseKw(kw + changeKw) - houseKw(kw);
  }
}
