package hems.plan.timetable;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.scenario.Drive;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A room, tank or fridge under a thermostat. In each slot, a drive takes the power that ends the
 * slot at the setpoint, as far as its rating and the instruction allow.
 */
final class ThermostatFollower implements Follower {
  private static final Instruction OFF = Instruction.to(DeviceAction.OFF);

  /** Half of the last digit on a thermostat. */
  private static final double NEAR_K = 0.05;

  private static final double CLEAR_K = 0.01;

  private final Thermal device;
  private final ThermalStep step;
  private final Series endC;

  /** Without a booster, which has rows of its own and is taken to run as planned. */
  private final List<Drive> drives;

  private final Series boostKw;

  /** What each drive takes in the plan. */
  private final List<Series> takenKw = new ArrayList<>();

  private final Series kw;

  ThermostatFollower(Thermal device, DeviceSchedule schedule, TimeGrid time) {
    this.device = device;
    step = new ThermalStep(device, time);
    endC = schedule.column(Column.TEMPERATURE_C);
    drives = device.drives().stream().filter(drive -> !drive.isBooster()).toList();
    boostKw = schedule.columns().getOrDefault(Column.BOOSTER_KW, Series.constant(time.slots(), 0));
    for (Drive drive : drives) {
      Series movedKw = schedule.column(Column.outputOf(drive));
      takenKw.add(Series.of(time.slots(), slot -> movedKw.at(slot) / drive.cop().at(slot)));
    }
    kw = Series.sum(time.slots(), takenKw);
  }

  @Override
  public double[] onPlan() {
    return new double[device.masses().size()];
  }

  @Override
  public double plannedKw(int slot) {
    return kw.at(slot);
  }

  /** Resting, or which drive works and whether it holds the temperature. */
  @Override
  public int regime(int slot) {
    boolean holds = Math.abs(endC.at(slot) - startC(slot)) < Epsilon.MATERIAL;
    return working(slot).map(drive -> drive.sign() * (holds ? 2 : 1)).orElse(0);
  }

  @Override
  public List<Instruction> candidates(
      Span span, double[] off, Function<Instruction, Trial> trials) {
    Optional<Drive> drive =
        span.slots().mapToObj(this::working).flatMap(Optional::stream).findFirst();
    if (drive.isEmpty()) {
      return List.of(OFF);
    }
    int sign = drive.get().sign();
    Series planned = kw.during(span);
    Series signedC = endC.during(span).map(degrees -> sign * degrees);
    double furthestC = Math.max(signedC.max(), sign * startC(span.from()));
    double nearestC = sign * signedC.stream().min().orElseThrow();
    Instruction setpoint = Instruction.to(DeviceAction.SETPOINT);
    Set<Instruction> plain = new LinkedHashSet<>();
    Set<Instruction> limited = new LinkedHashSet<>();
    for (Precision precision : Precision.values()) {
      Instruction toEnd = setpoint.atDegrees(precision.amount(endC.at(span.to() - 1)));
      Instruction beyond = setpoint.atDegrees(sign * precision.amountUp(furthestC));
      plain.addAll(List.of(toEnd, beyond, setpoint.atDegrees(precision.amount(nearestC))));
      if (!drive.get().rating().isOnOff()) {
        double leastKw = drive.get().rating().minKw();
        for (double power :
            new double[] {precision.amountUp(planned.max()), precision.amount(planned.mean())}) {
          limited.add(toEnd.atKw(Math.max(leastKw, power)));
          limited.add(beyond.atKw(Math.max(leastKw, power)));
        }
      }
    }
    return Stream.concat(plain.stream(), limited.stream()).toList();
  }

  @Override
  public double obey(Instruction instruction, int slot, double[] off) {
    double[] before = off.clone();
    for (int mass = 0; mass < off.length; mass++) {
      off[mass] = 0;
      for (int other = 0; other < off.length; other++) {
        off[mass] += step.in(slot).keep(mass, other) * before[other];
      }
    }
    for (int i = 0; i < takenKw.size(); i++) {
      drive(drives.get(i), slot, -takenKw.get(i).at(slot), off);
    }
    if (instruction.temperatureC().isPresent()) {
      double lackingK = instruction.temperatureC().getAsDouble() - (endC.at(slot) + off[0]);
      double coastingC = endC.at(slot) + off[0] - step.in(slot).rise(0, 0) * boostKw.at(slot);
      for (Drive drive : drives) {
        double neededKw = lackingK / step.rise(0, drive, slot);
        if (neededKw > Epsilon.MATERIAL) {
          double wantedKw = Math.min(neededKw, instruction.powerKw().orElse(neededKw));
          double power =
              Math.min(
                  step.mostKw(drive, coastingC, slot),
                  Math.max(drive.ratingAt(slot).minKw(), wantedKw));
          drive(drive, slot, power, off);
          return power - kw.at(slot);
        }
      }
    }
    return -kw.at(slot);
  }

  private void drive(Drive drive, int slot, double moreKw, double[] off) {
    for (int mass = 0; mass < off.length; mass++) {
      off[mass] += step.rise(mass, drive, slot) * moreKw;
    }
  }

  /** It stays in its band, or no further outside than the plan; starts that have rules stay put. */
  @Override
  public boolean allows(Instruction instruction, int slot, double moreKw, double[] off) {
    double plannedC = endC.at(slot);
    boolean switchesAlike =
        (kw.at(slot) + moreKw > Epsilon.MATERIAL) == (kw.at(slot) > Epsilon.MATERIAL);
    return isClear(instruction, slot, kw.at(slot) + moreKw, plannedC + off[0])
        && plannedC + off[0] >= device.comfort().leastAfter(slot, plannedC) - NEAR_K
        && plannedC + off[0] <= Math.max(plannedC, device.comfort().highestAfter(slot)) + NEAR_K
        && (switchesAlike
            || device.drives().stream().allMatch(drive -> drive.switching().isFree()));
  }

  @Override
  public double distance(double[] off) {
    return Math.max(Math.abs(off[0]), Math.abs(device.meanC(off))) / NEAR_K;
  }

  /** Whether a switched drive runs must not hang on a thermostat's last digit. */
  private boolean isClear(Instruction instruction, int slot, double takenKw, double reachedC) {
    Drive drive = working(slot).orElse(device.drives().get(0));
    double coastC = reachedC - takenKw * step.rise(0, drive, slot);
    return !drive.rating().isSwitched()
        || instruction.temperatureC().stream().allMatch(setC -> Math.abs(setC - coastC) >= CLEAR_K);
  }

  private Optional<Drive> working(int slot) {
    for (int i = 0; i < takenKw.size(); i++) {
      if (takenKw.get(i).at(slot) > Epsilon.MATERIAL) {
        return Optional.of(device.drives().get(i));
      }
    }
    return Optional.empty();
  }

  private double startC(int slot) {
    return slot == 0 ? device.masses().get(0).initialC() : endC.at(slot - 1);
  }
}
