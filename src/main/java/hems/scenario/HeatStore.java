package hems.scenario;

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
    double chargeKw,
    double dischargeKw,
    double efficiency,
    double selfDischarge,
    double upkeepCost)
    implements Device {

  @Override
  public boolean isResource() {
    return true;
  }

  @Override
  public HeatStore map(SeriesMap change) {
    return this;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.heatStore(this);
  }
}
