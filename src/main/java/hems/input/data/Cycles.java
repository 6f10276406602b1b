package hems.input.data;

import hems.input.data.cell.Moment;
import hems.input.data.query.FileQuery;
import hems.input.data.time.Timeline;
import hems.input.data.time.Track;
import hems.input.fault.DataFault;
import hems.input.fault.Remark;
import hems.numeric.Epsilon;
import hems.scenario.Mode;
import hems.text.Decimals;
import hems.text.Durations;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds an appliance's cycle in a plug's log: without the idle ends, as phases of equal energy. */
final class Cycles {
  private static final int MINUTE = 60;
  private static final long LONGEST = 2L * Moment.DAY;
  private static final long LONGEST_PAUSE = 2 * 3600;

  /** An appliance is idle below both 20 W and this share of its peak. */
  private static final double IDLE_KW = 0.02;

  private static final double IDLE_SHARE = 0.01;

  /** A log with no more levels than this was written as phases, and is kept as it is. */
  private static final int FEW_PHASES = 12;

  /** Neighbours merge while that misses less than this share of the peak for one minute. */
  private static final double TOLERANCE = 0.3;

  private Cycles() {}

  static FileProfile find(Track track, FileQuery query) {
    Timeline rows = track.timeline();
    double idle = Math.min(IDLE_KW, IDLE_SHARE * peak(track));
    int[] active = IntStream.range(0, rows.size()).filter(i -> rows.value(i) > idle).toArray();
    long from = rows.start(active[0]);
    long to = rows.end(active[active.length - 1]);
    if (to - from > LONGEST) {
      throw new DataFault(
          track.line(active[active.length - 1]),
          "the appliance is still running here after %s; cut the log to one cycle"
              .formatted(Durations.rounded(to - from)));
    }
    Averager averager = new Averager(track, query.options().fill(), ZoneOffset.UTC);
    List<Mode.Phase> phases = merged(minutes(averager, from, to));
    return new FileProfile(
        phases,
        averager.reading(query, List.of(summary(phases)), pauseWarning(track, active), List.of()));
  }

  private static double peak(Track track) {
    Timeline rows = track.timeline();
    double peak =
        IntStream.range(0, rows.size())
            .mapToDouble(rows::value)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    if (peak <= 0) {
      throw new DataFault(track.line(0), "the appliance never draws power in this log");
    }
    return peak;
  }

  /** The last minute is filled out with nothing, which keeps the energy. */
  private static List<Mode.Phase> minutes(Averager averager, long from, long to) {
    List<Mode.Phase> phases = new ArrayList<>();
    for (long at = from; at < to; at += MINUTE) {
      double kw = averager.take((double) at, (double) Math.min(to, at + MINUTE), MINUTE);
      int last = phases.size() - 1;
      if (last >= 0 && Math.abs(phases.get(last).powerKw() - kw) < Epsilon.ZERO) {
        phases.set(
            last, new Mode.Phase(phases.get(last).powerKw(), phases.get(last).seconds() + MINUTE));
      } else {
        phases.add(new Mode.Phase(kw, MINUTE));
      }
    }
    return phases;
  }

  /** Merges the most alike neighbours first, by the squared error that it adds (Ward's rule). */
  private static List<Mode.Phase> merged(List<Mode.Phase> levels) {
    List<Mode.Phase> phases = new ArrayList<>(levels);
    double peak = levels.stream().mapToDouble(Mode.Phase::powerKw).max().orElse(0);
    double allowed = Math.pow(TOLERANCE * peak, 2) * MINUTE;
    while (levels.size() > FEW_PHASES && phases.size() > 1) {
      int best = 0;
      for (int i = 1; i + 1 < phases.size(); i++) {
        best = error(phases, i) < error(phases, best) ? i : best;
      }
      if (error(phases, best) > allowed) {
        break;
      }
      List<Mode.Phase> pair = phases.subList(best, best + 2);
      long seconds = pair.get(0).seconds() + pair.get(1).seconds();
      Mode.Phase both = new Mode.Phase(kwh(pair) * 3600 / (double) seconds, seconds);
      pair.clear();
      phases.add(best, both);
    }
    return phases;
  }

  private static double error(List<Mode.Phase> phases, int index) {
    Mode.Phase one = phases.get(index);
    Mode.Phase next = phases.get(index + 1);
    double difference = one.powerKw() - next.powerKw();
    return difference
        * difference
        * (double) (one.seconds() * next.seconds())
        / (double) (one.seconds() + next.seconds());
  }

  private static double kwh(List<Mode.Phase> phases) {
    return phases.stream()
        .mapToDouble(phase -> phase.powerKw() * (double) phase.seconds() / 3600)
        .sum();
  }

  private static String summary(List<Mode.Phase> phases) {
    long seconds = phases.stream().mapToLong(Mode.Phase::seconds).sum();
    return "a cycle of %s and %s kWh in %s phases"
        .formatted(Durations.rounded(seconds), Decimals.fixed(kwh(phases), 3), phases.size());
  }

  private static List<Remark> pauseWarning(Track track, int[] active) {
    for (int i = 1; i < active.length; i++) {
      long pause = track.timeline().start(active[i]) - track.timeline().end(active[i - 1]);
      if (pause > LONGEST_PAUSE) {
        String message =
            "the appliance starts again here after %s, which is taken as part of the cycle; if it is another, cut the log to one"
                .formatted(Durations.rounded(pause));
        return List.of(new Remark(track.line(active[i]), message));
      }
    }
    return List.of();
  }
}
