package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.scenario.Drive;
import hems.scenario.Rating;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.TimeGrid;
import java.util.Arrays;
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

  private final Thermal device;
  private final Drive drive;
  private final ThermalStep step;
  private final int slots;

  /** What a kW of heat has done to each mass after each number of slots, from none on. */
  private final double[][] response;

  /** The slots that a burst of heat takes to have its greatest effect. */
  private final int lag;

  /** The least gains of each mass so far. */
  private final double[] leastGainKw;

  Thermostat(Thermal device, Drive drive, ThermalStep step, TimeGrid time) {
    this.device = device;
    this.drive = drive;
    this.step = step;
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
  }

  @Override
  public double wantedKw(double[] coastingC, int slot, boolean isOn) {
    Arrays.setAll(
        leastGainKw, i -> Math.min(leastGainKw[i], device.masses().get(i).gainKw().at(slot)));
    Rating rating = drive.rating();
    int ahead = strictest(slot);
    double coasting = drive.sign() * later(coastingC, slot, lag - 1)[0];
    double perKw = response[lag][0] * drive.cop().at(slot);
    double setpoint = drive.sign() * drive.setpointC().at(ahead) + (lag > 1 ? SLOW_MARGIN_K : 0);
    double neededKw = Math.max((floor(ahead) - coasting) / perKw, forRisingBandKw(coastingC, slot));
    double endKw = forEndKw(coastingC, slot);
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
    double fromLater = measure.applyAsDouble(response[more]);
    double fromNow = measure.applyAsDouble(response[more + 1]) - fromLater;
    double reached =
        drive.sign() * measure.applyAsDouble(later(coastingC, slot, more))
            + fromLater * cop * drive.rating().maxKw();
    return fromNow > 0 ? (target - reached) / (fromNow * cop) : 0;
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
