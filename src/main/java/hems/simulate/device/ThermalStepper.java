package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.Drive;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.simulate.engine.Bus;
import hems.simulate.engine.HeatCircuit;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import hems.simulate.engine.Switch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** A room, tank or fridge, on its thermostats or following a plan. */
public final class ThermalStepper implements Stepper {
  private record Unit(Drive drive, Controller controller, Switch power, List<Double> takenKw) {}

  private final Thermal device;
  private final ThermalStep step;
  private final Bus.Port port;
  private final HeatCircuit circuit;
  private final List<Unit> units;
  private final IntToDoubleFunction mostSolarKw;
  private final double[] solarKw;
  private final double[][] historyC;
  private double[] temperaturesC;

  /** {@code controllers} gives each drive its controller. */
  private ThermalStepper(
      Thermal device,
      TimeGrid time,
      Bus bus,
      ThermalStep step,
      Function<Drive, Controller> controllers,
      IntToDoubleFunction mostSolarKw) {
    this.device = device;
    this.step = step;
    this.mostSolarKw = mostSolarKw;
    port = bus.connect(device);
    circuit = bus.heat();
    units =
        device.drives().stream()
            .map(
                drive ->
                    new Unit(
                        drive,
                        controllers.apply(drive),
                        new Switch(drive.switching(), time),
                        new ArrayList<>(Collections.nCopies(time.slots(), 0.0))))
            .toList();
    solarKw = new double[time.slots()];
    historyC = new double[device.masses().size()][time.slots()];
    temperaturesC = device.initialC();
  }

  public static ThermalStepper byRule(Thermal device, TimeGrid time, Bus bus) {
    ThermalStep step = new ThermalStep(device, time.slotHours());
    return new ThermalStepper(
        device,
        time,
        bus,
        step,
        drive -> new Thermostat(device, drive, step, time),
        slot -> Double.POSITIVE_INFINITY);
  }

  /** The collector is held back only where the plan for the {@code expected} device did that. */
  public static ThermalStepper following(
      Thermal device, Thermal expected, DeviceSchedule planned, TimeGrid time, Bus bus) {
    ThermalStep step = new ThermalStep(device, time.slotHours());
    return new ThermalStepper(
        device,
        time,
        bus,
        step,
        drive -> new PlannedControl(drive, device.comfort(), step, planned),
        slot -> {
          double kw = planned.column(Column.SOLAR_KW).at(slot);
          return kw < expected.solarKw().orElseThrow().at(slot) - Epsilon.NEGLIGIBLE
              ? kw
              : Double.POSITIVE_INFINITY;
        });
  }

  @Override
  public List<Action> actions() {
    return List.of(new Action(Stage.OFFER, this::choose), new Action(Stage.SETTLE, this::settle));
  }

  private void choose(int slot) {
    temperaturesC = step.coast(temperaturesC, slot);
    device
        .solarKw()
        .ifPresent(
            offeredKw ->
                collect(slot, Math.min(offeredKw.at(slot), mostSolarKw.applyAsDouble(slot))));
    Optional<Unit> bound = units.stream().filter(unit -> unit.power().mustRun()).findFirst();
    for (Unit unit : bound.map(List::of).orElse(units)) {
      double wantedKw = unit.controller().wantedKw(temperaturesC, slot, unit.power().isOn());
      double leastKw = unit.drive().rating().minKw();
      if (unit.drive().isElectric() && wantedKw > port.intakeRoomKw() + Epsilon.PLAN_NOISE) {
        wantedKw = port.intakeRoomKw() < leastKw ? 0 : port.intakeRoomKw();
      }
      double kw = bound.isPresent() ? Math.max(wantedKw, leastKw) : wantedKw;
      if (kw > Epsilon.ZERO && unit.power().mayRun()) {
        unit.takenKw().set(slot, kw);
        if (unit.drive().isElectric()) {
          port.set(kw);
        } else {
          circuit.ask(kw);
        }
        return;
      }
    }
  }

  /** The collector's pump stops at the top of the band. */
  private void collect(int slot, double offeredKw) {
    double roomKw = (device.comfort().highestAfter(slot) - temperaturesC[0]) / step.rise(0, 0);
    solarKw[slot] = Math.max(0, Math.min(offeredKw, roomKw));
    for (int mass = 0; mass < temperaturesC.length; mass++) {
      temperaturesC[mass] += step.rise(mass, 0) * solarKw[slot];
    }
  }

  private void settle(int slot) {
    for (Unit unit : units) {
      double kw =
          unit.takenKw().get(slot) * (unit.drive().isElectric() ? 1 : circuit.servedShare());
      unit.takenKw().set(slot, kw);
      unit.power().settle(kw > 0);
      for (int mass = 0; mass < temperaturesC.length; mass++) {
        temperaturesC[mass] += step.rise(mass, unit.drive(), slot) * kw;
      }
    }
    for (int mass = 0; mass < temperaturesC.length; mass++) {
      historyC[mass][slot] = temperaturesC[mass];
    }
  }

  @Override
  public DeviceSchedule schedule() {
    return Schedules.ofThermal(
        device,
        units.stream().map(unit -> Series.of(solarKw.length, unit.takenKw()::get)).toList(),
        Series.of(solarKw),
        Arrays.stream(historyC).map(Series::of).toList());
  }
}
