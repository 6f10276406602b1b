package hems.plan.timetable;

import hems.numeric.Epsilon;
import hems.scenario.Flexible;
import hems.scenario.Switching;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A flexible load cannot run below its least power, so a slot with a lower mean is a row that ends
 * within it.
 */
record PartWayRows(Flexible load, Series kw, TimeGrid time) {
  /** Its power in the slots that it runs to their end. */
  Series wholeKw() {
    return Series.of(kw.size(), slot -> stopsIn(slot) ? 0 : kw.at(slot));
  }

  /** The rows for {@link #wholeKw}, with those for the other slots. */
  List<Timetable.Row> addedTo(List<Timetable.Row> whole) {
    List<Timetable.Row> rows = new ArrayList<>(whole);
    double leastKw = load.rating().minKw();
    Instruction run = Instruction.to(DeviceAction.RUN).atKw(Precision.FINEST.amount(leastKw));
    for (int slot : time.all().slots().filter(this::stopsIn).toArray()) {
      ZonedDateTime start = time.at(slot);
      Optional<Timetable.Row> before =
          rows.stream()
              .filter(row -> row.to().equals(start) && row.instruction().equals(run))
              .findFirst();
      before.ifPresent(rows::remove);
      double stopSecond = time.slotSeconds() - time.seconds(slot) * (1 - kw.at(slot) / leastKw);
      long minutes = (long) Math.ceil(stopSecond / 60 - Epsilon.MATERIAL);
      rows.add(
          new Timetable.Row(
              load.name(),
              before.map(Timetable.Row::from).orElse(start),
              start.plusSeconds(Math.min(time.slotSeconds(), 60 * Math.max(1, minutes))),
              run));
    }
    return rows;
  }

  private boolean stopsIn(int slot) {
    return kw.at(slot) > Switching.ON_ABOVE_KW
        && kw.at(slot) < load.rating().minKw() - Epsilon.MATERIAL;
  }
}
