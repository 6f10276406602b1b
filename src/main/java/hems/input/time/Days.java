package hems.input.time;

import hems.input.fault.BadText;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The days on which something holds, such as {@code nov-mar weekdays} or {@code 2025-01-15}.
 * Several words of one sort add up; a day must satisfy each sort that is named.
 */
final class Days {
  private static final String DATE = "\\d{4}-\\d\\d?-\\d\\d?|today|tomorrow|day \\d{1,4}";
  private static final String MONTH =
      "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
          + "|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
  private static final String MONTH_DAY = "\\d\\d? " + MONTH + "|" + MONTH + "(?: \\d\\d?\\b)?";
  private static final String WEEKDAY =
      "(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:days?)?";
  private static final Pattern WORD =
      Pattern.compile(
          "\\G[ ,]*(?:"
              + String.join("|", range(DATE), range(MONTH_DAY), range(WEEKDAY))
              + "|(weekdays?|weekends?|daily|every day|every|and|on))\\b[ ,]*");

  private record Dates(LocalDate first, LocalDate last) {
    boolean contains(LocalDate day) {
      return !day.isBefore(first) && !day.isAfter(last);
    }
  }

  private record Season(MonthDay first, MonthDay last) {
    boolean contains(MonthDay day) {
      boolean begun = !day.isBefore(first);
      boolean ended = day.isAfter(last);
      return first.isAfter(last) ? begun || !ended : begun && !ended;
    }
  }

  private final PlanCalendar calendar;
  private final List<Dates> dates = new ArrayList<>();
  private final List<Season> seasons = new ArrayList<>();
  private final Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
  private boolean daily;
  private boolean namesCalendarDate;

  private Days(PlanCalendar calendar) {
    this.calendar = calendar;
  }

  private static String range(String one) {
    return "(" + one + ")(?: ?- ?(" + one + "))?";
  }

  /** Reads lower-case text with single spaces; empty if it does not name days. */
  static Optional<Days> parse(String text, PlanCalendar calendar) {
    Days days = new Days(calendar);
    Matcher word = WORD.matcher(text);
    int reached = 0;
    while (word.find()) {
      days.add(word);
      reached = word.end();
    }
    return reached == text.length() ? Optional.of(days) : Optional.empty();
  }

  private void add(Matcher word) {
    try {
      if (word.group(1) != null) {
        Dates range = new Dates(date(word.group(1)), date(end(word, 1)));
        if (range.last().isBefore(range.first())) {
          throw new BadText(BadText.quote(word.group()) + " ends before it begins");
        }
        dates.add(range);
      } else if (word.group(3) != null) {
        seasons.add(new Season(monthDay(word.group(3), false), monthDay(end(word, 3), true)));
      } else if (word.group(5) != null) {
        addWeekdays(word.group(5), end(word, 5));
      } else if (word.group(7).startsWith("weekday")) {
        addWeekdays("mon", "fri");
      } else if (word.group(7).startsWith("weekend")) {
        addWeekdays("sat", "sun");
      } else {
        daily |= word.group(7).equals("daily") || word.group(7).equals("every day");
      }
    } catch (DateTimeException e) {
      throw new BadText("there is no such day as " + BadText.quote(word.group()));
    }
  }

  private static String end(Matcher word, int startGroup) {
    return word.group(word.group(startGroup + 1) == null ? startGroup : startGroup + 1);
  }

  private LocalDate date(String text) {
    if (Character.isDigit(text.charAt(0))) {
      namesCalendarDate = true;
      int[] parts = Arrays.stream(text.split("-", -1)).mapToInt(Integer::parseInt).toArray();
      return LocalDate.of(parts[0], parts[1], parts[2]);
    }
    int number =
        switch (text) {
          case "today" -> 1;
          case "tomorrow" -> 2;
          default -> Integer.parseInt(text.substring("day ".length()));
        };
    return calendar.firstDay().plusDays(number - 1L);
  }

  private static MonthDay monthDay(String text, boolean isEnd) {
    Month month = named(Month.values(), text.replaceAll("[\\d ]", ""));
    String day = text.replaceAll("\\D", "");
    int wholeMonth = isEnd ? month.maxLength() : 1;
    return MonthDay.of(month, day.isEmpty() ? wholeMonth : Integer.parseInt(day));
  }

  private void addWeekdays(String first, String last) {
    DayOfWeek end = named(DayOfWeek.values(), last);
    for (DayOfWeek day = named(DayOfWeek.values(), first); day != end; day = day.plus(1)) {
      weekdays.add(day);
    }
    weekdays.add(end);
  }

  private static <E extends Enum<E>> E named(E[] values, String word) {
    String start = word.substring(0, 3).toUpperCase(Locale.ROOT);
    return Arrays.stream(values).filter(e -> e.name().startsWith(start)).findFirst().orElseThrow();
  }

  /** Whether it could not be told without the scenario's date. */
  boolean needsDate() {
    return namesCalendarDate || !seasons.isEmpty() || !weekdays.isEmpty();
  }

  static boolean beginsWithDays(String text) {
    return WORD.matcher(text).find();
  }

  boolean contains(LocalDate day) {
    return (weekdays.isEmpty() || weekdays.contains(day.getDayOfWeek()))
        && (seasons.isEmpty() || seasons.stream().anyMatch(s -> s.contains(MonthDay.from(day))))
        && (dates.isEmpty() || dates.stream().anyMatch(d -> d.contains(day)));
  }

  /** Those of the dates that it names which its other words allow. */
  Stream<LocalDate> namedDates() {
    return dates.stream()
        .flatMap(range -> range.first().datesUntil(range.last().plusDays(1)))
        .filter(this::contains);
  }

  boolean namesDates() {
    return !dates.isEmpty();
  }

  boolean isRoutine() {
    return daily
        || dates.stream().anyMatch(d -> !d.first().equals(d.last()))
        || (dates.isEmpty() && !(weekdays.isEmpty() && seasons.isEmpty()));
  }
}
