package hems.input.device.storage;

import hems.input.fault.BadText;
import hems.input.keys.Amount;
import hems.input.keys.Kind;
import hems.input.keys.Measure;
import hems.input.keys.Shape;
import hems.input.keys.Value;
import hems.input.unit.Dimension;
import hems.input.unit.Units;

/** An amount of stored energy: in kWh, or as a share of the capacity. */
record Level(double amount, boolean isShare) {
  private static final String EXAMPLE = "50%";

  static final Kind<Level> KIND =
      new Kind<>(new Shape.Single("level", EXAMPLE, Shape.Bare.ZERO), Level::read);

  private static Level read(Value value) {
    String expected = "a level, such as " + EXAMPLE + " or 5 kWh";
    Amount amount = Amount.parse(value.text(expected), expected);
    if (amount.unit().isEmpty() && amount.number() != 0) {
      throw new BadText(
          Amount.show(amount.number()) + " needs its unit: % of the capacity, or kWh");
    }
    boolean isShare =
        Units.parse(amount.unit()).filter(u -> u.dimension() == Dimension.SHARE).isPresent();
    return new Level((isShare ? Measure.SHARE : Measure.ENERGY).kind().read(value), isShare);
  }

  double kwh(double capacityKwh) {
    return isShare ? amount * capacityKwh : amount;
  }

  /** In kWh, for a level that the store must be able to hold. */
  double within(double capacityKwh, Value where) {
    if (kwh(capacityKwh) > capacityKwh) {
      where.report(
          "%s is more than the capacity of %s"
              .formatted(Measure.ENERGY.show(amount), Measure.ENERGY.show(capacityKwh)));
    }
    return Math.min(capacityKwh, kwh(capacityKwh));
  }
}
