package hems.input.data.grammar;

import hems.input.data.cell.Moment;
import hems.input.data.cell.Names;
import hems.input.data.cell.TimeText;
import hems.input.fault.DataFault;
import java.time.DateTimeException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** An element with all that it holds. Names are without their namespace. */
record XmlElement(
    String name, int line, String text, Map<String, String> attributes, List<XmlElement> children) {
  List<XmlElement> all(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  /** The first element at the end of a path of names. */
  Optional<XmlElement> find(String... path) {
    Optional<XmlElement> found = Optional.of(this);
    for (String step : path) {
      found =
          found.flatMap(
              parent ->
                  parent.children.stream().filter(child -> child.name.equals(step)).findFirst());
    }
    return found;
  }

  /** Empty if there is no such element. */
  String textAt(String... path) {
    return find(path).map(XmlElement::text).orElse("");
  }

  /** A value that must be there, in the form that the parser takes. */
  <T> T parsed(Function<String, T> parser, String... path) {
    try {
      return parser.apply(textAt(path));
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new DataFault(
          find(path).orElse(this).line,
          "cannot read %s as the %s of this %s"
              .formatted(Names.quoted(textAt(path)), path[path.length - 1], name));
    }
  }

  /** The time between two seconds since 1970, as a cell holds it. */
  TimeText.Range span(long from, long to) {
    if (from < 0 || to <= from || to > 7_000_000_000L) {
      throw new DataFault(line, "the times of this " + name + " cannot be");
    }
    return new TimeText.Range(Moment.ofEpochSecond(from, 0), Moment.ofEpochSecond(to, 0));
  }
}
