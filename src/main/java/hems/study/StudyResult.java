package hems.study;

import hems.plan.Figures;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.scenario.origin.Diagnostic;
import hems.scenario.tariff.Charge;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The cases of one scenario.
 *
 * @param uncontrolled what savings are measured against, also if that case is not reported
 * @param sampled present if the scenario, plans and figures are means over drawn days
 */
public record StudyResult(
    Scenario scenario,
    List<CaseResult> cases,
    Figures uncontrolled,
    Optional<SampledResult> sampled) {
  /** A cost below this is shown as 0, so a share of it would mean nothing. */
  private static final double LEAST_COST = 5e-7;

  public StudyResult {
    cases = List.copyOf(cases);
  }

  /** For a scenario as it is written. */
  public StudyResult(Scenario scenario, List<CaseResult> cases, Figures uncontrolled) {
    this(scenario, cases, uncontrolled, Optional.empty());
  }

  public List<CaseResult.Audited> audited() {
    return only(CaseResult.Audited.class);
  }

  public List<CaseResult.Unplanned> unplanned() {
    return only(CaseResult.Unplanned.class);
  }

  /** Whether the program itself failed in some case; such a study is not saved. */
  public boolean hasFault() {
    return !faults().isEmpty();
  }

  public List<Diagnostic> faults() {
    return unplanned().stream()
        .filter(each -> each.status() == Status.ERROR)
        .map(each -> Diagnostic.of(each.planCase().label() + ": " + each.message()))
        .toList();
  }

  /** A scenario holds its {@code peak_price} as the last of its demand charges; 0 without one. */
  public double peakPrice() {
    if (scenario.origins().of("grid.peak_price").byDefault()) {
      return 0;
    }
    return scenario.grid().charges().stream()
        .filter(Charge.Demand.class::isInstance)
        .mapToDouble(charge -> ((Charge.Demand) charge).price().perKw())
        .reduce(0, (earlier, later) -> later);
  }

  /** The costs as a person is shown them: without {@code peak_price}, which nobody pays. */
  public StudyResult billed() {
    double price = peakPrice();
    return price == 0
        ? this
        : new StudyResult(
            scenario,
            cases.stream()
                .map(
                    each ->
                        each instanceof CaseResult.Audited audited
                            ? audited.with(audited.figures().withoutPeakPrice(price))
                            : each)
                .toList(),
            uncontrolled.withoutPeakPrice(price),
            sampled);
  }

  /** Empty unless the uncontrolled case costs something. */
  public OptionalDouble savingPercent(CaseResult.Audited result) {
    return uncontrolled.cost() >= LEAST_COST
        ? OptionalDouble.of(100 * (1 - result.figures().cost() / uncontrolled.cost()))
        : OptionalDouble.empty();
  }

  private <C extends CaseResult> List<C> only(Class<C> type) {
    return cases.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
