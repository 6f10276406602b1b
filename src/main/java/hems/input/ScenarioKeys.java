package hems.input;

import hems.input.device.DeviceTypes;
import hems.input.device.appliance.Ordering;
import hems.input.device.circuit.CircuitKeys;
import hems.input.device.circuit.CircuitSupply;
import hems.input.fault.Limit;
import hems.input.keys.Context;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.input.keys.Value;
import hems.input.purchase.PurchaseKeys;
import hems.input.tariff.GridKeys;
import hems.input.yaml.DottedPath;
import hems.input.yaml.Node;
import hems.scenario.Device;
import hems.scenario.Link;
import hems.scenario.Outlook;
import hems.scenario.Preference;
import hems.scenario.Scenario;
import hems.scenario.tariff.Grid;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The top of a scenario file. A new top-level key is declared beside its reader and listed here.
 */
final class ScenarioKeys {
  private static final int FORMAT_VERSION = 1;

  private static final Key<Integer> VERSION =
      Key.withDefault(
          "version",
          Kinds.INTEGER.where(
              version -> version == FORMAT_VERSION, "1, the newest format that this hems reads"),
          "1",
          "the version of the file format");
  static final Key<Path> HOUSE =
      Key.optional("house", Kinds.PATH, "another file of this form to start from");
  static final Key<String> NAME =
      Key.optional(
              "name",
              Kinds.TEXT.where(Kinds::isLabel, "one line of text"),
              "its name in the outputs; not inherited from a house")
          .whenAbsent("the file's name");
  private static final Key<String> CURRENCY =
      Key.optional(
          "currency",
          Kinds.TEXT.where(text -> text.isEmpty() || Kinds.isLabel(text), "one line of text"),
          "a label for money, such as EUR");
  static final Key<Grid> GRID =
      Key.required("grid", GridKeys.GRID, "the connection and its tariff, with at least `buy`");
  private static final Kind<Map<String, Device>> NAMED_DEVICES = DeviceTypes.DEVICE.named();
  static final Key<Map<String, Device>> DEVICES =
      Key.optional(
          "devices",
          new Kind<>(NAMED_DEVICES.shape(), ScenarioKeys::devices),
          "everything that takes or supplies energy");

  private static final Key<Preference> PREFER =
      Key.withDefault(
          "prefer",
          Kinds.choice(
              new Preference[] {Preference.LOW_PEAK, Preference.SIMPLE, Preference.FLAT_EXPORT}),
          "low-peak",
          "which plan is chosen among those of equal cost");

  static final Form FORM =
      Form.of("scenario", VERSION, HOUSE, NAME)
          .with(CalendarKeys.KEYS)
          .with(CURRENCY, GRID, CircuitKeys.GAS, DEVICES, InverterKeys.INVERTERS)
          .with(HouseholdKeys.KEYS)
          .with(PREFER, WiringKeys.CIRCUITS);

  private ScenarioKeys() {}

  static Scenario read(Value top, String defaultName, Instant now) {
    Context context = top.context();
    Section root = Section.open(FORM, top);
    context.attempt(() -> CalendarKeys.read(root, now)).ifPresent(context::setCalendar);
    context.attempt(() -> root.find(CURRENCY).orElse("")).ifPresent(context::setCurrency);
    root.checked();
    Map<String, Device> devices = root.find(DEVICES).orElse(Map.of());
    CircuitSupply.check(root.at(DEVICES), devices.values());
    Ordering ordering = new Ordering(root.at(DEVICES), devices);
    List<Link> links = new ArrayList<>(InverterKeys.read(root, devices));
    links.addAll(ordering.links());
    links.addAll(HouseholdKeys.read(root, devices));
    links.addAll(PurchaseKeys.read(root.at(DEVICES), devices.values()));
    links.addAll(WiringKeys.circuits(root, devices));
    WiringKeys.checkNeverFeeds(root.at(DEVICES), devices);
    List<Device> all = new ArrayList<>(ordering.devices());
    all.addAll(InverterKeys.losses(root, devices));
    Grid grid = root.get(GRID);
    WiringKeys.outage(root.at(GRID), devices).ifPresent(all::add);
    Node tree = top.node();
    Scenario scenario =
        new Scenario(
            root.find(NAME).orElse(defaultName),
            context.currency(),
            context.time(),
            grid,
            all,
            links,
            key -> DottedPath.origin(tree, key),
            root.has(PREFER) ? Optional.of(root.get(PREFER)) : Optional.empty(),
            Outlook.NONE);
    // Serving the house in an outage comes before a final level that nobody asked for.
    return scenario.outage().flatMap(outage -> scenario.eased()).orElse(scenario);
  }

  private static Map<String, Device> devices(Value value) {
    if (value.node() instanceof Node.Mapping all) {
      Limit.DEVICES.check(all.entries().size(), value.origin());
    }
    return NAMED_DEVICES.read(value);
  }
}
