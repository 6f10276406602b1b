package hems.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the command line to what release 1.0.0 read, wrote and answered. The README beside the
 * cases says how to add one.
 */
class ReleasedFormatTest {
  private static final Path SET = Path.of("src/test/resources/released/format-1");
  private static final Path ANSWERS = SET.resolve("answers");
  private static final String NUMBER = "-?\\d+(\\.\\d+)?(E-?\\d+)?";
  private static final double TOLERANCE = 1e-5;

  @TempDir Path temporary;

  record Case(String name, int exit, List<String> words) {
    static Case of(String line) {
      String[] parts = line.split(" *\\| *", 3);
      return new Case(parts[0], Integer.parseInt(parts[1]), List.of(parts[2].split(" +")));
    }

    Path answer() {
      return ANSWERS.resolve(name + ".txt");
    }

    List<String> arguments(Path folder) {
      return words.stream()
          .map(word -> word.startsWith("./") ? folder.resolve(word.substring(2)).toString() : word)
          .toList();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Case> cases() throws IOException {
    return Files.readAllLines(SET.resolve("cases.txt")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(Case::of)
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void answersAsTheReleaseDid(Case pinned) throws Exception {
    String launcher = System.getProperty("released.launcher");
    if (launcher != null && !Files.exists(pinned.answer())) {
      recordAnswer(pinned, launcher);
    }
    List<String> arguments = pinned.arguments(copyOfSet("today"));

    Ran ran = Ran.hems(arguments.toArray());

    assertThat(ran.exit())
        .as("%s: exit code%n%s%s", pinned, ran.out(), ran.err())
        .isEqualTo(pinned.exit());
    ReleasedAnswer today = ReleasedAnswer.of(arguments, ran);
    ReleasedAnswer.read(pinned.answer())
        .facts()
        .forEach((fact, released) -> assertKept(pinned, fact, released, today.facts().get(fact)));
  }

  @Test
  void eachAnswerHasOneCase() throws IOException {
    try (Stream<Path> answers = Files.list(ANSWERS)) {
      assertThat(cases().stream().map(Case::answer))
          .doesNotHaveDuplicates()
          .containsAll(answers.toList());
    }
  }

  private static void assertKept(
      Case pinned, ReleasedAnswer.Fact fact, List<String> released, List<String> today) {
    String what = pinned + ": " + fact;
    switch (fact.kind()) {
      case COLUMNS -> assertThat(today).as(what).startsWith(released.toArray(String[]::new));
      case NAMES -> assertThat(today).as(what).containsAll(released);
      case VALUES -> {
        assertThat(today).as(what).hasSameSizeAs(released);
        for (int i = 0; i < released.size(); i++) {
          assertSameValue(what + " #" + (i + 1), released.get(i), today.get(i));
        }
      }
    }
  }

  private static void assertSameValue(String what, String released, String today) {
    if (released.matches(NUMBER) && today.matches(NUMBER)) {
      assertThat(Double.parseDouble(today))
          .as(what)
          .isCloseTo(Double.parseDouble(released), within(TOLERANCE));
    } else {
      assertThat(today).as(what).isEqualTo(released);
    }
  }

  private void recordAnswer(Case pinned, String launcher) throws IOException, InterruptedException {
    List<String> arguments = pinned.arguments(copyOfSet("released"));
    Path out = temporary.resolve("out");
    Path err = temporary.resolve("err");
    int exit =
        new ProcessBuilder(Stream.concat(Stream.of(launcher), arguments.stream()).toList())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start()
            .waitFor();
    Ran ran = new Ran(exit, Files.readString(out), Files.readString(err)).exits(pinned.exit());
    ReleasedAnswer.of(arguments, ran).write(pinned.answer());
  }

  private Path copyOfSet(String name) throws IOException {
    Path copy = temporary.resolve(name);
    try (Stream<Path> files = Files.walk(SET)) {
      for (Path file : files.filter(each -> !each.startsWith(ANSWERS)).toList()) {
        Files.copy(file, copy.resolve(SET.relativize(file)));
      }
    }
    return copy;
  }
}
