package hems.input.device.thermal;

import hems.input.keys.Section;
import hems.numeric.Epsilon;
import hems.scenario.Drive;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.TimeGrid;
import java.util.OptionalInt;

/**
 * Warns of a switched drive that is too strong or too weak for its band. The explanation of an
 * impossible plan cannot resize such a drive, and so would not name it.
 */
record SwitchedDrive(Thermal thermal, Drive drive, TimeGrid time, ThermalStep step) {

  static void check(Section keys, Thermal thermal) {
    for (Drive drive : thermal.drives()) {
      if (drive.rating().isSwitched()) {
        TimeGrid time = keys.context().time();
        new SwitchedDrive(thermal, drive, time, new ThermalStep(thermal, time)).warnOn(keys);
      }
    }
  }

  private void warnOn(Section keys) {
    String name = drive.heats() ? "heating" : "cooling";
    if (thermal.masses().size() == 1 && time.all().slots().allMatch(this::leapsBand)) {
      keys.self()
          .warn(
              "one slot of %s takes it right across its band; use a shorter `step`, or let it modulate, which stands for cycling within a slot"
                  .formatted(name));
    }
    if (thermal.solarKw().isEmpty() && !thermal.comfort().isSoft()) {
      slotOutOfReach()
          .ifPresent(
              slot ->
                  keys.self()
                      .warn(
                          "even with its %s always on, it leaves its band by %s; `%s.power` is too small"
                              .formatted(name, time.describe(slot + 1), name)));
    }
  }

  private boolean leapsBand(int slot) {
    double[] afterC =
        step.driven(
            new double[] {edgeC(drive.heats(), slot)}, slot, drive, drive.ratingAt(slot).minKw());
    return drive.sign() * (afterC[0] - edgeC(!drive.heats(), slot)) > 0;
  }

  /** Heating works away from the band's lower edge, and cooling from its upper. */
  private double edgeC(boolean lower, int slot) {
    return (lower ? thermal.comfort().minC() : thermal.comfort().maxC()).at(slot);
  }

  /** The first slot in which it falls out of its band at full power. */
  private OptionalInt slotOutOfReach() {
    double[] degrees = thermal.initialC();
    for (int slot = 0; slot < time.slots(); slot++) {
      boolean wasInside = !fallsShort(degrees, Math.max(0, slot - 1));
      degrees = step.flatOut(degrees, slot, drive.sign());
      if (wasInside && fallsShort(degrees, slot)) {
        return OptionalInt.of(slot);
      }
    }
    return OptionalInt.empty();
  }

  private boolean fallsShort(double[] degrees, int slot) {
    return drive.sign() * (edgeC(drive.heats(), slot) - degrees[0]) > Epsilon.NEGLIGIBLE;
  }
}
