package hems.study.replay;

import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a house has done so far, written leg by leg into one plan for the whole replay. */
final class History {
  private final int slots;
  private final List<Track> tracks;
  private final List<PlannedRun> runs = new ArrayList<>();

  /** An empty history, with the columns and runs that every plan for this scenario has. */
  History(Plan like) {
    slots = like.importKw().size();
    tracks = like.devices().stream().map(Track::new).toList();
    like.runs().forEach(run -> runs.add(new PlannedRun(run.device(), run.run(), List.of())));
  }

  /** Records a leg from a plan that begins with it, and whose runs are these requests. */
  void add(Span leg, Plan done, List<PendingRun> requests) {
    for (int device = 0; device < tracks.size(); device++) {
      tracks.get(device).add(leg, done.devices().get(device));
    }
    for (int i = 0; i < requests.size(); i++) {
      int index = requests.get(i).index();
      PlannedRun before = runs.get(index);
      Stream<Integer> inLeg =
          done.runs().get(i).slots().stream().map(slot -> leg.from() + slot).filter(leg::contains);
      List<Integer> taken = Stream.concat(before.slots().stream(), inLeg).toList();
      runs.set(index, new PlannedRun(before.device(), before.run(), taken));
    }
  }

  /** Slots that are still to come hold zeros. */
  Plan plan() {
    return Plan.balanced(slots, tracks.stream().map(Track::schedule).toList(), runs);
  }

  /** One device's columns. */
  private static final class Track {
    private final String device;
    private final double[] powerKw;
    private final Map<Column, double[]> columns = new EnumMap<>(Column.class);
    private final List<String> modes;

    Track(DeviceSchedule like) {
      device = like.device();
      powerKw = new double[like.powerKw().size()];
      like.columns().keySet().forEach(column -> columns.put(column, new double[powerKw.length]));
      modes = new ArrayList<>(Collections.nCopies(like.modes().size(), ""));
    }

    void add(Span leg, DeviceSchedule done) {
      copy(done.powerKw(), powerKw, leg);
      columns.forEach((column, values) -> copy(done.column(column), values, leg));
      if (!modes.isEmpty()) {
        leg.slots().forEach(slot -> modes.set(slot, done.modes().get(slot - leg.from())));
      }
    }

    private static void copy(Series done, double[] into, Span leg) {
      leg.slots().forEach(slot -> into[slot] = done.at(slot - leg.from()));
    }

    DeviceSchedule schedule() {
      Map<Column, Series> series = new EnumMap<>(Column.class);
      columns.forEach((column, values) -> series.put(column, Series.of(values)));
      return new DeviceSchedule(device, Series.of(powerKw), series, modes);
    }
  }
}
