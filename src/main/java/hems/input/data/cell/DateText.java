package hems.input.data.cell;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a date in digits or with the month's name, in any usual order. */
final class DateText {
  private static final Vocabulary WEEKDAYS =
      Vocabulary.of(
          "mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday"
              + " mo di mi do fr sa so");
  private static final Vocabulary ORDINALS = Vocabulary.of("st nd rd th");
  private static final List<Vocabulary> MONTHS =
      List.of(
          Vocabulary.of("jan january januar januari janv janvier"),
          Vocabulary.of("feb february februar februari fevr fevrier"),
          Vocabulary.of("mar march marz mrz mars maart mrt"),
          Vocabulary.of("apr april avr avril"),
          Vocabulary.of("may mai mei maj"),
          Vocabulary.of("jun june juni juin"),
          Vocabulary.of("jul july juli juil juillet"),
          Vocabulary.of("aug august augustus aout"),
          Vocabulary.of("sep sept september septembre"),
          Vocabulary.of("oct october okt oktober octobre"),
          Vocabulary.of("nov november novembre"),
          Vocabulary.of("dec december dez dezember decembre"));
  private static final String BETWEEN = "-/. ";
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 2200;

  private DateText() {}

  /** The date at the cursor, or null with the cursor left anywhere. */
  static @Nullable Moment read(Cursor in) {
    if (in.digitsAhead() == 0 && in.takeWord(WEEKDAYS)) {
      in.skip(",. ");
    }
    Moment date =
        switch (in.digitsAhead()) {
          case 0 -> monthNameFirst(in);
          case 1, 2 -> yearLast(in);
          case 4 -> yearFirst(in);
          case 8, 10 -> date(in.number(4), in.number(2), in.number(2));
          default -> null;
        };
    boolean plausible =
        date != null
            && (date.year() == 0 || (date.year() >= FIRST_YEAR && date.year() <= LAST_YEAR))
            && (date.exists() || date.monthFirst().exists());
    return plausible ? date : null;
  }

  private static @Nullable Moment yearFirst(Cursor in) {
    int year = in.number();
    if (year == 0 || !in.take("-/.年")) {
      return null;
    }
    boolean spaced = in.skip(" ");
    int month = in.digitsAhead() > 0 ? in.number() : monthName(in);
    if (!in.take("-/.月")) {
      return null;
    }
    in.skip(spaced ? " " : "");
    Moment date = date(year, month, in.number());
    in.take(".日");
    return date;
  }

  private static @Nullable Moment yearLast(Cursor in) {
    int day = in.number();
    in.takeWord(ORDINALS);
    char between = in.peek();
    if (!in.skip(BETWEEN)) {
      return null;
    }
    if (in.digitsAhead() == 0) {
      return date(monthName(in), day, in);
    }
    int month = in.number();
    int year = in.take(String.valueOf(between)) ? year(in) : 0;
    boolean complete = year > 0 || (between != '-' && in.peek() == ' ');
    return complete && between != ' '
        ? new Moment(year, month, day, true, between == '.', Moment.NO_CLOCK, Moment.NO_OFFSET)
        : null;
  }

  private static @Nullable Moment monthNameFirst(Cursor in) {
    int month = monthName(in);
    in.skip(BETWEEN);
    int day = in.number();
    in.takeWord(ORDINALS);
    return date(month, day, in);
  }

  private static Moment date(int month, int day, Cursor beforeYear) {
    int from = beforeYear.position();
    beforeYear.skip(BETWEEN + ",");
    int year = year(beforeYear);
    if (year == 0) {
      beforeYear.moveTo(from);
    }
    return date(year, month, day);
  }

  private static Moment date(int year, int month, int day) {
    return Moment.of(year, month, day, Moment.NO_CLOCK);
  }

  /** The year at the cursor, or 0 if there is none or the digits begin a clock time. */
  private static int year(Cursor in) {
    int from = in.position();
    int digits = in.digitsAhead();
    int year = in.number();
    if (digits == 4) {
      return year;
    }
    if (digits == 2 && in.peek() != ':') {
      return year + (year < 70 ? 2000 : 1900);
    }
    in.moveTo(from);
    return 0;
  }

  private static int monthName(Cursor in) {
    String word = Names.key(in.word());
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).entries().contains(word)) {
        return i + 1;
      }
    }
    return 0;
  }
}
