package hems.cli;

import static hems.cli.Fixtures.HOME;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import hems.cli.Api.Body;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged service with users, and its page in the browser. */
class ServiceUsersIT {
  @TempDir static Path folder;
  private static ServiceProcess service;
  private static String planOfNobody;
  private static String firstToken;
  private static Api first;
  private static Api second;

  /** The users are added while it runs. */
  @BeforeAll
  static void start() throws Exception {
    service = ServiceProcess.start(folder);
    planOfNobody = service.api().post("/plans", HOME).plan();
    firstToken = manage("--add-user", "first");
    first = service.api().as(firstToken);
    second = service.api().as(manage("--add-user", "second"));
  }

  @AfterAll
  static void noTokenWasStoredOrLogged() throws IOException {
    service.close();
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile))
          .contains(service.log(), ServiceProcess.data(folder).resolve("hems.db"))
          .allSatisfy(
              file ->
                  assertThat(
                          Files.readString(file, StandardCharsets.ISO_8859_1).contains(firstToken))
                      .as("a token in %s", file)
                      .isFalse());
    }
  }

  @Test
  void everyRouteButThreeNeedsAToken() throws Exception {
    List<String> open = new ArrayList<>();
    for (Map.Entry<String, JsonNode> route : Api.DESCRIPTION.get("paths").properties()) {
      for (Map.Entry<String, JsonNode> operation : route.getValue().properties()) {
        String method = operation.getKey().toUpperCase(Locale.ROOT);
        String path = route.getKey().replaceAll("\\{\\w+}", "x");
        if (service.api().send(method, path, Body.of("")).response().statusCode() != 401) {
          open.add(path);
        } else {
          service.api().as(firstToken + "x").send(method, path, Body.of("")).is(401);
          assertThat(first.send(method, path, Body.of("")).text())
              .doesNotContain("token", "no route");
        }
      }
    }
    assertThat(open).containsExactly("/", "/openapi.json", "/health");
    assertThat(
            service
                .api()
                .raw(
                    "GET /plans HTTP/1.1",
                    "Host: hems.example",
                    "Authorization: Bearer " + firstToken))
        .startsWith("HTTP/1.1 200");
  }

  @Test
  void usersSeeOnlyTheirOwnPlansAndHomes() throws Exception {
    String plan = first.post("/plans?wait=2min", HOME).plan();
    String id = first.get(plan).at("/id");
    first.send("PUT", "/homes/flat?wait=2min&now=2025-01-15T00:00", Body.of(HOME)).is(202);

    for (String part :
        List.of("", "/input", "/input/scenario.yaml", "/result", "/report", "/files/summary.csv")) {
      first.get(plan + part).is(200);
      second.get(plan + part).is(404);
    }
    second.delete(plan).is(404);
    second.post("/plans?previous=" + id, HOME).is(404);
    assertThat(second.get("/plans").text()).doesNotContain(id);
    assertThat(second.get("/homes").json().get("homes")).isEmpty();
    second.get("/homes/flat/now").is(404);
    second.post("/homes/flat/state", "{}").is(404);
    second.send("PUT", "/homes/flat", Body.of("grid: {buy: 1}")).is(202);
    second.delete("/homes/flat").is(204);
    assertThat(first.get("/homes/flat/now").json().get("devices").has("washer")).isTrue();
    first.get(planOfNobody).is(404);
  }

  @Test
  void aTokenEndsWhenItIsReplacedOrItsUserIsRemoved() throws Exception {
    Api old = service.api().as(manage("--add-user", "third"));
    String plan = old.post("/plans", HOME).plan();
    assertThat(
            hems("serve", "--data", ServiceProcess.data(folder), "--add-user", "third")
                .exits(2)
                .err())
        .contains("already");

    Api renewed = service.api().as(manage("--new-token", "third"));
    old.get(plan).is(401);
    renewed.get(plan).is(200);

    manage("--remove-user", "third");
    renewed.get(plan).is(401);
    service.api().as(manage("--add-user", "third")).get(plan).is(404);
  }

  @Test
  void oneUsersLongSearchesDoNotHoldUpAnother() throws Exception {
    String day = Files.readString(Path.of("scenarios/ordinary-day.yaml"));
    String running = first.post(ServiceProcess.LONG_SEARCH + "5min", day).plan();
    String waiting = first.post("/plans", HOME).plan();
    first.awaitStatus(running, "running");

    assertThat(second.post("/plans?wait=2min", HOME).at("/status")).isEqualTo("done");
    assertThat(first.get(running).at("/status")).isEqualTo("running");
    assertThat(first.get(waiting + "?wait=0.1s").at("/status")).isEqualTo("queued");
    first.get(waiting + "/result").is(409);

    first.delete(running).is(204);
    assertThat(first.get(waiting + "?wait=2min").at("/status"))
        .as("deleting a plan ends its search")
        .isEqualTo("done");
  }

  @Test
  void thePageTakesAScenarioWithItsWorkbookAndShowsItsReport() throws Exception {
    Optional<Browser> found = Browser.start();
    assumeTrue(
        found.isPresent() || System.getProperty("hems.requireBrowser") != null,
        "chromium and chromedriver are on the PATH");
    Path layout = Path.of("src/test/resources/layouts/title-block").toAbsolutePath();
    String markup = "<img src=x onerror=alert(1)>";
    Path house =
        write(folder.resolve("a house.yaml"), Files.readString(layout.resolve("scenario.yaml")));
    String scenario = "name: '" + markup + "'\nhouse: houses/a house.yaml\n";
    String cost =
        hems("solve", layout.resolve("scenario.yaml"), "--json", "--out", folder.resolve("out"))
            .json()
            .at("/cases/0/cost")
            .asText();

    try (Browser browser = found.orElseThrow()) {
      browser.open(service.api().address(), 360);
      Api.await(() -> browser.find("#token").isDisplayed());
      browser.find("#token").sendKeys(manage("--add-user", "reader") + "\n");
      browser.run(
          """
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([arguments[0]], "<b>today.yaml"));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
          """,
          scenario);
      Api.await(() -> browser.find("#send").isEnabled());
      browser.find("#send").click();
      Api.await(() -> !browser.texts("#problems li").isEmpty());
      assertThat(browser.texts("#problems li").get(0))
          .contains("<b>today.yaml:2", "no file `houses/a house.yaml` was sent");

      browser.find("#files").sendKeys(house + "\n" + layout.resolve("consumos.xlsx"));
      Api.await(() -> browser.texts("#chosen li").size() == 3);
      browser.find("#send").click();
      Api.await(() -> browser.find("#report").isDisplayed());
      assertThat(browser.texts("#title")).containsExactly(markup + ": done");
      assertThat(browser.texts("#plans li").get(0)).contains(markup);
      assertThat(browser.texts("main img, main b")).isEmpty();
      browser.assertFitsWindow();
      assertThat(browser.download("#downloads button:nth-child(2)")).contains("\"cost\" : " + cost);

      browser.enter("#report");
      Api.await(() -> !browser.texts("figure canvas").isEmpty());
      assertThat(browser.texts("h1")).containsExactly(markup);
      assertThat(browser.run("return origin"))
          .as("the report cannot reach the token")
          .isEqualTo("null");
    }
  }

  private static String manage(String option, String name) {
    return hems("serve", "--data", ServiceProcess.data(folder), option, name)
        .exits(0)
        .out()
        .strip();
  }
}
