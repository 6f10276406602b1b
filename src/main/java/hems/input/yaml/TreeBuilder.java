package hems.input.yaml;

import hems.input.fault.InputException;
import hems.input.fault.Limit;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds the tree from SnakeYAML's events, resolving aliases and merge keys within the limits. */
final class TreeBuilder {
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final String MERGE_KEY = "<<";

  private record Anchored(Node node, int values, int height) {}

  private final Parser parser;
  private final Place file;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final List<String> path = new ArrayList<>();
  private int values;
  private int aliases;
  private int deepest;

  TreeBuilder(String text, Place file) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Limit.SCENARIO_BYTES.most());
    parser = new ParserImpl(new StreamReader(text), options);
    this.file = file;
  }

  YamlDocument document() {
    Node root = null;
    while (!parser.checkEvent(Event.ID.StreamEnd)) {
      if (parser.getEvent() instanceof NodeEvent start) {
        Node node = node(start, place(start));
        if (root != null && !(node instanceof Node.Empty)) {
          throw new InputException(
              node.place().origin(""),
              "a file holds one scenario; move what follows the --- to another file");
        }
        root = root == null ? node : root;
      }
    }
    return new YamlDocument(root == null ? new Node.Empty(file) : root, values, problems);
  }

  private Node node(NodeEvent start, Place place) {
    String anchor = start.getAnchor();
    Origin here = place(start).origin("");
    if (start instanceof AliasEvent) {
      return alias(anchor, here).at(place);
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(1, 0, here);
    Node node =
        switch (start.getEventId()) {
          case MappingStart -> mapping(place);
          case SequenceStart -> sequence(place);
          default -> scalar((ScalarEvent) start, place, here);
        };
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, values - valuesBefore, deepest - path.size()));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Node alias(String name, Origin here) {
    Anchored target = anchors.get(name);
    if (target == null) {
      throw new InputException(
          here, "the alias *" + name + " needs a whole value marked &" + name + " above it");
    }
    Limit.ALIASES.check(++aliases, here);
    count(target.values(), target.height(), here);
    return target.node();
  }

  private void count(int more, int height, Origin here) {
    values += more;
    deepest = Math.max(deepest, path.size() + height);
    Limit.VALUES.check(values, here);
    Limit.NESTING.check(deepest, here);
  }

  private static Node scalar(ScalarEvent scalar, Place place, Origin here) {
    String tag = scalar.getTag();
    if (tag != null && tag.startsWith("!")) {
      throw new InputException(
          here, "tags such as " + tag + " are not read; `house` includes a file");
    }
    return scalar.isPlain() && NULLS.contains(scalar.getValue())
        ? new Node.Empty(place)
        : new Node.Scalar(place, scalar.getValue());
  }

  private Node sequence(Place place) {
    List<Node> items = new ArrayList<>();
    DecimalCommas commas = new DecimalCommas();
    while (parser.getEvent() instanceof NodeEvent item) {
      commas.see(item);
      path.add(Integer.toString(items.size()));
      items.add(node(item, place(item)));
      path.remove(path.size() - 1);
    }
    commas.doubt().ifPresent(message -> report(place, message));
    return new Node.Sequence(place, items);
  }

  private Node mapping(Place place) {
    Map<String, Node> entries = new LinkedHashMap<>();
    Map<String, Node> merged = new LinkedHashMap<>();
    DecimalCommas commas = new DecimalCommas();
    String previous = "";
    while (parser.getEvent() instanceof NodeEvent keyEvent) {
      Place keyPlace = place(keyEvent);
      if (!(keyEvent instanceof ScalarEvent plainKey)) {
        throw Syntax.invalid(file, keyPlace.line(), "expected a plain key or value here");
      }
      String key = plainKey.getValue();
      commas.see(plainKey);
      boolean isFraction = commas.sawFraction();
      NodeEvent start = (NodeEvent) parser.getEvent();
      commas.see(start);
      path.add(key);
      Node value = node(start, keyPlace);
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

  private Place place(Event event) {
    return file.atLine(event.getStartMark().getLine() + 1);
  }

  private void report(Place place, String message) {
    problems.add(new Diagnostic(place.origin(String.join(".", path)), message));
  }
}
