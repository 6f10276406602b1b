package hems.simulate;

import hems.scenario.Comfort;
import hems.scenario.Drive;
import hems.scenario.Rating;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.TimeGrid;

/**
 * Chooses one drive's power. It knows the temperatures, the present weather and its own timetable,
 * but no price and no forecast.
 *
 * <p>Temperatures here are multiplied by the drive's sign, so that more power always raises them.
 */
final class Thermostat implements Controller {
  /** How far a slow floor is steered ahead, and how early a rise of the band is prepared for. */
  private static final double FORESIGHT_HOURS = 6;

  private final Drive drive;
  private final Comfort comfort;
  private final ThermalStep step;
  private final int slots;

  /** What a kW of heat has done to the first mass after each number of slots, less one. */
  private final double[] response;

  /** The slots that a burst of heat takes to have its greatest effect. */
  private final int lag;

  Thermostat(Thermal device, Drive drive, ThermalStep step, TimeGrid time) {
    this.drive = drive;
    this.step = step;
    comfort = device.comfort();
    slots = time.slots();
    response = new double[(int) Math.ceil(FORESIGHT_HOURS / time.slotHours())];
    double[] idle = device.initialC();
    double[] driven = idle;
    int peak = 0;
    for (int k = 0; k < response.length; k++) {
      idle = step.coast(idle, 0);
      driven = step.driven(driven, 0, drive, 1 / drive.cop().at(0));
      response[k] = drive.sign() * (driven[0] - idle[0]);
      peak = burst(k) > burst(peak) * (1 + 1e-6) ? k : peak;
    }
    lag = peak + 1;
  }

  private double burst(int k) {
    return response[k] - (k == 0 ? 0 : response[k - 1]);
  }

  @Override
  public double wantedKw(double[] coastingC, int slot, boolean isOn) {
    Rating rating = drive.rating();
    int ahead = Math.min(slots - 1, slot + lag - 1);
    double coasting = later(coastingC, slot, lag - 1);
    double perKw = response[lag - 1] * drive.cop().at(slot);
    double setpoint = drive.sign() * drive.setpointC().at(ahead);
    double neededKw = Math.max((floor(ahead) - coasting) / perKw, headStartKw(coastingC, slot));
    double roomKw = (ceiling(ahead) - coasting) / perKw;
    double kw = Math.max(neededKw, Math.min(roomKw, (setpoint - coasting) / perKw));
    if (kw >= rating.minKw()) {
      return Math.min(kw, rating.maxKw());
    }
    boolean cycles =
        isOn
            ? coasting + perKw * rating.minKw() <= setpoint + drive.deadbandK() / 2
            : coasting < setpoint - drive.deadbandK() / 2;
    return neededKw > 1e-9 || (cycles && rating.minKw() <= roomKw) ? rating.minKw() : 0;
  }

  /** What is needed now so that full power from the next slot on meets a band that rises. */
  private double headStartKw(double[] coastingC, int slot) {
    double cop = drive.cop().at(slot);
    double kw = 0;
    for (int k = 1; k < response.length && slot + k < slots; k++) {
      if (floor(slot + k) > floor(slot + k - 1) && burst(k) > 0) {
        double reached = later(coastingC, slot, k) + response[k - 1] * cop * drive.rating().maxKw();
        kw = Math.max(kw, (floor(slot + k) - reached) / (burst(k) * cop));
      }
    }
    return kw;
  }

  /** The first mass after some more slots like this one, without power. */
  private double later(double[] temperaturesC, int slot, int more) {
    double[] reached = temperaturesC;
    for (int k = 0; k < more; k++) {
      reached = step.coast(reached, slot);
    }
    return drive.sign() * reached[0];
  }

  private double floor(int slot) {
    return drive.heats() ? comfort.lowestAfter(slot) : -comfort.highestAfter(slot);
  }

  private double ceiling(int slot) {
    return drive.heats() ? comfort.highestAfter(slot) : -comfort.lowestAfter(slot);
  }
}
