package hems.input;

import static hems.input.Readings.FLAT_PRICE;
import static hems.input.Readings.problem;
import static hems.input.Readings.problems;
import static hems.input.Readings.withDevice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hems.scenario.origin.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  private static String numbered(int count, String format) {
    return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining());
  }

  @Test
  void anEndlessStreamIsCutOff() {
    InputStream spaces =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            Arrays.fill(into, offset, offset + length, (byte) ' ');
            return length;
          }
        };

    assertThatThrownBy(() -> Source.standardInput(spaces)).hasMessageContaining("4,194,304 bytes");
  }

  @Test
  void aliasesCountAsWhatTheyStandFor() {
    StringBuilder yaml = new StringBuilder("a0: &a0 [1, 1]\n");
    for (int i = 1; i < 30; i++) {
      yaml.append("a%s: &a%s [*a%s, *a%s]\n".formatted(i, i, i - 1, i - 1));
    }

    assertThat(problem(yaml.toString())).contains("250,000 values");
    assertThat(problem("a: &a 1\nb: [" + "*a, ".repeat(10_001) + "]")).contains("10,000 aliases");
  }

  @Test
  void nestingIsLimited() {
    assertThat(problem("a: " + "[".repeat(2000))).contains("32 levels");
  }

  @Test
  void slotsAndDevicesAreLimited() {
    String loads = FLAT_PRICE + "devices:\n";
    String load = "  d%s: {type: load, power: 0}\n";

    assertThat(problem(FLAT_PRICE, "horizon=100 days", "step=1min")).contains("120,000 slots");
    assertThat(problem(FLAT_PRICE, "horizon=2000 days")).contains("1,100 days");
    assertThat(problem(loads + numbered(501, load))).contains("500 devices");
    assertThat(problem(loads + numbered(500, load), "horizon=1000 days"))
        .contains("5,000,000 values");
  }

  /** With the grid's two, 52 series of 96,000 slots are just within the limit. */
  @Test
  void aSeriesCountsOnceWhateverItsForm(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("load.csv"), "kW\n1\n2");
    String loads = FLAT_PRICE + "devices:\n";
    String load = "  d%s: {type: load, power: {file: '" + file + "'}}\n";
    assertThat(Readings.reading(loads + numbered(50, load), "horizon=1000 days").series())
        .hasSize(52);
    assertThat(problem(loads + numbered(51, load), "horizon=1000 days"))
        .contains("5,000,000 values");
  }

  @Test
  void repeatsAreLimited() {
    String runs = "{window: daily 08:00-20:00}, ".repeat(300);
    String washer = "type: controllable, modes: {m: {typical: oven}}, runs: [" + runs + "]";

    assertThat(problem(withDevice(washer), "horizon=1000 days")).contains("200,000 uses, runs");
  }

  @Test
  void theListOfProblemsEnds() {
    List<Diagnostic> problems = problems(FLAT_PRICE + numbered(500, "key%s: 1\n"));

    assertThat(problems).hasSize(101);
    assertThat(problems.get(100).message()).contains("more problems");
  }
}
