package hems.input.data;

import hems.input.data.check.Magnitudes;
import hems.input.data.query.FileOptions;
import hems.input.data.query.FileQuery;
import hems.input.data.time.TimeAxis;
import hems.input.data.time.Timeline;
import hems.input.data.time.Track;
import hems.input.fault.DataFault;
import hems.input.fault.Remark;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lays a track on a plan's slots. */
final class Resampler {
  private Resampler() {}

  static FileSeries resample(Track track, FileQuery query, TimeGrid grid) {
    boolean hasDates = track.kind() == TimeAxis.Kind.DATED || track.kind() == TimeAxis.Kind.YEARLY;
    // A scenario that names no zone has the bare offset of UTC; one that names UTC has a region.
    if (hasDates && (!grid.dated() || grid.start().getZone().equals(ZoneOffset.UTC))) {
      throw new DataFault(
          track.line(0), "the file has dates, so the scenario needs a `date` and a `timezone`");
    }
    Averager averager = new Averager(track, query.options().fill(), grid.start().getZone());
    List<String> account = new ArrayList<>();
    Daylight daylight = Daylight.UNCHECKED;
    double[] means;
    if (track.kind() == TimeAxis.Kind.UNTIMED) {
      means = spread(track, averager, grid);
    } else {
      Placement placement = new Placement(track, query, grid);
      Averager trial = new Averager(track, FileOptions.Fill.ZERO, grid.start().getZone());
      try {
        means = placed(placement, averager, grid);
      } catch (DataFault gap) {
        // No `fill` helps a plan that lies wholly outside the file, so that is the fault to report.
        placed(placement, trial, grid);
        trial.requireSomeData(query);
        throw gap;
      }
      averager.requireSomeData(query);
      if (hasDates && Track.isSunlight(query)) {
        daylight = Daylight.of(track, query, grid);
      }
      for (int year : placement.yearsUsed()) {
        account.add("days taken from " + year);
      }
    }

    Series series = Series.of(means);
    List<Remark> doubts =
        Stream.concat(Magnitudes.doubt(series, query).stream(), daylight.doubt().stream())
            .map(doubt -> new Remark(track.table().headerLine(), doubt))
            .toList();
    return new FileSeries(series, averager.reading(query, account, doubts, daylight.noons()));
  }

  private static double[] placed(Placement placement, Averager averager, TimeGrid grid) {
    double[] means = new double[grid.slots()];
    long at = grid.moment(0).toEpochSecond();
    for (int slot = 0; slot < means.length; slot++) {
      long step = grid.seconds(slot);
      for (long left = step; left > 0; ) {
        long length = Math.min(left, placement.unbroken(at));
        long from = placement.inFile(at);
        means[slot] += averager.take((double) from, (double) (from + length), (double) step);
        at += length;
        left -= length;
      }
    }
    return means;
  }

  /** On the timeline of an untimed list, each row lasts one second. */
  private static double[] spread(Track track, Averager averager, TimeGrid grid) {
    Timeline rows = track.timeline();
    boolean wholeYear = rows.size() % (365 * 24) == 0 || rows.size() % (366 * 24) == 0;
    if (wholeYear && grid.hours() < 365 * 24) {
      throw new DataFault(
          track.line(0),
          "the file's %s values look like a year, but without times they would be spread over this plan; add a column of times, or one named hour that counts through the year"
              .formatted(rows.size()));
    }
    double[] means = new double[grid.slots()];
    double perHour = track.amounts() ? rows.size() / grid.hours() : 1;
    for (int slot = 0; slot < means.length; slot++) {
      double from = (slot + 1 - grid.shareLeft(slot)) * rows.size() / means.length;
      double to = (slot + 1.0) * rows.size() / means.length;
      means[slot] = averager.take(from, to, to - from) * perHour;
    }
    return means;
  }
}
