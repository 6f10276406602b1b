package hems.output.batch;

import hems.output.format.Field;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.batch.VariedAmount;
import hems.study.batch.VariedQuantity;
import hems.text.Decimals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One axis of a finished sweep: its columns in a file, and its name and values in the user's words.
 */
public final class VariedColumn {
  private static final Pattern SECTION = Pattern.compile("^(devices|grid)\\.");
  private static final Pattern MAPPING = Pattern.compile("\\{([^{}\\[\\]]*)}");

  private final String path;
  private final int place;
  private final List<String> values;
  private final Optional<VariedQuantity> quantity;
  private final Set<String> sharedEntries;

  /** {@code place} is one in {@link Job#keys}, where 0 is the scenario. */
  VariedColumn(String path, int place, List<JobResult> results) {
    this.path = path;
    this.place = place;
    values =
        results.stream()
            .map(result -> value(result.job()))
            .filter(value -> !value.isEmpty())
            .distinct()
            .toList();
    quantity = VariedQuantity.of(values);
    sharedEntries = new HashSet<>(values.size() > 1 ? entries(values.get(0)) : List.of());
    values.forEach(value -> sharedEntries.retainAll(entries(value)));
  }

  public static List<VariedColumn> of(List<String> paths, List<JobResult> results) {
    return IntStream.range(0, paths.size())
        .mapToObj(i -> new VariedColumn(paths.get(i), i + 1, results))
        .toList();
  }

  /** Each axis as it was typed, and then each one that has a unit as a plain number. */
  public static List<Field<Job>> fields(List<VariedColumn> columns) {
    Stream<Field<Job>> typed =
        columns.stream().map(column -> Field.text(column.path, column::value));
    return Stream.concat(typed, columns.stream().flatMap(column -> column.plainNumber().stream()))
        .toList();
  }

  private Optional<Field<Job>> plainNumber() {
    return quantity
        .filter(numbers -> !numbers.unit().isEmpty())
        .map(
            numbers -> {
              String unit =
                  numbers
                      .unit()
                      .toLowerCase(Locale.ROOT)
                      .replace("%", "pct")
                      .replaceAll("/|per ", "_per_")
                      .replaceAll("°(?=.)|^_", "")
                      .replace("°", "deg");
              return Field.number(path + "_" + unit, job -> numbers.number(value(job)));
            });
  }

  public String path() {
    return path;
  }

  public String value(Job job) {
    return job.keys().get(place);
  }

  /** A job's values on the other axes, and its scenario. */
  List<String> otherKeys(Job job) {
    List<String> others = new ArrayList<>(job.keys());
    others.remove(place);
    return others;
  }

  /** Each once, in the order of the sweep. */
  List<String> values() {
    return values;
  }

  Optional<VariedQuantity> quantity() {
    return quantity;
  }

  /** Such as "battery capacity" for {@code devices.battery.capacity}. */
  public String words() {
    return SECTION.matcher(path).replaceFirst("").replaceAll("[._]", " ");
  }

  /**
   * A value with a space before its unit. Of a mapping, only what sets it apart from the others.
   */
  public String label(String value) {
    List<String> own =
        entries(value).stream().filter(entry -> !sharedEntries.contains(entry)).toList();
    if (!own.isEmpty()) {
      return String.join(", ", own).replace(": ", " ");
    }
    return VariedAmount.parse(value)
        .filter(amount -> place > 0 && amount.unit().matches("\\p{L}.*|°.+"))
        .map(amount -> Decimals.shortCell(amount.number()) + " " + amount.unit())
        .orElse(value);
  }

  /** Such as "battery capacity 10 kWh". A name stands by itself. */
  public String phrase(Job job) {
    return path.equals("name") ? value(job) : words() + " " + label(value(job));
  }

  private static List<String> entries(String value) {
    Matcher mapping = MAPPING.matcher(value);
    return mapping.matches() ? List.of(mapping.group(1).strip().split(" *, *", -1)) : List.of();
  }
}
