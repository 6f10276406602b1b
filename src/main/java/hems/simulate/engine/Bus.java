package hems.simulate.engine;

import hems.scenario.Device;
import hems.scenario.Link;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The house's wiring, and the power on it in the present slot. Positive takes from the house. */
public final class Bus {
  private final List<Link.Inverter> inverters;
  private final Series exportLimitKw;
  private final List<Port> ports = new ArrayList<>();
  private final List<Port> generators = new ArrayList<>();
  private final List<Port> chargedFromGeneration = new ArrayList<>();
  private final double[] inverterKw;
  private final HeatCircuit heat = new HeatCircuit();
  private double netKw;

  public Bus(Scenario scenario) {
    inverters = scenario.links(Link.Inverter.class);
    exportLimitKw = scenario.grid().exportLimit().kw();
    inverterKw = new double[inverters.size()];
  }

  public Port connect(Device device) {
    Port port =
        new Port(
            IntStream.range(0, inverters.size())
                .filter(i -> inverters.get(i).devices().contains(device.name()))
                .toArray());
    ports.add(port);
    if (device.has(Device.Trait.GENERATES)) {
      generators.add(port);
    } else if (device instanceof Storage store && store.chargeFrom() == Storage.Source.GENERATION) {
      chargedFromGeneration.add(port);
    }
    return port;
  }

  public HeatCircuit heat() {
    return heat;
  }

  public boolean hasInverters() {
    return inverterKw.length > 0;
  }

  /** Begins a slot with every device off. */
  public void clear() {
    heat.clear();
    netKw = 0;
    Arrays.fill(inverterKw, 0);
    for (Port port : ports) {
      port.kw = 0;
    }
  }

  /** What the grid would have to supply; negative for a surplus. */
  public double netKw() {
    return netKw;
  }

  /** The generation that no store needs as its only source; negative if they take too much. */
  public double spareGenerationKw() {
    return flowKw(generators, -1) - flowKw(chargedFromGeneration, 1);
  }

  /** The same of all that is supplied: also by stores, and by loads that are negative. */
  public double spareSupplyKw() {
    return flowKw(ports, -1) - flowKw(chargedFromGeneration, 1);
  }

  private static double flowKw(List<Port> group, int direction) {
    double kw = 0;
    for (Port port : group) {
      kw += Math.max(0, direction * port.kw);
    }
    return kw;
  }

  public double aboveExportLimitKw(int slot) {
    return Math.max(0, -netKw - exportLimitKw.at(slot));
  }

  /** One device's connection, through the inverters that it is a member of. */
  public final class Port {
    private final int[] through;
    private double kw;

    private Port(int[] through) {
      this.through = through;
    }

    public double kw() {
      return kw;
    }

    public void set(double powerKw) {
      double change = powerKw - kw;
      kw = powerKw;
      netKw += change;
      for (int inverter : through) {
        inverterKw[inverter] += change;
      }
    }

    /** How much more the inverters let this device take. */
    public double intakeRoomKw() {
      return roomKw(1);
    }

    /** How much more the inverters let this device supply; negative if one is overloaded. */
    public double supplyRoomKw() {
      return roomKw(-1);
    }

    private double roomKw(int direction) {
      double room = Double.POSITIVE_INFINITY;
      for (int inverter : through) {
        room = Math.min(room, inverters.get(inverter).limitKw() - direction * inverterKw[inverter]);
      }
      return room;
    }
  }
}
