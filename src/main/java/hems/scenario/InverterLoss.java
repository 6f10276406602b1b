package hems.scenario;

import hems.scenario.time.SeriesMap;
import java.util.List;

/**
 * What a DC-coupled inverter loses on the net flow x of the devices behind it: x ÷ η − x on the way
 * in, and (1 − η) × |x| on the way out. It has the inverter's name.
 */
public record InverterLoss(String name, double efficiency, List<String> devices) implements Device {
  public InverterLoss {
    devices = List.copyOf(devices);
  }

  /** The net flow behind an inverter at which it takes so much from the house. */
  public static double behindKw(double houseKw, double efficiency) {
    return houseKw > 0 ? houseKw * efficiency : houseKw / efficiency;
  }

  @Override
  public String key() {
    return "inverters." + name;
  }

  @Override
  public InverterLoss map(SeriesMap change) {
    return this;
  }

  @Override
  public Family family() {
    return Family.INVERTER_LOSS;
  }
}
