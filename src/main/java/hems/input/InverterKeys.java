package hems.input;

import hems.input.fault.BadText;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Spelling;
import hems.input.keys.Value;
import hems.scenario.Device;
import hems.scenario.InverterLoss;
import hems.scenario.Link;
import hems.scenario.Outage;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An inverter that several generators and stores share. */
final class InverterKeys {
  private static final Key<Double> LIMIT =
      Key.required("limit", Measure.POWER.kind(), "the most power through it, in either direction");
  private static final Key<List<String>> DEVICES =
      Key.required(
          "devices", Kinds.TEXT.list(), "the names of the generators and stores behind it");

  private static final Key<Double> EFFICIENCY =
      Key.optional(
              "efficiency",
              Kinds.EFFICIENCY,
              "puts its devices on the DC side, where only their net flow pays this")
          .whenAbsent("no loss of its own");

  static final Key<Map<String, Section>> INVERTERS =
      Key.optional(
          "inverters",
          Form.of("inverter", LIMIT, DEVICES, EFFICIENCY).kind().named(),
          "limits that devices share");

  private InverterKeys() {}

  static List<Link> read(Section root, Map<String, Device> devices) {
    Collection<Section> inverters = root.find(INVERTERS).orElse(Map.of()).values();
    return root.context().all(inverters, inverter -> build(inverter, devices));
  }

  private static Link build(Section inverter, Map<String, Device> devices) {
    List<String> members = inverter.get(DEVICES).stream().distinct().toList();
    for (String member : members) {
      Device device = device(member, devices, inverter.at(DEVICES));
      if (!device.has(Device.Trait.DIRECT_CURRENT)) {
        throw inverter
            .at(DEVICES)
            .error(BadText.quote(member) + " is neither a generator nor a store");
      }
    }
    String name = inverter.self().name();
    return new Link.Inverter(
        name,
        inverter.get(LIMIT),
        inverter.has(EFFICIENCY) ? Lists.followedBy(members, List.of(name)) : members);
  }

  /** The losses of the DC-coupled inverters, each of which has a column as a device has. */
  static List<Device> losses(Section root, Map<String, Device> devices) {
    List<Device> losses = new ArrayList<>();
    Set<String> coupled = new HashSet<>();
    for (Section inverter : root.find(INVERTERS).orElse(Map.of()).values()) {
      String name = inverter.self().name();
      if (inverter.has(EFFICIENCY)) {
        List<String> members = inverter.get(DEVICES).stream().distinct().toList();
        if (devices.containsKey(name) || name.equals(Outage.NAME)) {
          throw inverter
              .self()
              .error(
                  "its loss has the column `"
                      + name
                      + ".power_kw`, which is taken; rename the inverter");
        }
        if (!members.stream().allMatch(coupled::add)) {
          throw inverter.at(DEVICES).error("a device can be on the DC side of only one inverter");
        }
        losses.add(new InverterLoss(name, inverter.get(EFFICIENCY), members));
      }
    }
    return losses;
  }

  /** The device that a list of names at {@code where} refers to. */
  static Device device(String name, Map<String, Device> devices, Value where) {
    Device device = devices.get(name);
    if (device == null) {
      String advice = Spelling.advice(name, devices.keySet());
      throw where
          .context()
          .missing(where, "there is no device " + BadText.quote(name) + "; " + advice);
    }
    return device;
  }
}
