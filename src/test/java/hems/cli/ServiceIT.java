package hems.cli;

import static hems.cli.Fixtures.HOME;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hems.cli.Api.Answer;
import hems.cli.Api.Body;
import hems.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged service without users: its routes, its guards, its page, and a home's day. */
class ServiceIT {
  private static final String METERED =
      "step: 1 h\nhorizon: 2 h\ngrid: {buy: 0.5}\ndevices:\n  base: {type: load, power: {file: '%s'}}\n";
  private static final String METER = "time,power (kW)\n00:00,1\n01:00,3\n";

  @TempDir static Path folder;
  private static ServiceProcess service;
  private static Api api;

  @BeforeAll
  static void start() throws Exception {
    service = ServiceProcess.start(folder);
    api = service.api();
  }

  @AfterAll
  static void stop() throws IOException {
    service.close();
    assertThat(service.log()).content().doesNotContain("error");
  }

  @Test
  void aResultEqualsThatOfSolve() throws Exception {
    Path day = Path.of("scenarios/ordinary-day.yaml");
    Path out = folder.resolve("solved");
    ObjectNode solved =
        (ObjectNode)
            hems(
                    "solve",
                    day,
                    "--json",
                    "--out",
                    out,
                    "--set",
                    "devices.battery.capacity=6 kWh",
                    "--gap",
                    "0.2%")
                .exits(0)
                .json();

    String plan =
        api.send(
                "POST",
                "/plans?gap=0.2%25&" + Api.set("devices.battery.capacity=6 kWh"),
                Body.form().part("scenario", "ordinary-day.yaml", Files.readAllBytes(day)))
            .plan();

    JsonNode status = api.get(plan + "?wait=2min").json();
    assertThat(status.get("status").asText()).isEqualTo("done");
    assertThat(api.get(plan + "/result").json())
        .isEqualTo(solved.put("folder", plan.substring(1) + "/files"));
    assertThat(status.get("files")).hasSize(6);
    for (JsonNode table : status.get("files")) {
      assertThat(out.resolve(table.asText()))
          .hasContent(api.get(plan + "/files/" + table.asText()).text());
    }
    assertThat(out.resolve("report.html")).hasContent(api.get(plan + "/report").text());
    assertThat(day).hasContent(api.get(plan + "/input").text());
    assertThat(api.get("/plans").at("/plans/0/id")).isEqualTo(status.get("id").asText());
    api.get(plan + "/files/result.json").is(404);
    api.delete(plan).is(204);
    api.get(plan).is(404);
  }

  @ParameterizedTest
  @CsvSource({"title-block, consumos.xlsx", "xlsx-iso-dates, xiso.xlsx"})
  void readsAWorkbookAsSolveDoes(String layout, String workbook) throws Exception {
    Path scenario = Path.of("src/test/resources/layouts", layout, "scenario.yaml");
    JsonNode solved =
        hems("solve", scenario, "--json", "--out", folder.resolve(layout)).exits(0).json();
    Body form =
        Body.scenario(Files.readString(scenario))
            .part("files", workbook, Files.readAllBytes(scenario.resolveSibling(workbook)));

    assertThat(result(form).get("cases")).isEqualTo(solved.get("cases"));
  }

  @Test
  void findsAFileByItsPathOrByItsNameAlone() throws Exception {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(METER.getBytes(StandardCharsets.UTF_8));
    }
    String top = "house: houses/flat.yaml\n";
    for (Body form :
        List.of(
            Body.scenario(top)
                .file("houses/flat.yaml", METERED.formatted("../Zähler 1.csv"))
                .file("Zähler 1.csv", METER),
            Body.scenario(top)
                .file("flat.yaml", METERED.formatted("data/m.csv.gz"))
                .part("files", "m.csv.gz", packed.toByteArray()))) {
      assertThat(result(form).at("/cases/0/cost").asDouble()).isEqualTo(0.5 * (1 + 3));
    }

    String two = METERED.formatted("a/m.csv") + "  other: {type: load, power: {file: b/m.csv}}\n";
    assertThat(api.send("POST", "/plans", Body.scenario(two).file("m.csv", METER)).is(400).error())
        .contains("cannot be both a/m.csv and b/m.csv");
    String plan =
        api.send(
                "POST",
                "/plans",
                Body.scenario(two).file("a/m.csv", METER).file("b/m.csv", METER + "\n"))
            .plan();
    assertThat(api.get(plan + "/input/b/m.csv").text()).isEqualTo(METER + "\n");
  }

  /** The decoys lie in the service's working and home folder, where solve does find them. */
  @Test
  void aScenarioReadsOnlyTheFilesSentWithIt() throws Exception {
    write(folder.resolve("decoy.csv"), METER);
    Path decoy = write(folder.resolve("decoy.yaml"), METERED.formatted("decoy.csv"));
    hems("validate", decoy).exits(0);

    for (String way : List.of("", folder + "/", "~/", "../", "../../", "../../../")) {
      for (Answer answer :
          List.of(
              api.post("/plans", METERED.formatted(way + "decoy.csv")),
              api.post("/validate", "house: '" + way + "decoy.yaml'"),
              api.send(
                  "POST",
                  "/plans",
                  Body.scenario("house: h.yaml")
                      .file("h.yaml", METERED.formatted(way + "decoy.csv"))),
              api.post(
                  "/plans?" + Api.set("devices.base.power={file: '" + way + "decoy.csv'}"), HOME),
              api.post("/plans?" + Api.set("house=" + way + "decoy.yaml"), HOME),
              api.post("/plans?" + Api.set("choice=" + way + "decoy.yaml"), HOME),
              api.send("PUT", "/homes/decoyed", Body.of("house: '" + way + "decoy.yaml'")))) {
        assertThat(answer.is(400).error())
            .as(way)
            .contains("was sent, and the service reads no others");
      }
    }
    api.send("PUT", "/homes/decoyed?now=2025-01-15T00:00", Body.of(HOME)).is(202);
    assertThat(api.post("/homes/decoyed/state", "{\"house\": \"decoy.yaml\"}").is(400).error())
        .contains("reads no others");
    api.delete("/homes/decoyed").is(204);
  }

  @Test
  void noNameOrOptionWritesOrReadsAFile() throws Exception {
    Path decoy = write(folder.resolve("kept.csv"), "kept");
    for (String name :
        List.of(decoy.toString(), "../../../kept.csv", "a/../../kept.csv", "..\\\\kept.csv", "")) {
      assertThat(api.send("POST", "/plans", Body.scenario(HOME).file(name, METER)).is(400).error())
          .contains("a file needs a name");
    }
    api.post("/plans?out=" + folder.resolve("written"), HOME).is(400);
    api.post("/plans?export-model=" + folder.resolve("written.lp"), HOME).is(400);
    api.post("/plans?previous=" + folder, HOME).is(404);
    result(Body.scenario(HOME).file("kept.csv", METER));

    assertThat(decoy).hasContent("kept");
    assertThat(folder).isDirectoryNotContaining("glob:**/written*");
  }

  @Test
  void badInputIsRefusedWithItsPlaceAndCause() throws Exception {
    String misspelt = HOME.replace("horizon", "horizn");
    JsonNode byCommand =
        Ran.on(misspelt, Console.Terminals.NONE, "validate", "-", "--json").exits(2).json();
    Body sent = Body.form().part("scenario", "stdin", misspelt.getBytes(StandardCharsets.UTF_8));

    assertThat(api.send("POST", "/plans", sent).is(400).json().get("errors"))
        .isEqualTo(byCommand.get("errors"));
    assertThat(api.post("/validate", misspelt).is(400).at("/files/0/valid")).isEqualTo("false");
    assertThat(api.post("/validate", HOME).is(200).at("/files/0/valid")).isEqualTo("true");
    assertThat(api.post("/plans?gaps=1", HOME).is(400).error()).contains("gaps");
    assertThat(api.post("/plans?wait=soon", HOME).is(400).error()).contains("wait", "soon");
    assertThat(api.post("/plans?time-limit=301s", HOME).is(400).error()).contains("at most 5 min");
    assertThat(api.post("/plans?samples=10001", HOME).is(400).error()).contains("at most 10000");
    assertThat(api.send("POST", "/plans", Body.form().file("m.csv", METER)).is(400).error())
        .contains("`scenario`");
    assertThat(api.send("PUT", "/plans", Body.of("")).is(405).error())
        .contains("no route PUT /plans");
    api.get("/plan").is(404);
    assertThat(api.raw("GET /plans/%ff HTTP/1.1", "Host: localhost"))
        .startsWith("HTTP/1.1 400")
        .contains("\"errors\"");
  }

  @Test
  void aBodyBeyondTheLimitIsRefused() throws Exception {
    assertThat(api.post("/plans", "#".repeat(32_000_001)).is(413).error())
        .contains("32,000,000 bytes");
    assertThat(
            api.raw(
                "POST /plans HTTP/1.1",
                "Host: localhost",
                "Content-Length: 32000001",
                "Expect: 100-continue"))
        .startsWith("HTTP/1.1 413");
  }

  @Test
  void anImpossibleDayFailsWithItsReasonAndStillHasAResult() throws Exception {
    String tight = "/plans?wait=2min&" + Api.set("grid.import_limit=2 kW");
    Answer answer = api.post(tight, HOME);

    assertThat(answer.at("/status")).isEqualTo("failed");
    assertThat(answer.at("/exit_code")).isEqualTo("3");
    assertThat(answer.error()).contains("import");
    assertThat(api.get(answer.plan() + "/result").at("/cases/2/status")).isEqualTo("infeasible");
    assertThat(api.post(tight + "&best-effort", HOME).at("/status")).isEqualTo("done");
  }

  @Test
  void aPlanGoesOnFromAnEarlierOne() throws Exception {
    String day =
        HOME.replace("[0.30, 0.30, 0.10, 0.20]", "{00:00-01:00: 0.1, else: 0.3}")
            .replace("00:00-04:00", "daily 00:00-04:00");
    String first = api.post("/plans?wait=2min", day).at("/id");
    String later = "/plans?set=start=02:00&set=horizon=2h";

    // Two hours of the load cost 0.60, and the washer as much again unless it has run.
    assertThat(api.get(api.post(later, day).plan() + "/result?wait=2min").at("/cases/2/cost"))
        .isEqualTo("1.2");
    assertThat(
            api.get(api.post(later + "&previous=" + first, day).plan() + "/result?wait=2min")
                .at("/cases/2/cost"))
        .isEqualTo("0.6");
  }

  @Test
  void answersOnlyAsLocalhostAndNotToOtherSites() throws Exception {
    String port = ":" + api.address().getPort();
    for (String route : List.of("GET /plans", "GET /", "HEAD /plans")) {
      for (String host : List.of("rebound.example", "localhost.example", "127.0.0.1.example")) {
        assertThat(api.raw(route + " HTTP/1.1", "Host: " + host + port)).startsWith("HTTP/1.1 403");
      }
      assertThat(api.raw(route + " HTTP/1.1", "Host: localhost" + port)).startsWith("HTTP/1.1 200");
    }
    for (String origin : List.of("https://other.example", "null", "http://127.0.0.1:1")) {
      assertThat(
              api.with("Origin", origin)
                  .post("/plans", HOME)
                  .is(403)
                  .header("Access-Control-Allow-Origin"))
          .isEmpty();
    }
    api.with("Origin", api.address().toString()).post("/validate", HOME).is(200);
    api.with("X-Forwarded-For", "192.0.2.1").get("/plans").is(403);
  }

  @Test
  void aSecondServiceLeavesTheDataAlone() {
    assertThat(hems("serve", "--port", "0", "--data", ServiceProcess.data(folder)).exits(2).err())
        .contains("another `hems serve` is using");
  }

  @Test
  void theDocumentListsEachOptionOfSolve() throws Exception {
    assertThat(api.get("/openapi.json").json()).isEqualTo(Api.DESCRIPTION);
    assertThat(Main.commandLine("solve").getSubcommands().get("solve").getCommandSpec().options())
        .extracting(option -> option.longestName().substring(2))
        .filteredOn(name -> !Api.DESCRIPTION.at("/components/parameters").has(name))
        .containsExactlyInAnyOrder("out", "export-model", "json", "help", "version");
  }

  /**
   * The test is the house. Each hour it reports its battery's level, asks what to do, does that by
   * the manual's table of actions, and pays for what its meter shows.
   */
  @Test
  void aHomeThatIsDrivenThroughADayGetsTheBillOfItsReplay() throws Exception {
    double[] buy = {
      .21, .18, .12, .11, .14, .22, .34, .41, .37, .29, .26, .24, .23, .25, .27, .31, .36, .47, .52,
      .45, .39, .33, .28, .2
    };
    double[] sunKw = {
      0, 0, 0, 0, 0, 0, 0, 0, .3, .9, 1.6, 2.1, 2.3, 1.9, 1.2, .5, 0, 0, 0, 0, 0, 0, 0, 0
    };
    String house =
        """
        timezone: Europe/Berlin
        step: 1 h
        grid: {buy: {each_day: %s}, sell: 0.05}
        devices:
          base: {type: load, power: {17:00-22:00: 1.5 kW, else: 600 W}}
          roof: {type: solar, power: {unit: kW, each_day: %s}}
          battery: {type: battery, capacity: 8 kWh, initial_level: 25%%, charge_power: 3 kW, charge_efficiency: 90%%, discharge_efficiency: 100%%}
          washer: {type: controllable, modes: {eco: {power: 2 kW, for: 2 h}}, runs: [{mode: eco, window: daily 07:00-20:00}]}
        """
            .formatted(Arrays.toString(buy), Arrays.toString(sunKw));
    api.send("PUT", "/homes/day?wait=2min&now=2025-01-15T00:00+01:00", Body.of(house)).is(202);

    double levelKwh = 2;
    double bill = 0;
    int washerHours = 0;
    for (int hour = 0; hour < 24; hour++) {
      String now = "now=2025-01-15T%02d:00".formatted(hour);
      String state =
          String.format(Locale.ROOT, "{\"devices.battery.initial_level\": \"%.6f kWh\"}", levelKwh);
      assertThat(api.post("/homes/day/state?wait=2min&" + now, state).at("/status"))
          .isEqualTo("done");
      JsonNode devices = api.get("/homes/day/now").json().get("devices");
      boolean washes = !devices.at("/washer/now").isNull();
      double needKw = (hour >= 17 && hour < 22 ? 1.5 : 0.6) + (washes ? 2 : 0) - sunKw[hour];
      double chargeKw = batteryKw(devices.at("/battery/now"), levelKwh, needKw);
      levelKwh += chargeKw > 0 ? 0.9 * chargeKw : chargeKw;
      bill += (needKw + chargeKw) * (needKw + chargeKw > 0 ? buy[hour] : 0.05);
      washerHours += washes ? 1 : 0;
    }

    Path replayed = folder.resolve("replayed");
    hems(
            "replay",
            write(folder.resolve("day.yaml"), house),
            "--from=2025-01-15",
            "--to=2025-01-16",
            "--replan=1h",
            "--look-ahead=24h",
            "--forecast=perfect",
            "--prices-at=start",
            "--notice=2days",
            "--case=full-control",
            "--out",
            replayed)
        .exits(0);
    double replayBill =
        Fixtures.rows(replayed.resolve("schedule-full-control.csv")).stream()
            .limit(24)
            .mapToDouble(
                row ->
                    Double.parseDouble(row.get("import_kw"))
                            * Double.parseDouble(row.get("buy_price"))
                        - Double.parseDouble(row.get("export_kw")) * 0.05)
            .sum();
    assertThat(washerHours).isEqualTo(2);
    assertThat(bill).isCloseTo(replayBill, withinPercentage(1));
  }

  private static double batteryKw(JsonNode row, double levelKwh, double needKw) {
    String action = row.get("action").asText();
    double namedKwh = row.get("level_pct").asDouble() / 100 * 8;
    double wantedKw =
        switch (action) {
          case "charge" -> row.get("power_kw").asDouble();
          case "export" -> -row.get("power_kw").asDouble();
          default -> -needKw;
        };
    double floor = List.of("hold", "export").contains(action) ? namedKwh : 0;
    double ceiling = List.of("no-charge", "charge").contains(action) ? namedKwh : 8;
    double mostIn = Math.min(3, Math.max(0, ceiling - levelKwh) / 0.9);
    double mostOut = Math.min(3, Math.max(0, levelKwh - floor));
    return Math.max(-mostOut, Math.min(mostIn, wantedKw));
  }

  private static JsonNode result(Body form) throws Exception {
    return api.get(api.send("POST", "/plans", form).plan() + "/result?wait=2min").is(200).json();
  }
}
