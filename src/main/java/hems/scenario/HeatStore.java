package hems.scenario;

import hems.scenario.time.SeriesMap;
import java.util.OptionalDouble;

/**
 * A buffer on the heat circuit. Its level follows a battery's equation, from 0 to its capacity.
 *
 * @param finalKwh the least level at the end
 * @param efficiency of charging, and again of discharging
 * @param selfDischarge the share of the level that is lost in an hour
 * @param upkeepCost for each kWh discharged
 */
public record HeatStore(
    String name,
    double capacityKwh,
    double initialKwh,
    double finalKwh,
    Firmness ending,
    double chargeKw,
    double dischargeKw,
    double efficiency,
    double selfDischarge,
    double upkeepCost)
    implements EnergyStore {
  @Override
  public Storage.Levels levels() {
    return new Storage.Levels(
        capacityKwh, initialKwh, 0, capacityKwh, OptionalDouble.of(finalKwh), 0);
  }

  @Override
  public StorePhysics physics(double hours) {
    return StorePhysics.of(selfDischarge, efficiency, efficiency, 0, hours);
  }

  @Override
  public HeatStore map(SeriesMap change) {
    return this;
  }

  @Override
  public Family family() {
    return Family.HEAT_STORE;
  }

  public HeatStore between(double firstKwh, double lastKwh) {
    return new HeatStore(
        name,
        capacityKwh,
        firstKwh,
        lastKwh,
        ending,
        chargeKw,
        dischargeKw,
        efficiency,
        selfDischarge,
        upkeepCost);
  }

  @Override
  public HeatStore eased() {
    return new HeatStore(
        name,
        capacityKwh,
        initialKwh,
        finalKwh,
        ending.eased(),
        chargeKw,
        dischargeKw,
        efficiency,
        selfDischarge,
        upkeepCost);
  }
}
