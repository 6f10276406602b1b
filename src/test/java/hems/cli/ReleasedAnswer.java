package hems.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The parts of a command's output that a user's script may rely on. */
record ReleasedAnswer(Map<Fact, List<String>> facts) {
  /** The columns and fields whose values are kept, and not only their names. */
  private static final Set<String> VALUED =
      Set.of(
          "format",
          "exit_code",
          "case",
          "policy",
          "status",
          "cost",
          "saved_cost",
          "passed",
          "valid",
          "met",
          "rule",
          "type",
          "alpha",
          "gamma");

  private static final Pattern OPTION =
      Pattern.compile("(?m)(?<=^ {2}|^ {6}|^ {2}-\\w, )--?[\\w-]+");
  private static final Pattern COMMAND = Pattern.compile("(?m)(?<=^ {2})[a-z]+(?= {2})");

  enum Kind {
    COLUMNS,
    NAMES,
    VALUES
  }

  record Fact(Kind kind, String place) {
    @Override
    public String toString() {
      return kind.name().toLowerCase(Locale.ROOT) + " " + place;
    }
  }

  /** Takes the facts from standard output, and from the folder after {@code --out}. */
  static ReleasedAnswer of(List<String> arguments, Ran ran) throws IOException {
    ReleasedAnswer answer = new ReleasedAnswer(new LinkedHashMap<>());
    if (arguments.contains("--help")) {
      answer.addMatches("options", OPTION, ran.out());
      answer.addMatches("commands", COMMAND, ran.out());
    } else if (arguments.contains("--json")) {
      answer.addDocument("json", ran.json());
    } else {
      switch (arguments.get(0)) {
        case "series" -> answer.addTable("output", ran.out());
        case "fit" -> answer.addDocument("yaml", new YAMLMapper().readTree(ran.out()));
        case "schema" -> answer.addSchema("schema", ran.json());
        case "init" -> answer.addFolder(Path.of(arguments.get(1)));
        case "completion" ->
            answer.addMatches(
                "completed", Pattern.compile("(?<=function _picocli_)\\w+"), ran.out());
        default -> {}
      }
    }
    if (arguments.contains("--out")) {
      answer.addFolder(Path.of(arguments.get(arguments.indexOf("--out") + 1)));
    }
    return answer;
  }

  /** Each line is {@code KIND PLACE: ITEM,ITEM}. */
  static ReleasedAnswer read(Path file) throws IOException {
    Map<Fact, List<String>> facts = new LinkedHashMap<>();
    for (String line : Files.readAllLines(file)) {
      String[] parts = line.split(":? ", 3);
      Kind kind = Kind.valueOf(parts[0].toUpperCase(Locale.ROOT));
      facts.put(new Fact(kind, parts[1]), List.of(parts[2].split(",", -1)));
    }
    return new ReleasedAnswer(facts);
  }

  void write(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    facts.forEach((fact, items) -> text.append(fact + ": " + String.join(",", items) + "\n"));
    Fixtures.write(file, text.toString());
  }

  private void addFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = folder.relativize(file).toString().replace('\\', '/');
        add(Kind.NAMES, "files", name);
        if (name.endsWith(".csv")) {
          addTable(name, Files.readString(file));
        }
      }
    }
  }

  private void addTable(String place, String text) throws IOException {
    try (CSVParser table =
        CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(text))) {
      List<CSVRecord> rows = table.getRecords();
      for (String column : table.getHeaderNames()) {
        add(Kind.COLUMNS, place, column);
        if (VALUED.contains(column)) {
          rows.forEach(row -> add(Kind.VALUES, place + "#" + column, row.get(column)));
        }
      }
    }
  }

  private void addDocument(String place, JsonNode node) {
    if (node.isArray()) {
      node.forEach(item -> addDocument(place + "[]", item));
    }
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      add(Kind.NAMES, place, field.getKey());
      String inner = place + "." + field.getKey();
      if (VALUED.contains(field.getKey())) {
        add(Kind.VALUES, inner, field.getValue().asText());
      }
      addDocument(inner, field.getValue());
    }
  }

  /** A key's place is its definition and the keys above it, whatever alternatives lie between. */
  private void addSchema(String place, JsonNode node) {
    if (node.isArray()) {
      node.forEach(item -> addSchema(place, item));
    }
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      JsonNode value = field.getValue();
      switch (field.getKey()) {
        case "definitions" ->
            value.properties().forEach(each -> addSchema(each.getKey(), each.getValue()));
        case "properties" -> {
          for (Map.Entry<String, JsonNode> key : value.properties()) {
            add(Kind.NAMES, place, key.getKey());
            addSchema(place + "." + key.getKey(), key.getValue());
          }
        }
        case "enum" -> value.forEach(choice -> add(Kind.NAMES, place, choice.asText()));
        default -> addSchema(place, value);
      }
    }
  }

  private void addMatches(String place, Pattern pattern, String text) {
    pattern.matcher(text).results().forEach(match -> add(Kind.NAMES, place, match.group()));
  }

  private void add(Kind kind, String place, String item) {
    List<String> items = facts.computeIfAbsent(new Fact(kind, place), fact -> new ArrayList<>());
    if (kind != Kind.NAMES || !items.contains(item)) {
      items.add(item);
    }
  }
}
