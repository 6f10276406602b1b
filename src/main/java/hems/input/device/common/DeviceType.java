package hems.input.device.common;

import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.scenario.Device;
import java.util.List;
import java.util.function.Function;

/**
 * One value of a device's {@code type}.
 *
 * @param form its keys, labelled with the type's word
 * @param builder makes the device from its checked keys; the name is {@code section.self().name()}
 */
public record DeviceType(Form form, Function<Section, Device> builder) {
  public static final Key<String> TYPE =
      Key.required("type", Kinds.TEXT, "what sort of device it is");

  public static DeviceType of(String word, Function<Section, Device> builder, Key<?>... keys) {
    return new DeviceType(Form.of(word, TYPE).with(keys), builder);
  }

  public DeviceType with(List<Key<?>> more) {
    return new DeviceType(form.with(more), builder);
  }

  public DeviceType with(Key<?>... more) {
    return with(List.of(more));
  }
}
