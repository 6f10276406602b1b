package hems.simulate.device;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.scenario.Comfort;
import hems.scenario.Drive;
import hems.scenario.Rating;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.Series;
import hems.simulate.engine.Turns;
import java.util.Optional;

/**
 * Keeps a drive to its planned power, unless that would miss a temperature to reach, or leave the
 * band and go further out than the plan does.
 */
record PlannedControl(Thermal device, Drive drive, ThermalStep step, DeviceSchedule planned)
    implements Controller {

  @Override
  public double wantedKw(double[] coastingC, int slot, boolean isOn) {
    Rating rating = drive.ratingAt(slot);
    Comfort comfort = device.comfort();
    double kw = plannedKw(drive, slot);
    double plannedC = planned.column(Column.TEMPERATURE_C).at(slot);
    double perKw = step.rise(0, drive, slot);
    double reachedC = coastingC[0] + perKw * kw;
    Optional<Drive> booster = device.booster();
    if (booster.isPresent() && !drive.isBooster()) {
      reachedC += step.rise(0, booster.get(), slot) * plannedKw(booster.get(), slot);
    }
    double lowC = comfort.leastAfter(slot, plannedC);
    double highC = Math.max(plannedC, comfort.highestAfter(slot));
    double missK = Math.max(lowC, Math.min(highC, reachedC)) - reachedC;
    double changeKw = Math.abs(missK) > Epsilon.VISIBLE ? missK / perKw : 0;
    double wantedKw = Math.max(0, Math.min(rating.maxKw(), kw + changeKw));
    if (wantedKw >= rating.minKw()) {
      return wantedKw;
    }
    return changeKw >= 0 && wantedKw > 0 ? rating.minKw() : 0;
  }

  private double plannedKw(Drive which, int slot) {
    double movedKw = planned.column(Column.outputOf(which)).at(slot);
    if (device.booster().isPresent()) {
      return movedKw / which.cop().at(slot);
    }
    Series takenKw = which.isElectric() ? planned.powerKw() : planned.column(Column.HEAT_KW);
    return movedKw > 0 ? takenKw.at(slot) : 0;
  }

  @Override
  public Turns.Urgency urgency(double[] coastingC, int slot) {
    if (device.isTank()) {
      return Turns.Urgency.HOT_WATER_RUNS_LOW;
    }
    return plannedKw(drive, slot) > 0 ? Turns.Urgency.BAND_AT_STAKE : Turns.Urgency.CALLS;
  }
}
