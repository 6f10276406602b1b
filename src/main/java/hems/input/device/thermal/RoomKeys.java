package hems.input.device.thermal;

import hems.input.device.common.Activity;
import hems.input.device.common.DeviceType;
import hems.input.device.common.HeatMeasures;
import hems.input.keys.Key;
import hems.input.keys.Section;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A room or a whole building, with heating, cooling or both. */
public final class RoomKeys {
  private static final Key<Series> OUTDOOR =
      Key.required("outdoor_temperature", HeatMeasures.TEMPERATURES, "the air outside");

  public static final DeviceType TYPE =
      DeviceType.of("room", RoomKeys::build, DriveKeys.HEATING, DriveKeys.COOLING, OUTDOOR)
          .with(ComfortKeys.KEYS)
          .with(BuildingKeys.KEYS)
          .with(Coefficients.KEY, Activity.KEY);

  private RoomKeys() {}

  private static Device build(Section room) {
    Optional<Section> heating = room.find(DriveKeys.HEATING);
    Optional<Section> cooling = room.find(DriveKeys.COOLING);
    if (heating.isEmpty() && cooling.isEmpty()) {
      throw room.self().missing("a room needs `heating`, `cooling` or both");
    }
    room.onlyWith(Coefficients.KEY, Activity.KEY);
    room.notWith(Coefficients.KEY, BuildingKeys.KEYS.toArray(Key<?>[]::new));
    ComfortKeys comfort = new ComfortKeys(room, heating.isPresent(), cooling.isPresent());
    Series outdoorC = room.get(OUTDOOR);
    List<Drive> drives = new ArrayList<>();
    heating.ifPresent(keys -> drives.add(DriveKeys.roomHeating(keys, outdoorC, comfort.minC())));
    cooling.ifPresent(
        keys -> drives.add(DriveKeys.cooling(keys, Optional.of(outdoorC), comfort.maxC())));
    return Coefficients.of(room)
        .map(given -> comfort.build(given.room(drives.get(0), outdoorC), given.matched(drives)))
        .orElseGet(() -> comfort.build(BuildingKeys.read(room, outdoorC), drives));
  }
}
