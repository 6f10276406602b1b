package hems.cli;

import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each line of the manual's blocks that begins with {@code hems} or {@code bin/hems}. A page
 * has a folder of its own, with the shipped scenarios and a solved {@code home.yaml}. A comment on
 * the line before a block changes that:
 *
 * <ul>
 *   <li>{@code file: NAME} saves the block under that name;
 *   <li>{@code output} says that the block's lines, "..." aside, were printed by the last command;
 *   <li>{@code not run: REASON} checks only that its commands and options exist.
 * </ul>
 */
class ManualIT {
  private static final Path CHECKOUT = Path.of("").toAbsolutePath();
  private static final Pattern OPTION = Pattern.compile("(?<= )--[a-z-]+");
  private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)#]+)");
  private static final String FILE = "file: ";

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"));
        Stream<Path> top = Files.list(Path.of("."))) {
      return Stream.concat(top, docs)
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsExamplesWork(Path page) throws Exception {
    List<Example> examples = Example.in(page);
    if (examples.stream().anyMatch(example -> !example.commands().isEmpty())) {
      furnish();
    }
    String printed = "";
    for (Example example : examples) {
      if (example.mark().startsWith(FILE)) {
        write(folder.resolve(example.mark().substring(FILE.length())), example.text());
      } else if (example.mark().equals("output")) {
        List<String> lines =
            example.text().lines().filter(line -> !line.matches(" *(\\.{3})?")).toList();
        assertThat(printed.lines()).containsSubsequence(lines);
      } else if (example.mark().startsWith("not run: ")) {
        example.commands().forEach(ManualIT::assertKnown);
      } else {
        for (String command : example.commands()) {
          printed = run(command);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsLinksLeadToFiles(Path page) throws IOException {
    assertThat(LINK.matcher(Files.readString(page)).results().map(link -> link.group(1)))
        .filteredOn(target -> !Files.exists(page.resolveSibling(target)))
        .isEmpty();
  }

  private void furnish() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("scenarios"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file));
      }
    }
    Path home =
        write(
            folder.resolve("home.yaml"),
            "house: scenarios/ordinary-day.yaml\ntimezone: Europe/Berlin\n");
    hems("solve", home, "--out", folder.resolve("results/home")).exits(0);
  }

  private String run(String command) throws IOException, InterruptedException {
    Path printed = folder.resolve("printed");
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-o", "pipefail", "-c", command.replaceFirst("^bin/", ""))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile());
    shell
        .environment()
        .put("PATH", CHECKOUT.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    Process process = shell.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as(command + " ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    String text = Files.readString(printed);
    assertThat(process.exitValue()).as("%s%n%s", command, text).isZero();
    return text;
  }

  private static void assertKnown(String command) {
    String call = command.replaceFirst("\\|.*", "");
    String name = call.split(" ", -1)[1];
    String help = hems(name, "--help").exits(0).out();
    assertThat(help).contains("Usage: hems " + name);
    assertThat(options(help)).as(command).containsAll(options(call));
  }

  private static List<String> options(String text) {
    return OPTION.matcher(text).results().map(MatchResult::group).toList();
  }
}
