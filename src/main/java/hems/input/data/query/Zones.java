package hems.input.data.query;

import hems.input.data.cell.Names;
import hems.input.data.cell.Vocabulary;
import hems.input.data.table.DataTable;
import hems.input.data.table.Facts;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds time zones in what users and files write. */
public final class Zones {
  private static final Vocabulary OFFSET_FACTS = Vocabulary.of("utcoffsetseconds");
  private static final Vocabulary ZONE_FACTS = Vocabulary.of("timezone tz zeitzone");
  private static final Vocabulary ZONE_COLUMNS = Vocabulary.of("timezone* tz zeitzone* utcoffset");
  private static final List<String> TIMES = List.of("times", "timestamps", "dates");
  private static final int LARGEST_OFFSET = 14 * 3600;

  /** Markets write CET for the clock that they keep all year, summer time included. */
  private static final Map<String, String> ABBREVIATIONS =
      Map.ofEntries(
          Map.entry("utc", "Z"),
          Map.entry("gmt", "Z"),
          Map.entry("cet", "CET"),
          Map.entry("cest", "CET"),
          Map.entry("cet/cest", "CET"),
          Map.entry("mez", "CET"),
          Map.entry("eet", "EET"),
          Map.entry("eet/eest", "EET"),
          Map.entry("wet", "WET"),
          Map.entry("wet/west", "WET"),
          Map.entry("bst", "Europe/London"),
          Map.entry("gmt/bst", "Europe/London"),
          Map.entry("ept", "America/New_York"),
          Map.entry("aest", "+10:00"));

  private Zones() {}

  /** An IANA name in any letter case, an offset such as {@code UTC+10}, or a market's name. */
  public static Optional<ZoneId> parse(String text) {
    String name = text.strip().replace('−', '-').replaceFirst("([+-])(\\d:)", "$10$2");
    try {
      return Optional.of(
          ZoneId.of(ABBREVIATIONS.getOrDefault(name.toLowerCase(Locale.ROOT), name)));
    } catch (DateTimeException unknown) {
      return ZoneId.getAvailableZoneIds().stream()
          .filter(name::equalsIgnoreCase)
          .findAny()
          .map(ZoneId::of);
    }
  }

  /** The zone in a header such as {@code MTU (CET/CEST)}, {@code HourUTC} or {@code t (UTC+1)}. */
  public static Optional<ZoneId> inHeader(String header) {
    for (String part : header.split("[\\s()\\[\\],]+", -1)) {
      if (part.matches("(UTC|GMT)[+-].*|\\w+/[\\w/-]+") && parse(part).isPresent()) {
        return parse(part);
      }
    }
    List<String> words = Names.words(header);
    // GMT/BST is the British clock, so the last abbreviation decides.
    for (int i = words.size() - 1; i >= 0; i--) {
      if (ABBREVIATIONS.containsKey(words.get(i))) {
        return parse(words.get(i));
      }
    }
    return Optional.empty();
  }

  /** The one zone that a column of zones or offsets gives all the rows. */
  public static Optional<ZoneId> inColumn(DataTable table) {
    List<Optional<ZoneId>> zones =
        table.column(ZONE_COLUMNS).stream()
            .flatMap(column -> column.labels().stream())
            .map(Zones::parse)
            .distinct()
            .toList();
    return zones.size() == 1 ? zones.get(0) : Optional.empty();
  }

  /** An offset wins over a name: Open-Meteo names a zone, yet keeps one offset throughout. */
  public static Optional<ZoneId> inFacts(Facts facts, String timeColumn) {
    double seconds =
        facts.number(OFFSET_FACTS).orElse(facts.number(ZONE_FACTS).orElse(Double.NaN) * 3600);
    return Math.abs(seconds) <= LARGEST_OFFSET
        ? Optional.of(ZoneOffset.ofTotalSeconds((int) Math.round(seconds)))
        : facts
            .text(ZONE_FACTS)
            .or(() -> facts.unitOf(List.of(timeColumn)))
            .or(() -> facts.unitOf(TIMES))
            .flatMap(Zones::parse);
  }

  /** The zone's offset without summer time. */
  public static ZoneOffset standard(ZoneId zone, Instant when) {
    return zone.getRules().getStandardOffset(when);
  }

  public static String describe(ZoneId zone) {
    return zone instanceof ZoneOffset offset
        ? ZoneId.ofOffset("UTC", offset).getId()
        : zone.getId();
  }
}
