package hems.input.series;

import hems.input.data.query.Role;
import hems.input.keys.Amount;
import hems.input.keys.Context;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Spelling;
import hems.input.keys.Value;
import hems.input.time.Times;
import hems.input.unit.Unit;
import hems.input.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tells the forms of a series apart, and applies what they have in common.
 *
 * @param unit that of bare numbers, where an enclosing mapping gives one
 */
record SeriesReader(Measure measure, Role role, Optional<Unit> unit) {
  private static final Key<Value> VALUES =
      Key.optional("values", Kinds.open("list"), "values spread evenly over the horizon");
  private static final Key<Value> EACH_DAY =
      Key.optional(
          "each_day", Kinds.open("list"), "values spread evenly over each day, from midnight");
  private static final Key<Value> ADD =
      Key.optional("add", Kinds.open("series"), "added after `scale`, such as a fee");

  static final Form KEYS =
      Form.of("series", VALUES, EACH_DAY, TimeRules.ELSE)
          .with(SeriesFile.FORM.keys())
          .with(ADD, UncertaintyKeys.UNCERTAINTY);

  /** The keys that give the values in place of time ranges. */
  static final List<String> SOURCES =
      List.of(SeriesFile.FILE.name(), VALUES.name(), EACH_DAY.name());

  Resampled read(Value value) {
    if (value.node() instanceof Node.Sequence) {
      return EvenList.read(value, this).overHorizon();
    }
    if (value.node() instanceof Node.Mapping mapping) {
      return mapping(value, mapping);
    }
    double constant = one(value);
    return new Resampled(slot -> constant, "one value", false);
  }

  double one(Value value) {
    return measure.read(value, unit);
  }

  /** Whether a mapping holds nothing but time ranges and {@code else}. */
  static boolean hasOnlyRules(Node.Mapping mapping) {
    return mapping.entries().keySet().stream().allMatch(SeriesReader::looksLikeRule);
  }

  private Resampled mapping(Value value, Node.Mapping mapping) {
    boolean byRules =
        SOURCES.stream().noneMatch(mapping.entries()::containsKey)
            && mapping.entries().keySet().stream().anyMatch(SeriesReader::looksLikeRule);
    Map<String, Node> keys = new LinkedHashMap<>(mapping.entries());
    keys.keySet().removeIf(key -> byRules && looksLikeRule(key));
    Value withoutRules = value.holding(new Node.Mapping(mapping.place(), keys));
    Section section = Section.open(KEYS, withoutRules).checked();
    if (section.has(UncertaintyKeys.UNCERTAINTY)) {
      throw section
          .at(UncertaintyKeys.UNCERTAINTY)
          .error("this belongs to a whole series, not to a part of one");
    }
    Optional<Resampled> added = section.find(ADD).flatMap(this::addition);
    SeriesFile.checkKeysHaveFile(section);
    Resampled source = byRules ? TimeRules.read(value, withUnitOf(section)) : source(section);
    if (section.has(ADD) && added.isEmpty()) {
      throw Context.abandon();
    }
    Resampled scaled = section.find(SeriesFile.SCALE).map(by -> scaled(source, by)).orElse(source);
    return added.map(more -> sum(scaled, more, section.at(ADD))).orElse(scaled);
  }

  /** Not one of the fixed keys, nor a misspelling of one. */
  static boolean looksLikeRule(String key) {
    return key.equals(TimeRules.ELSE.name())
        || key.chars().anyMatch(Character::isDigit)
        || Times.namesDays(key)
        || Spelling.nearest(key, KEYS.names()).isEmpty();
  }

  private Optional<Resampled> addition(Value value) {
    SeriesReader reader = new SeriesReader(measure.signed(), Role.OTHER, Optional.empty());
    return value.context().attempt(() -> reader.read(value));
  }

  private Resampled source(Section section) {
    Key<?> source = section.oneOf(SeriesFile.FILE, VALUES, EACH_DAY, TimeRules.ELSE);
    if (source.equals(SeriesFile.FILE)) {
      return SeriesFile.series(section, measure, role);
    }
    EvenList list = EvenList.read(section.at(source), withUnitOf(section));
    return source.equals(VALUES) ? list.overHorizon() : list.overEachDay();
  }

  private SeriesReader withUnitOf(Section section) {
    Key<String> key = FileKeys.UNIT;
    return section.has(key)
        ? new SeriesReader(
            measure, role, Optional.of(key.kind().map(measure::unit).read(section.at(key))))
        : this;
  }

  private static Resampled scaled(Resampled series, double factor) {
    return new Resampled(
        slot -> series.slots().applyAsDouble(slot) * factor,
        series.understood() + "; times " + Amount.show(factor),
        series.spread());
  }

  private Resampled sum(Resampled series, Resampled more, Value written) {
    String what =
        written.node() instanceof Node.Scalar
            ? measure.show(more.slots().applyAsDouble(0))
            : more.understood();
    return new Resampled(
        slot -> series.slots().applyAsDouble(slot) + more.slots().applyAsDouble(slot),
        series.understood() + "; plus " + what,
        series.spread() || more.spread());
  }
}
