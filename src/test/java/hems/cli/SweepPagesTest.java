package hems.cli;

import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/**
 * The pages of comparisons and sweeps, and the saving of charts, in a browser. {@link BrowserTest}
 * fails if one is required but missing.
 */
class SweepPagesTest {
  private static final int DESKTOP = 1200;
  private static final int PHONE = 360;
  private static final String[] DAYS = {
    "--from=2025-01-31", "--to=2025-02-01", "--prices-at=start"
  };

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = Browser.start().orElse(null);
    assumeTrue(browser != null, "there is no browser");
  }

  @AfterEach
  void thePagesWereQuietAndFitted() throws IOException {
    browser.assertQuietAndOffline();
    browser.assertFitsWindow();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aComparisonHasItsAnswerRankingChartsAndAssumptions() throws IOException {
    run(
        "compare",
        CompareCommandTest.HOME,
        DAYS,
        "--vary=devices.battery.capacity=5kWh,10kWh",
        "--interest=5%");
    browser.open(page("report.html"), DESKTOP);

    assertThat(browser.texts(".answer").get(0)).contains("battery 10 kWh", "7.1 years");
    assertThat(browser.texts(".warning li").get(0)).contains("the largest that was tried");
    assertThat(browser.texts("[data-key=best] td"))
        .containsExactly("2\u00a0138", "5\u00a0000", "1\u00a0460", "700", "7.1", "405", "0%");
    assertThat(String.join(" ", browser.texts(".assumptions li")))
        .contains("2025-01-31 to 2025-02-01", "persistence", "5%", "do not age");
    browser.assertChartsDrawn(3);
    assertThat(saved("Monthly bills as CSV"))
        .isEqualTo("name,baseline (EUR),battery 10 kWh (EUR)\n2025-01,6,4\n2025-02,6,4\n");
    assertThat(saved("Savings less purchases as CSV"))
        .contains("\n0,0,-5000,-5000\n", "\n10,0,2000,405.214");

    browser.open(page("report.html"), PHONE);
    assertThat(browser.texts("[data-key=best] td"))
        .containsExactly("2\u00a0138", "5\u00a0000", "7.1");
  }

  /** Charging at 1 kW for 6 hours saves 1.20 of 6.00, and at 1.5 kW 1.80. */
  @Test
  void aSweepIsInTheUsersWordsAndPlotsCostAgainstPeak() throws IOException {
    run(
        "batch",
        CompareCommandTest.HOME,
        new String[0],
        "--vary=devices.battery.charge_power=1kW,1.5kW",
        "--vary=grid.sell={else: 0, scale: 1},{else: 0, scale: 2}",
        "--case=full-control");
    browser.open(page("index.html"), DESKTOP);

    assertThat(browser.texts("h2"))
        .containsExactly("By battery charge power", "By sell", "Cost and peak", "Runs");
    assertThat(browser.texts(".long-table th"))
        .startsWith("battery charge power", "sell", "case", "cost EUR");
    assertThat(browser.texts("tr:has([title^=★]) td"))
        .startsWith("1.5 kW", "scale 1", "full-control", "4.2000");
    assertThat(saved("Cost against peak import as CSV"))
        .isEqualTo("kW,full-control (EUR)\n2,4.8\n2.5,4.2\n");
  }

  @Test
  void aReplayNamesItsForecastAndDrawsTheRunningSaving() throws IOException {
    run("replay", CompareCommandTest.HOME, DAYS, "--case=full-control");
    browser.open(page("report.html"), DESKTOP);

    assertThat(browser.texts(".note")).anyMatch(note -> note.contains("the persistence forecast"));
    assertThat(saved("Saved on the bill so far, against uncontrolled as CSV"))
        .endsWith("2025-01-31,2\n2025-02-01,4\n");
  }

  @Test
  void everyChartIsSavedAsSvgAndCsvInWhichUsersTextStaysText() throws Exception {
    String house = Fixtures.HOME.replace("washer:", "'=<w>,':") + Fixtures.BATTERY;
    run(
        "solve",
        house,
        new String[0],
        "--date=2025-10-26",
        "--set=timezone=Europe/Berlin",
        "--case=full-control");
    browser.open(page("report.html"), PHONE);

    List<String> titles = browser.texts("figcaption h3");
    List<String> texts = new ArrayList<>();
    StringBuilder tables = new StringBuilder();
    for (String title : titles) {
      Document svg =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(saved(title + " as SVG"))));
      assertThat(svg.getElementsByTagName("path").getLength()).as(title).isGreaterThan(1);
      texts.add(svg.getDocumentElement().getTextContent());
      tables.append(saved(title + " as CSV"));
    }
    assertThat(texts)
        .hasSizeGreaterThan(3)
        .allMatch(text -> text.contains("01:00"))
        .anyMatch(text -> text.contains("=<w>,"));
    assertThat(tables)
        .contains("\"'=<w>,", "2025-10-26T02:00:00+02:00,0.1", "2025-10-26T02:00:00+01:00,0.2");
    browser.assertChartsDrawn(titles.size());
  }

  @Test
  void aTranslucentBandIsSavedInColoursThatAnyProgramReads() throws IOException {
    run("solve", CompareCommandTest.HOME, new String[0], "--set=devices.battery.control=adaptive");
    browser.open(page("report.html"), DESKTOP);

    assertThat(
            browser.download("[data-case=full-control] [aria-label='Save battery: level as SVG']"))
        .contains("fill-opacity")
        .doesNotContain("rgba");
  }

  private String saved(String what) {
    return browser.download("button[aria-label='Save " + what + "']");
  }

  private Path page(String name) {
    return folder.resolve("out").resolve(name);
  }

  private void run(String command, String house, String[] days, String... options)
      throws IOException {
    Stream<Object> first =
        Stream.of(
            command, write(folder.resolve("home.yaml"), house), "--out", folder.resolve("out"));
    hems(Stream.concat(first, Stream.concat(Stream.of(days), Stream.of(options))).toArray())
        .exits(0);
  }
}
