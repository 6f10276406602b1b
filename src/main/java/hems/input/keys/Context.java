package hems.input.keys;

import hems.input.data.DataFiles;
import hems.input.data.FileReading;
import hems.input.fault.InputException;
import hems.input.fault.Limit;
import hems.input.reading.NamedSeries;
import hems.input.reading.Past;
import hems.input.reading.Reading;
import hems.input.time.PlanCalendar;
import hems.input.unit.Money;
import hems.scenario.origin.Diagnostic;
import hems.scenario.random.RandomSeries;
import hems.scenario.random.RandomUse;
import hems.scenario.random.Uncertainty;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one reading of one scenario has found so far. */
public final class Context {
  private final DataFiles dataFiles;
  private final boolean complete;
  private final FileFinder finder;
  private Function<String, Optional<ListPeriod>> listPeriods = path -> Optional.empty();
  private final Set<Diagnostic> errors = new LinkedHashSet<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Map<String, NamedSeries> series = new LinkedHashMap<>();
  private final Map<String, FileReading> fileReadings = new HashMap<>();
  private final Set<String> foreignCurrencies = new HashSet<>();
  private final Map<String, RandomSeries> randomSeries = new LinkedHashMap<>();
  private final List<RandomUse> randomUses = new ArrayList<>();
  private Map<String, Series> settled = Map.of();
  private @Nullable PlanCalendar calendar;
  private String currency = "";
  private Optional<Past> past = Optional.empty();
  private boolean firstSlotHasBegun;
  private long occurrences;
  private long seriesValues;
  private final Set<String> countedSeries = new HashSet<>();

  /** With {@code complete} false, a house is checked by itself, so missing keys are no fault. */
  public Context(DataFiles dataFiles, FileFinder finder, boolean complete) {
    this.finder = finder;
    this.dataFiles = dataFiles;
    this.complete = complete;
  }

  /**
   * A context in which to read parts of this finished reading again. Every series is settled: as it
   * is in {@code drawn}, or else as it was read.
   */
  public Context redrawn(Map<String, Series> drawn) {
    Context again = new Context(dataFiles, finder, complete);
    again.listPeriods = listPeriods;
    again.calendar = calendar;
    again.currency = currency;
    again.past = past;
    again.firstSlotHasBegun = firstSlotHasBegun;
    again.series.putAll(series);
    again.fileReadings.putAll(fileReadings);
    again.settled = new HashMap<>(drawn);
    series.forEach((path, named) -> again.settled.putIfAbsent(path, named.values()));
    return again;
  }

  /** A context in which to read parts of this finished reading again, for other days. */
  public Context during(TimeGrid other) {
    Context again = new Context(dataFiles, finder, complete);
    again.listPeriods = listPeriods;
    again.calendar = new PlanCalendar(other, calendar().zoned());
    again.currency = currency;
    return again;
  }

  public boolean hasReadFiles() {
    return !fileReadings.isEmpty();
  }

  /** Whether a series is a list that stretches with the horizon, or may be worked out from one. */
  public boolean stretches(String path) {
    NamedSeries named = series.get(path);
    return named == null
        ? series.values().stream().anyMatch(NamedSeries::spreadOverHorizon)
        : named.spreadOverHorizon();
  }

  /** The values of a series that is not to be read again. */
  public Optional<Series> settled(Value where) {
    return Optional.ofNullable(settled.get(where.path()));
  }

  public void addRandom(RandomSeries found) {
    randomSeries.put(found.key(), found);
  }

  public void addRandom(RandomUse found) {
    randomUses.add(found);
  }

  public List<RandomSeries> randomSeries() {
    return List.copyOf(randomSeries.values());
  }

  public List<RandomUse> randomUses() {
    return List.copyOf(randomUses);
  }

  /** Gives up the work in hand, because of a fault that is already reported. */
  public static InputException abandon() {
    return new InputException(List.of());
  }

  /** The error for something absent. It is silent in a house, whose scenarios may supply it. */
  public InputException missing(Value where, String message) {
    return complete ? where.error(message) : abandon();
  }

  /** Does some work, recording its faults rather than throwing them. Past a limit it does none. */
  public <T> Optional<T> attempt(Supplier<T> work) {
    if (hasStopped()) {
      return Optional.empty();
    }
    try {
      return Optional.of(work.get());
    } catch (InputException e) {
      report(e);
      return Optional.empty();
    }
  }

  boolean hasStopped() {
    return occurrences > Limit.OCCURRENCES.most()
        || seriesValues > Limit.SERIES_VALUES.most()
        || errors.size() > Limit.PROBLEMS.most();
  }

  /** Works through every item, and only then gives up if one of them failed. */
  public <A, T> List<T> all(Collection<A> items, Function<A, T> work) {
    List<T> results = new ArrayList<>(items.size());
    for (A item : items) {
      attempt(() -> work.apply(item)).ifPresent(results::add);
    }
    if (results.size() < items.size()) {
      throw abandon();
    }
    return results;
  }

  public void report(InputException failure) {
    failure.problems().forEach(this::report);
  }

  public void report(Diagnostic error) {
    if (errors.size() <= Limit.PROBLEMS.most()) {
      errors.add(error);
    }
  }

  public void warn(Diagnostic warning) {
    if (warnings.size() < Limit.PROBLEMS.most()) {
      warnings.add(warning);
    }
  }

  public PlanCalendar calendar() {
    if (calendar == null) {
      throw abandon();
    }
    return calendar;
  }

  public TimeGrid time() {
    return calendar().grid();
  }

  public void setCalendar(PlanCalendar known) {
    calendar = known;
  }

  /** Present if the plan goes on from an earlier one. */
  public Optional<Past> past() {
    return past;
  }

  public void setPast(Past known) {
    past = Optional.of(known);
  }

  /** Whether the plan starts now, and some minutes of its first slot have gone. */
  public boolean firstSlotHasBegun() {
    return firstSlotHasBegun;
  }

  public void setFirstSlotHasBegun(boolean begun) {
    firstSlotHasBegun = begun;
  }

  public String currency() {
    return currency;
  }

  public void setCurrency(String label) {
    currency = label;
  }

  /** Warns, once for each currency, of money that is not the scenario's. */
  public void checkCurrency(Optional<String> found, Value where) {
    if (found.isPresent()
        && !Money.mayBeSame(currency, found.get())
        && foreignCurrencies.add(found.get())) {
      where.warn(
          "this is in %s but the scenario's currency is %s; nothing is converted unless by `scale`"
              .formatted(found.get(), currency));
    }
  }

  /** Counts repeats against the limit. */
  public void count(int repeats, Value where) {
    occurrences += repeats + 1;
    Limit.OCCURRENCES.check((double) occurrences, where.origin());
  }

  /** Counts a value for each slot against the limit, once for each key. */
  public void countSeries(Value where) {
    seriesValues += countedSeries.add(where.path()) ? time().slots() : 0;
    Limit.SERIES_VALUES.check((double) seriesValues, where.origin());
  }

  public void addSeries(NamedSeries named) {
    series.put(named.path(), named);
  }

  /** A series that was read earlier, by its dotted key. */
  public Optional<Series> findSeries(String path) {
    return Optional.ofNullable(series.get(path)).map(NamedSeries::values);
  }

  public void addFile(Path file) {
    files.add(file.toAbsolutePath().normalize());
  }

  public void addFileReading(Value where, FileReading reading) {
    fileReadings.put(where.path(), reading);
    reading.warnings().forEach(this::warn);
  }

  /** What the file behind a series says of itself, if it came from one. */
  public Optional<FileReading> fileReading(Value where) {
    return Optional.ofNullable(fileReadings.get(where.path()));
  }

  FileFinder finder() {
    return finder;
  }

  /** The time that a plain list covers, if that is not the plan's horizon. */
  public Optional<ListPeriod> listPeriod(Value where) {
    return listPeriods.apply(where.path());
  }

  public void setListPeriods(Function<String, Optional<ListPeriod>> byPath) {
    listPeriods = byPath;
  }

  public DataFiles dataFiles() {
    return dataFiles;
  }

  public boolean isComplete() {
    return complete;
  }

  public List<Diagnostic> errors() {
    return List.copyOf(errors);
  }

  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  public Reading result(Uncertainty read) {
    return new Reading(
        read.forecast(), warnings(), List.copyOf(files), List.copyOf(series.values()), read);
  }
}
