package hems.study.batch;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.VariantTable;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import hems.study.Setting;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One thing that a sweep varies.
 *
 * @param name a dotted path, or the user's word for a choice; it heads a column of the summary
 */
public record Axis(String name, List<Alternative> alternatives) {
  /**
   * One of the ways that an axis can go: what it is called, and what it changes.
   *
   * @param row where it was written, if in a table
   */
  public record Alternative(String label, List<Setting> settings, Optional<Origin> row) {
    Alternative(String label, List<Setting> settings) {
      this(label, settings, Optional.empty());
    }

    Overrides after(Overrides earlier) {
      Overrides all = earlier;
      for (Setting setting : settings) {
        all =
            row.isPresent()
                ? all.set(setting.path(), setting.value(), row.get())
                : all.set(setting.path(), setting.value());
      }
      return all;
    }
  }

  private static final String DAY = "(\\d{4}-\\d\\d-\\d\\d)";

  private static final Pattern DAYS = Pattern.compile(DAY + "\\.\\." + DAY);
  private static final Pattern STEPS =
      Pattern.compile(
          VariedAmount.SYNTAX
              + "\\.\\."
              + VariedAmount.SYNTAX
              + "(?::"
              + VariedAmount.SYNTAX
              + ")?");

  public Axis {
    alternatives = List.copyOf(alternatives);
    Set<String> seen = new HashSet<>();
    for (Alternative each : alternatives) {
      if (!seen.add(each.label())) {
        throw new IllegalArgumentException(name + " takes the value " + each.label() + " twice");
      }
    }
  }

  public List<String> values() {
    return alternatives.stream().map(Alternative::label).toList();
  }

  /** An alternative for each row of a CSV file or workbook. */
  public static Axis ofTable(Path file, Consumer<Diagnostic> warnings) {
    return new Axis(
        VariantTable.NAME,
        VariantTable.read(file, warnings).stream()
            .map(
                row ->
                    new Alternative(
                        row.name(),
                        row.values().entrySet().stream()
                            .map(cell -> new Setting(cell.getKey(), cell.getValue()))
                            .toList(),
                        Optional.of(row.origin())))
            .toList());
  }

  /** Changes with whatever the axis does. A row's name does not tell its values. */
  String describe() {
    return name
        + alternatives.stream()
            .map(each -> each.row().isPresent() ? each.label() + each.settings() : each.label())
            .toList();
  }

  /** Reads {@code AXIS=A.yaml,B.yaml}. Each file is called by its name. */
  public static Axis ofFiles(String text, ScenarioReader reader) {
    int equals = text.indexOf('=');
    String name = text.substring(0, Math.max(0, equals)).strip();
    List<String> items = split(text.substring(equals + 1));
    if (name.isEmpty() || items.contains("")) {
      throw new IllegalArgumentException(
          "expected AXIS=FILE,FILE, such as tariff=flat.yaml,night.yaml, but found '" + text + "'");
    }
    List<Path> files =
        items.stream().map(item -> Path.of(item.replaceFirst("^\"(.*)\"$", "$1"))).toList();
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        throw new IllegalArgumentException("there is no file " + file);
      }
      if (Collections.frequency(files, file) > 1) {
        throw new IllegalArgumentException(name + " takes the file " + file + " twice");
      }
    }
    List<String> labels = Jobs.distinctNames(files, files.stream().map(reader::nameOf).toList());
    return new Axis(
        name,
        IntStream.range(0, files.size())
            .mapToObj(
                i ->
                    new Alternative(
                        labels.get(i),
                        List.of(
                            new Setting(Overrides.CHOICE, ScenarioFiles.portable(files.get(i))))))
            .toList());
  }

  /** Reads {@code PATH=A,B,C}, where a value may be a range: {@code 5kWh..15kWh:2.5kWh}. */
  public static Axis parse(String text) {
    Setting whole = Setting.parse(text);
    List<String> values = new ArrayList<>();
    for (String item : split(whole.value())) {
      if (item.isEmpty()) {
        throw new IllegalArgumentException("'" + text + "' has an empty value");
      }
      values.addAll(expand(item));
      Sweep.requireWithinLimit(values.size());
    }
    return new Axis(
        whole.path(),
        values.stream()
            .map(value -> new Alternative(value, List.of(new Setting(whole.path(), value))))
            .toList());
  }

  /** Splits at the commas that stand outside brackets and quotes. */
  private static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == '[' || c == '{')) {
        depth++;
      } else if (!quoted && (c == ']' || c == '}')) {
        depth--;
      } else if (!quoted && depth == 0 && c == ',') {
        items.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    items.add(text.substring(start).strip());
    return items;
  }

  private static List<String> expand(String item) {
    Matcher days = DAYS.matcher(item);
    if (days.matches()) {
      return days(days);
    }
    Matcher steps = STEPS.matcher(item);
    return steps.matches() ? steps(steps) : List.of(item);
  }

  private static List<String> days(Matcher range) {
    try {
      LocalDate first = LocalDate.parse(range.group(1));
      double count = ChronoUnit.DAYS.between(first, LocalDate.parse(range.group(2))) + 1.0;
      return indices(range, count).mapToObj(day -> first.plusDays(day).toString()).toList();
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(range.group() + " names a day that does not exist", e);
    }
  }

  private static List<String> steps(Matcher range) {
    String unit = range.group(4);
    if (range.group(5) == null
        || new BigDecimal(range.group(5)).signum() <= 0
        || !range.group(2).strip().equals(unit.strip())
        || !range.group(6).strip().equals(unit.strip())) {
      throw new IllegalArgumentException(
          range.group() + " needs one unit and a step above 0, as in 5kWh..15kWh:2.5kWh");
    }
    BigDecimal first = new BigDecimal(range.group(1));
    BigDecimal step = new BigDecimal(range.group(5));
    BigDecimal span = new BigDecimal(range.group(3)).subtract(first);
    return indices(range, span.divide(step, 0, RoundingMode.FLOOR).doubleValue() + 1)
        .mapToObj(i -> first.add(step.multiply(BigDecimal.valueOf(i))))
        .map(value -> value.stripTrailingZeros().toPlainString() + unit)
        .toList();
  }

  private static IntStream indices(Matcher range, double count) {
    if (count < 1) {
      throw new IllegalArgumentException(range.group() + " ends before it starts");
    }
    Sweep.requireWithinLimit(count);
    return IntStream.range(0, (int) count);
  }
}
