package hems.scenario;

/**
 * Solar panels or a wind turbine.
 *
 * @param availableKw what the weather offers; never negative
 * @param payment earned for each kWh generated, wherever it goes
 * @param wearCost spent for each kWh generated
 */
public record Generator(
    String name, Series availableKw, boolean curtailable, Series payment, double wearCost)
    implements Device {
  @Override
  public boolean isResource() {
    return true;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.generator(this);
  }
}
