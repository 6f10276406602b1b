package hems.input;

import hems.input.fault.InputException;
import hems.input.fault.Limit;
import hems.input.keys.Context;
import hems.input.keys.Paths;
import hems.input.keys.TreeMerge;
import hems.input.keys.Value;
import hems.input.purchase.Unbought;
import hems.input.yaml.DottedPath;
import hems.input.yaml.Node;
import hems.input.yaml.YamlDocument;
import hems.scenario.origin.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Joins a scenario, its houses, the chosen files and the overrides into one tree. */
final class HouseChain {
  private final Documents documents;
  private final Context context;
  private final List<Path> chain = new ArrayList<>();
  private int values;

  HouseChain(Documents documents, Context context) {
    this.documents = documents;
    this.context = context;
  }

  /** The amendments come first, and count as written in the scenario. */
  Node.Mapping join(Source source, Overrides amendments, Overrides overrides) {
    Predicate<String> isHouse = ScenarioKeys.HOUSE.name()::equals;
    Node.Mapping own =
        overrides.applyTo(amendments.applyTo(load(source), isHouse, context), isHouse, context);
    Node.Mapping tree = onItsHouse(own);
    for (Path choice : amendments.choices(context)) {
      tree = withChoice(tree, choice, Origin.of(choice.toString(), 0));
    }
    tree = amendments.applyTo(tree, isHouse.negate(), context);
    for (Path choice : overrides.choices(context)) {
      tree = withChoice(tree, choice, Origin.of(choice.toString(), 0));
    }
    tree = overrides.applyTo(tree, isHouse.negate(), context);
    return Unbought.removeFrom(tree, overrides.buysNothing(), context);
  }

  /**
   * A file that is in the tree already is not merged again: a choice may name the scenario as its
   * house, and would else undo the choices before it. An empty file changes nothing.
   */
  private Node.Mapping withChoice(Node.Mapping tree, Path choice, Origin askedAt) {
    Source source = Source.file(choice);
    if (chain.stream().anyMatch(earlier -> Paths.isSame(earlier, choice))) {
      return tree;
    }
    YamlDocument document = documents.load(source, askedAt);
    if (document.root() instanceof Node.Empty && document.problems().isEmpty()) {
      context.addFile(choice);
      return tree;
    }
    Node.Mapping file = load(source, askedAt);
    Origin houseAt = DottedPath.origin(file, ScenarioKeys.HOUSE.name());
    Node.Mapping below = houseOf(file).map(house -> withChoice(tree, house, houseAt)).orElse(tree);
    Node.Mapping changes =
        file.without(ScenarioKeys.NAME.name()).without(ScenarioKeys.HOUSE.name());
    return new Node.Mapping(
        tree.place(), TreeMerge.over(below, changes, ScenarioKeys.FORM).entries());
  }

  /** One file by itself. */
  Node.Mapping load(Source source) {
    String label =
        source instanceof Source.File file ? file.path().toString() : source.defaultName();
    return load(source, Origin.of(label, 0));
  }

  /** The house that a file names. */
  Optional<Path> houseOf(Node.Mapping file) {
    Value house = new Value(file, "", "", context).under(ScenarioKeys.HOUSE.name());
    return house.node() instanceof Node.Empty
        ? Optional.empty()
        : Optional.of(Paths.tidy(ScenarioKeys.HOUSE.kind().read(house)));
  }

  private Node.Mapping onItsHouse(Node.Mapping file) {
    Optional<Path> house = houseOf(file);
    if (house.isEmpty()) {
      return file;
    }
    Origin askedAt = DottedPath.origin(file, ScenarioKeys.HOUSE.name());
    Node.Mapping below = onItsHouse(load(Source.file(house.get()), askedAt));
    return TreeMerge.over(below.without(ScenarioKeys.NAME.name()), file, ScenarioKeys.FORM);
  }

  private Node.Mapping load(Source source, Origin askedAt) {
    if (source instanceof Source.File file) {
      enter(file.path(), askedAt);
    }
    YamlDocument document = documents.load(source, askedAt);
    document.problems().forEach(context::report);
    values += document.values();
    Limit.VALUES_WITH_HOUSES.check(values, askedAt);
    Node root = document.root();
    if (root instanceof Node.Empty) {
      throw new InputException(
          root.place().origin(""), "this is empty; a scenario needs at least `grid: {buy: 0.25}`");
    }
    return new Value(root, "", "", context)
        .mapping("the keys of a scenario, such as `grid` and `devices`");
  }

  private void enter(Path file, Origin askedAt) {
    boolean isLoop = chain.stream().anyMatch(earlier -> Paths.isSame(earlier, file));
    chain.add(file);
    if (isLoop) {
      String loop = chain.stream().map(Path::toString).collect(Collectors.joining(" → "));
      throw new InputException(askedAt, "a house cannot include itself: " + loop);
    }
    Limit.HOUSES.check(chain.size() - 1, askedAt);
    context.addFile(file);
  }
}
