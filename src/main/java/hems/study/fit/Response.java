package hems.study.fit;

import java.util.List;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;

/**
 * How a logged temperature moves, in degrees an hour:
 *
 * <pre>dT/dt = perPower × power + drift + perUse × use + leak × (outdoor − T)</pre>
 *
 * @param stepErrorK the root mean square of what it misses from one reading to the next
 * @param runErrorK the same when it runs on through the log without looking at the readings
 */
public record Response(
    double perPower,
    double drift,
    double leak,
    double perUse,
    double stepErrorK,
    double runErrorK,
    int readings) {
  private static final int FEWEST_STRETCHES = 6;

  /** Above this condition number, the effects of the columns cannot be told apart. */
  private static final double WORST_CONDITION = 1e7;

  /** By least squares; empty if the log is too short or too steady to tell. */
  static Optional<Response> of(List<Log.Stretch> log, boolean leaks, boolean used) {
    if (log.size() < FEWEST_STRETCHES) {
      return Optional.empty();
    }
    SimpleMatrix causes = new SimpleMatrix(log.size(), 2 + (leaks ? 1 : 0) + (used ? 1 : 0));
    SimpleMatrix changes = new SimpleMatrix(log.size(), 1);
    for (int row = 0; row < log.size(); row++) {
      Log.Stretch stretch = log.get(row);
      causes.setRow(row, 0, stretch.power() * stretch.hours(), stretch.hours());
      if (leaks) {
        causes.set(
            row, 2, (stretch.outdoorC() - (stretch.fromC() + stretch.toC()) / 2) * stretch.hours());
      }
      if (used) {
        causes.set(row, leaks ? 3 : 2, stretch.use() * stretch.hours());
      }
      changes.set(row, 0, stretch.toC() - stretch.fromC());
    }
    if (!(causes.conditionP2() < WORST_CONDITION)) {
      return Optional.empty();
    }
    SimpleMatrix best = causes.solve(changes);
    Response rates =
        new Response(
            best.get(0),
            best.get(1),
            leaks ? best.get(2) : 0,
            used ? best.get(leaks ? 3 : 2) : 0,
            0,
            0,
            0);
    return Optional.of(
        new Response(
            rates.perPower,
            rates.drift,
            rates.leak,
            rates.perUse,
            rates.error(log, false),
            rates.error(log, true),
            log.size()));
  }

  /** With {@code runsOn}, the model keeps its own temperature until a gap in the log. */
  private double error(List<Log.Stretch> log, boolean runsOn) {
    double squares = 0;
    double degrees = 0;
    long reached = Long.MIN_VALUE;
    for (Log.Stretch stretch : log) {
      double fromC = runsOn && stretch.from() == reached ? degrees : stretch.fromC();
      double rate =
          perPower * stretch.power()
              + drift
              + perUse * stretch.use()
              + leak * (stretch.outdoorC() - fromC);
      degrees =
          fromC
              + rate * (leak == 0 ? stretch.hours() : -Math.expm1(-leak * stretch.hours()) / leak);
      squares += Math.pow(degrees - stretch.toC(), 2);
      reached = stretch.to();
    }
    return Math.sqrt(squares / log.size());
  }
}
