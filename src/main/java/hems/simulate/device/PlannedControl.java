package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.scenario.Comfort;
import hems.scenario.Drive;
import hems.scenario.Rating;
import hems.scenario.ThermalStep;
import hems.scenario.time.Series;

/**
 * Keeps a drive to its planned power, unless that would take the temperature out of its band, and
 * further out than the plan does.
 */
record PlannedControl(Drive drive, Comfort comfort, ThermalStep step, DeviceSchedule planned)
    implements Controller {

  @Override
  public double wantedKw(double[] coastingC, int slot, boolean isOn) {
    Rating rating = drive.rating();
    Series takenKw = drive.isElectric() ? planned.powerKw() : planned.column(Column.HEAT_KW);
    double kw = planned.column(Column.outputOf(drive)).at(slot) > 0 ? takenKw.at(slot) : 0;
    double plannedC = planned.column(Column.TEMPERATURE_C).at(slot);
    double perKw = step.rise(0, drive, slot);
    double reachedC = coastingC[0] + perKw * kw;
    double lowC = Math.min(plannedC, comfort.lowestAfter(slot));
    double highC = Math.max(plannedC, comfort.highestAfter(slot));
    double missK = Math.max(lowC, Math.min(highC, reachedC)) - reachedC;
    double changeKw = Math.abs(missK) > Epsilon.VISIBLE ? missK / perKw : 0;
    double wantedKw = Math.max(0, Math.min(rating.maxKw(), kw + changeKw));
    if (wantedKw >= rating.minKw()) {
      return wantedKw;
    }
    return changeKw >= 0 && wantedKw > 0 ? rating.minKw() : 0;
  }
}
