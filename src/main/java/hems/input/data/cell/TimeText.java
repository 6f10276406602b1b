package hems.input.data.cell;

import org.jspecify.annotations.Nullable;

/**
 * Reads a date, a clock time, both, or a range of them. One pass reads every usual spelling, where
 * trying the JDK's formatters in turn would take minutes on a large file.
 */
public final class TimeText {
  /** The end is null where the cell holds one moment. */
  public record Range(Moment start, @Nullable Moment end) {}

  private static final int LONGEST = 90;
  private static final int LARGEST_OFFSET = 14 * 60;
  private static final String DASHES = "-–—−";
  private static final Vocabulary UNTIL = Vocabulary.of("to until bis tot à");
  private static final Vocabulary O_CLOCK = Vocabulary.of("h uhr");
  private static final Vocabulary SUMMER_TIME = Vocabulary.of("dst");
  private static final Moment NO_DATE = Moment.of(0, 0, 0, Moment.NO_CLOCK);

  private final Cursor in;

  /** Whether the moment was written as machines do, so that a dash after it begins an offset. */
  private boolean formal;

  private TimeText(String cell) {
    in = new Cursor(cell);
  }

  public static @Nullable Range parse(String cell) {
    return cell.length() < 3 || cell.length() > LONGEST ? null : new TimeText(cell).range();
  }

  private @Nullable Range range() {
    Moment start = moment();
    if (start == null) {
      in.moveTo(0);
      return wholeHour();
    }
    in.skip(" ");
    if (in.atEnd()) {
      return new Range(start, null);
    }
    if (!in.take(DASHES + "/~") && !in.takeWord(UNTIL)) {
      return null;
    }
    in.skip(" ");
    Moment end = moment();
    return end != null && in.atEnd() ? new Range(start, end) : null;
  }

  /**
   * One hour between bare numbers, as in {@code 07 - 08}, {@code 23-00} and a long day's {@code
   * 24-25}.
   */
  private @Nullable Range wholeHour() {
    int from = in.digitsAhead() == 2 ? in.number() : -1;
    in.skip(" ");
    if (from < 0 || from > 24 || !in.take(DASHES)) {
      return null;
    }
    in.skip(" ");
    int to = in.digitsAhead() == 2 ? in.number() : -1;
    return in.atEnd() && (to == from + 1 || to == (from + 1) % 24)
        ? new Range(
            NO_DATE.at(from * 3600, Moment.NO_OFFSET), NO_DATE.at(to * 3600, Moment.NO_OFFSET))
        : null;
  }

  private @Nullable Moment moment() {
    int from = in.position();
    Moment date = DateText.read(in);
    if (date == null) {
      in.moveTo(from);
      int second = clock(false);
      return second < 0 ? null : NO_DATE.at(second, Moment.NO_OFFSET);
    }
    int afterDate = in.position();
    formal = in.take("Tt");
    int second =
        formal || in.skip(" ,:_") || (afterDate - from == 8 && in.digitsAhead() == 2)
            ? clock(true)
            : -1;
    if (second < 0) {
      in.moveTo(afterDate);
      return date;
    }
    in.takeWord(SUMMER_TIME);
    return date.at(second, offset());
  }

  /** The second of the day, or -1. After a date, looser spellings are still clearly times. */
  private int clock(boolean afterDate) {
    int digits = in.digitsAhead();
    boolean compact = afterDate && (digits == 4 || digits == 6);
    if (!compact && (digits < 1 || digits > 2)) {
      return -1;
    }
    String between = afterDate ? ":.h" : ":h";
    int hour = in.number(2);
    boolean hasMinute = compact || in.take(between);
    int minute = hasMinute ? in.number(2) : 0;
    int second = 0;
    if (digits == 6 || in.take(between)) {
      second = Math.max(0, in.number(2));
      formal = true;
      if (in.take(".,") && in.number(1) == 9 && second == 59) {
        second++; // A spreadsheet's rounding error, just short of the minute.
      }
      in.skip("0123456789");
    }
    int half = halfOfDay();
    if (half >= 0 && hour <= 12) {
      hour = hour % 12 + half;
    }
    in.takeWord(O_CLOCK);
    int total = hour * 3600 + minute * 60 + second;
    boolean valid = minute >= 0 && minute < 60 && second <= 60 && total <= Moment.DAY;
    return valid && (hasMinute || afterDate || half >= 0) ? total : -1;
  }

  /** 0 for am, 12 for pm, else -1. */
  private int halfOfDay() {
    int from = in.position();
    in.skip(" ");
    boolean morning = in.take("aA");
    if (morning || in.take("pP")) {
      in.skip(". ");
      if (in.take("mM")) {
        in.take(".");
        return morning ? 0 : 12;
      }
    }
    in.moveTo(from);
    return -1;
  }

  private int offset() {
    if (in.atEnd()) {
      return Moment.NO_OFFSET;
    }
    int from = in.position();
    in.skip(" (");
    Integer named = hoursAhead(in.word());
    if (named == null) {
      in.moveTo(from);
      formal |= in.skip(" ");
    }
    int signed = signedOffset(formal || named != null);
    if (named == null && signed == Moment.NO_OFFSET) {
      in.moveTo(from);
      return Moment.NO_OFFSET;
    }
    in.take(")");
    if (in.take("[")) {
      in.word();
      while (in.skip("/_-")) {
        in.word();
      }
      in.take("]");
    }
    return signed != Moment.NO_OFFSET || named == null ? signed : named * 60;
  }

  private static @Nullable Integer hoursAhead(String zone) {
    return switch (zone) {
      case "z", "utc", "gmt", "wet" -> 0;
      case "west", "bst", "cet", "mez" -> 1;
      case "cest", "mesz", "eet" -> 2;
      case "eest" -> 3;
      case "aest" -> 10;
      case "aedt" -> 11;
      case "edt" -> -4;
      case "est", "cdt" -> -5;
      case "cst", "mdt" -> -6;
      case "mst", "pdt" -> -7;
      case "pst" -> -8;
      default -> null;
    };
  }

  private int signedOffset(boolean mayBeNegative) {
    int from = in.position();
    boolean negative = mayBeNegative && in.take("-−");
    if ((negative || in.take("+")) && in.digitsAhead() > 0) {
      int minutes = in.number(2) * 60;
      in.take(":");
      minutes += Math.max(0, in.number(2));
      if (minutes <= LARGEST_OFFSET && "\0 )[/".indexOf(in.peek()) >= 0) {
        return negative ? -minutes : minutes;
      }
    }
    in.moveTo(from);
    return Moment.NO_OFFSET;
  }
}
