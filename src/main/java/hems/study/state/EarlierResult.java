package hems.study.state;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import hems.input.data.table.Row;
import hems.input.fault.BadText;
import hems.input.fault.InputException;
import hems.input.fault.Limit;
import hems.plan.Case;
import hems.scenario.origin.Origin;
import hems.scenario.time.TimeGrid;
import hems.study.saved.SavedResults;
import hems.study.saved.ScheduleColumns;
import hems.study.saved.Sheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads what a folder of results says of its house. */
public final class EarlierResult {
  /** The file in which a plan that went on from another keeps what came before it. */
  public static final String STATE_FILE = "hems-state.json";

  private static final Duration DAY = Duration.ofDays(1);

  private final Path folder;

  EarlierResult(Path folder) {
    this.folder = folder;
    if (!Files.isDirectory(folder)) {
      throw fault(
          folder,
          "no such folder; expected an earlier result of this house, so make the first plan without --previous");
    }
  }

  static String text(HouseRecord house) {
    try {
      return json().writeValueAsString(house) + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Optional<HouseRecord> storedIn(Path folder) {
    Path file = folder.resolve(STATE_FILE);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      HouseRecord house = json().readValue(Files.readAllBytes(file), HouseRecord.class);
      if (house != null && house.format() == HouseRecord.FORMAT) {
        return Optional.of(house);
      }
      throw fault(
          file, "this is not in the format that this hems reads; make a plan without --previous");
    } catch (IOException e) {
      throw fault(file, "this is damaged or cannot be read; make a plan without --previous");
    }
  }

  /**
   * Up to the end of the folder's plan. The house is taken to follow the case with the most
   * control, of those that are asked for if it has any. Where that plan failed, it follows the one
   * before.
   */
  HouseRecord house(List<Case> asked, long usualSlotSeconds) {
    Optional<HouseRecord> stored = storedIn(folder);
    if (stored.isPresent()) {
      Case followed = stored.get().followedCase();
      return has(followed)
          ? stored
              .get()
              .then(followed, schedule(sheet(followed), stored.get().devices().slotSeconds()))
          : stored.get();
    }
    Case followed =
        Stream.concat(
                Arrays.stream(Case.values()),
                asked.stream().filter(each -> each != Case.UNCONTROLLED))
            .filter(this::has)
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    fault(
                        folder,
                        "no schedule here: expected the folder of one scenario's results, with a file such as "
                            + ScheduleColumns.fileName(Case.FULL_CONTROL)));
    Sheet sheet = sheet(followed);
    Course schedule = schedule(sheet, usualSlotSeconds);
    List<Measurement> measurements =
        new SavedResults(folder)
            .settings().stream().flatMap(each -> Measurement.in(each, true)).toList();
    return HouseRecord.first(followed, stamp(sheet, sheet.rows().get(0)), schedule, measurements);
  }

  /** How long after a record's start a plan begins. Without dates, that is less than a day. */
  long secondsUntil(HouseRecord house, TimeGrid time) {
    long seconds = between(house.start(), time.stamp(0), Origin.of(folder.toString(), 0));
    if (seconds < house.devices().from() * house.devices().slotSeconds()) {
      throw fault(
          folder,
          "this result starts at %s, after the plan that is to go on from it, at %s; set `start: now`, or a later `date`"
              .formatted(house.start(), time.stamp(0)));
    }
    if (seconds > DAY.toSeconds() * Limit.DAYS.most()) {
      throw fault(
          folder,
          "this result is from %s, which is too long ago to go on from".formatted(house.start()));
    }
    return seconds;
  }

  private static long between(String earlier, String later, Origin where) {
    try {
      if (earlier.contains("T") && later.contains("T")) {
        return Duration.between(OffsetDateTime.parse(earlier), OffsetDateTime.parse(later))
            .toSeconds();
      }
      return Math.floorMod(
          Duration.between(clock(earlier), clock(later)).toSeconds(), DAY.toSeconds());
    } catch (DateTimeParseException e) {
      throw new InputException(
          where,
          "expected a time as hems writes it, such as 2025-03-30T17:00:00+02:00 or 17:00, but found "
              + BadText.quote(e.getParsedString()));
    }
  }

  private static LocalTime clock(String stamp) {
    return stamp.contains("T") ? OffsetDateTime.parse(stamp).toLocalTime() : LocalTime.parse(stamp);
  }

  private boolean has(Case planCase) {
    return Files.exists(folder.resolve(ScheduleColumns.fileName(planCase)));
  }

  private Sheet sheet(Case planCase) {
    return new Sheet(folder.resolve(ScheduleColumns.fileName(planCase)), ScheduleColumns.TIME);
  }

  private static Course schedule(Sheet sheet, long usualSlotSeconds) {
    long slotSeconds = slotSeconds(sheet, usualSlotSeconds);
    Map<String, List<Double>> numbers = new TreeMap<>();
    Map<String, List<String>> modes = new TreeMap<>();
    List<String> header = sheet.header().cells();
    for (int i = 0; i < header.size(); i++) {
      OptionalInt column = OptionalInt.of(i);
      if (header.get(i).endsWith(ScheduleColumns.mode(""))) {
        modes.put(
            header.get(i), sheet.rows().stream().map(row -> Sheet.text(row, column)).toList());
      } else if (!sheet.find(ScheduleColumns.TIME).equals(column)) {
        numbers.put(
            header.get(i),
            sheet.rows().stream()
                .map(row -> sheet.number(row, column).orElse(Double.NaN))
                .toList());
      }
    }
    sheet.throwIfFaulty();
    return new Course(slotSeconds, 0, sheet.rows().size(), numbers, modes);
  }

  private static long slotSeconds(Sheet sheet, long ofASingleRow) {
    List<Row> rows = sheet.rows();
    if (rows.isEmpty()) {
      throw new InputException(sheet.origin(sheet.header()), "this schedule has no rows");
    }
    long step = ofASingleRow;
    for (int i = 1; i < rows.size(); i++) {
      long seconds =
          between(
              stamp(sheet, rows.get(i - 1)), stamp(sheet, rows.get(i)), sheet.origin(rows.get(i)));
      if (seconds <= 0 || (i > 1 && seconds != step)) {
        throw new InputException(
            sheet.origin(rows.get(i)),
            "a schedule has a row for each slot, in order, but this one does not follow the row before");
      }
      step = seconds;
    }
    return step;
  }

  private static String stamp(Sheet sheet, Row row) {
    return Sheet.text(row, sheet.find(ScheduleColumns.TIME));
  }

  private static ObjectMapper json() {
    return new ObjectMapper()
        .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
        .enable(
            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
            DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
  }

  private static InputException fault(Path where, String message) {
    return new InputException(Origin.of(where.toString(), 0), message);
  }
}
