package hems.input;

import hems.input.fault.BadText;
import hems.input.fault.InputException;
import hems.input.fault.Limit;
import hems.input.keys.Context;
import hems.input.keys.Kinds;
import hems.input.keys.Spelling;
import hems.input.keys.Value;
import hems.input.yaml.DottedPath;
import hems.input.yaml.Node;
import hems.input.yaml.Place;
import hems.input.yaml.YamlDocument;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Values from the command line that replace those of a scenario, in the order given. */
public final class Overrides {
  public static final Overrides NONE = new Overrides(List.of(), false);

  /**
   * In place of a path: the value names a file, which is merged over the scenario before any key is
   * set.
   */
  public static final String CHOICE = "choice";

  static final Place PLACE = new Place("command line", Path.of(""), 0);
  private static final Pattern BRACKETED_INDEX = Pattern.compile("\\[(\\d+)]");

  private record Setting(String path, String yaml, Place place) {}

  private final List<Setting> settings;

  private final boolean buysNothing;

  private Overrides(List<Setting> settings, boolean buysNothing) {
    this.settings = settings;
    this.buysNothing = buysNothing;
  }

  /** These, after which every device with a {@code purchase} is removed. */
  public Overrides buyingNothing() {
    return new Overrides(settings, true);
  }

  boolean buysNothing() {
    return buysNothing;
  }

  /** The files to merge over the scenario, in order. */
  List<Path> choices(Context context) {
    return settings.stream()
        .filter(setting -> setting.path().equals(CHOICE))
        .map(
            setting ->
                Kinds.PATH.read(
                    new Value(
                        new Node.Scalar(setting.place(), setting.yaml()), CHOICE, CHOICE, context)))
        .toList();
  }

  /** These and one more, written {@code PATH=VALUE}. */
  public Overrides set(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw new InputException(
          PLACE.origin(""),
          "expected PATH=VALUE, such as devices.battery.capacity=10kWh, but found "
              + BadText.quote(assignment));
    }
    return set(assignment.substring(0, equals), assignment.substring(equals + 1));
  }

  /** These and one more: a dotted path, and YAML whose paths start from the working folder. */
  public Overrides set(String path, String yaml) {
    return set(path, yaml, PLACE.origin(""));
  }

  /** The same for a value that was written elsewhere, which is where messages then point. */
  public Overrides set(String path, String yaml, Origin writtenAt) {
    Place place = new Place(writtenAt.file(), PLACE.folder(), writtenAt.line());
    String dotted = BRACKETED_INDEX.matcher(path.strip()).replaceAll(".$1");
    List<String> steps = List.of(dotted.split("\\.", -1));
    if (steps.contains("") || steps.size() > Limit.NESTING.most()) {
      throw new InputException(
          place.origin(""),
          "expected a dotted path, such as devices.battery.capacity, but found "
              + BadText.quote(path));
    }
    return new Overrides(
        Stream.concat(settings.stream(), Stream.of(new Setting(dotted, yaml, place))).toList(),
        buysNothing);
  }

  /** Applies the settings whose paths pass a test. */
  Node.Mapping applyTo(Node.Mapping scenario, Predicate<String> paths, Context context) {
    Node.Mapping result = scenario;
    for (Setting setting : settings) {
      if (paths.test(setting.path()) && !setting.path().equals(CHOICE)) {
        Node.Mapping before = result;
        result = context.attempt(() -> apply(setting, before, context)).orElse(before);
      }
    }
    checkDevicesExist(scenario, result);
    return result;
  }

  /** A misspelt name would otherwise make a new device, whose only fault is to lack a type. */
  private static void checkDevicesExist(Node.Mapping before, Node.Mapping after) {
    Set<String> known = devices(before).keySet();
    devices(after)
        .forEach(
            (name, device) -> {
              if (!known.contains(name)
                  && device instanceof Node.Mapping keys
                  && !keys.entries().containsKey("type")) {
                throw new InputException(
                    device.place().origin(ScenarioKeys.DEVICES.name() + "." + name),
                    "there is no device %s, and a new one needs a `type`; %s"
                        .formatted(BadText.quote(name), Spelling.advice(name, known)));
              }
            });
  }

  private static Map<String, Node> devices(Node.Mapping scenario) {
    return scenario.get(ScenarioKeys.DEVICES.name()) instanceof Node.Mapping devices
        ? devices.entries()
        : Map.of();
  }

  private static Node.Mapping apply(Setting setting, Node.Mapping scenario, Context context) {
    Origin origin = setting.place().origin(setting.path());
    YamlDocument value;
    try {
      value = YamlDocument.parse(setting.yaml(), PLACE);
    } catch (InputException e) {
      throw new InputException(origin, e.problems().get(0).message());
    }
    value.problems().forEach(problem -> context.report(new Diagnostic(origin, problem.message())));
    if (value.root() instanceof Node.Empty
        && DottedPath.origin(scenario, setting.path()).byDefault()) {
      context.warn(new Diagnostic(origin, "there is no such key to remove"));
    }
    return (Node.Mapping)
        DottedPath.set(scenario, setting.path(), allAt(setting.place(), value.root()));
  }

  private static Node allAt(Place place, Node node) {
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(
          place, list.items().stream().map(item -> allAt(place, item)).toList());
    }
    if (node instanceof Node.Mapping mapping) {
      Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
      entries.replaceAll((key, child) -> allAt(place, child));
      return new Node.Mapping(place, entries);
    }
    return node.at(place);
  }
}
