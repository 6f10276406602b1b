package hems.input.series;

import hems.input.data.FileProfile;
import hems.input.data.FileReading;
import hems.input.data.FileSeries;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Role;
import hems.input.keys.Context;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Paths;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.keys.Value;
import hems.input.reading.NamedSeries;
import hems.input.unit.Dimension;
import hems.input.yaml.Node;
import hems.scenario.Mode;
import hems.scenario.time.Series;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys that name a column of a data file, and the look-up of that column. */
public final class SeriesFile {
  static final Key<Path> FILE = Key.optional("file", Kinds.PATH, "the data file");

  static final Key<Double> SCALE =
      Key.optional("scale", Kinds.NUMBER, "multiplies every value, for tax or an array's size");

  static final Form FORM =
      Form.of("data file", FILE).with(FileKeys.FORM.keys()).with(FileKeys.WHERE, SCALE);

  /** A measured cycle of an appliance; like a series, it replaces that of a house whole. */
  public static final Kind<List<Mode.Phase>> PROFILE =
      new Kind<>(new Shape.Whole(FORM), SeriesFile::profile);

  private SeriesFile() {}

  static void checkKeysHaveFile(Section section) {
    FORM.keys().stream()
        .filter(key -> !key.equals(FileKeys.UNIT) && !key.equals(SCALE))
        .forEach(key -> section.onlyWith(FILE, key));
  }

  static Resampled series(Section section, Measure measure, Role role) {
    Context context = section.context();
    List<FileQuery> queries = queries(section, measure.dimension(), role);
    if (!context.isComplete()) {
      // Which rows are needed is up to the scenarios that use this house.
      throw Context.abandon();
    }
    context.countSeries(section.self());
    FileSeries found =
        queries.stream()
            .map(query -> context.dataFiles().series(query, context.time()))
            .reduce(FileSeries::plus)
            .orElseThrow();
    context.addFileReading(section.self(), found.reading());
    if (!section.has(SCALE)) {
      context.checkCurrency(found.reading().currency(), section.self());
    }
    return new Resampled(
        found.series()::at, understood(queries.get(0), found.reading()), found.reading().untimed());
  }

  private static List<Mode.Phase> profile(Value value) {
    Value keys =
        value.node() instanceof Node.Scalar path
            ? value.holding(new Node.Mapping(path.place(), Map.of(FILE.name(), path)))
            : value;
    Section section = FORM.kind().read(keys);
    List<FileQuery> queries = queries(section, Dimension.POWER, Role.LOAD);
    if (queries.size() > 1) {
      throw section.at(FileKeys.COLUMN).error("a profile is read from one column");
    }
    FileProfile found = value.context().dataFiles().profile(queries.get(0));
    value.context().addFileReading(value, found.reading());
    double scale = section.find(SCALE).orElse(1.0);
    List<Mode.Phase> phases =
        found.phases().stream()
            .filter(phase -> phase.seconds() > 0)
            .map(
                p ->
                    new Mode.Phase(
                        Measure.POWER.inRange(p.powerKw() * scale, value, ""), p.seconds()))
            .toList();
    if (phases.isEmpty()) {
      throw value.error("the file holds no cycle");
    }
    if (value.context().isComplete()) {
      show(value, new Mode(value.name(), phases), understood(queries.get(0), found.reading()));
    }
    return phases;
  }

  /** Lists the cycle among the scenario's series, so that users can see what was read. */
  private static void show(Value profile, Mode cycle, String understood) {
    Context context = profile.context();
    context.countSeries(profile);
    long step = context.time().slotSeconds();
    Series kw =
        Series.of(
            context.time().slots(),
            slot ->
                slot * step >= cycle.seconds()
                    ? 0
                    : cycle.meanKw(
                        slot * step, Math.min(cycle.seconds(), (slot + 1) * step), step));
    context.addSeries(
        new NamedSeries(
            profile.path(),
            Dimension.POWER.baseUnit(),
            kw,
            understood + ", shown from the plan's start",
            false));
  }

  private static String understood(FileQuery query, FileReading reading) {
    return query.file() + ": " + reading.account();
  }

  /** The query for each column that is to be added up. */
  private static List<FileQuery> queries(Section section, Dimension dimension, Role role) {
    Path file = Paths.tidy(section.get(FILE));
    Paths.requireReadable(file, section.at(FILE).origin());
    section.context().addFile(file);
    List<String> names = section.list(FileKeys.COLUMN);
    Stream<Optional<String>> columns =
        names.isEmpty() ? Stream.of(Optional.empty()) : names.stream().map(Optional::of);
    Map<String, List<String>> where = section.find(FileKeys.WHERE).orElse(Map.of());
    return columns
        .map(column -> FileKeys.read(section, column, where, section.find(SCALE).orElse(1.0)))
        .map(options -> new FileQuery(file, section.self().origin(), dimension, role, options))
        .toList();
  }
}
