package hems.input.data;

import hems.input.data.query.FileOptions;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Role;
import hems.input.series.FileKeys;
import hems.input.unit.Dimension;
import hems.scenario.origin.Origin;
import hems.scenario.time.TimeGrid;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A query as a scenario would put it, with keys written as {@code "unit=W"}. */
record Ask(DataFiles files, FileQuery query, Map<String, String> texts) {
  static Ask of(Path file, Dimension dimension, Role role, String... keys) {
    Origin origin = new Origin("home.yaml", 7, "series", false);
    FileOptions none = FileKeys.parse(Map.of(), Map.of());
    return new Ask(new DataFiles(), new FileQuery(file, origin, dimension, role, none), Map.of())
        .with(keys);
  }

  static Ask price(Path file, String... keys) {
    return of(file, Dimension.PRICE, Role.BUY, keys);
  }

  static Ask load(Path file, String... keys) {
    return of(file, Dimension.POWER, Role.LOAD, keys);
  }

  static Ask solar(Path file, String... keys) {
    return of(file, Dimension.POWER, Role.GENERATION, keys);
  }

  /** Whole local days, from the first up to the last but without it. */
  static TimeGrid days(String first, String end, String zone, int minutes) {
    ZonedDateTime start = LocalDate.parse(first).atStartOfDay(ZoneId.of(zone));
    Duration length = Duration.between(start, LocalDate.parse(end).atStartOfDay(ZoneId.of(zone)));
    return new TimeGrid(
        start, Duration.ofMinutes(minutes), (int) (length.toMinutes() / minutes), true);
  }

  static TimeGrid day(String date, String zone, int minutes) {
    return days(date, LocalDate.parse(date).plusDays(1).toString(), zone, minutes);
  }

  /** Hourly slots from a local time. */
  static TimeGrid hours(String start, String zone, int slots) {
    return new TimeGrid(
        LocalDateTime.parse(start).atZone(ZoneId.of(zone)), Duration.ofHours(1), slots, true);
  }

  static TimeGrid undated(int slots) {
    return TimeGrid.undated(LocalTime.MIDNIGHT, Duration.ofHours(1), slots);
  }

  Ask with(String... keys) {
    Map<String, String> all = new HashMap<>(texts);
    Map<String, List<String>> where = query.options().where();
    for (String key : keys) {
      String[] parts = key.split("=", 2);
      if (parts[0].startsWith("where.")) {
        where = Map.of(parts[0].substring(6), List.of(parts[1]));
      } else {
        all.put(parts[0], parts[1]);
      }
    }
    FileOptions options = FileKeys.parse(all, where);
    return new Ask(
        files,
        new FileQuery(query.file(), query.origin(), query.dimension(), query.role(), options),
        all);
  }

  FileSeries on(TimeGrid grid) {
    return files.series(query, grid);
  }

  double[] values(TimeGrid grid) {
    return on(grid).series().toArray();
  }

  /** The integral over the grid: kWh of a power. */
  double total(TimeGrid grid) {
    return on(grid).series().sum() * grid.slotHours();
  }

  FileProfile profile() {
    return files.profile(query);
  }

  List<FileSamples.Sample> samples() {
    return files.samples(query).samples();
  }
}
