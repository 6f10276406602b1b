package hems.input.keys;

import hems.input.fault.BadText;
import hems.input.fault.InputException;
import hems.input.yaml.Node;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import hems.scenario.time.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A node on its way to being read.
 *
 * @param path dotted, from the top of the scenario
 * @param name the last step of the path
 */
public record Value(Node node, String path, String name, Context context) {
  public Origin origin() {
    return node.place().origin(path);
  }

  public InputException error(String message) {
    return new InputException(origin(), message);
  }

  public InputException missing(String message) {
    return context.missing(this, message);
  }

  public InputException unexpected(String expected) {
    String found;
    if (node instanceof Node.Scalar scalar) {
      found = BadText.quote(scalar.text());
    } else if (node instanceof Node.Sequence list) {
      found = list.items().isEmpty() ? "an empty list" : "a list";
    } else {
      found = node instanceof Node.Mapping ? "a mapping" : "nothing";
    }
    return error("expected " + expected + ", but found " + found);
  }

  /** Does some work, and blames this value for any bad text that it meets. */
  public <T> T reading(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadText e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** Lays out the repeats of this value's times, and counts them against the limit. */
  public List<Interval> expand(Supplier<List<Interval>> repeats) {
    List<Interval> times = reading(repeats);
    context.count(times.size(), this);
    return times;
  }

  /** The same key with another node in it. */
  public Value holding(Node other) {
    return new Value(other, path, name, context);
  }

  /** Records an error and lets the reading go on. */
  public void report(String message) {
    context.report(new Diagnostic(origin(), message));
  }

  public void warn(String message) {
    context.warn(new Diagnostic(origin(), message));
  }

  public String text(String expected) {
    if (node instanceof Node.Scalar scalar) {
      doubtLetters(scalar.text());
      return scalar.text().strip();
    }
    throw unexpected(expected);
  }

  public Node.Mapping mapping(String expected) {
    if (node instanceof Node.Mapping mapping) {
      return mapping;
    }
    boolean lacksSpace = node instanceof Node.Scalar scalar && scalar.text().matches("\\w+:\\S.*");
    throw unexpected(expected + (lacksSpace ? " (a key's colon needs a space after it)" : ""));
  }

  public Value child(String step, Node child) {
    return new Value(child, path.isEmpty() ? step : path + "." + step, step, context);
  }

  /** What this mapping holds under a key, which may be nothing. */
  public Value under(String key) {
    return child(key, mapping("keys").get(key));
  }

  /** The items of a list; anything else is a list of one. */
  public List<Value> items() {
    if (!(node instanceof Node.Sequence list)) {
      return List.of(this);
    }
    return IntStream.range(0, list.items().size())
        .mapToObj(index -> child(Integer.toString(index), list.items().get(index)))
        .toList();
  }

  /** The entries of a mapping whose keys are names of the user's choice. */
  public List<Value> namedEntries() {
    List<Value> entries = new ArrayList<>();
    mapping("a mapping of names, each followed by a colon")
        .entries()
        .forEach(
            (key, child) -> {
              Value entry = child(key, child);
              entry.doubtLetters(key);
              if (!Kinds.isLabel(key)) {
                entry.report("a name must be one line of text");
              } else if (child instanceof Node.Empty) {
                entry.warn("this is left out: it is empty, and removes nothing from a house");
              } else {
                entries.add(entry);
              }
            });
    return entries;
  }

  /** Code pages agree on ASCII, and the signs of units are too usual to doubt. */
  private void doubtLetters(String text) {
    if (node.place().mayBeGarbled()
        && !text.replaceAll("[°º][CFK]?\\b|m[²³]|[°€£\u00a0–]", "")
            .chars()
            .allMatch(c -> c < 128)) {
      warn(
          "the file is not in UTF-8, and is read as Windows-1252; if "
              + BadText.quote(text)
              + " is garbled, save it as UTF-8");
    }
  }
}
