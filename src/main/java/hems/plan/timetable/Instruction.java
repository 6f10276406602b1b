package hems.plan.timetable;

import java.util.OptionalDouble;

/**
 * An action with the values that are entered for it.
 *
 * @param powerKw never negative; with a setpoint, the most that the drive may take
 * @param levelPct of the store's capacity
 * @param mode an appliance's program; empty for other devices
 */
public record Instruction(
    DeviceAction action,
    OptionalDouble powerKw,
    OptionalDouble levelPct,
    OptionalDouble temperatureC,
    String mode) {

  static Instruction to(DeviceAction action) {
    OptionalDouble none = OptionalDouble.empty();
    return new Instruction(action, none, none, none, "");
  }

  Instruction atKw(double kw) {
    return new Instruction(action, OptionalDouble.of(kw), levelPct, temperatureC, mode);
  }

  Instruction atLevel(double percent) {
    return new Instruction(action, powerKw, OptionalDouble.of(percent), temperatureC, mode);
  }

  Instruction atDegrees(double degrees) {
    return new Instruction(action, powerKw, levelPct, OptionalDouble.of(degrees), mode);
  }

  Instruction inMode(String name) {
    return new Instruction(action, powerKw, levelPct, temperatureC, name);
  }
}
