package hems.input.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hems.input.fault.InputException;
import hems.scenario.origin.Diagnostic;
import hems.scenario.time.TimeGrid;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** A base for tests that write their own small files. */
abstract class WithFiles {
  static final String BERLIN = "Europe/Berlin";

  @TempDir Path folder;
  private int written;

  Path file(String text) {
    return file(text.getBytes(StandardCharsets.UTF_8));
  }

  Path file(byte[] bytes) {
    try {
      return Files.write(folder.resolve("data" + ++written + ".csv"), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file whose lines are given on one, with {@code ¶} between them. */
  Path lines(String text) {
    return file(text.replace("¶", "\n"));
  }

  Path rows(String header, int count, IntFunction<String> row) {
    return file(
        header + "\n" + IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n")));
  }

  static void assertValues(Ask ask, TimeGrid grid, double... expected) {
    assertThat(ask.values(grid)).containsExactly(expected, within(1e-9));
  }

  static void assertFault(Ask ask, TimeGrid grid, int line, String... phrases) {
    assertThatThrownBy(() -> ask.on(grid))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(ask.query().file() + (line > 0 ? ":" + line : "") + ": series: ")
        .hasMessageContainingAll(phrases);
  }

  static String warnings(Ask ask, TimeGrid grid) {
    return ask.on(grid).reading().warnings().stream()
        .map(Diagnostic::toString)
        .collect(Collectors.joining("\n"));
  }
}
