package hems.simulate.engine;

import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.InverterLoss;
import hems.scenario.Link;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The house's wiring, and the power on it in the present slot. Positive takes from the house. */
public final class Bus {
  private final List<SharedLimit> limits = new ArrayList<>();
  private final Map<String, SharedLimit> inverters = new HashMap<>();
  private final Series exportLimitKw;
  private final List<Port> ports = new ArrayList<>();
  private final Map<String, Port> takers = new LinkedHashMap<>();
  private final List<Port> generators = new ArrayList<>();
  private final List<Port> clippable = new ArrayList<>();
  private final List<Port> curtailable = new ArrayList<>();
  private final List<Port> chargedFromGeneration = new ArrayList<>();
  private final HeatCircuit heat = new HeatCircuit();
  private final Turns turns = new Turns();
  private double netKw;
  private int now;

  public Bus(Scenario scenario) {
    exportLimitKw = scenario.grid().exportLimit().kw();
    for (Link link : scenario.links()) {
      if (link instanceof Link.Inverter inverter) {
        SharedLimit limit =
            SharedLimit.of(
                inverter,
                scenario.devices(InverterLoss.class).stream()
                    .filter(loss -> loss.name().equals(inverter.name()))
                    .findFirst());
        inverters.put(inverter.name(), limit);
        limits.add(limit);
      } else if (link instanceof Link.Circuit circuit) {
        limits.add(SharedLimit.of(circuit));
      }
    }
  }

  public Port connect(Device device) {
    Port port = new Port(device);
    ports.add(port);
    if (device.has(Device.Trait.CONSUMES) || device instanceof Storage) {
      takers.put(device.name(), port);
    }
    if (device.has(Device.Trait.GENERATES)) {
      generators.add(port);
    }
    if (device instanceof Generator generator) {
      clippable.add(port);
      if (generator.curtailable()) {
        curtailable.add(port);
      }
    }
    if (device instanceof Storage store && store.chargeFrom() == Storage.Source.GENERATION) {
      chargedFromGeneration.add(port);
    }
    return port;
  }

  public HeatCircuit heat() {
    return heat;
  }

  public Turns turns() {
    return turns;
  }

  public boolean hasSharedLimits() {
    return !limits.isEmpty();
  }

  /** Begins a slot with every device off. */
  public void begin(int slot) {
    now = slot;
    heat.clear();
    turns.clear();
    netKw = 0;
    limits.forEach(SharedLimit::clear);
    for (Port port : ports) {
      port.kw = 0;
    }
  }

  /** What the grid would have to supply; negative for a surplus. */
  public double netKw() {
    return netKw;
  }

  public double lossKw(InverterLoss loss) {
    return Objects.requireNonNull(inverters.get(loss.name())).lossKw();
  }

  /** The generation that no store needs as its only source; negative if they take too much. */
  public double spareGenerationKw() {
    return flowKw(generators, -1) - flowKw(chargedFromGeneration, 1);
  }

  /** The same of all that is supplied: also by stores, and by loads that are negative. */
  public double spareSupplyKw() {
    return flowKw(ports, -1) - flowKw(chargedFromGeneration, 1);
  }

  /** What all devices and inverters take, but for the named ones. */
  public double takenKw(List<String> except) {
    double kw = 0;
    for (Map.Entry<String, Port> taker : takers.entrySet()) {
      kw += except.contains(taker.getKey()) ? 0 : Math.max(0, taker.getValue().kw);
    }
    for (SharedLimit inverter : inverters.values()) {
      kw += inverter.lossKw();
    }
    return kw;
  }

  /** The generators that an inverter can hold back; a CHP unit follows its heat. */
  public List<Port> clippable() {
    return clippable;
  }

  public List<Port> curtailable() {
    return curtailable;
  }

  private static double flowKw(List<Port> group, int direction) {
    double kw = 0;
    for (Port port : group) {
      kw += port.flowKw(direction);
    }
    return kw;
  }

  public double aboveExportLimitKw(int slot) {
    return Math.max(0, -netKw - exportLimitKw.at(slot));
  }

  /** One device's connection, through the inverters and circuits that it is a member of. */
  public final class Port {
    private final SharedLimit[] through;
    private final double[] shares;
    private final boolean isFirm;
    private double kw;
    private double exemptKw;

    private Port(Device device) {
      through =
          limits.stream().filter(limit -> limit.shareOf(device) > 0).toArray(SharedLimit[]::new);
      shares = Arrays.stream(through).mapToDouble(limit -> limit.shareOf(device)).toArray();
      isFirm = device instanceof Generator generator && !generator.curtailable();
    }

    public double kw() {
      return kw;
    }

    public void set(double powerKw) {
      double change = powerKw - kw;
      kw = powerKw;
      netKw += change;
      for (int i = 0; i < through.length; i++) {
        netKw += through[i].add(shares[i] * change);
      }
    }

    /** The change of its own power that changes the meter by so much, given an inverter's loss. */
    public double changeFor(double meterChangeKw) {
      double changeKw = meterChangeKw;
      for (SharedLimit limit : through) {
        changeKw = limit.changeFor(changeKw);
      }
      return changeKw;
    }

    /** The most that it can discharge without feeding the named devices or the grid. */
    public double feedableKw(List<String> except) {
      return -kw - changeFor(-takenKw(except) - Math.min(0, kw));
    }

    /** The reverse of {@link #changeFor}. */
    public double meterChangeBy(double ownChangeKw) {
      double changeKw = ownChangeKw;
      for (SharedLimit limit : through) {
        changeKw = limit.houseChangeBy(changeKw);
      }
      return changeKw;
    }

    /** So much of its intake may come from anywhere, whatever its source rule says. */
    public void setExemptKw(double keepKw) {
      exemptKw = keepKw;
    }

    /** Its flow in one direction, less what is exempt. */
    public double flowKw(int direction) {
      return Math.max(0, direction * kw - (direction > 0 ? exemptKw : 0));
    }

    /** How much more the shared limits let this device take. */
    public double intakeRoomKw() {
      return roomKw(1);
    }

    /** How much more they let it supply; negative if one is overloaded. */
    public double supplyRoomKw() {
      return roomKw(-1);
    }

    private double roomKw(int direction) {
      double room = Double.POSITIVE_INFINITY;
      for (int i = 0; i < through.length; i++) {
        if (!isFirm || through[i].clips()) {
          room = Math.min(room, through[i].roomKw(now, direction) / shares[i]);
        }
      }
      return room;
    }
  }
}
