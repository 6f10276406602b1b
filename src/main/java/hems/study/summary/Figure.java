package hems.study.summary;

import static hems.plan.ResultUnit.KG;
import static hems.plan.ResultUnit.KW;
import static hems.plan.ResultUnit.KWH;
import static hems.plan.ResultUnit.MONEY;
import static hems.plan.ResultUnit.NONE;
import static hems.plan.ResultUnit.PERCENT;

import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.EnergyFlows;
import hems.plan.Figures;
import hems.plan.ResultUnit;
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
import java.util.stream.Stream;

/** A number in the summary. Files, JSON and expectations all take their figures from this list. */
public final class Figure {
  public static final Figure COST = always("cost", MONEY, Figures::cost);
  public static final Figure SAVING = new Figure("saving", PERCENT, StudyResult::savingPercent);
  public static final Figure ADJUSTED_COST = always("adjusted cost", MONEY, Figures::adjustedCost);
  public static final Figure IMPORT = always("import", KWH, Figures::importKwh);
  public static final Figure EXPORT = always("export", KWH, Figures::exportKwh);
  public static final Figure PEAK_IMPORT = always("peak import", KW, Figures::peakImportKw);
  public static final Figure GAP =
      new Figure("gap", PERCENT, (study, result) -> percent(result.gap()));

  /** Those that a table of cases has room for. */
  public static final List<Figure> MAIN =
      List.of(COST, SAVING, ADJUSTED_COST, IMPORT, EXPORT, PEAK_IMPORT);

  public static final List<Figure> BILL_PARTS =
      Stream.of(Bill.Part.values()).map(Figure::of).toList();

  /** Energy by source and use. */
  public static final List<Figure> FLOWS =
      EnergyFlows.Route.ALL.stream()
          .map(route -> always(route.words(), KWH, figures -> figures.flows().along(route)))
          .toList();

  /**
   * Those whose columns stand before the message. Scripts count on their places, so none is added.
   */
  static final List<Figure> LEADING = leading();

  /** In the order of the summary's columns. */
  public static final List<Figure> ALL = all();

  private final String words;
  private final ResultUnit unit;
  private final BiFunction<StudyResult, CaseResult.Audited, OptionalDouble> value;

  private Figure(
      String words,
      ResultUnit unit,
      BiFunction<StudyResult, CaseResult.Audited, OptionalDouble> value) {
    this.words = words;
    this.unit = unit;
    this.value = value;
  }

  private static List<Figure> all() {
    List<Figure> all = new ArrayList<>(LEADING);
    all.add(new Figure("saving over resources", PERCENT, Figure::savingOverResources));
    all.add(always("curtailed", KWH, figures -> figures.flows().curtailedKwh()));
    all.addAll(FLOWS);
    return List.copyOf(all);
  }

  /** What planning the appliances adds; empty unless the resource-only case costs something. */
  private static OptionalDouble savingOverResources(StudyResult study, CaseResult.Audited result) {
    return study.audited().stream()
        .filter(
            other ->
                other.planCase() == Case.RESOURCE_ONLY && result.planCase() == Case.FULL_CONTROL)
        .mapToDouble(other -> other.figures().cost())
        .filter(cost -> Decimals.asWritten(cost) > 0)
        .map(cost -> 100 * (1 - result.figures().cost() / cost))
        .findFirst();
  }

  private static List<Figure> leading() {
    List<Figure> all = new ArrayList<>(List.of(COST, SAVING, ADJUSTED_COST));
    all.add(always("load", KWH, Figures::loadKwh));
    all.addAll(List.of(IMPORT, EXPORT, PEAK_IMPORT));
    all.add(always("peak load", KW, Figures::peakLoadKw));
    all.add(sometimes("peak to average", NONE, Figures::peakToAverage));
    all.add(always("limit excess", KWH, Figures::limitExcessKwh));
    all.add(always("stored change", KWH, Figures::storedChangeKwh));
    all.add(GAP);
    all.addAll(BILL_PARTS);
    all.add(sometimes("carbon", KG, Figures::carbonKg));
    all.add(sometimes("vehicle charge", KWH, Figure::vehicleChargeKwh));
    all.add(always("gas", KWH, Figures::gasKwh));
    all.add(always("discomfort", NONE, of -> of.discomfort().index()));
    all.add(always("temperature discomfort", NONE, of -> of.discomfort().temperaturePoints()));
    all.add(always("delay discomfort", NONE, of -> of.discomfort().delayHours()));
    all.add(
        always("outside band degree hours", NONE, of -> of.discomfort().degreeHoursOutsideBands()));
    return List.copyOf(all);
  }

  public static Optional<Figure> labelled(String label) {
    return ALL.stream().filter(figure -> figure.label().equalsIgnoreCase(label)).findFirst();
  }

  /** Its name in files. */
  public String label() {
    return unit.columnFor(words);
  }

  /** Its name on a page, without the unit. */
  public String words() {
    return words;
  }

  public ResultUnit unit() {
    return unit;
  }

  /** A value to as many decimals as a person reads. */
  public String shown(double amount) {
    return Decimals.fixed(amount, unit == MONEY ? 4 : equals(SAVING) ? 1 : 2);
  }

  OptionalDouble of(StudyResult study, CaseResult.Audited result) {
    return value.apply(study, result);
  }

  private static Figure of(Bill.Part part) {
    return always(part.label() + " cost", MONEY, figures -> figures.bill().amount(part));
  }

  private static Figure always(String words, ResultUnit unit, ToDoubleFunction<Figures> value) {
    return sometimes(words, unit, figures -> OptionalDouble.of(value.applyAsDouble(figures)));
  }

  private static Figure sometimes(
      String words, ResultUnit unit, Function<Figures, OptionalDouble> value) {
    return new Figure(words, unit, (study, result) -> value.apply(result.figures()));
  }

  private static OptionalDouble percent(OptionalDouble share) {
    return share.stream().map(value -> 100 * value).filter(Double::isFinite).findFirst();
  }

  private static OptionalDouble vehicleChargeKwh(Figures figures) {
    return figures.vehicles().stream().mapToDouble(Figures.Charged::kwh).reduce(Double::sum);
  }
}
