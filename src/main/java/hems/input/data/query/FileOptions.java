package hems.input.data.query;

import hems.input.data.cell.DecimalMark;
import hems.input.data.cell.Names;
import hems.input.data.format.Dialect;
import hems.input.data.format.Separator;
import hems.input.unit.Unit;
import hems.input.unit.Units;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the user says about a file, where the file does not.
 *
 * @param texts by key, each checked when it was set
 */
public record FileOptions(Map<String, String> texts, Map<String, List<String>> where) {
  /** The keys that take one plain value. */
  public static final List<String> KEYS =
      List.of(
          "column",
          "unit",
          "timezone",
          "stamp",
          "cumulative",
          "year",
          "fill",
          "time_column",
          "date_order",
          "decimal",
          "separator",
          "encoding",
          "sheet");

  static final FileOptions NONE = new FileOptions(Map.of(), Map.of());

  /** Which end of its interval a row's time names. */
  public enum Stamp {
    START,
    END
  }

  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
  }

  /** What stands in where the file has no value. */
  public enum Fill {
    NONE,
    HOLD,
    LINEAR,
    ZERO,
    PREVIOUS_DAY
  }

  /** The year whose days stand for the plan's; where empty, whichever year has the day. */
  public record StandInYear(OptionalInt year) {}

  /** What one of the {@link #KEYS} means, in a line. */
  public static String describe(String key) {
    return switch (key) {
      case "column" ->
          "the column of values, by its name, some words of it, or its position from 1; a list is added up";
      case "unit" -> "the unit of the values, such as W, kWh or EUR/MWh";
      case "timezone" -> "the zone of the file's times, such as Europe/Berlin, UTC or UTC+10";
      case "stamp" -> "whether a row's time is the start or the end of its interval";
      case "cumulative" -> "true if the values are the readings of a counter";
      case "year" -> "the year of the file whose days stand for the plan's, or any";
      case "fill" -> "what stands in for missing values: none, hold, linear, zero or previous-day";
      case "time_column" -> "the column of times, where there are several";
      case "date_order" -> "day-first or month-first, for dates such as 03/04/2025";
      case "decimal" -> "point or comma, for numbers such as 1,234";
      case "separator" -> "what stands between cells: comma, semicolon, tab, bar, space or none";
      case "encoding" -> "the text's encoding, such as windows-1250";
      case "sheet" -> "the sheet of a workbook, or the name of a list in JSON";
      default -> throw new IllegalArgumentException("a file has no key " + Names.quoted(key));
    };
  }

  FileOptions with(String key, String text) {
    Map<String, String> changed = new TreeMap<>(texts);
    changed.put(key, key.equals("separator") ? text : text.strip());
    FileOptions options = new FileOptions(changed, where);
    Objects.requireNonNull(options.read(key));
    return options;
  }

  FileOptions where(Map<String, List<String>> filters) {
    return new FileOptions(texts, new TreeMap<>(filters));
  }

  public Optional<String> column() {
    return text("column");
  }

  public Optional<String> timeColumn() {
    return text("time_column");
  }

  public Optional<String> sheet() {
    return text("sheet");
  }

  public Optional<Unit> unit() {
    return parsed("unit", Units::parse, "a unit such as W, kWh, EUR/MWh, ct/kWh, W/m2 or °C");
  }

  public Optional<ZoneId> timezone() {
    return parsed("timezone", Zones::parse, "a zone such as Europe/Berlin, UTC or UTC+10");
  }

  public Optional<Stamp> stamp() {
    return choice("stamp", Stamp.values());
  }

  public Optional<DateOrder> dateOrder() {
    return choice("date_order", DateOrder.values());
  }

  public Optional<DecimalMark> decimal() {
    return parsed("decimal", FileOptions::decimalMark, "point or comma");
  }

  public Fill fill() {
    return choice("fill", Fill.values()).orElse(Fill.NONE);
  }

  public Optional<Boolean> cumulative() {
    return parsed("cumulative", FileOptions::truth, "true or false");
  }

  public Optional<StandInYear> year() {
    return parsed("year", FileOptions::standInYear, "a year such as 2023, or any");
  }

  public Dialect dialect() {
    return new Dialect(
        parsed("encoding", FileOptions::charset, "an encoding such as UTF-8 or windows-1250"),
        parsed("separator", FileOptions::separator, "comma, semicolon, tab, bar, space or none"));
  }

  /** Reading an option is what checks it. */
  private Object read(String key) {
    return switch (key) {
      case "unit" -> unit();
      case "timezone" -> timezone();
      case "stamp" -> stamp();
      case "cumulative" -> cumulative();
      case "year" -> year();
      case "fill" -> fill();
      case "date_order" -> dateOrder();
      case "decimal" -> decimal();
      case "separator", "encoding" -> dialect();
      default -> describe(key);
    };
  }

  private Optional<String> text(String key) {
    return Optional.ofNullable(texts.get(key));
  }

  private <T> Optional<T> parsed(
      String key, Function<String, Optional<T>> parser, String expected) {
    String text = texts.get(key);
    Optional<T> value = text == null ? Optional.empty() : parser.apply(text);
    if (text != null && value.isEmpty()) {
      throw new IllegalArgumentException(
          "expected " + expected + ", but found " + Names.quoted(text));
    }
    return value;
  }

  private <T extends Enum<T>> Optional<T> choice(String key, T[] values) {
    if (!texts.containsKey(key)) {
      return Optional.empty();
    }
    List<String> words = Stream.of(values).map(FileOptions::word).toList();
    return parsed(key, text -> named(text, values), "one of " + String.join(", ", words));
  }

  /** A choice as the user writes it. */
  public static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <T extends Enum<T>> Optional<T> named(String text, T[] values) {
    return Stream.of(values)
        .filter(value -> Names.key(value.name()).equals(Names.key(text)))
        .findAny();
  }

  private static Optional<DecimalMark> decimalMark(String text) {
    return named(text.replace(",", "comma").replace(".", "point"), DecimalMark.values());
  }

  private static Optional<Separator> separator(String text) {
    return Stream.of(Separator.values())
        .filter(separator -> text.equals(String.valueOf(separator.character())))
        .findAny()
        .or(() -> named(text, Separator.values()));
  }

  private static Optional<Boolean> truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> Optional.of(true);
      case "false", "no" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  private static Optional<StandInYear> standInYear(String text) {
    if (text.equalsIgnoreCase("any")) {
      return Optional.of(new StandInYear(OptionalInt.empty()));
    }
    return text.matches("(19|20|21)\\d\\d")
        ? Optional.of(new StandInYear(OptionalInt.of(Integer.parseInt(text))))
        : Optional.empty();
  }

  private static Optional<Charset> charset(String text) {
    try {
      return Optional.of(Charset.forName(text));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }
}
