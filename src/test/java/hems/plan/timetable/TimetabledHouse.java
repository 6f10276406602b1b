package hems.plan.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.Schedules;
import hems.scenario.Appliance;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.Flexible;
import hems.scenario.Generator;
import hems.scenario.InverterLoss;
import hems.scenario.Lighting;
import hems.scenario.Load;
import hems.scenario.Mode;
import hems.scenario.Rating;
import hems.scenario.Run;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A house whose devices know only the rows of a timetable. It shares no physics with the product,
 * apart from the power of an appliance's program and of lamps.
 */
final class TimetabledHouse {
  private static final int SUBSTEPS = 60;

  private final Scenario house;
  private final Timetable timetable;
  private final int slots;
  private final double hours;
  private final double[] meterKw;
  private final Map<String, DeviceSchedule> done = new HashMap<>();

  private TimetabledHouse(Scenario house, Timetable timetable) {
    this.house = house;
    this.timetable = timetable;
    slots = house.time().slots();
    hours = house.time().slotHours();
    meterKw = new double[slots];
  }

  /** What the house does. It may have neither a heat circuit nor a solar collector. */
  static Plan following(Scenario house, Timetable timetable) {
    TimetabledHouse plain = new TimetabledHouse(house, timetable);
    house.devices().stream()
        .filter(device -> !(device instanceof InverterLoss))
        .sorted(
            Comparator.comparing(device -> device instanceof Storage store && !store.isVehicle()))
        .forEachOrdered(plain::add);
    for (InverterLoss loss : house.devices(InverterLoss.class)) {
      plain.done.put(
          loss.name(),
          DeviceSchedule.ofPower(
              loss.name(),
              Series.of(
                  plain.slots,
                  t -> {
                    double behindKw = plain.behindKw(loss, t);
                    return outsideKw(loss, behindKw) - behindKw;
                  })));
    }
    return Plan.balanced(
        plain.slots,
        house.devices().stream().map(device -> plain.done.get(device.name())).toList(),
        List.of());
  }

  private void add(Device device) {
    DeviceSchedule schedule =
        device instanceof Storage store
            ? store(store)
            : device instanceof Thermal thermal
                ? thermal(thermal)
                : DeviceSchedule.ofPower(device.name(), powerKw(device));
    Arrays.setAll(meterKw, slot -> meterKw[slot] + schedule.powerKw().at(slot));
    done.put(device.name(), schedule);
  }

  /** Of the devices that have been added so far. */
  private double behindKw(InverterLoss inverter, int slot) {
    return inverter.devices().stream()
        .filter(done::containsKey)
        .mapToDouble(name -> done.get(name).powerKw().at(slot))
        .sum();
  }

  private static double outsideKw(InverterLoss inverter, double behindKw) {
    return behindKw > 0 ? behindKw / inverter.efficiency() : behindKw * inverter.efficiency();
  }

  /** The power at which the meter stands still, with the loss of a hybrid inverter. */
  private double selfUseKw(Storage battery, int slot) {
    for (InverterLoss inverter : house.devices(InverterLoss.class)) {
      if (inverter.devices().contains(battery.name())) {
        double behindKw = behindKw(inverter, slot);
        double spareKw = behindKw - meterKw[slot];
        return (spareKw > 0 ? spareKw * inverter.efficiency() : spareKw / inverter.efficiency())
            - behindKw;
      }
    }
    return -meterKw[slot];
  }

  /**
   * The mean power of a charger that is set to a power, which it must have, and follows its curve.
   */
  private double chargedKw(Storage store, double setKw, double startKwh) {
    double kwh = 0;
    int steps = 100 * SUBSTEPS;
    for (int i = 0; i < steps; i++) {
      double kw = setKw;
      for (StoreRules.Taper taper : store.rules().charger().curve()) {
        if (startKwh + kwh * store.charge().efficiency() >= taper.aboveKwh()) {
          kw = Math.min(kw, taper.kw());
        }
      }
      kwh += kw * hours / steps;
    }
    return kwh / hours;
  }

  private Optional<Instruction> told(Device device, int slot) {
    ZonedDateTime now = house.time().at(slot);
    List<Instruction> holding =
        timetable.rows().stream()
            .filter(
                row ->
                    row.device().equals(device.name())
                        && !row.from().isAfter(now)
                        && row.to().isAfter(now))
            .map(Timetable.Row::instruction)
            .toList();
    assertThat(holding).hasSizeLessThan(2);
    return holding.stream().findFirst();
  }

  private double setKw(Device device, int slot, double otherwise) {
    return told(device, slot).map(each -> each.powerKw().orElseThrow()).orElse(otherwise);
  }

  private Series powerKw(Device device) {
    if (device instanceof Load load) {
      return load.powerKw();
    } else if (device instanceof Generator roof) {
      return Series.of(
          slots, t -> -Math.min(roof.availableKw().at(t), setKw(roof, t, Double.MAX_VALUE)));
    } else if (device instanceof Lighting lamps) {
      Series usualKw = lamps.powerKw(false);
      return Series.of(slots, t -> Math.min(usualKw.at(t), setKw(lamps, t, Double.MAX_VALUE)));
    } else if (device instanceof Appliance appliance) {
      boolean saves = IntStream.range(0, slots).anyMatch(t -> told(appliance, t).isPresent());
      return DeviceSchedule.ofUses(
              "", saves ? appliance.usesWithSaving() : appliance.uses(), house.time())
          .powerKw();
    } else if (device instanceof Controllable appliance) {
      return programs(appliance);
    }
    return Series.of(slots, t -> setKw((Flexible) device, t, 0));
  }

  private Series programs(Controllable appliance) {
    double[] kw = new double[slots];
    long step = house.time().slotSeconds();
    long seconds = appliance.runs().stream().mapToLong(Run::doneSeconds).max().orElse(0);
    for (Timetable.Row row : timetable.rows()) {
      Instruction told = row.instruction();
      if (row.device().equals(appliance.name()) && told.action() != DeviceAction.PAUSE) {
        Mode mode =
            appliance.runs().stream()
                .map(Run::mode)
                .filter(each -> each.name().equals(told.mode()))
                .findFirst()
                .orElseThrow();
        seconds = told.action() == DeviceAction.START ? 0 : seconds;
        int slot = (int) (Duration.between(house.time().start(), row.from()).toSeconds() / step);
        for (; slot < slots && house.time().at(slot).isBefore(row.to()); slot++, seconds += step) {
          kw[slot] = mode.meanKw(seconds, Math.min(mode.seconds(), seconds + step), step);
        }
      }
    }
    return Series.of(kw);
  }

  private DeviceSchedule store(Storage store) {
    double[] kw = new double[slots];
    double[] endKwh = new double[slots];
    double level = store.levels().initialKwh();
    for (int t = 0; t < slots; t++) {
      Instruction told = told(store, t).orElseThrow();
      double setKwh = told.levelPct().orElse(Double.NaN) / 100 * store.levels().capacityKwh();
      double floor = store.minKwhIn(t);
      double ceiling = store.maxKwhIn(t);
      double wantedKw = selfUseKw(store, t);
      switch (told.action()) {
        case SELF_USE -> {}
        case HOLD -> floor = Math.max(floor, setKwh);
        case NO_CHARGE -> ceiling = Math.min(ceiling, setKwh);
        case CHARGE -> {
          ceiling = Math.min(ceiling, setKwh);
          wantedKw = told.powerKw().orElseThrow();
          double setKw = wantedKw;
          List<Rating> steps = store.rules().charger().steps();
          assertThat(
                  steps.isEmpty()
                      || steps.stream()
                          .anyMatch(step -> step.minKw() <= setKw && setKw <= step.maxKw()))
              .as("the charger has %s kW", setKw)
              .isTrue();
        }
        case EXPORT, DISCHARGE -> {
          floor = Math.max(floor, setKwh);
          wantedKw = -told.powerKw().orElseThrow();
        }
        case WAIT -> wantedKw = 0;
        default -> throw new AssertionError(told);
      }
      level *= Math.pow(1 - store.selfDischarge(), hours);
      for (Storage.Trip trip : store.trips()) {
        if (trip.away().contains(t)) {
          level -= trip.energyKwh() / trip.away().length();
          wantedKw = 0;
        }
      }
      double in = store.charge().efficiency() * hours;
      double out = hours / store.discharge().efficiency();
      double runningKwh = store.rules().runningLossKw() * hours;
      double roomKw = ceiling > level + 1e-9 ? (ceiling - level + runningKwh) / in : 0;
      double leftKw = Math.max(0, level - floor - runningKwh) / out;
      kw[t] =
          wantedKw > 1e-4
              ? Math.min(roomKw, chargedKw(store, Math.min(wantedKw, store.mostChargeKw(t)), level))
              : wantedKw < -1e-4
                  ? -Math.min(-wantedKw, Math.min(leftKw, store.mostDischargeKw(t)))
                  : 0;
      level += kw[t] == 0 ? 0 : kw[t] * (kw[t] > 0 ? in : out) - runningKwh;
      endKwh[t] = level;
    }
    return DeviceSchedule.ofStore(store.name(), Series.of(kw), Series.of(endKwh));
  }

  private DeviceSchedule thermal(Thermal device) {
    double[][] takenKw = new double[device.drives().size()][slots];
    double[][] endC = new double[device.masses().size()][slots];
    double[] nowC = device.initialC();
    for (int t = 0; t < slots; t++) {
      Instruction told = told(device, t).orElseThrow();
      double[] nextC = after(device, nowC, t, device.drives().get(0), 0);
      double coastC = nextC[0];
      for (int i = 0; i < takenKw.length && told.action() == DeviceAction.SETPOINT; i++) {
        Drive drive = device.drives().get(i);
        double neededKw =
            (told.temperatureC().orElseThrow() - coastC)
                / (after(device, nowC, t, drive, 1)[0] - coastC);
        if (neededKw > 1e-3) {
          double mostKw = told.powerKw().orElse(drive.rating().maxKw());
          takenKw[i][t] =
              Math.min(
                  drive.rating().maxKw(),
                  Math.max(drive.rating().minKw(), Math.min(neededKw, mostKw)));
          nextC = after(device, nowC, t, drive, takenKw[i][t]);
        }
      }
      nowC = nextC;
      for (int mass = 0; mass < nowC.length; mass++) {
        endC[mass][t] = nowC[mass];
      }
    }
    return Schedules.ofThermal(
        device,
        Stream.of(takenKw).map(Series::of).toList(),
        Series.constant(slots, 0),
        Stream.of(endC).map(Series::of).toList());
  }

  /** By the midpoint rule. */
  private double[] after(Thermal device, double[] startC, int slot, Drive drive, double kw) {
    double[] c = startC;
    for (int i = 0; i < SUBSTEPS; i++) {
      double[] halfway = moved(c, slopes(device, c, slot, drive, kw), hours / SUBSTEPS / 2);
      c = moved(c, slopes(device, halfway, slot, drive, kw), hours / SUBSTEPS);
    }
    return c;
  }

  private static double[] moved(double[] c, double[] slopes, double hours) {
    double[] next = c.clone();
    Arrays.setAll(next, i -> c[i] + slopes[i] * hours);
    return next;
  }

  private static double[] slopes(Thermal device, double[] c, int slot, Drive drive, double kw) {
    double[] flowKw = new double[c.length];
    flowKw[0] = device.lossKwPerK() * (device.ambientC().at(slot) - c[0]);
    flowKw[drive.heats() ? c.length - 1 : 0] += drive.sign() * kw * drive.cop().at(slot);
    for (int i = 1; i < c.length; i++) {
      double inwardKw = device.masses().get(i).couplingKwPerK() * (c[i] - c[i - 1]);
      flowKw[i - 1] += inwardKw;
      flowKw[i] -= inwardKw;
    }
    Arrays.setAll(
        flowKw,
        i ->
            (flowKw[i] + device.masses().get(i).gainKw().at(slot))
                / device.masses().get(i).kwhPerK());
    return flowKw;
  }
}
