package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.scenario.Drive;
import hems.scenario.Rating;
import hems.scenario.Reach;
import hems.scenario.Scenario;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.TimeGrid;
import hems.simulate.engine.Turns;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Chooses one drive's power. It knows the temperatures, the present weather and its own timetable,
 * but no price and no forecast. Like a vehicle, it aims to end the plan as the scenario asks, so
 * that the cases can be compared.
 *
 * <p>Temperatures here are multiplied by the drive's sign, so that more power always raises them.
 */
final class Thermostat implements Controller {
  /** How far a slow floor is steered ahead, and how early a rise of the band is prepared for. */
  private static final double FORESIGHT_HOURS = 6;

  /** A slow floor cannot hold a temperature exactly, so it aims a little to the safe side. */
  private static final double SLOW_MARGIN_K = 0.1;

  private static final double LONGEST_TURN_HOURS = 2;

  /** A reserve allows for losses that rise while it is drawn on. */
  private static final double RESERVE_FACTOR = 1.25;

  private final Thermal device;
  private final Drive drive;

  /** Over a whole slot, for looking ahead. */
  private final ThermalStep step;

  private final TankTimer timer;
  private final int slots;

  /** For how long those with which it takes turns may keep it waiting. */
  private final double waitHours;

  private final int waitSlots;

  /** What a kW of heat has done to each mass after each number of slots, from none on. */
  private final double[][] response;

  /** What a kW in the first slot, which may have begun, has done so many slots after it. */
  private final double[][] firstBurst;

  /** The slots that a burst of heat takes to have its greatest effect. */
  private final int lag;

  /** The least gains of each mass so far. */
  private final double[] leastGainKw;

  Thermostat(Thermal device, Drive drive, ThermalStep step, TankTimer timer, Scenario house) {
    TimeGrid time = house.time();
    this.timer = timer;
    waitSlots =
        drive.isElectric()
            ? house.takingTurnsWith(device).stream()
                .filter(other -> other.isTank() || !device.isTank())
                .mapToInt(other -> turnSlots(other, time))
                .sum()
            : 0;
    waitHours = waitSlots * time.slotHours();
    this.device = device;
    this.drive = drive;
    this.step = new ThermalStep(device, house.time().slotHours());
    slots = time.slots();
    leastGainKw = device.masses().stream().mapToDouble(mass -> mass.gainKw().at(0)).toArray();
    int masses = leastGainKw.length;
    response = new double[1 + (int) Math.ceil(FORESIGHT_HOURS / time.slotHours())][masses];
    int peak = 1;
    for (int k = 1; k < response.length; k++) {
      for (int mass = 0; mass < masses; mass++) {
        response[k][mass] = step.rise(mass, device.massOf(drive));
        for (int other = 0; other < masses; other++) {
          response[k][mass] += step.keep(mass, other) * response[k - 1][other];
        }
      }
      double burst = response[k][0] - response[k - 1][0];
      peak =
          burst > (response[peak][0] - response[peak - 1][0]) * (1 + Epsilon.NEGLIGIBLE) ? k : peak;
    }
    lag = peak;
    firstBurst = new double[time.hasBegun() ? response.length : 0][masses];
    for (int k = 0; k < firstBurst.length; k++) {
      for (int mass = 0; mass < masses; mass++) {
        firstBurst[k][mass] = k == 0 ? step.in(0).rise(mass, device.massOf(drive)) : 0;
        for (int other = 0; k > 0 && other < masses; other++) {
          firstBurst[k][mass] += step.keep(mass, other) * firstBurst[k - 1][other];
        }
      }
    }
  }

  /** A tank keeps its turn while it heats from the bottom of its band to its setpoint. */
  private static int turnSlots(Thermal other, TimeGrid time) {
    if (!other.isTank()) {
      return 1;
    }
    Drive heating = other.drives().get(0);
    double kwh =
        other.masses().get(0).kwhPerK()
            * (heating.setpointC().mean() - other.comfort().minC().mean());
    double hours =
        Math.min(LONGEST_TURN_HOURS, kwh / (heating.rating().maxKw() * heating.cop().mean()));
    return (int) Math.max(1, Math.ceil(hours / time.slotHours()));
  }

  @Override
  public double wantedKw(double[] coastingC, int slot, boolean isOn) {
    Arrays.setAll(
        leastGainKw, i -> Math.min(leastGainKw[i], device.masses().get(i).gainKw().at(slot)));
    Rating rating = drive.ratingAt(slot);
    int ahead = strictest(slot);
    double coasting = drive.sign() * later(coastingC, slot, lag - 1)[0];
    double perKw =
        (hasBegun(slot) ? response[lag - 1][0] + firstBurst[lag - 1][0] : response[lag][0])
            * drive.cop().at(slot);
    double setpoint = drive.sign() * drive.setpointC().at(ahead) + (lag > 1 ? SLOW_MARGIN_K : 0);
    double neededKw = Math.max((floor(ahead) - coasting) / perKw, forRisingBandKw(coastingC, slot));
    double aim = Math.max(floor(ahead) + reserveK(slot), forReachC(slot, true));
    double endKw = Math.max(forEndKw(coastingC, slot), (aim - coasting) / perKw);
    double roomKw = (ceiling(ahead) - coasting) / perKw;
    double kw =
        Math.max(neededKw, Math.min(roomKw, Math.max(endKw, (setpoint - coasting) / perKw)));
    if (kw >= rating.minKw()) {
      return Math.min(kw, rating.maxKw());
    }
    boolean cycles =
        isOn
            ? coasting + perKw * rating.minKw() <= setpoint + drive.deadbandK() / 2
            : coasting < setpoint - drive.deadbandK() / 2;
    boolean wanted = (cycles || endKw > Epsilon.ZERO) && rating.minKw() <= roomKw;
    return wanted || neededKw > Epsilon.ZERO ? rating.minKw() : 0;
  }

  @Override
  public Turns.Urgency urgency(double[] coastingC, int slot) {
    double coasting = drive.sign() * later(coastingC, slot, lag - 1)[0];
    double floor = floor(strictest(slot));
    boolean atStake = coasting < floor || forRisingBandKw(coastingC, slot) > Epsilon.ZERO;
    if (!device.isTank()) {
      return atStake ? Turns.Urgency.BAND_AT_STAKE : Turns.Urgency.CALLS;
    }
    double setpoint = drive.setpointC().at(slot);
    if (atStake || coasting < Math.max((floor + setpoint) / 2, forReachC(slot, false))) {
      return Turns.Urgency.HOT_WATER_RUNS_LOW;
    }
    return coasting < Math.max(setpoint - drive.deadbandK() / 2, forReachC(slot, true))
        ? Turns.Urgency.HOT_WATER_CALLS
        : Turns.Urgency.TOPS_UP;
  }

  /** What it loses in this weather while it waits for its turn. */
  private double reserveK(int slot) {
    if (waitSlots == 0 || Double.isInfinite(floor(slot))) {
      return 0;
    }
    double lossKw = device.lossKwPerK() * (floor(slot) - drive.sign() * device.ambientC().at(slot));
    double kwhPerK = 0;
    for (Thermal.Mass mass : device.masses()) {
      lossKw += Math.max(0, -drive.sign() * mass.gainKw().at(slot));
      kwhPerK += mass.kwhPerK();
    }
    return RESERVE_FACTOR * Math.max(0, lossKw) * waitHours / kwhPerK;
  }

  /** How warm a tank must be so as not to be late; {@code eagerly}, as soon as a range opens. */
  private double forReachC(int slot, boolean eagerly) {
    double aimC = Double.NEGATIVE_INFINITY;
    for (Reach reach : timer.pending()) {
      // It keeps ahead of a booster that has to finish the work.
      Drive last = reach.least() > drive.upToC() ? device.booster().orElse(drive) : drive;
      IntToDoubleFunction laterK =
          later ->
              TankTimer.TRUSTED_SHARE
                  * Math.min(timer.fullK(drive, slot, later), timer.fullK(last, slot, later));
      aimC =
          Math.max(
              aimC,
              eagerly && slot + 1 >= reach.firstEdge()
                  ? reach.least()
                  : timer.onTheWayC(slot, reach.lastEdge(), reach.least(), laterK));
    }
    return aimC;
  }

  /** Of the slots that this one's power will warm, that with the highest setpoint. */
  private int strictest(int slot) {
    int best = slot;
    for (int other = slot + 1; other < Math.min(slots, slot + lag); other++) {
      double higherK = drive.sign() * (drive.setpointC().at(other) - drive.setpointC().at(best));
      best = higherK > 0 ? other : best;
    }
    return best;
  }

  private double forRisingBandKw(double[] coastingC, int slot) {
    double kw = 0;
    for (int more = 1; more + 1 < response.length && slot + more < slots; more++) {
      if (floor(slot + more) > floor(slot + more - 1)) {
        kw = Math.max(kw, headStartKw(coastingC, slot, more, all -> all[0], floor(slot + more)));
      }
    }
    return kw;
  }

  private double forEndKw(double[] coastingC, int slot) {
    double end = drive.heats() ? device.comfort().finalMinC() : -device.comfort().finalMaxC();
    int more = slots - 1 - slot;
    return Double.isFinite(end) && more + 1 < response.length
        ? headStartKw(coastingC, slot, more, device::meanC, end)
        : 0;
  }

  /** What is needed now so that full power in some more slots brings a measure to its target. */
  private double headStartKw(
      double[] coastingC, int slot, int more, ToDoubleFunction<double[]> measure, double target) {
    double cop = drive.cop().at(slot);
    double fromNow =
        hasBegun(slot) ? measure.applyAsDouble(firstBurst[more]) : burst(measure, more);
    double reached = drive.sign() * measure.applyAsDouble(later(coastingC, slot, more));
    for (int k = 1 + waitSlots; k <= more; k++) {
      reached += burst(measure, more - k) * cop * drive.mostKw(slot + k);
    }
    return fromNow > 0 ? (target - reached) / (fromNow * cop) : 0;
  }

  private boolean hasBegun(int slot) {
    return slot == 0 && firstBurst.length > 0;
  }

  /** What a kW of heat in one slot has done to a measure so many slots after that one. */
  private double burst(ToDoubleFunction<double[]> measure, int slotsAfter) {
    return measure.applyAsDouble(response[slotsAfter + 1])
        - measure.applyAsDouble(response[slotsAfter]);
  }

  /** After some more slots like this one, without power. A slow floor does not count on the sun. */
  private double[] later(double[] temperaturesC, int slot, int more) {
    double[] reached = temperaturesC;
    for (int k = 0; k < more; k++) {
      reached = step.coast(reached, slot);
      for (int from = 0; lag > 1 && from < reached.length; from++) {
        double passingKw = device.masses().get(from).gainKw().at(slot) - leastGainKw[from];
        for (int mass = 0; mass < reached.length; mass++) {
          reached[mass] -= step.rise(mass, from) * passingKw;
        }
      }
    }
    return reached;
  }

  private double floor(int slot) {
    return drive.heats()
        ? device.comfort().lowestAfter(slot)
        : -device.comfort().highestAfter(slot);
  }

  private double ceiling(int slot) {
    return drive.heats()
        ? device.comfort().highestAfter(slot)
        : -device.comfort().lowestAfter(slot);
  }
}
