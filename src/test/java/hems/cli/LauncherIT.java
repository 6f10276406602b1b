package hems.cli;

import static hems.cli.Fixtures.HOME;
import static hems.cli.Fixtures.column;
import static hems.cli.Fixtures.contents;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged program, as a separate process. */
class LauncherIT {
  private static final Path LAUNCHER = Path.of("bin/hems").toAbsolutePath();
  private static final Path DAY = Path.of("scenarios/ordinary-day.yaml").toAbsolutePath();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"scip", "cbc", "highs"})
  void printsNothingButJsonWithEachBackEnd(String solver) throws Exception {
    Ran ran = finish(start(Map.of(), LAUNCHER, "solve", DAY, "--json", "--solver", solver));

    assertThat(ran.exits(0).json().at("/cases/2/cost").asDouble())
        .isCloseTo(0.51839, within(0.00052));
    assertThat(ran.err().strip())
        .isEqualTo("Saved in results/ordinary-day; open results/ordinary-day/report.html");
  }

  /** Selling above the buy price all day is too hard to prove without the back end, or in time. */
  @ParameterizedTest
  @ValueSource(strings = {"scip", "cbc", "highs"})
  void aBackEndThatRunsIntoTheTimeLimitLeavesCleanJsonAndATrueGap(String solver) throws Exception {
    Ran ran =
        finish(
            start(
                Map.of(),
                LAUNCHER,
                "solve",
                DAY,
                "--json",
                "--solver",
                solver,
                "--case",
                "full-control",
                "--set",
                "grid.sell=0.5",
                "--gap",
                "0",
                "--time-limit",
                "3s"));

    assertThat(ran.exits(0).json().at("/cases/0/status").asText()).isEqualTo("feasible");
    assertThat(ran.json().at("/cases/0/gap_pct").asDouble()).isPositive();
  }

  @Test
  void worksThroughALinkFromAnyFolderAndInAnyLocale() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("my hems"), LAUNCHER);
    write(folder.resolve("home.yaml"), "name: Küche\n" + HOME);
    Map<String, String> environment =
        Map.of("LC_ALL", "C", "HEMS_JAVA_OPTS", "-Duser.language=tr -Duser.country=TR");

    Ran ran = finish(start(environment, link, "solve", "home.yaml"));
    Files.delete(link);

    assertThat(ran.exits(0).out()).contains("Küche", "1.1000").doesNotContain("\033");
    assertThat(ran.err()).contains("results/Küche");
  }

  @Test
  void aClosedPipeIsNoErrorButAFullDiskIs() throws Exception {
    String series = "\"$0\" series \"$1\" --set step=1min --set horizon=10days ";

    Ran cut = finish(start(Map.of(), "sh", "-c", series + "| head -n 1", LAUNCHER, DAY));
    assertThat(cut.out()).startsWith("time,");
    assertThat(cut.err()).doesNotContain("error");

    assumeTrue(Files.exists(Path.of("/dev/full")));
    Ran full = finish(start(Map.of(), "sh", "-c", series + "> /dev/full", LAUNCHER, DAY));
    assertThat(full.exits(2).err()).contains("standard output cannot be written");
  }

  @Test
  void helpAndValidateLoadNoNativeCode() throws Exception {
    Map<String, String> cache = Map.of("HEMS_CACHE", folder.resolve("cache").toString());
    finish(start(cache, LAUNCHER, "solve", "--help")).exits(0);
    finish(start(cache, LAUNCHER, "validate", DAY)).exits(0);
    assertThat(folder.resolve("cache")).doesNotExist();
  }

  @Test
  void nativesThatCannotBeLoadedAreExplained() throws Exception {
    Path notAFolder = write(folder.resolve("file"), "");
    Map<String, String> nowhere =
        Map.of(
            "HEMS_CACHE",
            notAFolder.toString(),
            "HEMS_JAVA_OPTS",
            "-Djava.io.tmpdir=" + notAFolder);

    Ran ran = finish(start(nowhere, LAUNCHER, "solve", DAY, "--json")).exits(1);

    assertThat(ran.json().at("/errors/0/message").asText()).contains("native libraries");
    assertThat(ran.err()).doesNotContain("\tat ");
  }

  @Test
  void tooLittleMemoryIsExplained() throws Exception {
    Map<String, String> small = Map.of("HEMS_JAVA_OPTS", "-Xms16m -Xmx16m -Xmn4m");

    Ran ran =
        finish(start(small, LAUNCHER, "solve", DAY, "--set=step=1min", "--set=horizon=1920h"));

    assertThat(ran.exits(1).err()).contains("out of memory", "-Xmx").doesNotContain("\tat ");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStoppedBatchKeepsWhatItFinished(boolean killed) throws Exception {
    write(folder.resolve("home.yaml"), HOME);
    Object[] batch = {
      LAUNCHER, "batch", "home.yaml", "--vary", "grid.sell=0.001..0.3:0.001", "--resume"
    };
    Process process = start(Map.of(), batch);
    Path fifth = folder.resolve("results/home/home/sell=0.005/summary.csv");
    while (process.isAlive() && !Files.exists(fifth)) {
      Thread.sleep(2);
    }
    if (killed) {
      process.destroyForcibly().waitFor();
    } else {
      process.destroy();
      process.waitFor();
      assertNoTemporaryFile();
    }

    Ran resumed = finish(start(Map.of(), batch)).exits(0);

    assertThat(column(folder.resolve("results/home/summary.csv"), "cost"))
        .hasSize(900)
        .containsOnly("1.500000", "1.100000");
    assertNoTemporaryFile();
    assertThat(resumed.err()).containsPattern("[1-9]\\d* runs? unchanged");
  }

  private void assertNoTemporaryFile() throws IOException {
    assertThat(contents(folder.resolve("results")).keySet())
        .noneMatch(name -> name.endsWith(".tmp"));
  }

  private Process start(Map<String, String> environment, Object... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("stdout").toFile())
            .redirectError(folder.resolve("stderr").toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().putAll(environment);
    return builder.start();
  }

  private Ran finish(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the process ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Ran(
        process.exitValue(),
        Files.readString(folder.resolve("stdout")),
        Files.readString(folder.resolve("stderr")));
  }
}
