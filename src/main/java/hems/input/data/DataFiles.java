package hems.input.data;

import hems.input.InputException;
import hems.scenario.Mode;
import hems.scenario.Series;
import hems.scenario.TimeGrid;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Reads data files. So far: plain CSV with a header and clock times in the first column. */
public final class DataFiles {
  /** The column as a daily pattern on the grid. */
  public FileSeries series(FileQuery query, TimeGrid grid) {
    NavigableMap<Integer, Double> pattern = pattern(query);
    long minutes = grid.slotSeconds() / 60;
    double[] means = new double[grid.slots()];
    for (int slot = 0; slot < means.length; slot++) {
      for (int minute = 0; minute < minutes; minute++) {
        int clock = grid.at(slot).plusMinutes(minute).toLocalTime().toSecondOfDay();
        Map.Entry<Integer, Double> row = pattern.floorEntry(clock);
        means[slot] += (row == null ? pattern.lastEntry() : row).getValue();
      }
      means[slot] /= (double) minutes;
    }
    return new FileSeries(Series.of(means), reading());
  }

  /** The column as phases, each row lasting until the next. */
  public FileProfile profile(FileQuery query) {
    List<Mode.Phase> phases = new ArrayList<>();
    Map.Entry<Integer, Double> last = null;
    for (Map.Entry<Integer, Double> row : pattern(query).entrySet()) {
      if (last != null) {
        phases.add(new Mode.Phase(last.getValue(), (long) row.getKey() - last.getKey()));
      }
      last = row;
    }
    return new FileProfile(phases, reading());
  }

  private static Reading reading() {
    return new Reading(
        "clock times", List.of(), Optional.empty(), Optional.empty(), Optional.empty());
  }

  private static NavigableMap<Integer, Double> pattern(FileQuery query) {
    Map<String, String> keys = query.options().texts();
    Unit unit =
        Units.parse(keys.getOrDefault("unit", ""))
            .orElseThrow(() -> new InputException(query.origin(), "give the file's unit"));
    try {
      List<String> lines = Files.readAllLines(query.file());
      int column = List.of(lines.get(0).split(",", -1)).indexOf(keys.getOrDefault("column", ""));
      TreeMap<Integer, Double> pattern = new TreeMap<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        double value = unit.toBase(Double.parseDouble(cells[column]));
        pattern.put(LocalTime.parse(cells[0]).toSecondOfDay(), value * query.scale() + query.add());
      }
      return pattern;
    } catch (IOException
        | DateTimeParseException
        | NumberFormatException
        | IndexOutOfBoundsException e) {
      throw new InputException(
          query.origin(), "cannot read " + query.file() + ": " + e.getMessage());
    }
  }
}
