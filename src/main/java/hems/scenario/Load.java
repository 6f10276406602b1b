package hems.scenario;

/** A demand that no plan changes. */
public record Load(String name, Series powerKw) implements Device {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.load(this);
  }
}
