package hems.input.device.generation;

import hems.input.data.query.Role;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Value;
import hems.input.reading.NamedSeries;
import hems.input.series.SeriesKind;
import hems.scenario.Generator;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Optional;

/** What solar panels and wind turbines have in common. */
final class GeneratorKeys {
  /** Meters show an inverter's own small draw at night as negative generation. */
  private static final double NIGHT_DRAW_KW = 0.1;

  private static final Kind<Series> SIGNED = SeriesKind.of(Measure.POWER.signed(), Role.GENERATION);

  static final Kind<Series> GENERATION = new Kind<>(SIGNED.shape(), GeneratorKeys::generation);

  private static final Key<Double> MAX_POWER =
      Key.optional("max_power", Measure.POWER.kind(), "where its own inverter clips it")
          .whenAbsent("no limit");
  private static final Key<Boolean> CURTAILABLE =
      Key.withDefault("curtailable", Kinds.FLAG, "true", "whether the plan may turn it down");
  private static final Key<Series> PAYMENT =
      Key.optional(
              "payment",
              SeriesKind.of(Measure.PRICE, Role.SELL),
              "earned for each kWh generated, wherever it goes")
          .whenAbsent("0");
  private static final Key<Double> WEAR_COST =
      Key.withDefault("wear_cost", Measure.COST.kind(), "0", "spent for each kWh generated");

  static final List<Key<?>> KEYS = List.of(MAX_POWER, CURTAILABLE, PAYMENT, WEAR_COST);

  private GeneratorKeys() {}

  private static Series generation(Value value) {
    Series kw = SIGNED.read(value);
    for (int slot = 0; slot < kw.size(); slot++) {
      if (kw.at(slot) < -NIGHT_DRAW_KW) {
        throw value.error(
            "expected generation of 0 or more, but found %s at %s; `scale: -1` turns the sign"
                .formatted(Measure.POWER.show(kw.at(slot)), value.context().time().describe(slot)));
      }
    }
    return kw;
  }

  /** The generator that offers this power, which is listed among the series under its key. */
  static Generator build(Section device, Series kw, Optional<String> computedFrom) {
    double most = device.find(MAX_POWER).orElse(Measure.POWER.max());
    Series available = kw.map(power -> Math.max(0, Math.min(most, power)));
    if (computedFrom.isPresent()) {
      String path = device.self().path() + ".available";
      device
          .context()
          .addSeries(new NamedSeries(path, "kW", available, "from " + computedFrom.get(), false));
    }
    return new Generator(
        device.self().name(),
        available,
        device.get(CURTAILABLE),
        device.find(PAYMENT).orElseGet(() -> Series.constant(kw.size(), 0)),
        device.get(WEAR_COST));
  }
}
