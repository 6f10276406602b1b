package hems.scenario;

/** Anything in the house that takes or supplies energy. */
public sealed interface Device
    permits Load,
        Generator,
        Appliance,
        Controllable,
        Storage,
        Thermal,
        Flexible,
        Lighting,
        Boiler,
        Chp,
        HeatStore,
        HeatLoad {
  String name();

  /** The dotted path of this device in a scenario file. */
  default String key() {
    return "devices." + name();
  }

  /** Whether this is storage or generation, which the resource-only case optimises. */
  default boolean isResource() {
    return false;
  }

  /** The same device with each of its series changed. */
  Device map(SeriesMap change);

  <R> R accept(Visitor<R> visitor);

  /** One method for each type, so that a new type does not compile until every layer knows it. */
  interface Visitor<R> {
    R load(Load load);

    R generator(Generator generator);

    R appliance(Appliance appliance);

    R controllable(Controllable controllable);

    R storage(Storage storage);

    R thermal(Thermal thermal);

    R flexible(Flexible flexible);

    R lighting(Lighting lighting);

    R boiler(Boiler boiler);

    R chp(Chp chp);

    R heatStore(HeatStore store);

    R heatLoad(HeatLoad load);
  }
}
