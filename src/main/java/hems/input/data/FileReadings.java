package hems.input.data;

import hems.input.data.query.FileOptions;
import hems.input.data.query.FileQuery;
import hems.input.data.table.Remark;
import hems.input.data.time.TimeAxis;
import hems.input.data.time.Track;
import hems.scenario.Diagnostic;
import hems.text.Durations;
import java.util.ArrayList;
import java.util.List;

/** Words the account of how a file was read. */
final class FileReadings {
  private FileReadings() {}

  /** The averager knows which part of the track was used. */
  static FileReading of(Track track, FileQuery query, Averager averager, List<String> more) {
    List<String> account = new ArrayList<>(track.notes().account());
    account.addAll(more);
    if (averager.filled() > 0) {
      String amount =
          track.kind() == TimeAxis.Kind.UNTIMED ? "blanks" : Durations.rounded(averager.filled());
      account.add(amount + " filled by " + FileOptions.word(query.options().fill()));
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (Remark remark : averager.warnings()) {
      warnings.add(remark.in(query.file(), query.origin().key()));
    }
    return new FileReading(
        String.join("; ", account), warnings, track.currency(), track.site(), track.plane());
  }
}
