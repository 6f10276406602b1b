package hems.cli;

import static hems.cli.Fixtures.HOME;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hems.cli.Api.Answer;
import hems.cli.Api.Body;
import hems.serve.Service;
import hems.serve.desk.ServiceLimits;
import hems.serve.store.DataFolder;
import hems.serve.store.Database;
import hems.serve.store.PlanStore;
import hems.serve.work.SolveConventions;
import hems.study.StudyResult;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The service in this process, where its clock can be set, its limits are small and its work can be
 * held.
 */
class ServiceTest {
  private static final ServiceLimits SMALL =
      new ServiceLimits(10_000, 2, 3, Duration.ofMinutes(5), Duration.ofDays(30), 150_000, 1);
  private static final String HOUSE =
      """
      timezone: UTC
      step: 1 h
      grid: {buy: {02:00-03:00: 0.1, 14:00-15:00: 0.2, else: 0.3}, import_limit: 9 kW}
      devices:
        base: {type: load, power: 1 kW}
        battery: {type: battery, capacity: 10 kWh, initial_level: 50%, charge_power: 1 kW}
        washer: {type: controllable, modes: {quick: {power: 2 kW, for: 1 h}}, runs: [{mode: quick, window: daily 08:00-20:00}]}
      """;

  @TempDir Path folder;
  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private volatile Instant time = Instant.parse("2025-01-15T00:00:00Z");
  private volatile CountDownLatch hold = new CountDownLatch(0);
  private Service service;
  private Api api;

  /** Keeps a plan from ending while {@link #hold} is shut. */
  private final class Held implements SolveConventions {
    private final SolveConventions real = new QueryConventions();

    @Override
    public Asked parse(List<String> arguments) {
      return real.parse(arguments);
    }

    @Override
    public int exitCode(StudyResult result) {
      try {
        hold.await();
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
      return real.exitCode(result);
    }

    @Override
    public int exitCode(Throwable failure) {
      return real.exitCode(failure);
    }
  }

  @BeforeEach
  void start() throws IOException {
    Clock clock = ((InstantSource) () -> time).withZone(ZoneOffset.UTC);
    service = new Service(new DataFolder(folder), 1, SMALL, new Held(), clock, faults::add);
    api = new Api(service.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)));
  }

  @AfterEach
  void stop() throws Exception {
    hold.countDown();
    Api.await(
        () ->
            folder
                        .resolve("hems-scratch")
                        .toFile()
                        .list((parent, name) -> name.startsWith("plan"))
                        .length
                    == 0
                && isIdle());
    service.close();
    assertThat(faults).isEmpty();
  }

  @Test
  void aFullQueueIsRefusedUntilItHasRoom() throws Exception {
    Api first = api.as(addUser("first"));
    Api second = api.as(addUser("second"));
    hold = new CountDownLatch(1);
    first.post("/plans", HOME).is(202);
    String last = first.post("/plans", HOME).plan();

    Answer refused = first.post("/plans", HOME).is(429);
    assertThat(refused.error()).contains("2 of your plans");
    assertThat(refused.header("Retry-After")).isEqualTo("10");
    second.post("/plans", HOME).is(202);
    assertThat(second.post("/plans", HOME).is(429).error()).contains("the queue is full");

    hold.countDown();
    first.awaitStatus(last, "done");
    first.post("/plans", HOME).is(202);
  }

  @Test
  void plansAreKeptUpToASizeAndAnAge() throws Exception {
    String oldest = api.post("/plans?wait=2min", HOME).plan();
    pass(Duration.ofDays(1));
    Api.await(() -> api.post("/plans?wait=2min", HOME).response().statusCode() == 429);
    assertThat(api.post("/plans", HOME).error()).contains("delete some");
    int kept = api.get("/plans").json().get("plans").size();

    pass(Duration.ofDays(29));
    api.get(oldest).is(200);
    pass(Duration.ofSeconds(1));
    api.get(oldest).is(404);
    assertThat(api.get("/plans").json().get("plans")).hasSize(kept - 1);
    api.post("/plans", HOME).is(202);
  }

  @Test
  void aBodyIsHeldToTheLimitWhetherOrNotItStatesItsLength() throws Exception {
    String longest = HOME + "#".repeat(10_000 - HOME.length());
    for (UnaryOperator<Body> sent : List.<UnaryOperator<Body>>of(body -> body, Body::streamed)) {
      api.send("POST", "/validate", sent.apply(Body.of(longest))).is(200);
      api.send("POST", "/validate", sent.apply(Body.of(longest + "#"))).is(413);
    }
  }

  @Test
  void removingTheLastUserDoesNotOpenTheService() throws Exception {
    api.as(addUser("only")).get("/plans").is(200);
    hems("serve", "--data", folder, "--remove-user", "only").exits(0);

    api.get("/plans").is(401);
  }

  @Test
  void aHomeTellsEachDevicesRowAndTheNext() throws Exception {
    put(HOUSE);

    JsonNode now = now();
    assertThat(now.at("/devices/washer/now").isNull()).isTrue();
    assertThat(now.at("/devices/washer/next/from").asText()).isEqualTo("2025-01-15T14:00:00+00:00");
    assertThat(api.get("/homes/flat/now?now=14:00").at("/devices/washer/now/action"))
        .isEqualTo("start");
    assertThat(api.get("/homes/flat/now?now=15:00").json().at("/devices/washer/now").isNull())
        .isTrue();
    assertThat(api.get("/homes/flat/now?now=2025-01-16T00:00").at("/stale")).isEqualTo("true");
    assertThat(api.post("/homes/flat/state?now=14:00", "{}").is(400).error())
        .contains("real clock");
    api.send("PUT", "/homes/other", Body.of(HOUSE)).is(429);
  }

  @Test
  void aHomePlansAgainWhenItsPlanIsAboutToRunOut() throws Exception {
    put(HOUSE);

    pass(Duration.ofMinutes(18 * 60 - 1));
    assertThat(now().at("/plan/age_min").asInt()).isEqualTo(18 * 60 - 1);
    pass(Duration.ofMinutes(1));

    assertThat(now().at("/plan/until").asText()).isEqualTo("2025-01-16T18:00:00Z");
    assertThat(now().at("/devices/washer/next/from").asText())
        .as("today's has run")
        .startsWith("2025-01-16T14:00");
  }

  @Test
  void aMeasurementCountsOnceAndOtherSettingsStay() throws Exception {
    put(
        HOUSE.replace(
            "charge_power: 1 kW",
            "charge_power: 1 kW, charge_efficiency: 100%, discharge_efficiency: 100%, final_level: free"));
    pass(Duration.ofHours(16));

    // At a level price, the battery covers the load with 1 kWh an hour.
    JsonNode measured =
        state(
            "{\"devices.battery.initial_level\": \"90%\", \"grid.buy\": {\"16:00-20:00\": 0.5, \"else\": 0.01}}");
    pass(Duration.ofHours(2));
    JsonNode later = state("{}");

    assertThat(measured.at("/schedule/battery.level_kwh/0").asDouble()).isEqualTo(8);
    assertThat(later.at("/schedule/battery.level_kwh/0").asDouble()).isEqualTo(6);
    assertThat(later.at("/schedule/buy_price/0").asDouble()).isEqualTo(0.5);
  }

  @Test
  void aNewRequestIsRunOnce() throws Exception {
    put(HOUSE);
    pass(Duration.ofHours(16));

    assertThat(
            state(
                    "{\"devices.washer.runs\": [{\"mode\": \"quick\", \"window\": \"2025-01-15 16:00-23:00\", \"done\": false}]}")
                .get("runs"))
        .hasSize(1);
    time =
        Instant.parse(
            api.get("/homes/flat/now?now=15:59")
                .at("/devices/washer/next/to")
                .replace("+00:00", "Z"));
    assertThat(state("{}").get("runs")).isEmpty();
    pass(Duration.ofDays(1));
    assertThat(state("{}").get("runs")).isEmpty();
  }

  @Test
  void aPlainListStaysAtTheTimesThatItWasWrittenFor() throws Exception {
    pass(Duration.ofHours(1));
    put("timezone: UTC\nstep: 1 h\nhorizon: 4 h\ngrid: {buy: [0.1, 0.2, 0.3, 0.4]}");
    assertThat(state("{}").at("/schedule/buy_price")).hasToString("[0.2,0.3,0.4,0.1]");

    assertThat(state("{\"grid.buy\": [0.5, 0.6, 0.7, 0.8]}").at("/schedule/buy_price"))
        .hasToString("[0.5,0.6,0.7,0.8]");
    pass(Duration.ofHours(2));
    assertThat(state("{\"horizon\": \"3 h\"}").at("/schedule/buy_price"))
        .hasToString("[0.7,0.8,0.5]");
  }

  @Test
  void ifPlanningAgainFailsTheLastGoodPlanStaysAndNowSaysWhy() throws Exception {
    String good = put(HOUSE).at("/id");
    pass(Duration.ofHours(9));

    assertThat(
            api.post("/homes/flat/state?wait=2min", "{\"grid.import_limit\": \"100 W\"}")
                .at("/status"))
        .isEqualTo("failed");
    assertStale(good, 9 * 60, "import");
    api.delete("/plans/" + good).is(409);
    api.post("/homes/flat/state", "{\"devices.battery.initial_level\": \"unavailable%\"}").is(400);
    assertStale(good, 9 * 60, "unavailable");
    api.post("/homes/flat/state", "[1]").is(400);

    state("{\"grid.import_limit\": \"9 kW\"}");
    assertThat(now().get("stale").asBoolean()).isFalse();
    assertThat(now().get("errors")).isEmpty();
  }

  @Test
  void aHomeWhosePricesRunOutSaysSoUntilNewOnesCome() throws Exception {
    String scenario =
        "timezone: UTC\nstep: 1 h\ngrid: {buy: {file: prices.csv}}\ndevices: {base: {type: load, power: 1 kW}}";
    String good =
        api.send(
                "PUT",
                "/homes/flat?wait=2min",
                Body.scenario(scenario).file("prices.csv", prices(24)))
            .at("/id");

    pass(Duration.ofHours(20));
    assertStale(good, 20 * 60, "2025-01-16");
    pass(Duration.ofMinutes(4));
    assertThat(api.get("/plans").json().get("plans")).as("it pauses between attempts").hasSize(2);

    api.send("POST", "/homes/flat/state?wait=2min", Body.form().file("prices.csv", prices(48)))
        .is(202);
    assertThat(now().get("stale").asBoolean()).isFalse();
  }

  @Test
  void statesThatComeDuringASearchShareTheNextPlan() throws Exception {
    put(HOUSE.replace("charge_power: 1 kW", "charge_power: 1 W"));
    hold = new CountDownLatch(1);
    api.awaitStatus(api.post("/homes/flat/state", "{}").plan(), "running");

    String next =
        api.post("/homes/flat/state", "{\"devices.battery.initial_level\": \"80%\"}").plan();
    assertThat(api.post("/homes/flat/state", "{\"grid.buy\": 0.7}").plan()).isEqualTo(next);
    hold.countDown();

    JsonNode schedule = api.get(next + "/result?wait=2min").json().at("/cases/0/schedule");
    assertThat(schedule.at("/battery.level_kwh/0").asDouble()).isCloseTo(8, within(0.01));
    assertThat(schedule.at("/buy_price/0").asDouble()).isEqualTo(0.7);
  }

  @Test
  void aHomeThatIsPutAgainGoesOnUnlessItIsAnotherHouse() throws Exception {
    put(HOUSE);
    pass(Duration.ofHours(16));

    assertThat(put(HOUSE).json().get("warnings")).isEmpty();
    assertThat(now().at("/devices/washer/next/from").asText())
        .as("today's has run")
        .startsWith("2025-01-16");
    assertThat(
            put("timezone: UTC\ngrid: {buy: 0.3}\ndevices: {lamp: {type: load, power: 9 W}}")
                .at("/warnings/0/message"))
        .contains("starts afresh");
  }

  private void assertStale(String plan, int ageMinutes, String why) throws Exception {
    JsonNode now = now();
    assertThat(now.get("stale").asBoolean()).isTrue();
    assertThat(now.at("/plan/id").asText()).isEqualTo(plan);
    assertThat(now.at("/plan/age_min").asInt()).isEqualTo(ageMinutes);
    assertThat(now.at("/errors/0/message").asText()).contains(why);
    assertThat(now.get("devices")).isNotEmpty();
  }

  private static String prices(int hours) {
    Instant first = Instant.parse("2025-01-15T00:00:00Z");
    return IntStream.range(0, hours)
        .mapToObj(hour -> first.plusSeconds(3600L * hour) + ",0.2\n")
        .collect(Collectors.joining("", "time,price (EUR/kWh)\n", ""));
  }

  private Answer put(String scenario) throws Exception {
    Answer answer = api.send("PUT", "/homes/flat?wait=2min", Body.of(scenario)).is(202);
    assertThat(answer.at("/status")).as(answer.text()).isEqualTo("done");
    return answer;
  }

  /** The case that is planned after a state. */
  private JsonNode state(String json) throws Exception {
    Answer result = api.get(api.post("/homes/flat/state", json).plan() + "/result?wait=2min");
    assertThat(result.at("/exit_code")).as(result.text()).isEqualTo("0");
    return result.json().at("/cases/0");
  }

  private JsonNode now() throws Exception {
    Api.await(() -> api.get("/homes/flat/now").at("/planning").equals("false"));
    return api.get("/homes/flat/now").is(200).json();
  }

  private void pass(Duration length) {
    time = time.plus(length);
    service.makeARound();
  }

  private String addUser(String name) {
    return hems("serve", "--data", folder, "--add-user", name).exits(0).out().strip();
  }

  private boolean isIdle() {
    try (Database database = new DataFolder(folder).open()) {
      return new PlanStore(database).unfinished() == 0;
    }
  }
}
