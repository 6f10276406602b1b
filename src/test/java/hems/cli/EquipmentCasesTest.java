package hems.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each scenario's first line gives its arithmetic. */
class EquipmentCasesTest {
  private static final Path CASES = Path.of("src/test/resources/equipment");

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
}
