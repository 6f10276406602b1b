package hems.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each scenario's first line gives its arithmetic. */
class TariffCasesTest {
  private static final Path CASES = Path.of("src/test/resources/tariffs");

  @TempDir Path out;

  @Test
  void eachCostsWhatItsArithmeticGives() {
    assertThat(
            Ran.hems(
                    "batch",
                    CASES,
                    "--case=full-control",
                    "--summary-only",
                    "--expect",
                    CASES.resolve("expect.csv"),
                    "--out",
                    out)
                .exits(0)
                .out())
        .contains("expectations met");
  }

  @Test
  void theShippedExamplesArePlanned() {
    assertThat(
            Ran.hems("batch", "scenarios/tariffs", "--summary-only", "--out", out).exits(0).err())
        .doesNotContain("warning");
  }
}
