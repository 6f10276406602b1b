package hems.study.batch;

import java.util.Map;
import java.util.Optional;

/**
 * What a batch's results were made from. Shards belong together only if they agree on it.
 *
 * @param jobs a digest of the scenarios and the sweep
 * @param firstDay the first job's date, since {@code tomorrow} can differ between shards with equal
 *     files; empty if that job cannot be read
 * @param inputs a digest of each file that was read, by its path from the first scenario
 */
public record Provenance(
    String version, String options, String jobs, String firstDay, Map<String, String> inputs) {
  /** What differs, if anything does. */
  public Optional<String> differenceFrom(Provenance other) {
    if (!version.equals(other.version)) {
      return Optional.of("another version of hems");
    }
    if (!options.equals(other.options)) {
      return Optional.of("other options");
    }
    if (!jobs.equals(other.jobs)) {
      return Optional.of("other scenario files or --vary values or choices");
    }
    if (!firstDay.isEmpty() && !other.firstDay.isEmpty() && !firstDay.equals(other.firstDay)) {
      return Optional.of("the date " + firstDay + ", not " + other.firstDay);
    }
    return inputs.entrySet().stream()
        .filter(file -> other.inputs.containsKey(file.getKey()))
        .filter(file -> !file.getValue().equals(other.inputs.get(file.getKey())))
        .map(file -> "another content of " + file.getKey())
        .findFirst();
  }
}
