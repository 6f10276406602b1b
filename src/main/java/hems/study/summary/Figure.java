package hems.study.summary;

import hems.plan.Bill;
import hems.plan.Figures;
import hems.study.CaseResult;
import hems.study.StudyResult;
import hems.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A number in the summary. Files, JSON and expectations all take their figures from this list. */
public final class Figure {
  public static final Figure COST = always("cost", Figures::cost);
  public static final Figure SAVING = new Figure("saving_pct", StudyResult::savingPercent);
  public static final Figure ADJUSTED_COST = always("adjusted_cost", Figures::adjustedCost);
  public static final Figure IMPORT = always("import_kwh", Figures::importKwh);
  public static final Figure EXPORT = always("export_kwh", Figures::exportKwh);
  public static final Figure PEAK_IMPORT = always("peak_import_kw", Figures::peakImportKw);
  public static final Figure GAP = new Figure("gap_pct", (study, result) -> percent(result.gap()));

  /** In the order of the summary's columns. */
  public static final List<Figure> ALL = all();

  private final String label;
  private final BiFunction<StudyResult, CaseResult.Audited, OptionalDouble> value;

  private Figure(String label, BiFunction<StudyResult, CaseResult.Audited, OptionalDouble> value) {
    this.label = label;
    this.value = value;
  }

  private static List<Figure> all() {
    List<Figure> all =
        new ArrayList<>(
            List.of(
                COST,
                SAVING,
                ADJUSTED_COST,
                always("load_kwh", Figures::loadKwh),
                IMPORT,
                EXPORT,
                PEAK_IMPORT,
                always("peak_load_kw", Figures::peakLoadKw),
                sometimes("peak_to_average", Figures::peakToAverage),
                always("limit_excess_kwh", Figures::limitExcessKwh),
                always("stored_change_kwh", Figures::storedChangeKwh),
                GAP));
    for (Bill.Part part : Bill.Part.values()) {
      all.add(always(part.column(), figures -> figures.bill().amount(part)));
    }
    all.add(sometimes("carbon_kg", Figures::carbonKg));
    all.add(sometimes("vehicle_charge_kwh", Figure::vehicleChargeKwh));
    all.add(always("gas_kwh", Figures::gasKwh));
    all.add(always("discomfort", figures -> figures.discomfort().index()));
    all.add(always("temperature_discomfort", figures -> figures.discomfort().temperaturePoints()));
    all.add(always("delay_discomfort", figures -> figures.discomfort().delayHours()));
    all.add(
        always(
            "outside_band_degree_hours",
            figures -> figures.discomfort().degreeHoursOutsideBands()));
    return List.copyOf(all);
  }

  public static Optional<Figure> labelled(String label) {
    return ALL.stream().filter(figure -> figure.label.equalsIgnoreCase(label)).findFirst();
  }

  public String label() {
    return label;
  }

  public boolean isMoney() {
    return label.endsWith(COST.label);
  }

  /** A value to as many decimals as a person reads. */
  public String shown(double amount) {
    return Decimals.fixed(amount, isMoney() ? 4 : equals(SAVING) ? 1 : 2);
  }

  OptionalDouble of(StudyResult study, CaseResult.Audited result) {
    return value.apply(study, result);
  }

  private static Figure always(String label, ToDoubleFunction<Figures> value) {
    return sometimes(label, figures -> OptionalDouble.of(value.applyAsDouble(figures)));
  }

  private static Figure sometimes(String label, Function<Figures, OptionalDouble> value) {
    return new Figure(label, (study, result) -> value.apply(result.figures()));
  }

  private static OptionalDouble percent(OptionalDouble share) {
    return share.stream().map(value -> 100 * value).filter(Double::isFinite).findFirst();
  }

  private static OptionalDouble vehicleChargeKwh(Figures figures) {
    return figures.vehicles().stream().mapToDouble(Figures.Charged::kwh).reduce(Double::sum);
  }
}
