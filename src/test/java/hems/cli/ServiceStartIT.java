package hems.cli;

import static hems.cli.Fixtures.HOME;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;

import hems.cli.Api.Body;
import hems.text.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the packaged service starts, and starts again. */
class ServiceStartIT {
  @TempDir Path folder;

  @Test
  void plansThatWereRunningAndQueuedSurviveAKillAndAreFinished() throws Exception {
    String day = Files.readString(Path.of("scenarios/ordinary-day.yaml"));
    String running;
    String queued;
    try (ServiceProcess killed = ServiceProcess.start(folder)) {
      Api api = killed.api();
      api.send("PUT", "/homes/flat?wait=2min&now=2025-01-15T00:00", Body.of(HOME)).is(202);
      running = api.post(ServiceProcess.LONG_SEARCH + "2s", day).plan();
      queued = api.post("/plans", HOME).plan();
      api.awaitStatus(running, "running");
      assertThat(api.get(queued).at("/status")).isEqualTo("queued");
    }

    try (ServiceProcess again = ServiceProcess.start(folder)) {
      Api api = again.api();
      assertThat(api.get(queued + "/result?wait=2min").at("/cases/2/cost")).isEqualTo("1.1");
      assertThat(api.get(running).at("/status")).isIn("done", "failed");
      assertThat(api.get(running + "/result").at("/cases/0/status")).isIn("feasible", "timeout");
      assertThat(api.get("/homes/flat/now").at("/devices/washer/next/from"))
          .startsWith("2025-01-15T02:00");
      assertThat(ServiceProcess.data(folder).resolve("hems-scratch"))
          .isDirectoryNotContaining("glob:**/plan*");
    }
  }

  @Test
  void anotherAddressIsRefusedWithoutAUser() throws Exception {
    assertThat(run(2, "", "serve", "--host", "0.0.0.0", "--port", "0", "--data", "data"))
        .contains("cannot listen on 0.0.0.0", "--add-user")
        .doesNotContain("Listening");
  }

  @Test
  void solveLoadsNothingOfTheService() throws Exception {
    Fixtures.write(folder.resolve("home.yaml"), HOME);
    run(0, "-Xlog:class+load:file=classes", "solve", "home.yaml");

    assertThat(Files.readAllLines(folder.resolve("classes")))
        .anyMatch(line -> line.contains("hems.cli.SolveCommand"))
        .noneMatch(
            Pattern.compile(" (hems\\.serve|io\\.javalin|org\\.(eclipse|sqlite|slf4j)|kotlin)\\.")
                .asPredicate());
  }

  private String run(int exit, String javaOptions, String... arguments) throws Exception {
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(Lists.followedBy(ServiceProcess.LAUNCHER, List.of(arguments)))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("HEMS_JAVA_OPTS", javaOptions);
    Process process = builder.start();
    try {
      Api.await(() -> !process.isAlive() || Files.readString(log).contains("Listening"));
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.waitFor()).as(Files.readString(log)).isEqualTo(exit);
    return Files.readString(log);
  }
}
