package hems.study.batch;

import hems.plan.Case;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.study.CaseResult;
import hems.study.StudyResult;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a street keeps of a home's plans, besides its rows. Journals and shards store it, so its
 * names are part of their format.
 *
 * @param start with its zone
 * @param netKw by the label of each case that has a plan
 */
public record HomeLoad(
    String start,
    long stepSeconds,
    int slots,
    boolean dated,
    long goneSeconds,
    Map<String, List<Double>> netKw) {
  public static HomeLoad of(StudyResult study) {
    TimeGrid time = study.scenario().time();
    Map<String, List<Double>> netKw = new LinkedHashMap<>();
    for (CaseResult.Audited result : study.audited()) {
      netKw.put(
          result.planCase().label(), time.all().slots().mapToObj(result.plan()::netKw).toList());
    }
    return new HomeLoad(
        time.start().toString(),
        time.slotSeconds(),
        time.slots(),
        time.dated(),
        time.goneSeconds(),
        netKw);
  }

  public TimeGrid time() {
    return new TimeGrid(
        ZonedDateTime.parse(start), Duration.ofSeconds(stepSeconds), slots, dated, goneSeconds);
  }

  public Optional<Series> in(Case planCase) {
    return Optional.ofNullable(netKw.get(planCase.label()))
        .map(kw -> Series.of(kw.size(), kw::get));
  }
}
