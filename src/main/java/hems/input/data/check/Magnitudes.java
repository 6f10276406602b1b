package hems.input.data.check;

import hems.input.data.query.FileQuery;
import hems.input.data.query.Role;
import hems.scenario.time.Series;
import hems.text.Decimals;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks the size of a plan's values against what a home and the weather can have. */
public final class Magnitudes {
  /** Three phases of 125 A give 86 kW. */
  private static final double MOST_KW = 100;

  private static final double LEAST_PEAK_KW = 0.005;

  /** Above the air the sun gives 1,361 W/m², and the edges of clouds add to it only briefly. */
  private static final double MOST_IRRADIANCE = 1_500;

  private Magnitudes() {}

  public static Optional<String> doubt(Series values, FileQuery query) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int slot = 0; slot < values.size(); slot++) {
      least = Math.min(least, values.at(slot) * query.options().scale());
      most = Math.max(most, values.at(slot) * query.options().scale());
    }
    double peak = -least > most ? least : most;
    return Optional.ofNullable(
        switch (query.dimension()) {
          case POWER -> power(peak, query);
          case IRRADIANCE ->
              most > MOST_IRRADIANCE
                  ? reaches(most, query, "more than the sun gives; check `unit` and `cumulative`")
                  : null;
          case TEMPERATURE ->
              most > 100 || least < -90
                  ? reaches(
                      peak, query, "too much for a home's air or water; check `unit` and `column`")
                  : null;
          case SPEED ->
              most > 75
                  ? reaches(most, query, "more than a hurricane; check `unit` and `column`")
                  : null;
          case CARBON ->
              most > 2
                  ? reaches(most, query, "more than any power station emits; check `unit`")
                  : null;

          default -> null;
        });
  }

  private static @Nullable String power(double peak, FileQuery query) {
    if (query.role() == Role.OTHER) {
      return null;
    }
    if (Math.abs(peak) > MOST_KW) {
      return reaches(
          peak,
          query,
          "far more than a home has; check `unit` and `column`, and give `cumulative: true` for a counter");
    }
    boolean tiny =
        query.role() == Role.LOAD
            && peak > 0
            && peak < LEAST_PEAK_KW
            && query.options().unit().filter(unit -> unit.perBase() > 1).isPresent();
    return tiny
        ? "the load is never above %s W; check whether its `unit` is kW or kWh"
            .formatted(Decimals.fixed(peak * 1000, 1))
        : null;
  }

  private static String reaches(double value, FileQuery query, String verdict) {
    return "the values reach %s %s, which is %s"
        .formatted(Decimals.fixed(value, 0), query.dimension().baseUnit(), verdict);
  }
}
