package hems.input.series;

import hems.input.data.DataFiles;
import hems.input.data.cell.DecimalMark;
import hems.input.data.cell.Names;
import hems.input.data.format.Dialect;
import hems.input.data.format.Separator;
import hems.input.data.query.Block;
import hems.input.data.query.FileOptions;
import hems.input.data.query.FileOptions.DateOrder;
import hems.input.data.query.FileOptions.Fill;
import hems.input.data.query.FileOptions.Stamp;
import hems.input.data.query.FileOptions.StandInYear;
import hems.input.data.query.Zones;
import hems.input.data.table.GridShape;
import hems.input.fault.BadText;
import hems.input.keys.Context;
import hems.input.keys.FileFinder;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.keys.Spelling;
import hems.input.keys.Value;
import hems.input.unit.Unit;
import hems.input.unit.Units;
import hems.input.yaml.Node;
import hems.input.yaml.Place;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The keys that say how to read a data file, in a scenario or on the command line. */
public final class FileKeys {
  static final Key<List<String>> COLUMN =
      Key.optional(
          "column",
          Kinds.TEXT
              .list()
              .where(
                  names -> !names.isEmpty() && names.size() == Set.copyOf(names).size(),
                  "one or more different columns"),
          "the column of values, by its name, some words of it, or its position from 1; a list is added up");
  static final Key<String> UNIT =
      Key.optional("unit", Kinds.TEXT, "the unit of bare numbers, or of the file's column");
  private static final Key<ZoneId> TIMEZONE =
      Key.optional(
          "timezone",
          text("zone", Zones::parse, "a zone such as Europe/Berlin, UTC or UTC+10"),
          "the zone of the file's times, such as Europe/Berlin, UTC or UTC+10");
  private static final Key<Stamp> STAMP =
      Key.optional("stamp", choice(Stamp.values()), "which end of its interval a row's time names");
  private static final Key<Boolean> CUMULATIVE =
      Key.optional("cumulative", Kinds.FLAG, "whether the values are the readings of a counter");
  private static final Key<StandInYear> YEAR =
      Key.optional(
          "year",
          text("year or `any`", FileKeys::year, "a year such as 2023, or any"),
          "the year of the file whose days stand for the plan's");
  private static final Key<Fill> FILL =
      Key.optional("fill", choice(Fill.values()), "what stands in for missing values");
  private static final Key<String> TIME_COLUMN =
      Key.optional("time_column", Kinds.TEXT, "the column of times, where there are several");
  private static final Key<DateOrder> DATE_ORDER =
      Key.optional("date_order", choice(DateOrder.values()), "for dates such as 03/04/2025");
  private static final Key<DecimalMark> DECIMAL =
      Key.optional("decimal", nameOrSign(DecimalMark.values()), "for numbers such as 1,234");
  private static final Key<Separator> SEPARATOR =
      Key.optional("separator", nameOrSign(Separator.values()), "what stands between cells");
  private static final Key<Charset> ENCODING =
      Key.optional(
          "encoding",
          text("text", FileKeys::charset, "an encoding such as UTF-8 or windows-1250"),
          "the text's encoding, such as windows-1250");
  private static final Key<String> SHEET =
      Key.optional(
          "sheet",
          Kinds.TEXT,
          "the sheet of a workbook, a list in JSON, a file in an archive, or the number of a table");
  private static final Key<Integer> HEADER_ROW =
      Key.optional(
          "header_row",
          Kinds.INTEGER.where(line -> line >= 0, "a line from 1, or 0 for none"),
          "the line of the header, or 0 if there is none");
  private static final Key<GridShape.SeriesIn> SERIES_IN =
      Key.optional(
          "series_in",
          choice(GridShape.SeriesIn.values()),
          "`rows` where the times run across the top");
  private static final Key<Block> BLOCK =
      Key.optional(
          "block",
          text("`first`, `last` or number", FileKeys::block, "first, last, or a number from 1"),
          "which rows count where the same times come again");
  static final Key<Map<String, List<String>>> WHERE =
      Key.optional(
          "where",
          Kinds.TEXT.list().named(),
          "keeps the rows in which each column has such a value");

  static final Form FORM =
      Form.of("data file", COLUMN, UNIT, TIMEZONE, STAMP, CUMULATIVE, YEAR, FILL, TIME_COLUMN)
          .with(DATE_ORDER, DECIMAL, SEPARATOR, ENCODING, SHEET, HEADER_ROW, SERIES_IN, BLOCK);

  private FileKeys() {}

  /** Reads keys that were given as plain texts, or throws a {@link BadText}. */
  public static FileOptions parse(Map<String, String> texts, Map<String, List<String>> where) {
    Place place = new Place("", Path.of(""), 0);
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Map.Entry<String, String> text : texts.entrySet()) {
      if (FORM.key(text.getKey()).isEmpty()) {
        throw new BadText(
            "unknown key `" + text.getKey() + "`; " + Spelling.advice(text.getKey(), FORM.names()));
      }
      entries.put(text.getKey(), new Node.Scalar(place, text.getValue()));
    }
    Context context = new Context(new DataFiles(), FileFinder.LOCAL, true);
    Section keys = Section.open(FORM, new Value(new Node.Mapping(place, entries), "", "", context));
    return context
        .attempt(() -> read(keys, keys.list(COLUMN).stream().findFirst(), where, 1))
        .orElseThrow(() -> new BadText(context.errors().get(0).message()));
  }

  static FileOptions read(
      Section keys, Optional<String> column, Map<String, List<String>> where, double scale) {
    Kind<Unit> unit =
        text("unit", Units::parse, "a unit such as W, kWh, EUR/MWh, ct/kWh, W/m2 or °C");
    Map<String, List<String>> filters = new TreeMap<>(where);
    List<Optional<String>> texts =
        FORM.keys().stream().map(key -> keys.self().mapping("keys").text(key.name())).toList();
    return new FileOptions(
        column,
        keys.find(UNIT).map(symbol -> unit.read(keys.at(UNIT))),
        keys.find(TIMEZONE),
        keys.find(STAMP),
        keys.find(CUMULATIVE),
        keys.find(YEAR),
        keys.find(FILL).orElse(Fill.NONE),
        keys.find(TIME_COLUMN),
        keys.find(DATE_ORDER),
        keys.find(DECIMAL),
        new Dialect(
            keys.find(ENCODING),
            keys.find(SEPARATOR),
            new GridShape(keys.find(HEADER_ROW), keys.find(SERIES_IN)),
            Optional.empty()),
        keys.find(SHEET),
        filters,
        keys.find(BLOCK),
        scale,
        List.of(column, texts, filters).toString());
  }

  private static <T> Kind<T> text(
      String label, Function<String, Optional<T>> parser, String expected) {
    return new Kind<>(
        new Shape.Single(label, "", Shape.Bare.ANY),
        value -> parser.apply(value.text(expected)).orElseThrow(() -> value.unexpected(expected)));
  }

  private static <E extends Enum<E>> Kind<E> choice(E[] values) {
    return new Kind<>(Kinds.choice(values).shape(), nameOrSign(values).reader());
  }

  /** Compared as the names in a file are, and with {@code ;} standing for {@code semicolon}. */
  private static <E extends Enum<E>> Kind<E> nameOrSign(E[] values) {
    Map<String, String> signs = Map.of(",", "comma", ".", "point", ";", "semicolon", "|", "bar");
    List<String> words = Stream.of(values).map(FileOptions::word).toList();
    return text(
        new Shape.Choice(words).label(),
        typed -> {
          String key = Names.key(signs.getOrDefault(typed, typed));
          return Stream.of(values).filter(value -> Names.key(value.name()).equals(key)).findAny();
        },
        "one of " + String.join(", ", words));
  }

  private static Optional<StandInYear> year(String text) {
    if (text.equalsIgnoreCase("any")) {
      return Optional.of(new StandInYear(OptionalInt.empty()));
    }
    return text.matches("(19|20|21)\\d\\d")
        ? Optional.of(new StandInYear(OptionalInt.of(Integer.parseInt(text))))
        : Optional.empty();
  }

  private static Optional<Block> block(String text) {
    if (text.matches("[1-9]\\d{0,8}")) {
      return Optional.of(new Block.Numbered(Integer.parseInt(text)));
    }
    return Stream.of(Block.Winner.values())
        .filter(winner -> winner.name().equalsIgnoreCase(text))
        .map(Block.class::cast)
        .findAny();
  }

  private static Optional<Charset> charset(String text) {
    try {
      return Optional.of(Charset.forName(text));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }
}
