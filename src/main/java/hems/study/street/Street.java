package hems.study.street;

import hems.plan.Case;
import hems.scenario.tariff.Feeder;
import hems.scenario.time.TimeGrid;
import hems.study.batch.JobResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The runs of a batch, added up at their feeder.
 *
 * @param currency a label, or empty
 * @param cases those in which some home has a plan
 */
public record Street(
    TimeGrid time,
    String currency,
    List<JobResult> homes,
    List<FeederLoad> cases,
    Optional<Coordination> coordination) {
  /** Empty if the runs kept no loads, or none of them has a plan. */
  public static Optional<Street> of(List<JobResult> homes, Optional<Coordination> coordination) {
    List<Resident> residents =
        homes.stream()
            .flatMap(
                home ->
                    home.load().stream()
                        .map(
                            load ->
                                new Resident(home.job(), load.time(), home.pricing().currency())))
            .toList();
    Resident.requireAlike(residents);
    List<FeederLoad> cases =
        Arrays.stream(Case.values())
            .flatMap(each -> FeederLoad.of(each, homes, coordination).stream())
            .toList();
    String currency =
        residents.stream()
            .map(Resident::currency)
            .filter(label -> !label.isEmpty())
            .findFirst()
            .orElse("");
    return cases.isEmpty()
        ? Optional.empty()
        : Optional.of(new Street(residents.get(0).time(), currency, homes, cases, coordination));
  }

  public Optional<FeederLoad> in(Case planCase) {
    return cases.stream().filter(each -> each.planCase() == planCase).findFirst();
  }

  /** Present if it has a limit. */
  public Optional<Feeder> feeder() {
    return coordination.map(found -> found.feeder(time));
  }

  public double excessKwh(FeederLoad load) {
    return feeder().map(feeder -> feeder.excessKwh(load.netKw())).orElse(0.0);
  }

  public boolean exceedsLimit() {
    return coordination.filter(found -> !found.keepsLimit()).isPresent();
  }
}
