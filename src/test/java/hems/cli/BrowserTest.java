package hems.cli;

import static hems.cli.Fixtures.BATTERY;
import static hems.cli.Fixtures.HOME;
import static hems.cli.Fixtures.column;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The pages, as a reader meets them. With -Dhems.requireBrowser, a missing browser is a failure.
 */
class BrowserTest {
  private static final int DESKTOP = 1200;
  private static final int PHONE = 360;
  private static final String SHOWN = "[data-case]:not([hidden])";
  private static final String NO_BROWSER = "chromium and chromedriver are not both on the PATH";

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    Optional<Browser> found = Browser.start();
    if (found.isEmpty()) {
      assertThat(System.getProperty("hems.requireBrowser")).withFailMessage(NO_BROWSER).isNull();
      System.err.println("Skipping the browser tests: " + NO_BROWSER + ".");
    }
    browser = found.orElse(null);
  }

  @BeforeEach
  void skipWithoutABrowser() {
    assumeTrue(browser != null, NO_BROWSER);
  }

  @AfterEach
  void thePagesWereQuietAndFitted() throws IOException {
    if (browser != null) {
      browser.assertQuietAndOffline();
      browser.assertFitsWindow();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aDayOfMinutesIsSmallAndAgreesWithItsSummary() throws IOException {
    hems("solve", "scenarios/thesis/thesis-02.yaml", "--out", out()).exits(0);
    browser.open(report(), PHONE);

    assertThat(Files.size(report())).isLessThan(1_500_000);
    browser.assertChartsDrawn(6);
    for (String figure : List.of("cost", "import_cost", "export_cost", "adjusted_cost")) {
      assertFigures("[data-key=" + figure + "] td", figure, 0.00005);
    }
    for (String figure : List.of("peak_import_kw", "import_kwh", "stored_change_kwh")) {
      assertFigures("[data-key=" + figure + "] td", figure, 0.005);
    }
    assertFigures(".card strong", "cost", 0.005);
    assertThat(browser.texts("[data-key=status] td")).isEqualTo(column(summary(), "status"));
    assertThat(browser.texts(".joined")).contains("means over 30 min");
    browser.drag(SHOWN, 0.5, 0.6);
    browser.drag(SHOWN, 0.4, 0.6);
    assertThat(browser.texts(".joined")).containsOnly("");
  }

  @Test
  void theSwitchShowsEachCasesPlan() throws IOException {
    run("solve", HOME).exits(0);
    browser.open(report(), DESKTOP);

    assertThat(browser.texts(".answer").get(0))
        .containsSubsequence("saves 0.40 (26.7%)", "pays 1.10", "at most 3.00");
    assertThat(browser.texts(".timetable :is(h3, li > *)"))
        .containsExactly("Day 1", "02:00-03:00", "washer", "start (quick)");
    assertThat(tipsAt(0.6))
        .containsExactly(
            "02:00–03:00 buy 0.1",
            "02:00–03:00 washer quick, 02:00–03:00",
            "02:00–03:00 grid import 3",
            "02:00–03:00 washer 2 base 1");

    browser.find("[data-card=uncontrolled]").sendKeys(" ");
    assertThat(browser.texts("[aria-pressed=true] h3")).containsExactly("uncontrolled");

    browser.assertChartsDrawn(4);
    assertThat(browser.texts(".timetable li > *")).startsWith("00:00-01:00");
    assertThat(tipsAt(0.6)).endsWith("02:00–03:00 base 1");
  }

  @Test
  void zoomingOneChartZoomsAll() throws IOException {
    run("solve", HOME).exits(0);
    browser.open(report(), DESKTOP);

    browser.drag(SHOWN, 0.55, 0.95);

    assertThat(tipsAt(0.1)).hasSize(4).allMatch(tip -> tip.startsWith("02:00–03:00"));
  }

  @Test
  void timesFollowTheHousesClockWhenItGoesBack() throws IOException {
    run("solve", HOME, "--date=2025-10-26", "--set=timezone=Europe/Berlin").exits(0);
    browser.open(report(), DESKTOP);

    assertThat(tipsAt(0.6).get(0)).isEqualTo("02:00–02:00 UTC+2 buy 0.1");
    assertThat(tipsAt(0.9).get(0)).isEqualTo("02:00–03:00 UTC+1 buy 0.2");
  }

  @Test
  void anAdaptiveBatterysLevelsAreBandsAndExportHangsBelowTheLoads() throws IOException {
    hems("init", folder, "--starter=whole-house").exits(0);
    hems("solve", folder.resolve("scenario.yaml"), "--out", out()).exits(0);
    browser.open(report(), DESKTOP);

    assertThat(browser.texts(".legend").stream().map(keys -> keys.replaceAll("\\s+", " ")))
        .anyMatch(keys -> keys.matches("household .* grid export"))
        .anyMatch(keys -> keys.startsWith("level allowed buys"))
        .noneMatch(keys -> keys.contains("buy to"));
  }

  @Test
  void temperaturesStandInTheirBands() throws IOException {
    String tank =
        "  tank: {type: water-heater, volume: 250 L, standby_loss: 70 W, heating: {power: 2 kW},"
            + " hot_water: 40 L/h, initial_temperature: 50 °C,"
            + " min_temperature: 45 °C, max_temperature: 58 °C}\n";
    run("solve", HOME + tank).exits(0);
    browser.open(report(), DESKTOP);

    browser.assertChartsDrawn(6);
    assertThat(tipsAt(0.5)).anyMatch(tip -> tip.matches(".* temperature \\S+ allowed 45 to 58"));
  }

  @Test
  void anImpossibleDayShowsItsRemediesAndABestEffortItsShortfalls() throws IOException {
    run("solve", HOME, "--set=grid.import_limit=2kW").exits(3);
    browser.open(report(), PHONE);

    assertThat(browser.texts(".problem").get(0)).contains("raise grid.import_limit to 3 kW");
    browser.find("[data-card=uncontrolled]").click();
    browser.assertChartsDrawn(4);

    run("solve", HOME, "--set=grid.import_limit=2kW", "--best-effort").exits(0);
    browser.open(report(), PHONE);

    assertThat(browser.texts(".warning li")).contains(column(summary(), "message").get(2));
  }

  @Test
  void anIndexSortsFiltersAndLinks() throws IOException {
    Path expected = write(folder.resolve("e.csv"), "scenario,case,figure,min,max\n*,*,cost,,9\n");
    String[] options = {"--vary=devices.base.power=1kW..12kW:0.1kW", "--case=uncontrolled"};
    run("batch", HOME, options[0], options[1], "--expect=" + expected).exits(1);
    browser.open(out().resolve("index.html"), DESKTOP);
    String runs = "section:nth-last-of-type(2) ";

    // Each kW of base load costs 0.90, and the washer 0.60: from 9.4 kW on, that is above 9.
    assertThat(browser.texts(".answer")).startsWith("27 of 111 expectations missed.");
    browser.assertChartsDrawn(3);
    assertThat(browser.texts(runs + ".tools")).containsExactly("100 of 111 shown");
    browser.find(runs + "th:nth-child(3) button").click();
    browser.find(runs + "th:nth-child(3) button").click();
    assertThat(browser.texts(runs + "td:nth-child(3)")).startsWith("11.4000", "11.3100");
    browser.find(runs + "input").sendKeys("10.5kw");
    assertThat(browser.texts(runs + "td:nth-child(3)")).containsExactly("10.0500");
    browser.find(runs + "a").click();
    assertThat(browser.texts(".card strong")).containsExactly("10.05");
  }

  @Test
  void aSweepsMeansLeaveOutCombinationsThatLackAPlan() throws IOException {
    // With a base load of 3 kW, there is no plan under the lower limit.
    run("batch", HOME, "--vary=grid.import_limit=4kW,9kW", "--vary=devices.base.power=1kW,2kW,3kW")
        .exits(3);
    browser.open(out().resolve("index.html"), DESKTOP);

    browser.point("figure", 0.95);

    assertThat(browser.texts(".note").get(0)).startsWith("Means over 2 of the 3");
    assertThat(tips())
        .containsExactly("9 kW uncontrolled 1.95 resource-only 1.95 full-control 1.55");
  }

  @Test
  void aStreetsPageShowsItsFeeder() throws IOException {
    Path homes =
        write(folder.resolve("homes.csv"), "name,devices.base.power\n<b>A,\n<i>B,0.5 kW\n");
    run("batch", HOME, "--table=" + homes, "--feeder-limit=4kW").exits(0);
    browser.open(out().resolve("index.html"), PHONE);

    browser.assertChartsDrawn(4);
    assertThat(browser.texts(".card strong")).containsExactly("5.5", "5.5", "5.5", "3.5");
    assertThat(browser.texts(".answer").get(0)).contains("one home is 0.20, for home (name=<");
    browser.point("figure", 0.65);
    assertThat(tips().get(0)).contains("full-control 5.5", "coordinated 3.5", "limit 4");
  }

  @Test
  void usersTextStaysText() throws IOException {
    String name = "</script><img src=x onerror=console.error(1)> \"&amp; #1 100%? <!--";
    String quoted = "'" + name + "'";
    String scenario =
        "name: " + quoted + "\n" + HOME.replace("quick", quoted) + "currency: '<b>'\n";
    run("batch", scenario).exits(0);
    browser.open(out().resolve("index.html"), PHONE);

    assertThat(browser.texts("h1, td a")).hasSize(4).containsOnly(name);
    browser.find("tr:last-child a").click();

    assertThat(browser.texts("h1")).containsExactly(name);
    assertThat(browser.texts(".answer").get(0)).contains("<b> and imports");
    assertThat(tipsAt(0.6).get(1)).contains(name);
  }

  @Test
  void aReplayHasBarsForItsMonths() throws IOException {
    String house =
        "timezone: UTC\nstep: 1 h\ngrid: {buy: 0.25}\ndevices:\n  base: {type: load, power: 1 kW}\n";
    run("replay", house, "--from=2025-01-30", "--to=2025-02-01", "--case=full-control").exits(0);
    browser.open(report(), DESKTOP);

    browser.point("figure", 0.25);

    assertThat(tips()).containsExactly("2025-01 full-control 12", "2025-01 full-control 1");
    browser.assertChartsDrawn(7);
  }

  @Test
  void uncertainDaysHaveTheirDistributions() throws IOException {
    String uncertain =
        HOME.replace("power: 1 kW}", "power: {else: 1 kW, uncertainty: {spread: 20%}}}") + BATTERY;
    run("solve", uncertain, "--samples=5").exits(0);
    browser.open(report(), DESKTOP);

    assertThat(browser.texts(".note")).anyMatch(note -> note.contains("means over 5 samples"));
    browser.assertChartsDrawn(6);

    run("simulate", uncertain, "--samples=5", "--days=50").exits(0);
    browser.open(report(), PHONE);

    assertThat(browser.texts("figure h3"))
        .isEqualTo(column(out().resolve("policies.csv"), "policy"));
    browser.assertChartsDrawn(4);
    assertThat(browser.texts(".legend li:last-child"))
        .hasSize(4)
        .allMatch(key -> key.matches("mean \\d\\.\\d\\d"));
  }

  private Ran run(String command, String scenario, String... options) throws IOException {
    Path file = write(folder.resolve("home.yaml"), scenario);
    return hems(
        Stream.concat(Stream.of(command, file, "--out", out()), Stream.of(options)).toArray());
  }

  private void assertFigures(String selector, String figure, double rounding) throws IOException {
    assertThat(numbers(browser.texts(selector)))
        .as(figure)
        .containsExactly(numbers(column(summary(), figure)), within(rounding * 1.001));
  }

  private static double[] numbers(List<String> texts) {
    return texts.stream().mapToDouble(Double::parseDouble).toArray();
  }

  private static List<String> tipsAt(double share) {
    browser.point(SHOWN, share);
    return tips();
  }

  private static List<String> tips() {
    return browser.texts(".tip").stream().map(tip -> tip.replaceAll("\\s+", " ")).toList();
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Path report() {
    return out().resolve("report.html");
  }

  private Path summary() {
    return out().resolve("summary.csv");
  }
}
