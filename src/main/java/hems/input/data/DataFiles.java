package hems.input.data;

import hems.input.data.check.Garbling;
import hems.input.data.format.DataDocument;
import hems.input.data.format.Dialect;
import hems.input.data.query.FileOptions;
import hems.input.data.query.FileQuery;
import hems.input.data.table.GridShape;
import hems.input.data.time.Stretches.Purpose;
import hems.input.data.time.TimeAxis;
import hems.input.data.time.Timeline;
import hems.input.data.time.Track;
import hems.input.fault.DataFault;
import hems.input.fault.InputException;
import hems.input.fault.Remark;
import hems.scenario.time.TimeGrid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads data files into series, appliance cycles and samples. One instance serves a whole batch
 * from any number of threads, and parses each file once. Every fault is an {@link InputException}.
 */
public final class DataFiles {
  private final Cache cache = new Cache(Runtime.getRuntime().maxMemory() / 2);

  /** The column's time-weighted mean in each slot. */
  public FileSeries series(FileQuery query, TimeGrid grid) {
    Optional<ZoneId> home = grid.dated() ? Optional.of(grid.start().getZone()) : Optional.empty();
    return located(
        query, () -> Resampler.resample(track(query, Purpose.SERIES, home), query, grid));
  }

  /** The cycle in a plug's log. */
  public FileProfile profile(FileQuery query) {
    return located(query, () -> Cycles.find(log(query), query));
  }

  /** The column on the file's own steps. Times that name no zone are taken as shown. */
  public FileSamples samples(FileQuery query) {
    return located(query, () -> samples(log(query), query));
  }

  private static FileSamples samples(Track track, FileQuery query) {
    Timeline rows = track.timeline();
    List<FileSamples.Sample> samples = new ArrayList<>();
    Averager averager = new Averager(track, FileOptions.Fill.NONE, ZoneOffset.UTC);
    for (int i = 0; i < rows.size(); i++) {
      if (!Double.isNaN(rows.value(i))) {
        double value = averager.take((double) rows.start(i), (double) rows.end(i), rows.length(i));
        samples.add(new FileSamples.Sample(rows.start(i), rows.length(i), value));
      }
    }
    List<Remark> idle =
        query.options().fill() == FileOptions.Fill.NONE
            ? List.of()
            : List.of(
                new Remark(
                    0, "`fill` is not used, as only the rows with a value are read; remove it"));
    return new FileSamples(samples, averager.reading(query, List.of(), idle, List.of()));
  }

  private Track log(FileQuery query) {
    Track track = track(query, Purpose.LOG, Optional.empty());
    if (track.kind() == TimeAxis.Kind.UNTIMED) {
      throw new DataFault(
          track.table().headerLine(),
          "a log needs a column of times, such as 'time' or 'time (s)'");
    }
    return track;
  }

  private Track track(FileQuery query, Purpose purpose, Optional<ZoneId> home) {
    FileOptions options = query.options();
    String version = version(query);
    return cache.get(
        key(version, query.dimension(), query.role(), options.written(), purpose, home),
        Track.class,
        () -> {
          Dialect dialect = options.dialect().withSheet(query.file(), options.sheet());
          GridShape shape = dialect.shape();
          DataDocument document =
              cache.get(
                  key(
                      version,
                      dialect.encoding(),
                      dialect.separator(),
                      shape.headerRow(),
                      shape.seriesIn(),
                      dialect.member()),
                  DataDocument.class,
                  () -> DataDocument.read(query.file(), dialect),
                  DataDocument::bytes);
          try {
            return new TrackReader(document, query, purpose, dialect.member().isPresent())
                .read(home);
          } catch (DataFault fault) {
            throw document.encodingIsGuessed() ? Garbling.withHint(fault) : fault;
          }
        },
        track -> track.timeline().bytes() + track.table().bytes());
  }

  /** Differs whenever the file has been written again. */
  private static String version(FileQuery query) {
    try {
      Path file = query.file().toRealPath();
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return key(file, attributes.size(), attributes.lastModifiedTime().toMillis());
    } catch (IOException e) {
      String cause = Files.notExists(query.file()) ? "there is no file " : "cannot open the file ";
      throw new InputException(query.origin(), cause + query.file().normalize());
    }
  }

  private static String key(Object... parts) {
    return Stream.of(parts).map(String::valueOf).collect(Collectors.joining("\n"));
  }

  private static <T> T located(FileQuery query, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (DataFault fault) {
      throw fault.in(query.file(), query.origin().key());
    } catch (OutOfMemoryError e) {
      String message =
          "the file is too large for the memory that Java was given; raise it with -Xmx, or export a shorter period";
      throw new DataFault(0, message).in(query.file(), query.origin().key());
    }
  }
}
