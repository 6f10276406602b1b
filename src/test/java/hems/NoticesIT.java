package hems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoticesIT {
  private static final Pattern NAME_IN_NOTICES = Pattern.compile("`([\\w.*-]+)`");
  private static final Pattern NATIVE_FILE =
      Pattern.compile("ortools-[^/]+/(?:lib)?([^/.]+)\\.[^/]+");

  @Test
  void theNoticesNameEveryLibraryThatIsShipped() throws IOException {
    List<String> named =
        NAME_IN_NOTICES
            .matcher(Files.readString(Path.of("THIRD-PARTY.md")))
            .results()
            .map(name -> name.group(1).replace("*", ".*"))
            .toList();

    assertThat(shipped())
        .contains("picocli", "scip")
        .filteredOn(library -> named.stream().noneMatch(library::matches))
        .isEmpty();
  }

  @Test
  void everyLicenceThatTheNoticesNameHasItsText() throws IOException {
    Stream<String> named =
        Pattern.compile("(?m)\\| (\\w+-[\\w.-]+|MIT|Zlib)[^|]*\\|$")
            .matcher(Files.readString(Path.of("THIRD-PARTY.md")))
            .results()
            .map(row -> row.group(1) + ".txt");

    assertThat(Path.of("licenses").toFile().list())
        .containsExactlyInAnyOrderElementsOf(
            named.filter(name -> !name.startsWith("Apache")).distinct().toList());
  }

  /** The jars without their versions, and the native libraries inside OR-Tools'. */
  private static List<String> shipped() throws IOException {
    List<String> libraries = new ArrayList<>();
    try (JarFile hems = new JarFile("target/hems.jar")) {
      String classPath =
          hems.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      for (String path : classPath.split(" ", -1)) {
        libraries.add(path.replaceAll("^lib/|-[\\d.]+\\.jar$", ""));
        try (JarFile jar = new JarFile("target/" + path)) {
          jar.stream()
              .map(entry -> NATIVE_FILE.matcher(entry.getName()))
              .filter(Matcher::matches)
              .forEach(file -> libraries.add(file.group(1)));
        }
      }
    }
    return libraries;
  }
}
