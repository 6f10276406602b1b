package hems.input.purchase;

import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Value;
import hems.input.yaml.Node;
import hems.scenario.Link.Purchase.Size;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds a device's size among its keys, whatever its type.
 *
 * @param ratingKw the size behind its {@code power} series, if the purchase gives one
 */
record Sizes(Value device, Optional<Double> ratingKw) {
  private static final String CAPACITY = "capacity";
  private static final String AREA = "area";
  private static final String SCALE = "power.scale";

  /** The first that a device has is its power. */
  private static final List<String> POWERS =
      List.of(
          "peak_power", "rated_power", "charge_power", "power", "heating.power", "cooling.power");

  /** Whether the key that gives a device's size holds 0. The device need not be a valid one. */
  static boolean isZero(Value device) {
    return Stream.concat(Stream.of(CAPACITY, AREA, SCALE), POWERS.stream())
        .flatMap(path -> single(device, path).stream())
        .findFirst()
        .filter(
            size -> size.text("a size").matches("0+([.,]0*)? *[\\p{L}%][\\p{L}2²]*|0+([.,]0*)?"))
        .isPresent();
  }

  Optional<Size> energy() {
    return single(device, CAPACITY)
        .map(key -> new Size(Measure.ENERGY.kind().read(key), "kWh", key.path()));
  }

  Optional<Size> power() {
    return ratingKw
        .map(this::scaled)
        .or(this::ofPanels)
        .or(
            () ->
                POWERS.stream()
                    .flatMap(path -> single(device, path).stream())
                    .findFirst()
                    .map(key -> new Size(Measure.POWER.kind().read(key), "kW", key.path())));
  }

  /** The key by which a {@code power} series is made larger. */
  String seriesKey() {
    return device.path() + "." + SCALE;
  }

  private Size scaled(double kw) {
    double scale = single(device, SCALE).map(Kinds.NUMBER::read).orElse(1.0);
    return new Size(kw * Math.abs(scale), "kW", seriesKey());
  }

  /** Panels are rated at 1 kW of light on each m². */
  private Optional<Size> ofPanels() {
    return device.under("irradiance").node() instanceof Node.Empty
        ? Optional.empty()
        : single(device, AREA)
            .map(
                area ->
                    new Size(
                        Measure.AREA.kind().read(area)
                            * Kinds.EFFICIENCY.read(device.under("efficiency")),
                        "kW",
                        area.path()));
  }

  private static Optional<Value> single(Value device, String path) {
    Value found = device;
    for (String step : path.split("\\.", -1)) {
      if (!(found.node() instanceof Node.Mapping)) {
        return Optional.empty();
      }
      found = found.under(step);
    }
    return Optional.of(found).filter(value -> value.node() instanceof Node.Scalar);
  }
}
