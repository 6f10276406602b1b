package hems.scenario;

import java.util.List;

/** A device with a level of stored energy, electric or heat. */
public sealed interface EnergyStore extends Device permits Storage, HeatStore {
  Storage.Levels levels();

  default List<Storage.Trip> trips() {
    return List.of();
  }

  default double minKwhIn(int slot) {
    return levels().minKwh();
  }

  default double maxKwhIn(int slot) {
    return levels().maxKwh();
  }

  /** How its level moves over so many hours. */
  StorePhysics physics(double hours);
}
