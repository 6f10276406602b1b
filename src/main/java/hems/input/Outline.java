package hems.input;

import hems.input.fault.InputException;
import hems.input.keys.Context;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Value;
import hems.input.series.SeriesKind;
import hems.input.tariff.GridKeys;
import hems.input.yaml.DottedPath;
import hems.input.yaml.Node;
import hems.input.yaml.Place;
import hems.input.yaml.YamlDocument;
import hems.scenario.tariff.Charge;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A scenario's keys and its slots, known before its devices and data files are read. */
public final class Outline {
  private static final List<String> COUNTED =
      List.of("blocks", "export_blocks", "netting", "demand_charge", "peak_price");
  private static final String GRID = ScenarioKeys.GRID.name();

  private final Value top;
  private final ZonedDateTime now;

  /**
   * A part of the tariff that counts what the meter has seen: its key under the grid, and its
   * dotted path.
   */
  public record Counted(String key, String path, Node node) {
    /** Without some of its keys. */
    public Counted without(List<String> names) {
      Node left = node;
      for (String name : names) {
        left = left instanceof Node.Mapping keys ? keys.without(name) : left;
      }
      return new Counted(key, path, left);
    }
  }

  Outline(Value top, Instant clock) {
    this.top = top;
    Section root = Section.open(ScenarioKeys.FORM, top);
    top.context().setCalendar(CalendarKeys.read(root, clock));
    now = CalendarKeys.now(root, clock);
  }

  /** The single values in a setting's YAML, by their dotted paths; none if it is not YAML. */
  public static Map<String, String> valuesIn(String path, String yaml) {
    Map<String, String> values = new LinkedHashMap<>();
    try {
      collect(path, YamlDocument.parse(yaml, new Place("", Path.of(""), 0)).root(), values);
      return values;
    } catch (InputException e) {
      return Map.of();
    }
  }

  private static void collect(String path, Node node, Map<String, String> values) {
    if (node instanceof Node.Scalar scalar) {
      values.put(path, scalar.text());
    } else if (node instanceof Node.Mapping mapping) {
      mapping.entries().forEach((key, child) -> collect(path + "." + key, child, values));
    } else if (node instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        collect(path + "." + i, list.items().get(i), values);
      }
    }
  }

  public TimeGrid time() {
    return top.context().time();
  }

  public ZonedDateTime now() {
    return now;
  }

  /** Whether anything is written at a dotted path. */
  public boolean has(String path) {
    return !DottedPath.origin(top.node(), path).byDefault();
  }

  /** A series of power limits on these slots, from the text of a command's option. */
  public Series powerLimit(String option, String yaml) {
    Context context = top.context();
    Optional<Series> limit =
        context.attempt(
            () -> {
              YamlDocument written = YamlDocument.parse(yaml, Overrides.PLACE);
              written.problems().forEach(context::report);
              return SeriesKind.of(Measure.POWER_LIMIT)
                  .read(new Value(written.root(), option, option, context));
            });
    if (!context.errors().isEmpty()) {
      throw new InputException(context.errors());
    }
    return limit.orElseThrow();
  }

  public List<Counted> countedCharges() {
    List<Counted> found = new ArrayList<>();
    for (String key : COUNTED) {
      Value written = top.under(GRID).under(key);
      if (written.node() instanceof Node.Sequence) {
        written.items().forEach(item -> found.add(new Counted(key, item.path(), item.node())));
      } else if (!(written.node() instanceof Node.Empty)) {
        found.add(new Counted(key, written.path(), written.node()));
      }
    }
    return found;
  }

  /** Reads it for some slots, which may begin before the plan; empty if its data do not reach. */
  public Optional<List<Charge>> read(Counted charge, Span slots) {
    Context context = top.context().during(time().during(slots));
    Place place = charge.node().place();
    Node grid =
        new Node.Mapping(
            place, Map.of("buy", new Node.Scalar(place, "0"), charge.key(), charge.node()));
    return context.attempt(
        () -> GridKeys.GRID.read(new Value(grid, GRID, GRID, context)).charges());
  }
}
