package hems.input.device.generation;

import hems.input.data.query.Coordinates;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.time.ZonedDateTime;
import java.util.Optional;
import net.e175.klaus.solarpositioning.Grena3;
import net.e175.klaus.solarpositioning.SolarPosition;

/**
 * Turns sunlight on level ground into that on a tilted plane, under an evenly bright sky:
 *
 * <pre>
 * G = beam × cos θ ÷ cos z + diffuse × (1 + cos tilt) ÷ 2 + global × albedo × (1 − cos tilt) ÷ 2
 * </pre>
 *
 * @param azimuth in degrees clockwise from north
 */
record TiltedPlane(Coordinates site, double tilt, double azimuth) {
  private static final double ALBEDO = 0.2;
  private static final double SOLAR_CONSTANT = 1361;
  private static final double DELTA_T_SECONDS = 69;

  /** With the sun lower than about 4°, all light counts as diffuse: the ratio would blow up. */
  private static final double LEAST_COS_ZENITH = 0.065;

  Series irradiance(TimeGrid time, Series global, Optional<Series> diffuse) {
    return Series.of(
        time.slots(),
        slot -> {
          ZonedDateTime middle = time.moment(slot).plusSeconds(time.seconds(slot) / 2);
          Optional<Double> known = diffuse.map(series -> series.at(slot));
          return global.at(slot) > 0 ? at(middle, global.at(slot), known) : 0;
        });
  }

  private double at(ZonedDateTime moment, double global, Optional<Double> knownDiffuse) {
    SolarPosition sun =
        Grena3.calculateSolarPosition(moment, site.latitude(), site.longitude(), DELTA_T_SECONDS);
    double cosZenith = cos(sun.zenithAngle());
    double beam = 0;
    double beamOnPlane = 0;
    if (cosZenith > LEAST_COS_ZENITH) {
      double orbit = 1 + 0.033 * cos(360.0 * moment.getDayOfYear() / 365);
      double aboveAir = SOLAR_CONSTANT * orbit * cosZenith;
      double diffuse = knownDiffuse.orElseGet(() -> global * diffuseShare(global / aboveAir));
      beam = Math.max(0, Math.min(aboveAir, global - Math.max(0, diffuse)));
      double cosIncidence =
          cosZenith * cos(tilt) + sin(sun.zenithAngle()) * sin(tilt) * cos(sun.azimuth() - azimuth);
      beamOnPlane = beam * Math.max(0, cosIncidence) / cosZenith;
    }
    return beamOnPlane
        + (global - beam) * (1 + cos(tilt)) / 2
        + global * ALBEDO * (1 - cos(tilt)) / 2;
  }

  /** The correlation of Erbs, Klein and Duffie (1982) with the sky's clearness. */
  private static double diffuseShare(double k) {
    if (k <= 0.22) {
      return 1 - 0.09 * k;
    }
    return k > 0.8 ? 0.165 : 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336)));
  }

  private static double cos(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }

  private static double sin(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }
}
