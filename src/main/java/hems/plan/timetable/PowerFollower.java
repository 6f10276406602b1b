package hems.plan.timetable;

import hems.numeric.Epsilon;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A device that runs at a set power, or is limited to one.
 *
 * @param freeKw its power when it is left alone
 */
record PowerFollower(DeviceAction action, Series kw, Series freeKw, int sign, TimeGrid time)
    implements Follower {
  static final Instruction LEFT_ALONE = Instruction.to(DeviceAction.WAIT);

  private static final double NEAR_KWH = 0.005;
  private static final double NEAR_LIMIT_KW = 0.005;

  @Override
  public double[] onPlan() {
    return new double[1];
  }

  @Override
  public double plannedKw(int slot) {
    return kw.at(slot);
  }

  @Override
  public int regime(int slot) {
    return isTold(slot) ? 1 : 0;
  }

  @Override
  public List<Instruction> candidates(
      Span span, double[] off, Function<Instruction, Trial> trials) {
    if (!isTold(span.from())) {
      return List.of(LEFT_ALONE);
    }
    Series planned = kw.during(span);
    double level =
        action == DeviceAction.LIMIT ? planned.max() : time.kwh(kw, span) / time.hours(span);
    return Stream.of(Precision.values())
        .map(each -> Instruction.to(action).atKw(each.amount(level)))
        .toList();
  }

  /** Only a run owes energy; what a limit lets through makes no difference later. */
  @Override
  public double obey(Instruction instruction, int slot, double[] off) {
    double setKw = instruction.powerKw().orElse(freeKw.at(slot));
    if (action == DeviceAction.LIMIT) {
      return Math.min(setKw, freeKw.at(slot)) - kw.at(slot);
    }
    off[0] += (setKw - kw.at(slot)) * time.hours(slot);
    return setKw - kw.at(slot);
  }

  @Override
  public boolean allows(Instruction instruction, int slot, double moreKw, double[] off) {
    return isTold(slot) != instruction.equals(LEFT_ALONE)
        && (action != DeviceAction.LIMIT || Math.abs(moreKw) <= NEAR_LIMIT_KW);
  }

  @Override
  public double distance(double[] off) {
    return Math.abs(off[0]) / NEAR_KWH;
  }

  private boolean isTold(int slot) {
    return Math.abs(kw.at(slot) - freeKw.at(slot)) > Epsilon.MATERIAL;
  }
}
