package hems.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, on local files and on the test's own service. */
final class Browser implements AutoCloseable {
  /** Selenium warns that it has no DevTools bindings, which these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  private Browser(File chromium, File chromedriver) {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
  }

  /** Empty unless both the browser and its driver are on the PATH. */
  static Optional<Browser> start() {
    return onPath("chromium", "chromium-browser", "google-chrome")
        .flatMap(chromium -> onPath("chromedriver").map(driver -> new Browser(chromium, driver)));
  }

  void open(Path page, int width) {
    open(page.toUri(), width);
  }

  void open(URI page, int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    driver.get(page.toString());
  }

  /** From here on, the other methods are about the page in a frame. */
  void enter(String frame) {
    driver.switchTo().frame(find(frame));
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** The text that can be seen in each element, of those that have any. */
  List<String> texts(String selector) {
    Object texts =
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])]"
                + ".filter(each => each.offsetParent).map(each => each.innerText)",
            selector);
    return ((List<?>) texts).stream().map(String::valueOf).toList();
  }

  /** The text of the file that a button offers, which is not written anywhere. */
  String download(String button) {
    return String.valueOf(
        driver.executeAsyncScript(
            """
        const [button, done] = arguments;
        let offered;
        URL.createObjectURL = blob => { offered = blob; return "data:,"; };
        HTMLAnchorElement.prototype.click = () => offered.text().then(done);
        document.querySelector(button).click();
        """,
            button));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Moves the pointer to a share of a chart's width. */
  void point(String chart, double share) {
    WebElement plot = centred(chart);
    new Actions(driver).moveToElement(plot, offset(plot, share), 0).perform();
  }

  void drag(String chart, double from, double to) {
    WebElement plot = centred(chart);
    new Actions(driver)
        .moveToElement(plot, offset(plot, from), 0)
        .clickAndHold()
        .moveToElement(plot, offset(plot, to), 0)
        .release()
        .perform();
  }

  /** Every figure in view has colour on its canvas, which axes and grid lines lack. */
  void assertChartsDrawn(int count) {
    Object coloured =
        driver.executeScript(
            """
            return [...document.querySelectorAll("figure")].filter(each => each.offsetParent).map(figure => {
              const canvas = figure.querySelector(".u-wrap > canvas");
              const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
              const grey = at => data[at] === 0xa4 && data[at + 2] === 0xb8;
              return data.some((_, at) => at % 4 === 0 && data[at + 3] > 200
                && (grey(at) || Math.abs(data[at] - data[at + 2]) > 60));
            });
            """);
    assertThat(((List<?>) coloured).stream().map(Boolean.class::cast))
        .hasSize(count)
        .containsOnly(true);
  }

  void assertFitsWindow() {
    assertThat(driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
  }

  /** Since the last call, nothing was logged, and nothing but the pages themselves was fetched. */
  void assertQuietAndOffline() throws IOException {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    ObjectMapper mapper = new ObjectMapper();
    int pages = 0;
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = mapper.readTree(entry.getMessage()).get("message");
      if (event.get("method").asText().equals("Network.requestWillBeSent")
          && event.at("/params/documentURL").asText().startsWith("file:")) {
        assertThat(event.at("/params/request/url").asText()).matches("file:.*\\.html|data:,");
        pages++;
      }
    }
    assertThat(pages).as("requests are being recorded").isPositive();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private WebElement centred(String chart) {
    WebElement plot = find(chart + " .u-over");
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", plot);
    return plot;
  }

  private static int offset(WebElement plot, double share) {
    return (int) ((share - 0.5) * plot.getSize().getWidth());
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }
}
