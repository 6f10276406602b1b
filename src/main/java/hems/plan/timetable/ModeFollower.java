package hems.plan.timetable;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.scenario.Charging;
import hems.scenario.Rating;
import hems.scenario.Reach;
import hems.scenario.Storage;
import hems.scenario.StorePhysics;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/** A battery under an inverter's modes, or a vehicle under a charger's. */
final class ModeFollower implements Follower {
  private static final Instruction SELF_USE = Instruction.to(DeviceAction.SELF_USE);
  private static final Instruction WAIT = Instruction.to(DeviceAction.WAIT);

  /**
   * A level this near to the plan's will do, as a share of the capacity. A trip may need it all.
   */
  private static final double NEAR_BATTERY = 0.005;

  private static final double NEAR_VEHICLE = 0.001;

  /** A mode that ends at this distance is beyond what rounding its level could mend. */
  private static final double FAR = 2;

  /** What rounding a power upwards may add. */
  private static final double RULE_KW = 0.01;

  private final Storage store;
  private final Storage.Levels levels;
  private final TimeGrid time;
  private final IntFunction<StorePhysics> physics;
  private final IntFunction<Charging> charging;
  private final Series kw;
  private final Series endKwh;
  private final Series deficitKw;

  ModeFollower(Storage store, DeviceSchedule schedule, MeterTrack meter, TimeGrid time) {
    this.store = store;
    levels = store.levels();
    this.time = time;
    physics = time.bySlot(store::physics);
    charging = time.bySlot(hours -> new Charging(store, store.physics(hours), hours));
    kw = schedule.powerKw();
    endKwh = schedule.column(Column.LEVEL_KWH);
    deficitKw = store.isVehicle() ? Series.constant(time.slots(), 0) : meter.deficitKw(store);
  }

  @Override
  public double[] onPlan() {
    return new double[1];
  }

  @Override
  public double plannedKw(int slot) {
    return kw.at(slot);
  }

  /** Its direction, and for a battery whether it does more or less than self-use would. */
  @Override
  public int regime(int slot) {
    double selfUseKw = store.isVehicle() ? 0 : powerKw(SELF_USE, slot, startKwh(slot));
    return 3 * direction(kw.at(slot)) + direction(kw.at(slot) - selfUseKw);
  }

  @Override
  public List<Instruction> candidates(
      Span span, double[] off, Function<Instruction, Trial> trials) {
    Set<Instruction> found = new LinkedHashSet<>(List.of(store.isVehicle() ? WAIT : SELF_USE));
    if (!store.isVehicle()) {
      DoubleSummaryStatistics range = endKwh.during(span).stream().summaryStatistics();
      double lastKwh = endKwh.at(span.to() - 1);
      double[] selfUseOff = trials.apply(SELF_USE).offAfter(span.to() - 1);
      boolean both = span.length() == 1 || distance(selfUseOff) <= FAR;
      if (both || selfUseOff[0] < 0) {
        DoubleStream floors =
            DoubleStream.of(range.getMin(), lastKwh, range.getMax(), levels.maxKwh());
        floors.distinct().forEach(kwh -> addBound(found, DeviceAction.HOLD, kwh, span, trials));
      }
      if (both || selfUseOff[0] > 0) {
        DoubleStream ceilings =
            DoubleStream.of(range.getMax(), lastKwh, range.getMin(), levels.minKwh());
        ceilings
            .distinct()
            .forEach(kwh -> addBound(found, DeviceAction.NO_CHARGE, kwh, span, trials));
      }
    }
    addForced(found, span, off[0]);
    return List.copyOf(found);
  }

  private void addBound(
      Set<Instruction> found,
      DeviceAction action,
      double kwh,
      Span span,
      Function<Instruction, Trial> trials) {
    Instruction exact = Instruction.to(action).atLevel(percent(kwh));
    if (span.length() == 1 || distance(trials.apply(exact).offAfter(span.to() - 1)) <= FAR) {
      for (Precision precision : Precision.values()) {
        found.add(exact.atLevel(precision.percent(percent(kwh))));
      }
    }
  }

  /**
   * At the plan's highest power, or evenly. A curve lowers both means, so it may need the rating.
   */
  private void addForced(Set<Instruction> found, Span span, double offKwh) {
    int direction = direction(kw.at(span.from()));
    double highestKw = 0;
    for (int slot = span.from(); slot < span.to(); slot++) {
      int now = direction(kw.at(slot));
      if (direction == 0 || now == -direction || (now == 0 && store.isVehicle())) {
        return;
      }
      highestKw = Math.max(highestKw, direction * kw.at(slot));
    }
    DeviceAction outward = store.isVehicle() ? DeviceAction.DISCHARGE : DeviceAction.EXPORT;
    Instruction forced = Instruction.to(direction > 0 ? DeviceAction.CHARGE : outward);
    Storage.Flow flow = direction > 0 ? store.charge() : store.discharge();
    StorePhysics whole = store.physics(time.hours(span));
    double perKw = direction > 0 ? whole.storedPerKw() : whole.drawnPerKw();
    double evenKw = direction * (time.kwh(kw, span) / time.hours(span) - offKwh / perKw);
    double target = percent(endKwh.at(span.to() - 1));
    for (Precision precision : Precision.values()) {
      double level = store.isVehicle() ? precision.percentUp(target) : precision.percent(target);
      boolean tapers = direction > 0 && !store.rules().charger().curve().isEmpty();
      for (double power : new double[] {highestKw, evenKw, tapers ? flow.maxKw() : evenKw}) {
        double setKw = Math.min(flow.maxKw(), Math.max(flow.minKw(), precision.amountUp(power)));
        found.add(
            forced
                .atLevel(level)
                .atKw(
                    direction > 0
                        ? Rating.nextUp(store.rules().charger().steps(), setKw).orElse(setKw)
                        : setKw));
      }
    }
  }

  @Override
  public double obey(Instruction instruction, int slot, double[] off) {
    double levelKwh = startKwh(slot) + off[0];
    double power = powerKw(instruction, slot, levelKwh);
    StorePhysics step = physics.apply(slot);
    off[0] = step.after(levelKwh, power) - step.after(startKwh(slot), kw.at(slot));
    return power - kw.at(slot);
  }

  private double powerKw(Instruction instruction, int slot, double levelKwh) {
    double setKwh = instruction.levelPct().orElse(0) / 100 * levels.capacityKwh();
    double setKw = instruction.powerKw().orElse(0);
    double surplusKw = -deficitKw.at(slot);
    return switch (instruction.action()) {
      case SELF_USE -> between(slot, surplusKw, levelKwh, 0, levels.maxKwh());
      case HOLD -> between(slot, surplusKw, levelKwh, setKwh, levels.maxKwh());
      case NO_CHARGE -> between(slot, surplusKw, levelKwh, 0, setKwh);
      case CHARGE -> between(slot, setKw, levelKwh, 0, setKwh);
      case EXPORT, DISCHARGE -> between(slot, -setKw, levelKwh, setKwh, levels.maxKwh());
      default -> 0;
    };
  }

  /** As much of a power as the ratings allow, without passing a floor or a ceiling. */
  private double between(
      int slot, double wantedKw, double levelKwh, double floorKwh, double ceilingKwh) {
    if (wantedKw > Epsilon.PLAN_NOISE) {
      double roomKw =
          physics.apply(slot).kwToReach(levelKwh, Math.min(ceilingKwh, store.maxKwhIn(slot)));
      double setKw = Math.min(wantedKw, store.mostChargeKw(slot));
      return Math.max(0, Math.min(roomKw, charging.apply(slot).taperedKw(levelKwh, setKw)));
    }
    double leftKw =
        physics.apply(slot).kwToReach(levelKwh, Math.max(floorKwh, store.minKwhIn(slot)));
    return wantedKw > -Epsilon.PLAN_NOISE
        ? 0
        : Math.min(0, Math.max(wantedKw, Math.max(leftKw, -store.mostDischargeKw(slot))));
  }

  /**
   * Devices differ in what they do once a target is reached, so a row ends there. A vehicle's row
   * covers only slots in which the plan uses it, and so none in which it is away.
   */
  @Override
  public boolean allows(Instruction instruction, int slot, double moreKw, double[] off) {
    int direction = direction(kw.at(slot) + moreKw);
    return (instruction.powerKw().isEmpty() || direction != 0)
        && (!store.isVehicle() || direction == direction(kw.at(slot)))
        && keepsSourceRules(slot, kw.at(slot) + moreKw)
        && (distance(off) <= 1 || keepsLevels(slot, endKwh.at(slot) + off[0]));
  }

  /** Its band, which may move at the slot's end, and each level that the plan reaches there. */
  private boolean keepsLevels(int slot, double kwh) {
    double plannedKwh = endKwh.at(slot);
    double leastKwh = Math.min(plannedKwh, store.lowestAfter(slot));
    for (Reach reach : store.rules().reach()) {
      if (reach.firstEdge() <= slot + 1 && slot + 1 <= reach.lastEdge()) {
        leastKwh =
            plannedKwh >= reach.least() - Epsilon.MATERIAL
                ? Math.max(leastKwh, reach.least())
                : leastKwh;
      }
    }
    return kwh >= leastKwh - Epsilon.MATERIAL
        && kwh <= Math.max(plannedKwh, store.highestAfter(slot)) + Epsilon.MATERIAL;
  }

  /** No more than the plan's power does; a battery can also tell from the meter. */
  private boolean keepsSourceRules(int slot, double power) {
    double deficit = deficitKw.at(slot);
    if (power < 0) {
      return store.dischargeTo() == Storage.Sink.ANY
          || -power <= Math.max(-kw.at(slot), deficit) + RULE_KW;
    }
    boolean asPlanned = power <= Math.max(0, kw.at(slot)) + RULE_KW;
    return switch (store.chargeFrom()) {
      case ANY -> true;
      case GENERATION -> asPlanned || power <= -deficit + RULE_KW;
      case GRID -> asPlanned || deficit > 0;
      case SURPLUS -> power <= -deficit + RULE_KW;
    };
  }

  @Override
  public double distance(double[] off) {
    double nearKwh = (store.isVehicle() ? NEAR_VEHICLE : NEAR_BATTERY) * levels.capacityKwh();
    return Math.abs(off[0]) / (nearKwh + Epsilon.NEGLIGIBLE);
  }

  @Override
  public double wearPerHour(int slot, double moreKw) {
    return store.wearCost() * (Math.min(0, kw.at(slot)) - Math.min(0, kw.at(slot) + moreKw));
  }

  @Override
  public Optional<Instruction> usual() {
    return store.isVehicle() ? Optional.empty() : Optional.of(SELF_USE);
  }

  private double startKwh(int slot) {
    return slot == 0 ? levels.initialKwh() : endKwh.at(slot - 1);
  }

  private double percent(double kwh) {
    return levels.capacityKwh() > 0 ? 100 * kwh / levels.capacityKwh() : 0;
  }

  private static int direction(double kw) {
    return Math.abs(kw) > Epsilon.MATERIAL ? (int) Math.signum(kw) : 0;
  }
}
