package hems.cli;

import static hems.cli.Fixtures.HOME;
import static hems.cli.Fixtures.column;
import static hems.cli.Fixtures.contents;
import static hems.cli.Fixtures.replace;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;

import hems.cli.console.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
  @TempDir Path folder;
  private Path in;
  private Path home;
  private Path out;
  private Path summary;

  @BeforeEach
  void writeHome() throws IOException {
    in = folder.resolve("in");
    home = write(in.resolve("home.yaml"), HOME);
    out = folder.resolve("out");
    summary = out.resolve("summary.csv");
  }

  private Ran batch(Object... options) {
    return hems(
        Stream.concat(
                Stream.of("batch", in, "--out", out, "--case", "full-control"), Stream.of(options))
            .toArray());
  }

  @Test
  void housesAndDataAreNotScenariosAndNamesakesStayApart() throws IOException {
    write(in.resolve("a/day.yaml"), "house: ../home.yaml\n");
    write(in.resolve("b/day.yml"), "house: ../home.yaml\ngrid: {buy: 1}\n");
    write(in.resolve("houses/part.yaml"), "step: 1 h\n");
    write(in.resolve("prices.json"), "{\"data\": []}");
    write(in.resolve("week.json"), "{\"house\": \"home.yaml\"}");

    batch().exits(0);

    assertThat(column(summary, "scenario")).containsExactly("a/day", "b/day", "week");
    assertThat(column(out.resolve("a_day/summary.csv"), "cost")).containsExactly("1.100000");
    assertThat(column(out.resolve("b_day/summary.csv"), "cost")).containsExactly("6.000000");
  }

  @Test
  void aFailureGetsItsRowAndTheLowestCodeWins() throws IOException {
    write(in.resolve("tight.yaml"), HOME.replace("grid:\n", "grid:\n  import_limit: 2 kW\n"));
    batch().exits(3);
    write(in.resolve("circle.yaml"), "house: circle.yaml\n");

    Ran ran = batch("--json").exits(2);

    assertThat(column(summary, "status")).containsExactly("error", "optimal", "infeasible");
    assertThat(column(summary, "message").get(0)).contains("circle.yaml:1");
    assertThat(ran.json().findValuesAsText("scenario")).containsExactly("circle", "home", "tight");
  }

  @Test
  void variesEveryCombinationInAFixedOrder() throws IOException {
    Object[] sweep = {
      "--vary", "devices.base.power=1kW..2kW:1kW", "--vary", "grid.buy=-0.5,[1,1,1,0]"
    };
    batch(Stream.concat(Stream.of(sweep), Stream.of("--jobs", 1)).toArray()).exits(0);
    Map<String, String> oneJob = contents(out);
    batch(Stream.concat(Stream.of(sweep), Stream.of("--jobs", 4)).toArray()).exits(0);

    assertThat(contents(out)).isEqualTo(oneJob);
    assertThat(column(summary, "devices.base.power")).containsExactly("1kW", "1kW", "2kW", "2kW");
    assertThat(column(summary, "grid.buy")).startsWith("-0.5", "[1,1,1,0]");
    assertThat(column(summary, "cost"))
        .containsExactly("-3.000000", "3.000000", "-5.000000", "6.000000");
    hems("check", home, out.resolve("home/power=2kW/buy=-0.5")).exits(0);
  }

  @Test
  void summaryOnlyWritesNoFolders() throws IOException {
    batch("--summary-only").exits(0);
    assertThat(contents(out)).containsOnlyKeys("summary.csv", "index.html");
  }

  @Test
  void namesStayTextAndInsideTheFolder() throws IOException {
    write(home, "name: ../x\n" + HOME);
    write(in.resolve("sum.yaml"), "name: =1+1\n" + HOME.replace("washer:", "\"=2+2\":"));
    write(in.resolve("third.yaml"), "name: summary.csv\n" + HOME);

    batch().exits(0);

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "out");
    assertThat(column(summary, "scenario")).containsExactly("../x", "'=1+1", "summary.csv");
    assertThat(column(out.resolve("=1+1/runs.csv"), "device")).containsExactly("'=2+2");
    assertThat(out.resolve("=1+1/schedule-full-control.csv")).content().contains(",'=2+2.power_kw");
    hems("check", in.resolve("sum.yaml"), out.resolve("=1+1")).exits(0);
  }

  @Test
  void resumeSkipsOnlyWhatIsFinishedAndUnchanged() throws IOException {
    Path prices =
        write(
            in.resolve("prices.csv"),
            IntStream.range(0, 24)
                .mapToObj(hour -> LocalTime.of(hour, 0) + ",0.5\n")
                .collect(Collectors.joining("", "time,price\n", "")));
    write(
        in.resolve("spot.yaml"),
        HOME.replace(
            "[0.30, 0.30, 0.10, 0.20]", "{file: prices.csv, column: price, unit: EUR/kWh}"));
    batch().exits(0);
    Map<String, String> whole = contents(out);

    assertThat(skipped()).containsExactlyInAnyOrder("home", "spot");
    Files.delete(out.resolve("home/runs.csv"));
    assertThat(skipped()).containsExactly("spot");
    assertThat(contents(out)).isEqualTo(whole);

    replace(prices, "0.5", "0.6");
    assertThat(skipped()).containsExactly("home");
    assertThat(column(summary, "cost")).containsExactly("1.100000", "3.600000");
    assertThat(skipped("--gap", "1%")).isEmpty();
  }

  @Test
  void aRecordThatWasCutShortDoesNotCount() throws IOException {
    batch().exits(0);
    Path journal = out.resolve(".hems-journal");
    String text = Files.readString(journal);
    write(journal, text.substring(0, text.length() - 1));

    assertThat(skipped()).isEmpty();
    assertThat(skipped()).containsExactly("home");
  }

  @Test
  void aSweepBeyondTheLimitIsRefusedAtOnce() {
    assertThat(
            batch("--vary", "grid.buy=1..2000:1", "--vary", "grid.sell=1..2000:1").exits(2).err())
        .contains("4,000,000 runs", "the limit is 1,000,000");
    assertThat(out).doesNotExist();
  }

  @Test
  void aTerminalGetsABarAndALogGetsLines() {
    assertThat(
            Ran.on("", new Console.Terminals(true, true, false), "batch", in, "--out", out).err())
        .contains("\r", "###] 1/1");
    assertThat(batch().err()).contains("[1/1] home").doesNotContain("\033");
  }

  private List<String> skipped(Object... options) {
    return batch(Stream.concat(Stream.of("--resume"), Stream.of(options)).toArray())
        .exits(0)
        .err()
        .lines()
        .filter(line -> line.contains("skipped"))
        .map(line -> line.replaceAll("\\S+ (\\S+) .*", "$1"))
        .toList();
  }
}
