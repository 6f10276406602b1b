package hems.scenario;

import java.util.List;

/** A rule that ties several devices together. */
public sealed interface Link {
  /** The members' summed power stays within {@code limitKw} in both directions. */
  record Inverter(String name, double limitKw, List<String> devices) implements Link {
    public Inverter {
      devices = List.copyOf(devices);
    }
  }
}
