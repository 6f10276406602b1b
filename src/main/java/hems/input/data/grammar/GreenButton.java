package hems.input.data.grammar;

import hems.input.data.cell.TimeText;
import hems.input.data.table.DataTable;
import hems.input.data.table.Facts;
import hems.input.fault.DataFault;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A Green Button feed (NAESB's ESPI). Its entries come in any order: a block of readings belongs to
 * a meter reading, which links to the reading type that gives the unit and the flow.
 */
final class GreenButton {
  private static final Map<String, String> UNITS =
      Map.of("72", "Wh", "38", "W", "42", "m3", "128", "gal", "169", "therm");
  private static final Map<String, String> FLOWS =
      Map.of("1", "import", "19", "export", "4", "net");
  private static final String GAS = "7";

  private record Interval(int line, TimeText.Range time, long seconds, double value) {}

  /**
   * @param typeAbove serves in a feed without links
   */
  private record IntervalBlock(
      List<String> links, List<Interval> intervals, Optional<XmlElement> typeAbove) {}

  private final Map<String, XmlElement> types = new LinkedHashMap<>();
  private final Map<String, List<String>> linksOfMeterReadings = new HashMap<>();
  private final List<IntervalBlock> blocks = new ArrayList<>();
  private Optional<XmlElement> lastType = Optional.empty();

  void add(XmlElement entry) {
    String self =
        links(entry, "self").stream()
            .findFirst()
            .orElse("line " + entry.line() + " " + types.size());
    for (XmlElement content : entry.find("content").map(XmlElement::children).orElse(List.of())) {
      switch (content.name()) {
        case "ReadingType" -> {
          types.put(self, content);
          lastType = Optional.of(content);
        }
        case "MeterReading" -> linksOfMeterReadings.put(self, links(entry, "related"));
        case "IntervalBlock" ->
            blocks.add(
                new IntervalBlock(
                    links(entry, "self", "up", "related"),
                    content.all("IntervalReading").stream().map(GreenButton::interval).toList(),
                    lastType));
        default -> {}
      }
    }
  }

  DataTable table() {
    if (blocks.isEmpty()) {
      throw new DataFault(0, "this feed holds no Green Button readings");
    }
    DataTable table = new DataTable("", 1, new Facts());
    table.facts().add("ESPI", "yes");
    List.of("Time", "Meter", "Flow", "Unit", "Resolution", "Value").forEach(table::addColumn);
    table.markLastAsUnfolded();
    blocks.forEach(block -> addRows(table, block));
    return table;
  }

  private void addRows(DataTable table, IntervalBlock block) {
    Optional<XmlElement> type = type(block);
    String code = type.map(found -> found.textAt("uom")).orElse("");
    boolean gas = type.filter(found -> found.textAt("commodity").equals(GAS)).isPresent();
    String unit = gas ? "gas" : code.isEmpty() ? "" : UNITS.getOrDefault(code, "code " + code);
    String flow =
        FLOWS.getOrDefault(type.map(found -> found.textAt("flowDirection")).orElse(""), "other");
    int power =
        type.filter(found -> !found.textAt("powerOfTenMultiplier").isEmpty())
            .map(found -> found.parsed(Byte::valueOf, "powerOfTenMultiplier").intValue())
            .orElse(0);
    String meter =
        block.links.stream()
            .filter(link -> link.contains("UsagePoint/"))
            .findFirst()
            .map(link -> link.replaceFirst(".*UsagePoint/([^/]*).*", "meter $1"))
            .orElse("");
    for (Interval interval : block.intervals) {
      int row = table.addRow(interval.line);
      table.columnAt(0).setTime(row, interval.time);
      table.columnAt(1).set(row, meter);
      table.columnAt(2).set(row, unit.equals("W") ? flow + " peak" : flow);
      table.columnAt(3).set(row, unit);
      table.columnAt(4).set(row, Duration.ofSeconds(interval.seconds).toString());
      if (!Double.isNaN(interval.value)) {
        table.columnAt(5).setNumber(row, interval.value * Math.pow(10, power));
      }
    }
  }

  private Optional<XmlElement> type(IntervalBlock block) {
    List<String> links = new ArrayList<>(block.links);
    linksOfMeterReadings.forEach(
        (self, related) -> {
          if (block.links.stream()
              .anyMatch(link -> (link + "/").startsWith(self + "/") || related.contains(link))) {
            links.addAll(related);
          }
        });
    return links.stream()
        .filter(types::containsKey)
        .findFirst()
        .map(types::get)
        .or(() -> types.size() == 1 ? lastType : block.typeAbove);
  }

  private static Interval interval(XmlElement reading) {
    long start = reading.parsed(Long::valueOf, "timePeriod", "start");
    long seconds = reading.parsed(Long::valueOf, "timePeriod", "duration");
    double value =
        reading.textAt("value").isEmpty()
            ? Double.NaN
            : reading.parsed(BigDecimal::new, "value").doubleValue();
    return new Interval(reading.line(), reading.span(start, start + seconds), seconds, value);
  }

  private static List<String> links(XmlElement entry, String... relations) {
    return entry.all("link").stream()
        .filter(link -> List.of(relations).contains(link.attributes().getOrDefault("rel", "")))
        .map(link -> link.attributes().getOrDefault("href", ""))
        .toList();
  }
}
