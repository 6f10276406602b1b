package hems.scenario;

import hems.scenario.time.SeriesMap;
import java.util.EnumSet;
import java.util.Set;

/** Anything in the house that takes or supplies energy. */
public sealed interface Device
    permits Load,
        Generator,
        Appliance,
        Controllable,
        EnergyStore,
        Thermal,
        Flexible,
        Lighting,
        Boiler,
        Chp,
        HeatLoad,
        InverterLoss,
        Outage {
  /** What the rest of the program needs to know of a device, whatever its type. */
  enum Trait {
    /** The resource-only case optimises it. */
    RESOURCE,
    /** Its power counts in the house's load. */
    CONSUMES,
    /** Its supply is generation, from which a store may charge. */
    GENERATES,
    /** Its power is a matter of the day, rather than of a plan that is made ahead. */
    FOLLOWS_THE_DAY,
    /** It may stand behind an inverter. */
    DIRECT_CURRENT,
    SUPPLIES_HEAT,
    TAKES_HEAT
  }

  /** One for each record, with its traits. */
  @SuppressWarnings("ImmutableEnumChecker") // the set never leaves the enum
  enum Family {
    LOAD(Trait.CONSUMES, Trait.FOLLOWS_THE_DAY),
    GENERATOR(Trait.RESOURCE, Trait.GENERATES, Trait.FOLLOWS_THE_DAY, Trait.DIRECT_CURRENT),
    APPLIANCE(Trait.CONSUMES, Trait.FOLLOWS_THE_DAY),
    CONTROLLABLE(Trait.CONSUMES),
    STORAGE(Trait.RESOURCE, Trait.DIRECT_CURRENT),
    THERMAL(Trait.CONSUMES),
    FLEXIBLE(Trait.CONSUMES),
    LIGHTING(Trait.CONSUMES),
    BOILER(Trait.RESOURCE, Trait.CONSUMES, Trait.SUPPLIES_HEAT),
    CHP(Trait.RESOURCE, Trait.GENERATES, Trait.SUPPLIES_HEAT),
    HEAT_STORE(Trait.RESOURCE),
    HEAT_LOAD(Trait.CONSUMES, Trait.TAKES_HEAT),
    INVERTER_LOSS(Trait.RESOURCE, Trait.FOLLOWS_THE_DAY),
    OUTAGE(Trait.RESOURCE, Trait.FOLLOWS_THE_DAY);

    private final Set<Trait> traits;

    Family(Trait first, Trait... more) {
      traits = EnumSet.of(first, more);
    }
  }

  Family family();

  default boolean has(Trait trait) {
    return family().traits.contains(trait);
  }

  String name();

  /** The dotted path of this device in a scenario file. */
  default String key() {
    return "devices." + name();
  }

  default boolean isResource() {
    return has(Trait.RESOURCE);
  }

  /** The same device with each of its series changed. */
  Device map(SeriesMap change);

  /** The same device with the allowances that are tried on a day that has no plan without them. */
  default Device eased() {
    return this;
  }

  default <R> R accept(Visitor<R> visitor) {
    return switch (family()) {
      case LOAD -> visitor.load((Load) this);
      case GENERATOR -> visitor.generator((Generator) this);
      case APPLIANCE -> visitor.appliance((Appliance) this);
      case CONTROLLABLE -> visitor.controllable((Controllable) this);
      case STORAGE -> visitor.storage((Storage) this);
      case THERMAL -> visitor.thermal((Thermal) this);
      case FLEXIBLE -> visitor.flexible((Flexible) this);
      case LIGHTING -> visitor.lighting((Lighting) this);
      case BOILER -> visitor.boiler((Boiler) this);
      case CHP -> visitor.chp((Chp) this);
      case HEAT_STORE -> visitor.heatStore((HeatStore) this);
      case HEAT_LOAD -> visitor.heatLoad((HeatLoad) this);
      case INVERTER_LOSS -> visitor.inverterLoss((InverterLoss) this);
      case OUTAGE -> visitor.outage((Outage) this);
    };
  }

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

    R inverterLoss(InverterLoss loss);

    R outage(Outage outage);
  }
}
