package hems.cli;

import static hems.cli.Fixtures.HOME;
import static hems.cli.Fixtures.contents;
import static hems.cli.Fixtures.replace;
import static hems.cli.Fixtures.rows;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeCommandTest {
  private static final String SWEEP = "devices.base.power=1kW,2kW,bad";

  @TempDir Path folder;
  private Path house;
  private Path home;
  private Path first;
  private Path second;
  private Path merged;

  @BeforeEach
  void runShards() throws IOException {
    house = write(folder.resolve("house.yaml"), HOME);
    home = write(folder.resolve("home.yaml"), "house: house.yaml\n");
    first = folder.resolve("first");
    second = folder.resolve("second");
    merged = folder.resolve("merged");
    hems("batch", home, "--vary", SWEEP, "--shard", "1/2", "--out", first).exits(2);
    hems("batch", home, "--vary", SWEEP, "--shard", "2/2", "--out", second).exits(0);
  }

  @Test
  void mergedShardsEqualTheUnshardedRunByteForByte() throws IOException {
    hems("batch", home, "--vary", SWEEP, "--out", folder.resolve("whole")).exits(2);
    hems("merge", second, first, "--out", merged).exits(2);

    assertThat(contents(merged)).isEqualTo(contents(folder.resolve("whole")));
    assertThat(rows(merged.resolve("summary.csv"))).hasSize(7);
  }

  @Test
  void refusesAMissingOrRepeatedShard() {
    assertThat(hems("merge", first, "--out", merged).exits(2).err())
        .contains("missing shards: 2/2");
    assertThat(hems("merge", first, second, first, "--out", merged).exits(2).err())
        .contains("shard 1/2 is repeated");
    assertThat(hems("merge", first, folder, "--out", merged).exits(2).err())
        .contains("no finished shard");
    assertThat(merged).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "2/3, --resume, another number of shards",
    "2/2, --gap=1%, other options",
    "2/2, --vary=grid.sell=0.01, --vary values"
  })
  void refusesAShardOfAnotherBatch(String shard, String option, String message) {
    hems("batch", home, "--vary", SWEEP, "--shard", shard, "--out", second, option).exits(0);
    assertRefused(message);
  }

  @Test
  void refusesAShardThatReadOtherInputs() throws IOException {
    replace(house, "0.10", "0.11");
    hems("batch", home, "--vary", SWEEP, "--shard", "2/2", "--out", second).exits(0);
    assertRefused("another content of house.yaml");
  }

  @Test
  void refusesAShardForWhichTomorrowWasAnotherDay() throws IOException {
    hems("batch", home, "--date", "tomorrow", "--shard", "1/2", "--out", first).exits(0);
    hems("batch", home, "--date", "tomorrow", "--shard", "2/2", "--out", second).exits(0);
    String day = rows(first.resolve("home/schedule-uncontrolled.csv")).get(0).get("time");

    replace(second.resolve("hems-shard.json"), day.substring(0, 10), "1999-12-31");

    assertRefused("made with the date 1999-12-31");
  }

  @Test
  void refusesAShardThatLostAFile() throws IOException {
    Files.delete(second.resolve("home/power=2kW/runs.csv"));
    assertRefused("are not those that the shard wrote");
  }

  private void assertRefused(String message) {
    assertThat(hems("merge", first, second, "--out", merged).exits(2).err()).contains(message);
    assertThat(merged).doesNotExist();
  }
}
