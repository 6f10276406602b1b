package hems.cli;

import static hems.cli.Fixtures.HOME;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;

import hems.input.Starter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  @TempDir Path folder;

  static Stream<String> commands() {
    return Main.commandLine("").getSubcommands().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasAnExampleAPageAndCompletion(String command) {
    assertThat(hems(command, "--help").exits(0).out())
        .containsPattern("(?s)Examples:.*hems " + command);
    assertThat(Path.of("docs/commands.md")).content().contains("hems " + command);
    assertThat(hems("completion").exits(0).out()).contains("_picocli_hems_" + command);
  }

  @Test
  void aMissingOrMisspeltCommandIsBadUsage() {
    assertThat(hems().exits(2).err()).contains("Commands:");
    assertThat(hems("slove").exits(2).err()).contains("hems solve");
  }

  @ParameterizedTest
  @EnumSource(Starter.class)
  void eachStarterSolvesAtOnceWithoutWarnings(Starter starter) {
    hems("init", folder, "--starter", starter.label()).exits(0);
    Ran ran = hems("solve", folder.resolve(Starter.SCENARIO_FILE), "--out", folder.resolve("out"));
    assertThat(ran.exits(0).err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @EnumSource(Starter.class)
  void eachStarterRepeatsItsDayInAReplay(Starter starter) {
    hems("init", folder, "--starter", starter.label()).exits(0);
    Ran ran =
        hems(
                "replay",
                folder.resolve(Starter.SCENARIO_FILE),
                "--from=2025-03-03",
                "--to=2025-03-09",
                "--case=uncontrolled",
                "--out",
                folder.resolve("out"))
            .exits(0);
    assertThat(ran.err()).doesNotContain("warning");
    assertThat(ran.out()).contains("7 days replayed");
  }

  @Test
  void initNeverOverwrites() throws IOException {
    Path mine = write(folder.resolve(Starter.SCENARIO_FILE), "mine");

    assertThat(hems("init", folder).exits(2).err()).contains("exists already");
    assertThat(mine).hasContent("mine");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void printsTheSchema() throws IOException {
    assertThat(hems("schema").exits(0).json().has("$schema")).isTrue();
  }

  @Test
  void validateReportsEveryFile() throws IOException {
    write(folder.resolve("good.yaml"), HOME);
    write(folder.resolve("bad.yaml"), HOME.replace("buy", "by"));
    write(folder.resolve("houses/part.yaml"), "step: 1 h\n");

    Ran ran = hems("validate", folder).exits(2);

    assertThat(ran.out()).contains("good.yaml: ok, 4 slots of 60 min", "part.yaml: ok, a house");
    assertThat(ran.err()).contains("bad.yaml:4");
    assertThat(hems("validate", folder, "--json").json().findValuesAsText("valid"))
        .containsExactly("false", "true", "true");
  }

  @Test
  void seriesPrintsWhatWasRead() throws IOException {
    Path home = write(folder.resolve("home.yaml"), HOME);

    assertThat(hems("series", home, "grid.buy", "--set", "step=30min").exits(0).out().lines())
        .hasSize(9)
        .startsWith("time,grid.buy", "00:00,0.300000")
        .endsWith("03:30,0.200000");
    assertThat(hems("series", home, "devices.bas").exits(2).err()).contains("devices.base.power");
  }
}
