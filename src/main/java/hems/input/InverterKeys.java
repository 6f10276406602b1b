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
import hems.scenario.Link;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** An inverter that several generators and stores share. */
final class InverterKeys {
  private static final Key<Double> LIMIT =
      Key.required("limit", Measure.POWER.kind(), "the most power through it, in either direction");
  private static final Key<List<String>> DEVICES =
      Key.required(
          "devices", Kinds.TEXT.list(), "the names of the generators and stores behind it");

  static final Key<Map<String, Section>> INVERTERS =
      Key.optional(
          "inverters",
          Form.of("inverter", LIMIT, DEVICES).kind().named(),
          "limits that devices share");

  private InverterKeys() {}

  static List<Link> read(Section root, Map<String, Device> devices) {
    Collection<Section> inverters = root.find(INVERTERS).orElse(Map.of()).values();
    return root.context().all(inverters, inverter -> build(inverter, devices));
  }

  private static Link build(Section inverter, Map<String, Device> devices) {
    List<String> members = inverter.get(DEVICES).stream().distinct().toList();
    for (String name : members) {
      Device device = device(name, devices, inverter.at(DEVICES));
      if (!device.has(Device.Trait.DIRECT_CURRENT)) {
        throw inverter
            .at(DEVICES)
            .error(BadText.quote(name) + " is neither a generator nor a store");
      }
    }
    return new Link.Inverter(inverter.self().name(), inverter.get(LIMIT), members);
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
