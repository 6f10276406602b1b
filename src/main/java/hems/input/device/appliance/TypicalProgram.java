package hems.input.device.appliance;

import hems.input.time.Lengths;
import hems.scenario.Mode;
import java.util.List;

/** Ready-made programs. They are round figures for European appliances, not measurements. */
enum TypicalProgram {
  DISHWASHER_ECO(phase(60, 20), phase(2000, 12), phase(60, 80), phase(2000, 10), phase(10, 58)),
  DISHWASHER_NORMAL(phase(70, 10), phase(2000, 18), phase(70, 45), phase(2000, 15), phase(15, 32)),
  DISHWASHER_QUICK(phase(2000, 14), phase(80, 12), phase(2000, 9), phase(20, 10)),
  WASHER_30(phase(100, 5), phase(2000, 7), phase(130, 53), phase(400, 10)),
  WASHER_40(phase(100, 5), phase(2000, 14), phase(130, 86), phase(400, 15)),
  WASHER_60(phase(100, 5), phase(2000, 27), phase(130, 103), phase(400, 15)),
  DRYER_CONDENSER(phase(2400, 75), phase(1200, 20), phase(200, 10)),
  DRYER_HEAT_PUMP(phase(450, 20), phase(600, 120), phase(150, 10)),
  OVEN(phase(2400, 12), phase(700, 48)),
  FRIDGE(phase(60, 15), phase(0, 45)),
  FRIDGE_FREEZER(phase(80, 20), phase(0, 40));

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of records.
  private final List<Mode.Phase> phases;

  TypicalProgram(Mode.Phase... phases) {
    this.phases = List.of(phases);
  }

  private static Mode.Phase phase(int watts, int minutes) {
    return new Mode.Phase(watts / 1000.0, minutes * Lengths.MINUTE);
  }

  List<Mode.Phase> phases() {
    return phases;
  }
}
