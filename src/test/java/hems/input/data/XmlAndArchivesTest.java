package hems.input.data;

import static hems.input.data.Ask.hours;
import static org.assertj.core.api.Assertions.assertThat;

import hems.scenario.time.TimeGrid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class XmlAndArchivesTest extends WithFiles {
  private static final TimeGrid TWO_HOURS = hours("2025-05-06T12:00", BERLIN, 2);
  private static final long TEN_UTC = 1_746_525_600;
  private static final String LOAD = "time,kW\n12:00,0.5\n13:00,1.25\n";

  private static String prices(String curve, int sequence, String resolution, String... points) {
    return """
        <TimeSeries><currency_Unit.name>EUR</currency_Unit.name><price_Measure_Unit.name>MWH</price_Measure_Unit.name>
        <classificationSequence_AttributeInstanceComponent.position>%s</classificationSequence_AttributeInstanceComponent.position>
        <curveType>%s</curveType><Period><timeInterval><start>2025-05-06T10:00Z</start><end>2025-05-06T12:00Z</end></timeInterval>
        <resolution>%s</resolution>%s</Period></TimeSeries>"""
        .formatted(
            sequence,
            curve,
            resolution,
            Stream.of(points)
                .map(
                    point ->
                        point.replaceFirst(
                            "(.*)=(.*)",
                            "<Point><position>$1</position><price.amount>$2</price.amount></Point>"))
                .collect(Collectors.joining()));
  }

  private Ask market(String series) {
    return Ask.price(
        file(
            "<?xml version=\"1.0\"?>\n<Publication_MarketDocument xmlns=\"urn:x\">"
                + series
                + "</Publication_MarketDocument>"));
  }

  private static String entry(String self, String related, String content) {
    return "<entry><link rel='self' href='%s'/><link rel='related' href='%s'/><content>%s</content></entry>\n"
        .formatted(self, related, content);
  }

  /** The block comes before the entries that explain it. */
  private static String meterReading(int number, int flow, int power, int first, int second) {
    String reading =
        "<e:IntervalReading><e:timePeriod><e:duration>3600</e:duration><e:start>%s</e:start></e:timePeriod><e:value>%s</e:value></e:IntervalReading>";
    String self = "/UsagePoint/1/MeterReading/" + number;
    return entry(
            self + "/IntervalBlock/1",
            "",
            "<e:IntervalBlock>"
                + reading.formatted(TEN_UTC, first)
                + reading.formatted(TEN_UTC + 3600, second)
                + "</e:IntervalBlock>")
        + entry(self, "/ReadingType/" + number, "<e:MeterReading/>")
        + entry(
            "/ReadingType/" + number,
            "",
            "<e:ReadingType><e:flowDirection>%s</e:flowDirection><e:powerOfTenMultiplier>%s</e:powerOfTenMultiplier><e:uom>72</e:uom></e:ReadingType>"
                .formatted(flow, power));
  }

  @Test
  void entsoePointsHoldUntilTheNextAndTheFirstSequenceCounts() {
    Ask ask =
        market(
            prices("A03", 2, "PT60M", "1=7")
                + prices("A03", 1, "PT15M", "1=100", "3=200", "6=-40.000"));
    assertValues(ask, TWO_HOURS, 0.15, 0.02);
    assertValues(ask.with("where.Sequence=2"), TWO_HOURS, 0.007, 0.007);
    assertThat(ask.on(TWO_HOURS).reading().currency()).contains("EUR");
  }

  @Test
  void entsoeFaultsAreNamed() {
    assertFault(market(prices("A01", 1, "PT60M", "1=7")), TWO_HOURS, 4, "no point for that time");
    assertFault(market(prices("A01", 1, "PT60M", "1=7", "3=1")), TWO_HOURS, 5, "no room");
    assertFault(market(prices("A01", 1, "PT60M", "1=x")), TWO_HOURS, 5, "'x' as the price.amount");
    assertFault(
        market("<Reason><text>No matching data</text></Reason>"), TWO_HOURS, 2, "No matching data");
    assertFault(market("<TimeSeries>"), TWO_HOURS, 2, "not valid XML");
  }

  @Test
  void greenButtonLinksEachBlockToItsUnitAndFlow() {
    Path file =
        file(
            "<feed xmlns:e='http://naesb.org/espi'>"
                + meterReading(1, 19, 3, 2, 3)
                + meterReading(10, 1, -1, 5000, 12500)
                + meterReading(2, 4, 0, 7, 7)
                + "</feed>");
    assertValues(Ask.load(file), TWO_HOURS, 0.5, 1.25);
    assertValues(Ask.load(file, "where.Flow=export"), TWO_HOURS, 2, 3);
  }

  @Test
  void entitiesAreNeverResolved() {
    String other = file("4711").toUri().toString();
    Path file =
        file(
            "<!DOCTYPE a [<!ENTITY x SYSTEM '"
                + other
                + "'>]><Publication_MarketDocument>"
                + prices("A03", 1, "PT60M", "1=&x;")
                + "</Publication_MarketDocument>");
    assertFault(Ask.price(file), TWO_HOURS, 1, "DOCTYPE is not read");
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private Path zip(Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> entry : files.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file(bytes.toByteArray());
  }

  @Test
  void packedFilesAreReadAsTheyAre() throws IOException {
    byte[] packed = gzip(LOAD);
    assertValues(Ask.load(file(packed)), TWO_HOURS, 0.5, 1.25);
    assertFault(
        Ask.load(file(Arrays.copyOf(packed, packed.length - 12))), TWO_HOURS, 0, "cut short");
    assertValues(
        Ask.load(zip(Map.of("a/load.csv", LOAD, "__MACOSX/a/._load.csv", "x", "view.html", "x"))),
        TWO_HOURS,
        0.5,
        1.25);
  }

  @Test
  void sheetChoosesAmongTheFilesOfAnArchive() throws IOException {
    Ask ask = Ask.load(zip(Map.of("electric_usage.csv", LOAD, "other_usage.csv", "kW\n3\n4")));
    assertFault(ask, TWO_HOURS, 0, "`sheet`", "'electric_usage.csv'");
    assertValues(ask.with("sheet=electric"), TWO_HOURS, 0.5, 1.25);
    assertValues(ask.with("sheet=other"), TWO_HOURS, 3, 4);
  }

  /** Each begins with a fault that parsing would meet first. */
  @Test
  void limitsAreCheckedBeforeParsing() throws IOException {
    String rows = "limit of 20,000,000 rows";
    assertFault(Ask.load(file(gzip("kW\r1\rx\r" + "1\r".repeat(20_010_000)))), TWO_HOURS, 0, rows);
    assertFault(Ask.load(file("[1,x," + "1,".repeat(20_100_000))), TWO_HOURS, 0, rows);
    assertFault(Ask.load(file("[[x]," + "[1],".repeat(20_100_000))), TWO_HOURS, 0, rows);
    assertFault(
        Ask.load(file("100,NEM12\n" + ("300,x," + "1,".repeat(288) + "A\n").repeat(73_000))),
        TWO_HOURS,
        0,
        rows);
  }
}
