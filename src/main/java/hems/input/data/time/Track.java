package hems.input.data.time;

import hems.input.data.cell.Moment;
import hems.input.data.cell.Vocabulary;
import hems.input.data.query.Coordinates;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Notes;
import hems.input.data.query.Plane;
import hems.input.data.query.Role;
import hems.input.data.table.DataTable;
import hems.input.data.table.Facts;
import hems.input.unit.Dimension;
import hems.text.Durations;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/**
 * One column of a file, interpreted: base-unit values over time, ready to be resampled.
 *
 * @param amounts the values are still amounts, as an untimed list's rows have no length yet
 */
public record Track(
    Timeline timeline,
    TimeAxis.Kind kind,
    FileClock clock,
    boolean amounts,
    Margins margins,
    DataTable table,
    Flaws flaws,
    Notes notes,
    Optional<String> currency,
    Optional<Plane> plane,
    Middays middays) {
  private static final Vocabulary NORTH =
      Vocabulary.of("lat latitude latdegn latitudedecimaldegrees latitudedd latitudedeg");
  private static final Vocabulary EAST =
      Vocabulary.of(
          "lon lng long longitude longdege longitudedecimaldegrees longitudedd longitudedeg");
  private static final Vocabulary SOUTH = Vocabulary.of("latdegs");
  private static final Vocabulary WEST = Vocabulary.of("longdegw");

  /**
   * The seconds before the first row and after the last that still have a value.
   *
   * @param zero that value is 0 rather than the nearest row's
   */
  public record Margins(long before, long after, boolean zero) {}

  /** Whether a column may be expected to follow the sun. */
  public static boolean isSunlight(FileQuery query) {
    return query.dimension() == Dimension.IRRADIANCE
        || (query.dimension() == Dimension.POWER && query.role() == Role.GENERATION);
  }

  public Optional<Coordinates> site() {
    Facts facts = table.facts();
    double latitude = facts.number(NORTH).orElse(-facts.number(SOUTH).orElse(Double.NaN));
    double longitude = facts.number(EAST).orElse(-facts.number(WEST).orElse(Double.NaN));
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180
        ? Optional.of(new Coordinates(latitude, longitude))
        : Optional.empty();
  }

  public int line(int index) {
    return table.line(timeline.row(index));
  }

  /** A second of the timeline as a message shows it. */
  public String describe(long second, ZoneId home) {
    LocalDateTime shown = LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC);
    return switch (kind) {
      case DATED -> Instant.ofEpochSecond(second).atZone(home).toOffsetDateTime().toString();
      case YEARLY -> DateTimeFormatter.ofPattern("d MMMM HH:mm", Locale.ENGLISH).format(shown);
      case DAILY -> second == Moment.DAY ? "24:00" : shown.toLocalTime().toString();
      case ELAPSED -> Durations.rounded(second);
      case UNTIMED -> "value " + (second + 1);
    };
  }
}
