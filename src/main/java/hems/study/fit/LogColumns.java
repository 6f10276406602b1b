package hems.study.fit;

import hems.input.data.DataFiles;
import hems.input.data.FileSamples;
import hems.input.data.FileSamples.Sample;
import hems.input.fault.InputException;
import hems.input.unit.Dimension;
import hems.scenario.origin.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds and reads the columns of one log, and keeps their warnings. */
final class LogColumns {
  /** A column that is neither named nor shown by its header is looked for among the first few. */
  private static final int MOST_TRIED = 6;

  private final DataFiles files = new DataFiles();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Path file;

  LogColumns(Path file) {
    this.file = file;
  }

  List<Sample> read(LogQuery.Source source, Dimension dimension) {
    return kept(files.samples(source.query(file, dimension)));
  }

  /** The device's temperature: unless it is named, the only one besides the outdoor one. */
  List<Sample> temperatures(LogQuery.Source source, Optional<List<Sample>> outdoor) {
    List<FileSamples> others =
        outdoor.isEmpty() || source.isNamed()
            ? List.of()
            : fitting(source, Dimension.TEMPERATURE, samples -> !samples.equals(outdoor.get()))
                .toList();
    return others.size() == 1 ? kept(others.get(0)) : read(source, Dimension.TEMPERATURE);
  }

  /** A column that holds only 0 for off and 1 for on. */
  Optional<List<Sample>> onOff(LogQuery.Source source) {
    return fitting(
            source,
            Dimension.NUMBER,
            samples -> samples.stream().allMatch(each -> each.value() == 0 || each.value() == 1))
        .findFirst()
        .map(this::kept);
  }

  List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  private Stream<FileSamples> fitting(
      LogQuery.Source source, Dimension dimension, Predicate<List<Sample>> fits) {
    Stream<LogQuery.Source> candidates =
        source.isNamed()
            ? Stream.of(source)
            : IntStream.rangeClosed(1, MOST_TRIED)
                .mapToObj(place -> LogQuery.Source.parse(source.option(), Integer.toString(place)));
    return candidates
        .flatMap(each -> attempt(each, dimension).stream())
        .filter(found -> fits.test(found.samples()));
  }

  private Optional<FileSamples> attempt(LogQuery.Source source, Dimension dimension) {
    try {
      return Optional.of(files.samples(source.query(file, dimension)));
    } catch (InputException ofAnotherKind) {
      return Optional.empty();
    }
  }

  private List<Sample> kept(FileSamples found) {
    warnings.addAll(found.reading().warnings());
    return found.samples();
  }
}
