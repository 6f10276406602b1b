package hems.study;

import hems.plan.Case;
import hems.plan.UseAdvice;
import hems.scenario.time.Series;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a study on drawn days has to tell besides its means.
 *
 * @param costs of each sample, for each case that has a plan
 * @param advice under the plan with the most control
 */
public record SampledResult(Sampling sampling, Map<Case, Series> costs, List<UseAdvice> advice) {
  public SampledResult {
    costs = Collections.unmodifiableMap(new TreeMap<>(costs));
    advice = List.copyOf(advice);
  }
}
