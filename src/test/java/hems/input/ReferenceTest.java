package hems.input;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Shape;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the reference pages to the key declarations. {@code -Dreference.update=true} rewrites their
 * tables.
 */
class ReferenceTest {
  private static final Pattern TABLE =
      Pattern.compile("(?s)(<!-- keys: (.+?)(?: except (.+?))? -->\n).*?(<!-- end -->)");
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```yaml\n(.*?)```");
  private static final Map<String, Form> FORMS = new LinkedHashMap<>();

  static {
    collect(ScenarioKeys.FORM);
  }

  private static void collect(Shape shape) {
    if (shape instanceof Form form) {
      Form known = FORMS.putIfAbsent(form.label(), form);
      assertThat(known).as("two forms share the label " + form.label()).isIn(null, form);
      form.keys().forEach(key -> collect(key.kind().shape()));
    } else if (shape instanceof Shape.ListOf list) {
      collect(list.item());
    } else if (shape instanceof Shape.Named named) {
      collect(named.item());
    } else if (shape instanceof Shape.Typed typed) {
      typed.forms().forEach(ReferenceTest::collect);
    } else if (shape instanceof Shape.Varying series) {
      collect(series.keys());
    }
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return docs.filter(page -> page.getFileName().toString().startsWith("scenario"))
          .sorted()
          .toList();
    }
  }

  private static List<MatchResult> findAll(Pattern pattern) throws IOException {
    List<MatchResult> found = new ArrayList<>();
    for (Path page : pages()) {
      found.addAll(pattern.matcher(Files.readString(page)).results().toList());
    }
    return found;
  }

  /** Each example as a whole scenario. */
  static List<String> examples() throws IOException {
    return findAll(EXAMPLE).stream()
        .map(example -> example.group(1))
        .map(yaml -> yaml.contains("grid:") ? yaml : Readings.FLAT_PRICE + yaml)
        .toList();
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("examples")
  void examplesReadWithoutAWarningAndSatisfyTheSchema(String yaml) throws IOException {
    assertThat(Readings.reading(yaml).warnings()).isEmpty();
    assertThat(ScenarioSchemaTest.faults(yaml)).isEmpty();
  }

  @Test
  void everyFormHasATable() throws IOException {
    assertThat(findAll(TABLE))
        .extracting(table -> table.group(2))
        .containsExactlyInAnyOrderElementsOf(FORMS.keySet());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void tablesAreThoseOfTheDeclarations(Path page) throws IOException {
    String current =
        TABLE
            .matcher(Files.readString(page))
            .replaceAll(
                t ->
                    Matcher.quoteReplacement(
                        t.group(1) + table(t.group(2), t.group(3)) + t.group(4)));
    if (Boolean.getBoolean("reference.update")) {
      Files.writeString(page, current);
    }

    assertThat(page)
        .content(StandardCharsets.UTF_8)
        .as("run with -Dreference.update=true")
        .isEqualTo(current);
  }

  private static String table(String label, @Nullable String except) {
    List<Key<?>> known = except == null ? List.of() : FORMS.get(except).keys();
    String rows =
        FORMS.get(label).keys().stream()
            .filter(key -> !known.contains(key) && !Set.of("type", "purchase").contains(key.name()))
            .map(ReferenceTest::row)
            .collect(Collectors.joining());
    return rows.isEmpty() ? "" : "| Key | Value | Default | Meaning |\n|---|---|---|---|\n" + rows;
  }

  private static String row(Key<?> key) {
    String fallback =
        switch (key.need()) {
          case REQUIRED -> "required";
          case DEFAULT -> "`" + key.fallback() + "`";
          case OPTIONAL -> key.fallback();
        };
    return "| %s | %s | %s | %s |\n"
        .formatted(key, key.kind().shape().label(), fallback, key.description());
  }
}
