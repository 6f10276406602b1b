package hems.input.keys;

import hems.input.fault.BadText;
import hems.input.time.Lengths;
import hems.input.time.Times;
import hems.scenario.time.Interval;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The kinds of value that are not physical quantities; for those see {@link Measure}. */
public final class Kinds {
  public static final Kind<String> TEXT =
      new Kind<>(new Shape.Single("text", "", Shape.Bare.ANY), value -> value.text("text"));

  public static final Kind<Boolean> FLAG =
      new Kind<>(new Shape.Choice(List.of("true", "false")), Kinds::flag);

  public static final Kind<Double> NUMBER =
      Kind.single("number", "1.5", Shape.Bare.ANY, Kinds::number);

  public static final Kind<Integer> INTEGER =
      Kind.single("whole number", "2", Shape.Bare.ANY, Kinds::integer);

  public static final Kind<Integer> COUNT = INTEGER.where(count -> count >= 0, "0 or more");

  public static final Kind<Integer> PEOPLE = COUNT.where(count -> count <= 100, "at most 100");
  public static final Kind<Double> EFFICIENCY =
      Measure.SHARE.kind().where(share -> share >= 0.01, "an efficiency from 1% to 100%");

  /** In seconds. */
  public static final Kind<Long> LENGTH =
      Kind.single("length", "90 min", Shape.Bare.ZERO, Lengths::seconds);

  public static final Kind<Long> POSITIVE_LENGTH = LENGTH.where(s -> s > 0, "at least a second");

  public static final Kind<Times> TIMES =
      new Kind<>(new Shape.Single("time range", "14:00-18:00", Shape.Bare.NONE), Kinds::times);

  /** Every moment of one or more time ranges, which repeat daily unless they name days. */
  public static final Kind<List<Interval>> PERIODS =
      new Kind<>(TIMES.shape(), value -> value.expand(times(value)::periods))
          .list()
          .map(ranges -> Times.union(ranges.stream().flatMap(List::stream)));

  public static final Kind<Path> PATH =
      new Kind<>(new Shape.Single("path", "prices.csv", Shape.Bare.NONE), Kinds::path);

  private Kinds() {}

  /** One of an enum's constants, written in lower case with hyphens. */
  @SafeVarargs
  public static <E extends Enum<E>> Kind<E> choice(E... constants) {
    Map<String, E> byWord = new LinkedHashMap<>();
    for (E constant : constants) {
      byWord.put(asWord(constant.name()), constant);
    }
    return choice(byWord);
  }

  /** One of the map's words, in any letter case. */
  public static <T> Kind<T> choice(Map<String, T> byWord) {
    List<String> words = List.copyOf(byWord.keySet());
    return new Kind<>(
        new Shape.Choice(words),
        value -> {
          String text = value.text("one of " + String.join(", ", words));
          T chosen = byWord.get(asWord(text));
          if (chosen == null) {
            throw value.error(
                BadText.quote(text) + " is not known; " + Spelling.advice(text, words));
          }
          return chosen;
        });
  }

  /** A value that is left for the code that asks for it to read. */
  public static Kind<Value> open(String label) {
    return new Kind<>(new Shape.Open(label), value -> value);
  }

  /** Whether a text can name something in a table or on a terminal. */
  public static boolean isLabel(String text) {
    return !text.isBlank() && text.chars().noneMatch(Character::isISOControl);
  }

  /** Text in the form in which choices are declared. */
  public static String asWord(String text) {
    return text.strip()
        .toLowerCase(Locale.ROOT)
        .replace('_', '-')
        .replace(' ', '-')
        .replace('\u2013', '-');
  }

  private static boolean flag(Value value) {
    return switch (asWord(value.text("true or false"))) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw value.unexpected("true or false");
    };
  }

  private static double number(String text) {
    Amount amount = Amount.parse(text, "a number");
    return switch (amount.unit()) {
      case "" -> amount.number();
      case "%" -> amount.number() / 100;
      default -> throw BadText.expected("a number without a unit", text);
    };
  }

  private static int integer(String text) {
    Amount amount = Amount.parse(text, "a whole number");
    if (!amount.unit().isEmpty() || amount.number() != Math.rint(amount.number())) {
      throw BadText.expected("a whole number", text);
    }
    return (int) amount.number();
  }

  private static Times times(Value value) {
    return times(value.text("a time range such as 14:00-18:00"), value);
  }

  /** Reads a time range that stands at {@code where}, as its value or as its key. */
  public static Times times(String text, Value where) {
    Times times = Times.parse(text, where.context().calendar());
    if (times.needsDate()) {
      requireDate(where);
    }
    return times;
  }

  public static void requireDate(Value where) {
    if (!where.context().time().dated()) {
      throw where.missing("this needs to know the day; give the scenario a `date`, or use --date");
    }
  }

  private static Path path(Value value) {
    String text = value.text("the path of a file").replace('\\', '/');
    if (text.isEmpty() || text.contains("://")) {
      throw value.unexpected("the path of a file on this computer");
    }
    try {
      return value.reading(() -> value.context().finder().find(value.node().place(), text));
    } catch (InvalidPathException e) {
      throw value.error("this is not a path here: " + e.getReason());
    }
  }
}
