package hems.input.yaml;

import com.fasterxml.jackson.core.JsonToken;
import hems.input.fault.InputException;
import hems.input.fault.ScenarioLimits;
import hems.scenario.Diagnostic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.error.YAMLException;

/** Builds the tree from the parser's tokens, resolving aliases and merge keys within the limits. */
final class TreeBuilder {
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final String MERGE_KEY = "<<";

  private record Anchored(Node node, int values, int height) {}

  private final EventParser parser;
  private final Place file;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final List<String> path = new ArrayList<>();
  private int values;
  private int aliases;
  private int deepest;

  private TreeBuilder(EventParser parser, Place file) {
    this.parser = parser;
    this.file = file;
  }

  static YamlDocument parse(String typed, Place file) {
    String text = Syntax.tidy(typed, file);
    try (EventParser parser = EventParser.of(text)) {
      return new TreeBuilder(parser, file).document();
    } catch (IOException | YAMLException e) {
      throw Syntax.explain(e, file);
    }
  }

  private YamlDocument document() throws IOException {
    Node root = parser.nextToken() == null ? new Node.Empty(file) : node(here());
    while (parser.nextToken() != null) {
      if (!(node(here()) instanceof Node.Empty)) {
        throw refuse("a file holds one scenario; move what follows the --- to another file");
      }
    }
    return new YamlDocument(root, values, problems);
  }

  private Node node(Place place) throws IOException {
    String anchor = parser.anchor();
    if (parser.isCurrentAlias()) {
      return alias(String.valueOf(anchor)).at(place);
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(1, 0);
    Node node =
        switch (parser.currentToken()) {
          case START_OBJECT -> mapping(place);
          case START_ARRAY -> sequence(place);
          default -> scalar(place);
        };
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, values - valuesBefore, deepest - path.size()));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Node alias(String name) {
    Anchored target = anchors.get(name);
    if (target == null) {
      throw refuse("the alias *" + name + " needs a whole value marked &" + name + " above it");
    }
    if (++aliases > ScenarioLimits.ALIASES) {
      throw refuse(ScenarioLimits.exceeded(ScenarioLimits.ALIASES, "aliases"));
    }
    count(target.values(), target.height());
    return target.node();
  }

  private void count(int more, int height) {
    values += more;
    deepest = Math.max(deepest, path.size() + height);
    if (values > ScenarioLimits.VALUES) {
      throw refuse(
          ScenarioLimits.exceeded(ScenarioLimits.VALUES, "values, counting what aliases stand for")
              + "; a long series belongs in a data file");
    }
    if (deepest > ScenarioLimits.NESTING) {
      throw refuse(ScenarioLimits.exceeded(ScenarioLimits.NESTING, "levels of nesting"));
    }
  }

  private Node scalar(Place place) {
    if (parser.customTag().isPresent()) {
      throw refuse(
          "tags such as " + parser.customTag().get() + " are not read; `house` includes a file");
    }
    return parser.isUnquoted() && NULLS.contains(parser.scalar())
        ? new Node.Empty(place)
        : new Node.Scalar(place, parser.scalar());
  }

  private Node sequence(Place place) throws IOException {
    List<Node> items = new ArrayList<>();
    DecimalCommas commas = new DecimalCommas();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      commas.see(parser);
      path.add(Integer.toString(items.size()));
      items.add(node(here()));
      path.remove(path.size() - 1);
    }
    commas.doubt().ifPresent(message -> report(place, message));
    return new Node.Sequence(place, items);
  }

  private Node mapping(Place place) throws IOException {
    Map<String, Node> entries = new LinkedHashMap<>();
    Map<String, Node> merged = new LinkedHashMap<>();
    DecimalCommas commas = new DecimalCommas();
    String previous = "";
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.scalar();
      Place keyPlace = here();
      boolean isFraction = commas.see(parser);
      parser.nextToken();
      commas.see(parser);
      path.add(key);
      Node value = node(keyPlace);
      if (isFraction
          && value instanceof Node.Empty
          && entries.get(previous) instanceof Node.Scalar whole) {
        // YAML splits {power: 2,5 kW} at the comma, which can only have been a decimal one.
        entries.put(previous, new Node.Scalar(whole.place(), whole.text() + "," + key));
      } else if (key.equals(MERGE_KEY)) {
        merge(value, merged);
      } else {
        Node first = entries.putIfAbsent(key, value);
        if (first != null) {
          report(keyPlace, "this key is repeated; it first stands on line " + first.place().line());
        }
      }
      path.remove(path.size() - 1);
      previous = key;
    }
    merged.putAll(entries);
    return new Node.Mapping(place, merged);
  }

  private void merge(Node value, Map<String, Node> into) {
    for (Node source : value instanceof Node.Sequence list ? list.items() : List.of(value)) {
      if (source instanceof Node.Mapping mapping) {
        mapping.entries().forEach(into::putIfAbsent);
      } else {
        report(value.place(), "expected the alias of a mapping, or a list of them");
      }
    }
  }

  private Place here() {
    return file.line() == 0 ? file : file.atLine(parser.line());
  }

  private void report(Place place, String message) {
    problems.add(new Diagnostic(place.origin(String.join(".", path)), message));
  }

  private InputException refuse(String message) {
    return new InputException(here().origin(""), message);
  }
}
