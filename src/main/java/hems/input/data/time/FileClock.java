package hems.input.data.time;

import hems.input.data.cell.Moment;
import hems.input.data.column.Publisher;
import hems.input.data.column.Publisher.Habit;
import hems.input.data.query.FileOptions;
import hems.input.data.query.Notes;
import hems.input.data.query.Zones;
import hems.input.data.table.DataTable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * The clock by which a file's times are told.
 *
 * @param zone empty for the plan's own
 * @param standard summer time is ignored
 */
public record FileClock(Optional<ZoneId> zone, boolean standard) {
  static final FileClock PLAN = new FileClock(Optional.empty(), false);

  /**
   * The zone is the file's own unless the user gives an offset, else the user's, else the
   * publisher's, else the scenario's.
   */
  public static FileClock settle(
      TimeAxis axis, FileOptions options, Optional<ZoneId> home, Notes notes) {
    DataTable table = axis.table();
    Publisher publisher = axis.publisher();
    if (axis.kind() == TimeAxis.Kind.ELAPSED || axis.kind() == TimeAxis.Kind.UNTIMED) {
      return PLAN;
    }
    String header = axis.times().name();
    Optional<ZoneId> stated =
        Zones.inHeader(header)
            .or(() -> Zones.inFacts(table.facts(), header))
            .or(() -> Zones.inColumn(table));
    if (axis.first().hasOffset()) {
      notes.say("times with their own offsets");
      options
          .timezone()
          .filter(zone -> !showsOffset(zone, axis.first()))
          .ifPresent(
              zone ->
                  notes.warn(
                      table.line(0),
                      "the file's times carry their own offsets, so `timezone` does not move them; remove it"));
      return new FileClock(stated.or(options::timezone).or(() -> axis.first().offset()), false);
    }
    Optional<ZoneId> given = options.timezone();
    Optional<ZoneId> usual =
        publisher.zone().isEmpty() ? Optional.empty() : Zones.parse(publisher.zone());
    if (given.isPresent()
        && stated.isPresent()
        && !shareStandardTime(given.get(), stated.get(), axis)) {
      given = againstTheFile(given.get(), stated.get(), axis, notes);
    }
    if (given.isPresent()
        && stated.isEmpty()
        && usual.isPresent()
        && !shareStandardTime(given.get(), usual.get(), axis)) {
      notes.warn(
          table.line(0),
          "%s gives its times in %s, but they are read in %s; remove `timezone` unless the file was converted"
              .formatted(
                  publisher.name(), Zones.describe(usual.get()), Zones.describe(given.get())));
    }
    FileClock clock =
        new FileClock(given.or(() -> stated).or(() -> usual), publisher.has(Habit.STANDARD_TIME));
    clock.say(table, publisher, home.filter(zone -> axis.kind() != TimeAxis.Kind.DAILY), notes);
    return clock;
  }

  /**
   * An offset is meant to correct the file. A region is more often the home's, given out of
   * caution.
   */
  private static Optional<ZoneId> againstTheFile(
      ZoneId given, ZoneId stated, TimeAxis axis, Notes notes) {
    if (axis.isAlsoShownIn(given, stated)) {
      return Optional.empty();
    }
    boolean overrules = given.getRules().isFixedOffset();
    notes.warn(
        axis.table().headerLine(),
        "the file says that its times are in "
            + Zones.describe(stated)
            + (overrules
                ? ", but they are read in " + Zones.describe(given) + " as `timezone` says"
                : ", so `timezone` is not used; to overrule the file, give an offset such as UTC+1"));
    return Optional.of(given).filter(zone -> overrules);
  }

  private static boolean showsOffset(ZoneId zone, Moment moment) {
    return moment.dates().isEmpty()
        || moment.dates().stream()
            .map(date -> date.atStartOfDay().plusSeconds(moment.second()))
            .anyMatch(shown -> zone.getRules().isValidOffset(shown, moment.offset().orElseThrow()));
  }

  private void say(DataTable table, Publisher publisher, Optional<ZoneId> home, Notes notes) {
    if (zone.isPresent()) {
      notes.say(
          "times in " + Zones.describe(zone.get()) + (standard ? " without summer time" : ""));
    } else if (home.isPresent()) {
      String name = Zones.describe(home.get());
      notes.say(
          "times in the scenario's zone, " + name + (standard ? ", without summer time" : ""));
      if (!publisher.has(Habit.LOCAL_TIME)) {
        notes.warn(
            table.line(0),
            "the file names no time zone, so its times are read in the scenario's; to be sure, give the file `timezone: %s` or the zone that it is in"
                .formatted(name));
      }
    }
  }

  public ZoneId in(ZoneId home, Instant when) {
    return standard ? Zones.standard(zone.orElse(home), when) : zone.orElse(home);
  }

  /**
   * Whether the user's zone agrees with the file's, or only drops its summer time, as UTC+1 does
   * for CET. A zone with summer time never agrees with a fixed offset: Europe/London is not UTC.
   */
  private static boolean shareStandardTime(ZoneId given, ZoneId stated, TimeAxis axis) {
    Instant when =
        LocalDate.of(axis.first().year() > 0 ? axis.first().year() : 2020, 1, 1)
            .atStartOfDay(ZoneOffset.UTC)
            .toInstant();
    return Zones.standard(given, when).equals(Zones.standard(stated, when))
        && (given.getRules().nextTransition(when) == null
            || stated.getRules().nextTransition(when) != null);
  }
}
