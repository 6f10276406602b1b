package hems.study.compare;

import hems.plan.Figures;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.plan.Violation;
import hems.scenario.Device;
import hems.scenario.Link;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.time.TimeGrid;
import hems.study.StudyResult;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.batch.Jobs;
import hems.study.batch.Outturn;
import hems.study.replay.Forecast;
import hems.study.replay.ReplayResult;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;

/** Takes from a replay of one case what a comparison needs, so that its schedules can be let go. */
public final class Outturns {
  private Outturns() {}

  public static JobResult of(Jobs.Input input, ReplayResult replay, Forecast forecast) {
    StudyResult total = replay.total();
    Job job = input.job();
    JobResult result =
        JobResult.of(
            new Job(job.index(), total.scenario().name(), job.varied(), job.folder()), total);
    if (total.hasFault()) {
      return result;
    }
    Scenario scenario = total.scenario();
    Plan plan = total.audited().get(0).plan();
    List<Device> generators =
        scenario.devices().stream().filter(device -> device.has(Device.Trait.GENERATES)).toList();
    List<Storage> batteries =
        scenario.devices(Storage.class).stream().filter(store -> !store.isVehicle()).toList();
    double capacityKwh =
        batteries.stream().mapToDouble(battery -> battery.levels().capacityKwh()).sum();
    return result.with(
        new Outturn(
            basis(input, forecast),
            input.reading().scenario().links(Link.Purchase.class),
            months(replay, result.pricing().peakPrice()),
            suppliedKwh(generators, plan, scenario.time()),
            capacityKwh > 0 ? suppliedKwh(batteries, plan, scenario.time()) / capacityKwh : 0,
            controlGain(total, result.pricing().peakPrice()),
            SummaryRow.firstOf(
                total.audited().get(0).shortfalls().stream()
                    .filter(missed -> missed.rule() != Rule.FINAL_LEVEL)
                    .map(Violation::message)
                    .toList())));
  }

  private static Outturn.Basis basis(Jobs.Input input, Forecast forecast) {
    TimeGrid time = input.reading().scenario().time();
    ZonedDateTime end = time.at(time.slots());
    String period =
        time.dated() ? time.start().toLocalDate() + " to " + end.minusSeconds(1).toLocalDate() : "";
    // By the clock, so that a change to summer time takes no hour out of a month.
    double days =
        Duration.between(time.start().toLocalDateTime(), end.toLocalDateTime()).toSeconds()
            / (double) Duration.ofDays(1).toSeconds();
    List<String> files =
        input.reading().files().stream().map(file -> String.valueOf(file.getFileName())).toList();
    return new Outturn.Basis(
        period, days > 0 ? days : time.hours() / 24, time.slotSeconds(), forecast.label(), files);
  }

  private static double controlGain(StudyResult total, double peakPrice) {
    Figures usual = total.uncontrolled();
    Figures planned = total.audited().get(0).figures();
    return usual.likeForLikeCost()
        - planned.likeForLikeCost()
        - peakPrice * (usual.peakImportKw() - planned.peakImportKw());
  }

  /** A price on the peak falls in each month that raises the peak, and is taken out again. */
  private static List<Outturn.MonthlyBill> months(ReplayResult replay, double peakPrice) {
    List<Outturn.MonthlyBill> bills = new ArrayList<>();
    double peakKw = 0;
    for (ReplayResult.Period month : replay.breakdown().months()) {
      SummaryRow row = month.rows().get(0);
      double riseKw = Math.max(0, row.get(Figure.PEAK_IMPORT).orElseThrow() - peakKw);
      peakKw += riseKw;
      bills.add(
          new Outturn.MonthlyBill(
              month.label(), row.get(Figure.COST).orElseThrow() - peakPrice * riseKw));
    }
    return bills;
  }

  private static double suppliedKwh(List<? extends Device> devices, Plan plan, TimeGrid time) {
    return time.slotHours()
        * devices.stream()
            .flatMapToDouble(device -> plan.of(device).powerKw().stream())
            .map(kw -> Math.max(0, -kw))
            .sum();
  }
}
