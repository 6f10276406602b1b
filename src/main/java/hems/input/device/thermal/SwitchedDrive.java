package hems.input.device.thermal;

import hems.input.keys.Section;
import hems.numeric.Epsilon;
import hems.scenario.Comfort;
import hems.scenario.Drive;
import hems.scenario.Series;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.TimeGrid;
import java.util.OptionalInt;

/**
 * Warns of a switched drive that is too strong or too weak for its band. The explanation of an
 * impossible plan cannot resize such a drive, and so would not name it.
 */
final class SwitchedDrive {
  private final Thermal thermal;
  private final Drive drive;
  private final TimeGrid time;
  private final ThermalStep step;

  /** The edge of the band that the drive works away from, and the one that it works towards. */
  private final Series nearC;

  private final Series farC;

  private SwitchedDrive(Thermal thermal, Drive drive, TimeGrid time) {
    this.thermal = thermal;
    this.drive = drive;
    this.time = time;
    step = new ThermalStep(thermal, time.slotHours());
    Comfort comfort = thermal.comfort();
    nearC = drive.heats() ? comfort.minC() : comfort.maxC();
    farC = drive.heats() ? comfort.maxC() : comfort.minC();
  }

  static void check(Section keys, Thermal thermal) {
    for (Drive drive : thermal.drives()) {
      if (drive.rating().isSwitched()) {
        new SwitchedDrive(thermal, drive, keys.context().time()).warnOn(keys);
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
        step.driven(new double[] {nearC.at(slot)}, slot, drive, drive.rating().minKw());
    return drive.sign() * (afterC[0] - farC.at(slot)) > 0;
  }

  /** The first slot in which it falls out of its band at full power. */
  private OptionalInt slotOutOfReach() {
    double[] degrees = thermal.initialC();
    for (int slot = 0; slot < time.slots(); slot++) {
      boolean wasInside = !fallsShort(degrees, Math.max(0, slot - 1));
      degrees = step.driven(degrees, slot, drive, drive.rating().maxKw());
      if (wasInside && fallsShort(degrees, slot)) {
        return OptionalInt.of(slot);
      }
    }
    return OptionalInt.empty();
  }

  private boolean fallsShort(double[] degrees, int slot) {
    return drive.sign() * (nearC.at(slot) - degrees[0]) > Epsilon.NEGLIGIBLE;
  }
}
