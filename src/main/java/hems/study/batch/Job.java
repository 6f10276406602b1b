package hems.study.batch;

import hems.study.Setting;
import hems.text.Lists;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One variant of one scenario in a batch.
 *
 * @param index its place in the whole batch, over all shards
 * @param scenario its name in the summary, which no other file of the batch has
 * @param folder where its files go, under the batch's folder; no other job has it
 */
public record Job(int index, String scenario, List<Setting> varied, String folder) {
  /** What each varied key is set to; empty texts in a baseline. */
  public List<String> values() {
    return varied.stream().map(Setting::value).toList();
  }

  /** The scenario's name, and then the varied values. */
  public List<String> keys() {
    return Lists.followedBy(scenario, values());
  }

  /** Its name in messages. */
  public String title() {
    return values().stream().allMatch(String::isEmpty)
        ? scenario
        : varied.stream()
            .map(Setting::toString)
            .collect(Collectors.joining(", ", scenario + " (", ")"));
  }
}
