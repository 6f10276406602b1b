package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.Drive;
import hems.scenario.Scenario;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.simulate.engine.Bus;
import hems.simulate.engine.HeatCircuit;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import hems.simulate.engine.Switch;
import hems.simulate.engine.Turns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** A room, tank or fridge, on its thermostats or following a plan. */
public final class ThermalStepper implements Stepper {
  private record Unit(Drive drive, Controller controller, Switch power, List<Double> takenKw) {}

  private final Thermal device;
  private final ThermalStep step;
  private final Bus.Port port;
  private final HeatCircuit circuit;
  private final Turns turns;
  private final Set<String> rivals;
  private final TankTimer timer;
  private final List<Unit> units;
  private final IntToDoubleFunction mostSolarKw;
  private final double[] solarKw;
  private final double[][] historyC;
  private double[] temperaturesC;

  /** {@code controllers} gives each drive its controller. */
  private ThermalStepper(
      Thermal device,
      Scenario house,
      Bus bus,
      ThermalStep step,
      BiFunction<Drive, TankTimer, Controller> controllers,
      IntToDoubleFunction mostSolarKw) {
    TimeGrid time = house.time();
    turns = bus.turns();
    rivals = house.takingTurnsWith(device).stream().map(Thermal::name).collect(Collectors.toSet());
    timer = new TankTimer(device, step, time);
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
                        controllers.apply(drive, timer),
                        new Switch(drive.switching(), time),
                        new ArrayList<>(Collections.nCopies(time.slots(), 0.0))))
            .toList();
    solarKw = new double[time.slots()];
    historyC = new double[device.masses().size()][time.slots()];
    temperaturesC = device.initialC();
  }

  public static ThermalStepper byRule(Thermal device, Scenario house, Bus bus) {
    ThermalStep step = new ThermalStep(device, house.time());
    return new ThermalStepper(
        device,
        house,
        bus,
        step,
        (drive, timer) ->
            drive.isBooster()
                ? new BoosterThermostat(device, drive, step, timer)
                : new Thermostat(device, drive, step, timer, house),
        slot -> Double.POSITIVE_INFINITY);
  }

  /** The collector is held back only where the plan for the {@code expected} device did that. */
  public static ThermalStepper following(
      Thermal device, Thermal expected, DeviceSchedule planned, Scenario house, Bus bus) {
    ThermalStep step = new ThermalStep(device, house.time());
    return new ThermalStepper(
        device,
        house,
        bus,
        step,
        (drive, timer) -> new PlannedControl(device, drive, step, planned),
        slot -> {
          double kw = planned.column(Column.SOLAR_KW).at(slot);
          return kw < expected.solarKw().orElseThrow().at(slot) - Epsilon.NEGLIGIBLE
              ? kw
              : Double.POSITIVE_INFINITY;
        });
  }

  @Override
  public List<Action> actions() {
    return List.of(
        new Action(Stage.CLAIM, this::begin),
        new Action(Stage.OFFER, this::take),
        new Action(Stage.SETTLE, this::settle));
  }

  private void begin(int slot) {
    timer.pass(slot, temperaturesC[0]);
    temperaturesC = step.coast(temperaturesC, slot);
    device
        .solarKw()
        .ifPresent(
            offeredKw ->
                collect(slot, Math.min(offeredKw.at(slot), mostSolarKw.applyAsDouble(slot))));
    if (!rivals.isEmpty()) {
      choose(slot, Double.POSITIVE_INFINITY);
      units.stream()
          .filter(unit -> unit.drive().isElectric() && unit.takenKw().get(slot) > 0)
          .map(
              unit ->
                  unit.power().mustRun()
                      ? Turns.Urgency.BOUND
                      : unit.controller().urgency(temperaturesC, slot))
          .min(Comparator.naturalOrder())
          .ifPresent(urgency -> turns.claim(device.name(), urgency));
    }
  }

  private void take(int slot) {
    boolean hasTurn = rivals.isEmpty() || turns.goesTo(device.name(), rivals);
    choose(slot, hasTurn ? port.intakeRoomKw() : 0);
    for (Unit unit : units) {
      double kw = unit.takenKw().get(slot);
      if (unit.drive().isElectric()) {
        port.set(port.kw() + kw);
      } else {
        circuit.ask(kw);
      }
    }
  }

  /** One drive runs, and then perhaps a booster. Together they take at most {@code roomKw}. */
  private void choose(int slot, double roomKw) {
    Optional<Unit> bound = units.stream().filter(unit -> unit.power().mustRun()).findFirst();
    double takenKw = 0;
    for (Unit unit : units) {
      double kw = 0;
      if (unit.drive().isBooster()) {
        kw = boostKw(unit, slot, takenKw, roomKw);
      } else if (takenKw == 0 && (bound.isEmpty() || bound.get().equals(unit))) {
        kw = driveKw(unit, slot, roomKw);
      }
      unit.takenKw().set(slot, kw > Epsilon.ZERO ? kw : 0);
      takenKw += unit.takenKw().get(slot);
    }
  }

  /** A lock and {@code up_to} stop even a run that has not had its least time. */
  private double driveKw(Unit unit, int slot, double roomKw) {
    Drive drive = unit.drive();
    double kw = unit.controller().wantedKw(temperaturesC, slot, unit.power().isOn());
    double leastKw = drive.ratingAt(slot).minKw();
    if (drive.isElectric() && kw > roomKw + Epsilon.PLAN_NOISE) {
      kw = roomKw < leastKw ? 0 : roomKw;
    }
    kw = unit.power().mustRun() ? Math.max(kw, leastKw) : kw;
    return unit.power().mayRun() ? Math.min(kw, step.mostKw(drive, temperaturesC[0], slot)) : 0;
  }

  private double boostKw(Unit booster, int slot, double heatingKw, double roomKw) {
    Drive heating = units.get(0).drive();
    double heatedC = temperaturesC[0] + step.rise(0, heating, slot) * heatingKw;
    double mostKw =
        Math.min(booster.drive().mostKw(slot), step.boosterRoomKw(heatingKw, heatedC, slot));
    double wantedKw = booster.controller().wantedKw(new double[] {heatedC}, slot, false);
    return Math.min(Math.min(wantedKw, mostKw), roomKw - (heating.isElectric() ? heatingKw : 0));
  }

  /** The collector's pump stops at the top of the band. */
  private void collect(int slot, double offeredKw) {
    double roomKw =
        (device.comfort().highestAfter(slot) - temperaturesC[0]) / step.in(slot).rise(0, 0);
    solarKw[slot] = Math.max(0, Math.min(offeredKw, roomKw));
    for (int mass = 0; mass < temperaturesC.length; mass++) {
      temperaturesC[mass] += step.in(slot).rise(mass, 0) * solarKw[slot];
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
