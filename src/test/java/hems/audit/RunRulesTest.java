package hems.audit;

import static hems.testing.HouseBuilder.hourly;
import static hems.testing.RunBuilder.mode;
import static hems.testing.RunBuilder.phase;
import static hems.testing.RunBuilder.run;
import static org.assertj.core.api.Assertions.assertThat;

import hems.plan.Case;
import hems.plan.Rule;
import hems.plan.Violation;
import hems.scenario.Mode;
import hems.scenario.Run;
import hems.testing.RunBuilder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunRulesTest {
  /** Takes 2, 1 and 0.5 kW in hourly slots, and may pause after the first. */
  private static final Mode COTTON = mode("cotton", phase(2, 60), phase(1, 90));

  private static final Mode QUICK = mode("quick", phase(3, 60));

  @Test
  void programShape() {
    washer(4, run(COTTON, 0, 4))
        .power("washer", 2, 1.2, 0.5, 0)
        .breaksOnly(
            Rule.PROGRAM_SHAPE,
            "washer, 01:00-02:00: takes 1.2 kW where the cotton run needs 1 kW");
  }

  @Test
  void powerWithoutRun() {
    washer(4, run(QUICK, 0, 4))
        .power("washer", 3, 0, 1, 2)
        .breaksOnly(
            Rule.POWER_WITHOUT_RUN,
            "washer, 02:00-04:00: takes up to 2 kW that belongs to none of its runs");
  }

  @Test
  void pausePoint() {
    washer(4, run(COTTON, 0, 4).pauses(1).anywhere()).power("washer", 2, 1, 0, 0.5).passes();
    washer(4, run(COTTON, 0, 4).pauses(1))
        .power("washer", 2, 1, 0, 0.5)
        .breaksOnly(
            Rule.PAUSE_POINT,
            "washer, 02:00-03:00: the cotton run pauses for 60 min inside a phase, but may pause only between phases");
  }

  @Test
  void maxPauses() {
    washer(5, run(COTTON, 0, 5).pauses(1).anywhere())
        .power("washer", 2, 0, 1, 0, 0.5)
        .breaksOnly(
            Rule.MAX_PAUSES,
            "washer, 01:00-04:00: the cotton run pauses 2 times, but max_pauses is 1");
  }

  @Test
  void maxPauseTime() {
    washer(5, run(COTTON, 0, 5).pauses(1).pauseMinutes(90))
        .power("washer", 2, 0, 0, 1, 0.5)
        .breaksOnly(
            Rule.MAX_PAUSE_TIME,
            "washer, 01:00-03:00: the cotton run pauses for 120 min in all, but max_pause_time is 90 min");
  }

  @Test
  void runUnderWay() {
    washer(1, run(COTTON, 0, 1).running(90))
        .power("washer", 0)
        .breaksOnly(
            Rule.RUN_UNDER_WAY,
            "washer, 00:00-01:00: the cotton run (1 kWh) is under way, but does not go on");
  }

  @Test
  void runWindow() {
    Edit good = washer(5, run(COTTON, 1, 5));
    good.power("washer", 2, 1, 0.5, 0, 0)
        .breaksOnly(
            Rule.RUN_WINDOW,
            "washer, 00:00-03:00: the cotton run starts 60 min before its window, 01:00-05:00");
    good.power("washer", 0, 0, 0, 2, 1)
        .breaksOnly(
            Rule.RUN_WINDOW,
            "washer, 03:00-05:00: the cotton run ends 60 min after its window, 01:00-05:00");
  }

  @Test
  void runLeftOut() {
    washer(4, run(COTTON, 0, 4))
        .power("washer", 0, 0, 0, 0)
        .breaksOnly(Rule.RUN_LEFT_OUT, "washer, 00:00-04:00: the cotton run (3.5 kWh) is left out");
  }

  @Test
  void optionalRunLeftOut() {
    washer(2, run(QUICK, 0, 2).optional(), run(QUICK, 0, 2))
        .power("washer", 0, 3)
        .breaksOnly(
            Rule.OPTIONAL_RUN_LEFT_OUT,
            "washer, 00:00-02:00: the quick run (optional, 3 kWh) is left out");
  }

  @Test
  void earliestStart() {
    washer(3, run(QUICK, 0, 3), run(QUICK, 0, 3))
        .as(Case.RESOURCE_ONLY)
        .power("washer", 3, 0, 3)
        .breaksOnly(
            Rule.EARLIEST_START,
            "washer, 01:00-02:00: the quick run delays its start for 60 min, which only full control may do");
  }

  @Test
  void noPauses() {
    washer(4, run(COTTON, 0, 4).pauses(1))
        .as(Case.UNCONTROLLED)
        .power("washer", 2, 0, 1, 0.5)
        .breaksOnly(
            Rule.NO_PAUSES,
            "washer, 01:00-02:00: the cotton run pauses for 60 min, which only full control may do");
  }

  @Test
  void twoRunsAtOnceAreCaught() {
    Edit edit = washer(2, run(QUICK, 0, 2), run(QUICK, 0, 2)).power("washer", 6, 0);
    assertThat(edit.violations())
        .extracting(Violation::rule)
        .containsExactlyInAnyOrder(Rule.PROGRAM_SHAPE, Rule.RUN_LEFT_OUT);
  }

  @Test
  void runMayBeMovedWithOrWithoutItsModeCells() {
    Edit moved = washer(5, run(COTTON, 0, 5)).power("washer", 0, 0, 2, 1, 0.5);
    moved.passes();
    moved.modes("washer", "", "", "cotton", "cotton", "cotton").passes();
    moved.modes("washer").passes();
  }

  @Test
  void phaseWithoutPowerIsNoPause() {
    Mode soak = mode("soak", phase(0, 60), phase(2, 60), phase(0, 90), phase(2, 30));
    Edit good = washer(7, run(soak, 0, 7).pauses(1).pauseMinutes(60));
    good.power("washer", 0, 0, 2, 0, 0, 1, 0).modes("washer").passes();
    assertThat(good.power("washer", 0, 2, 0, 0, 0, 1, 0).violations())
        .extracting(Violation::rule)
        .containsExactly(Rule.MAX_PAUSE_TIME);
  }

  @Test
  void likeRunsAreToldApartByWhatTheyAllow() {
    washer(7, run(COTTON, 0, 7), run(COTTON, 0, 7).pauses(1))
        .power("washer", 2, 0, 1, 0.5, 2, 1, 0.5)
        .passes();
  }

  @Test
  void runUnderWayGoesOnUnlessItMayPause() {
    washer(3, run(COTTON, 0, 3).pauses(1).running(60)).power("washer", 0, 1, 0.5).passes();
    Run.Progress paused = new Run.Progress(5400, true, 1, 600);
    washer(2, run(COTTON, 0, 2).pauses(1).progress(paused)).power("washer", 0, 1).passes();
    assertThat(washer(2, run(COTTON, 0, 2).running(90)).power("washer", 0, 1).violations())
        .extracting(Violation::rule)
        .containsExactly(Rule.PAUSE_POINT, Rule.MAX_PAUSES);
  }

  @Test
  void oneFaultAmongManyDailyRunsIsOneViolation() {
    int days = 60;
    Edit good =
        washer(
            24 * days,
            IntStream.range(0, days)
                .mapToObj(day -> run(COTTON, 24 * day + 8, 24 * day + 20))
                .toArray(RunBuilder[]::new));
    double[] kw = good.plan().of("washer").powerKw().toArray();
    kw[24 * 50 + 9] = 4;
    good.power("washer", kw)
        .breaksOnly(
            Rule.PROGRAM_SHAPE,
            "washer, day 51 09:00-10:00: takes 4 kW where the cotton run needs 1 kW");
  }

  private static Edit washer(int hours, RunBuilder... runs) {
    return Edit.of(hourly(hours).appliance("washer", runs));
  }
}
