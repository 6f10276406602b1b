package hems.study.compare;

import hems.scenario.Link;
import hems.study.batch.JobResult;
import hems.text.Decimals;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A baseline and its variants, by their yearly total. Of equal ones the earlier comes first, so the
 * baseline does.
 */
public final class Ranking {
  private final Candidate baseline;
  private final List<Candidate> bestFirst;

  /** The results are in the order of the sweep, and none has a fault. */
  public Ranking(List<JobResult> results, Interest interest) {
    List<Candidate> all =
        results.stream()
            .map(result -> new Candidate(result, result.outturn().orElseThrow(), interest))
            .toList();
    baseline = all.get(0);
    bestFirst =
        all.stream()
            .sorted(Comparator.comparingDouble(each -> Decimals.asWritten(each.yearlyTotal())))
            .toList();
  }

  public List<Candidate> bestFirst() {
    return bestFirst;
  }

  public Candidate baseline() {
    return baseline;
  }

  public Candidate winner() {
    return bestFirst.get(0);
  }

  /** The winner, or the runner-up if the baseline wins. */
  public Candidate bestVariant() {
    return variants().findFirst().orElseThrow();
  }

  public Stream<Candidate> variants() {
    return bestFirst.stream().filter(each -> !each.isBaseline());
  }

  public double yearlySaving(Candidate variant) {
    return Decimals.asWritten(baseline.yearlyOutlay() - variant.yearlyOutlay());
  }

  /** Without interest; NaN if it saves nothing. */
  public double paybackYears(Candidate variant) {
    return yearlySaving(variant) > 0 ? variant.purchaseCost() / yearlySaving(variant) : Double.NaN;
  }

  /**
   * Over the longest life. With one life this is the savings' present value less the purchase; what
   * wears out sooner is paid for throughout, at its annuity.
   */
  public double netPresentValue(Candidate variant) {
    return (baseline.yearlyTotal() - variant.yearlyTotal())
        * variant.interest().presentValueFactor(variant.lifeYears());
  }

  /** One purchase of each device that has a size in some variant, in the order of the sweep. */
  public List<Link.Purchase> sizedDevices() {
    Map<String, Link.Purchase> byDevice = new LinkedHashMap<>();
    variants()
        .sorted(Comparator.comparingInt(each -> -each.job().index()))
        .flatMap(each -> each.outturn().purchases().stream())
        .filter(bought -> bought.size().amount() > 0)
        .forEach(bought -> byDevice.putIfAbsent(bought.device(), bought));
    return List.copyOf(byDevice.values());
  }

  /** Ascending; 0 is among them if a variant does without the device. */
  public List<Double> sizesTried(String device) {
    return variants().map(each -> each.sizeOf(device)).distinct().sorted().toList();
  }
}
