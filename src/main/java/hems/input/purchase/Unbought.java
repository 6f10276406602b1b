package hems.input.purchase;

import hems.input.keys.Context;
import hems.input.keys.Value;
import hems.input.yaml.Node;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Takes the devices that are not bought out of a scenario's tree, and out of the lists that name
 * them.
 */
public final class Unbought {
  private static final String DEVICES = "devices";
  private static final String GROUPS = "one_at_a_time";

  private final Set<String> names;

  private Unbought(Set<String> names) {
    this.names = names;
  }

  /**
   * Removes each device with a purchase whose size is 0, or with {@code all} each one with a
   * purchase.
   */
  public static Node.Mapping removeFrom(Node.Mapping scenario, boolean all, Context context) {
    if (!(scenario.get(DEVICES) instanceof Node.Mapping devices)) {
      return scenario;
    }
    Set<String> names =
        devices.entries().entrySet().stream()
            .filter(device -> PurchaseKeys.isBought(device.getValue()))
            .filter(device -> all || Sizes.isZero(new Value(device.getValue(), "", "", context)))
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    return names.isEmpty() ? scenario : new Unbought(names).pruned(scenario);
  }

  private Node.Mapping pruned(Node.Mapping scenario) {
    Node.Mapping kept = scenario.with(DEVICES, others(scenario.get(DEVICES)));
    kept =
        eachUnder(
            kept,
            DEVICES,
            device ->
                withOthers(device, "never_feeds")
                    .or(() -> Optional.of(((Node.Mapping) device).without("never_feeds"))));
    kept = eachUnder(kept, "inverters", inverter -> withOthers(inverter, DEVICES));
    kept = eachUnder(kept, "circuits", circuit -> withOthers(circuit, DEVICES));
    return eachUnder(
        kept,
        GROUPS,
        group -> Optional.of(others(group)).filter(left -> left.equals(group) || count(left) > 1));
  }

  /** Changes each entry of a mapping of names, and drops those for which nothing is left. */
  private static Node.Mapping eachUnder(
      Node.Mapping scenario, String key, Function<Node, Optional<Node>> change) {
    if (!(scenario.get(key) instanceof Node.Mapping named)) {
      return scenario;
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    named
        .entries()
        .forEach((name, entry) -> change.apply(entry).ifPresent(left -> entries.put(name, left)));
    return scenario.with(key, new Node.Mapping(named.place(), entries));
  }

  /** Empty if all that the owner names under the key are gone. */
  private Optional<Node> withOthers(Node owner, String key) {
    if (!(owner instanceof Node.Mapping keys) || count(keys.get(key)) == 0) {
      return Optional.of(owner);
    }
    Node left = others(keys.get(key));
    return count(left) == 0 ? Optional.empty() : Optional.of(keys.with(key, left));
  }

  /** A name, a list of names or a mapping from names, without those that are not bought. */
  private Node others(Node members) {
    if (members instanceof Node.Sequence list) {
      return new Node.Sequence(
          list.place(), list.items().stream().filter(item -> !isGone(item)).toList());
    }
    if (members instanceof Node.Mapping byName) {
      Map<String, Node> left = new LinkedHashMap<>(byName.entries());
      left.keySet().removeAll(names);
      return new Node.Mapping(byName.place(), left);
    }
    return isGone(members) ? new Node.Empty(members.place()) : members;
  }

  private boolean isGone(Node member) {
    return member instanceof Node.Scalar name && names.contains(name.text().strip());
  }

  private static int count(Node members) {
    if (members instanceof Node.Sequence list) {
      return list.items().size();
    }
    if (members instanceof Node.Mapping byName) {
      return byName.entries().size();
    }
    return members instanceof Node.Scalar ? 1 : 0;
  }
}
