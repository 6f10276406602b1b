package hems.output;

import hems.study.fit.Fit;
import hems.study.fit.Response;
import hems.text.Decimals;
import java.util.ArrayList;
import java.util.List;

/** A fitted device as a piece of a scenario file. */
public final class FitYaml {
  private static final double INTERVAL_HOURS = 0.25;
  private static final double FREEZER_BELOW_C = -5;

  /** Stands in where the log has no power. */
  private static final double GUESSED_KW = 1;

  private FitYaml() {}

  /** The COP cannot be seen in a log; it scales a room's capacity, loss and gains alike. */
  public static String of(Fit fit, double cop) {
    Response response = fit.response();
    List<String> lines = new ArrayList<>();
    lines.add(
        "# Fit error over %d readings (root mean square): %s °C from one to the next, %s °C running freely."
            .formatted(
                response.readings(),
                Decimals.atMost(response.stepErrorK(), 3),
                Decimals.atMost(response.runErrorK(), 3)));
    lines.add(
        "# A row's power was taken to act "
            + (fit.powerLeads() ? "before" : "after")
            + " its temperature was read.");
    lines.add("devices:");
    lines.add("  " + type(fit) + ":");
    keys(fit, cop).forEach(key -> lines.add("    " + key));
    return String.join("\n", lines) + "\n";
  }

  private static String type(Fit fit) {
    if (fit.outdoorC().isPresent()) {
      return "room";
    }
    if (fit.heats()) {
      return "water-heater";
    }
    return fit.temperatureC().getAverage() < FREEZER_BELOW_C ? "freezer" : "fridge";
  }

  private static List<String> keys(Fit fit, double cop) {
    Response response = fit.response();
    double kw = fit.ratedKw().orElse(GUESSED_KW);
    List<String> keys = new ArrayList<>(List.of("type: " + type(fit)));
    keys.add(
        "%s: {power: %s W%s}%s"
            .formatted(
                fit.heats() ? "heating" : "cooling",
                number(1000 * kw),
                cop == 1 ? "" : ", cop: " + number(cop),
                fit.ratedKw().isPresent()
                    ? ""
                    : " # a placeholder: the log has no power, so give --rated-power"));
    if (fit.outdoorC().isPresent()) {
      double kwhPerK = kw * cop / Math.abs(response.perPower());
      keys.add("heat_capacity: " + number(kwhPerK) + " kWh/K");
      keys.add("heat_loss: " + number(1000 * kwhPerK * response.leak()) + " W/K");
      keys.add("gains: " + Math.round(1000 * kwhPerK * response.drift()) + " W");
      keys.add(
          "outdoor_temperature: "
              + degrees(fit.outdoorC().getAsDouble())
              + " # the log's mean; put the forecast here");
    } else {
      keys.add(
          "coefficients: {per: 15 min, alpha: %s, %sgamma: %s}"
              .formatted(
                  number(Math.abs(response.perPower()) * INTERVAL_HOURS),
                  fit.meanUse().isPresent() ? "beta: " + number(beta(fit)) + ", " : "",
                  number(Math.abs(response.drift()) * INTERVAL_HOURS)));
      fit.meanUse()
          .ifPresent(
              mean ->
                  keys.add(
                      fit.heats()
                          ? "hot_water: "
                              + number(mean)
                              + " L/h # the log's mean; put the expected draws here"
                          : "# Add `activity`, the house's load on a like day; without it the use is steady."));
    }
    keys.add("initial_temperature: " + degrees(fit.lastC()) + " # the last reading");
    keys.add(
        "min_temperature: "
            + degrees(Math.floor(fit.temperatureC().getMin()))
            + " # the log's range; put your own band here");
    keys.add("max_temperature: " + degrees(Math.ceil(fit.temperatureC().getMax())));
    return keys;
  }

  /** For each L/h drawn, or for each percent of a day's activity, whose mean is 1. */
  private static double beta(Fit fit) {
    double percentAnInterval = 100 * INTERVAL_HOURS / 24;
    return Math.abs(fit.response().perUse())
        * INTERVAL_HOURS
        / (fit.heats() ? 1 : percentAnInterval);
  }

  private static String degrees(double value) {
    return Decimals.atMost(value, 2) + " °C";
  }

  private static String number(double value) {
    return Decimals.significant(value, 4);
  }
}
